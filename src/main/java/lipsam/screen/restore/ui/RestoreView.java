package lipsam.screen.restore.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.Findings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;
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
                new RestoreControls(session, model, inputs, strip).sections(),
                offer(session, model),
                TransportBar.of(session, model, screen, transport, new RestoreActions(session, model)),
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

    /** Says what was found in a file, and offers each repair, or to damage the file for an experiment. */
    private static Node offer(Session session, RestoreModel model) {
        Label text = Widgets.withId(Widgets.paragraph(""), "restore-findings");
        text.textProperty()
                .bind(model.findings.map(now -> now.map(Findings::text).orElse("")));
        FlowPane choices = Widgets.styled(new FlowPane(new Label("Repair:")), "choices");
        Consumer<BiFunction<Findings, Settings, Settings>> choose =
                edit -> model.findings.get().ifPresent(found -> {
                    model.findings.set(Optional.empty());
                    session.showAndRun(ScreenId.RESTORE, now -> edit.apply(found, now));
                });
        for (DamageKind damage : Damages.ALL) {
            Button button = Widgets.button(
                    "restore-repair-" + damage.id(),
                    damage.label(),
                    Feather.TOOL,
                    damage.help(),
                    () -> choose.accept((found, now) -> found.repairing(now, damage)));
            Widgets.onValue(model.findings, now -> {
                button.getStyleClass().remove(Styles.ACCENT);
                now.filter(found -> found.found().containsKey(damage))
                        .ifPresent(found -> button.getStyleClass().add(Styles.ACCENT));
            });
            choices.getChildren().add(Widgets.styled(button, Styles.SMALL));
        }
        choices.getChildren()
                .add(Widgets.styled(
                        Widgets.button(
                                "restore-experiment",
                                "Or damage it, for an experiment",
                                Feather.SCISSORS,
                                "Takes the file for clean sound, and simulates a damage on it.",
                                () -> choose.accept(Findings::experimenting)),
                        Styles.SMALL));
        Button close = Widgets.iconButton(
                "restore-findings-close",
                "Dismiss",
                Feather.X,
                "Keeps the repair that is set up.",
                () -> model.findings.set(Optional.empty()));
        return Widgets.shownWhile(
                Widgets.styled(
                        Widgets.row(
                                Widgets.stretched(Widgets.styled(new VBox(text, choices), "section")),
                                Widgets.styled(close, Styles.FLAT)),
                        "findings"),
                model.findings.map(Optional::isPresent));
    }
}
