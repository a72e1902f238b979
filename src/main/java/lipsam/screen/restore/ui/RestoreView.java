package lipsam.screen.restore.ui;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the Restore screen. */
final class RestoreView {
    final Node root;

    RestoreView(
            Session session,
            RestoreModel model,
            Screen screen,
            Transport transport,
            Listening listening,
            RestoreInputs inputs) {
        RestoreActions actions = new RestoreActions(session, model);
        RestorePlots plots = new RestorePlots(session, model, listening, new RestoreGestures(session.settings, model));
        ChartView strip = Widgets.styled(plots.asStrip(new ChartView(session, "plot-restore-waveform")), "waveform");
        Label summary = Widgets.withId(Widgets.styled(new Label(), "numbers"), "restore-summary");
        summary.setWrapText(true);
        summary.setMinHeight(Region.USE_PREF_SIZE);
        summary.textProperty().bind(model.summary);
        Label warnings = Widgets.withId(Widgets.stretched(Widgets.paragraph("", "warnings")), "restore-warnings");
        warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        warnings.textProperty().bind(model.warnings);
        root = new ScreenFrame(
                session,
                ScreenId.RESTORE,
                RestoreSettings.ALL,
                Bindings.createStringBinding(
                        () -> model.latex(session.settings.get()),
                        model.study,
                        model.loop,
                        session.settings.property()),
                model.verdict,
                new RestoreControls(session, model, inputs, strip, new StepList(session, model, actions)).sections(),
                Offer.of(session, model),
                TransportBar.of(session, model, screen, transport, actions),
                Widgets.shownWhile(views(session), session.showsEverything()),
                plots.root,
                warnings,
                Widgets.row(Widgets.stretched(summary), listening.bar()));
    }

    private static Node views(Session session) {
        Region views = Widgets.styled(new Fields(session).segments(RestoreSettings.VIEW), "views");
        views.setMaxWidth(Region.USE_PREF_SIZE);
        return views;
    }
}
