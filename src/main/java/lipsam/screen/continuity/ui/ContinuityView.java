package lipsam.screen.continuity.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialWords;
import lipsam.screen.continuity.ui.ContinuityModel.Snapshot;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Continuity screen. */
final class ContinuityView {
    final Node root;

    private final Session session;
    private final Fields fields;
    private final PlotArea plots;
    private final VBox trialControls = new VBox();
    private final VBox trialFooter = new VBox();
    private final ObjectProperty<Verdict> trialVerdict = new SimpleObjectProperty<>(Verdict.WORKING);
    private final Supplier<TrialController> trial;
    private @Nullable TrialView trialView;

    ContinuityView(
            Session session,
            ContinuityModel model,
            ChartView.Drag dragPoint,
            Runnable findWorst,
            Supplier<TrialController> trial) {
        this.session = session;
        this.trial = trial;
        fields = new Fields(session);
        plots = new PlotArea(session, ScreenId.CONTINUITY);
        plots.chart("inputs").showing(model.snapshot, Snapshot::inputs).draggable(dragPoint);
        plots.chart("outputs").showing(model.snapshot, Snapshot::outputs);
        plots.chart("section").showing(model.snapshot, Snapshot::section);
        plots.chart("ratio").showing(model.snapshot, Snapshot::ratio);
        Predicate<Settings> networks = ContinuitySettings::showsNetworks;
        // Before the plots are arranged, since a lesson's step may name any of them.
        Widgets.onValue(session.spotlight, spotlight -> spotlight.ifPresent(on -> trialView()));
        session.settings.follow(networks::test, shown -> {
            if (shown) {
                trialView();
            }
        });
        plots.arrange(
                now -> Optional.of(now.get(TrialSettings.VIEW)).filter(view -> networks.test(now)),
                view -> view.map(shown -> trialView().rows(shown)).orElseGet(() -> List.of(plane())));
        ObservableValue<Boolean> onTrial = session.settings.property().map(networks::test);
        Region pages = fields.segments(ContinuitySettings.PAGE);
        Region views = fields.when(networks, fields.segments(TrialSettings.VIEW));
        Stream.of(pages, views).forEach(buttons -> buttons.setMinWidth(Region.USE_PREF_SIZE));
        root = new ScreenFrame(
                session,
                ScreenId.CONTINUITY,
                Parameter.join(ContinuitySettings.PLANE, TrialSettings.INPUTS),
                onTrial.flatMap(on -> on ? new SimpleStringProperty(TrialWords.LATEX) : model.latex),
                onTrial.flatMap(on -> on ? trialVerdict : model.verdict),
                List.of(fields.when(networks.negate(), planeControls(findWorst)), fields.when(networks, trialControls)),
                Widgets.shownWhile(Widgets.row(pages, Widgets.spacer(), views), session.showsEverything()),
                plots,
                fields.when(networks, trialFooter));
    }

    private TrialView trialView() {
        if (trialView == null) {
            trialView = new TrialView(session, trial.get(), plots);
            trialControls.getChildren().add(trialView.controls());
            trialFooter.getChildren().add(trialView.footer());
            trialVerdict.bind(trial.get().model.verdict);
        }
        return trialView;
    }

    private Node planeControls(Runnable findWorst) {
        VBox sections = new VBox(
                Widgets.section(
                        "Amplitude modifier",
                        fields.choice(ContinuitySettings.SPECIMEN),
                        fields.flag(ContinuitySettings.REPAIRED),
                        fields.when(
                                now -> !now.get(ContinuitySettings.SPECIMEN).isExample(),
                                fields.number(MaskSettings.LIPSCHITZ))),
                fields.when(
                        now -> now.get(ContinuitySettings.SPECIMEN).usesMask(),
                        Widgets.section(
                                "Mask",
                                fields.formula(MaskSettings.G),
                                fields.number(MaskSettings.A),
                                fields.number(MaskSettings.B))),
                Widgets.section(
                        "The two points",
                        Widgets.stretched(Widgets.button(
                                "continuity-worst",
                                "Find the worst pair",
                                Feather.CROSSHAIR,
                                "Moves z and w to where the ratio is largest in this view (F5).",
                                findWorst)),
                        size(session, ContinuitySettings.Z_SIZE),
                        fields.number(ContinuitySettings.Z_ANGLE),
                        size(session, ContinuitySettings.W_SIZE),
                        fields.number(ContinuitySettings.W_ANGLE)));
        return Widgets.styled(sections, "sections");
    }

    private GridPane plane() {
        GridPane grid = plots.grid(2, List.of("inputs", "outputs", "section", "ratio"));
        grid.getRowConstraints().get(0).setPercentHeight(58);
        grid.getRowConstraints().get(1).setPercentHeight(42);
        return grid;
    }

    /** Files hold a size as a share of the plane's radius. The control shows it in the units of the axes. */
    private static Node size(Session session, NumberParameter share) {
        VBox holder = Widgets.withId(Widgets.styled(new VBox(), "field"), Widgets.idOf(share.key()));
        Map<Double, Node> byRadius = new HashMap<>();
        session.settings.follow(
                now -> ContinuityStudy.radius(now.get(ContinuitySettings.SPECIMEN)),
                radius -> holder.getChildren()
                        .setAll(byRadius.computeIfAbsent(
                                radius,
                                unused -> new Fields(session)
                                        .number(
                                                ContinuitySettings.onPlane(share, radius),
                                                session.settings.property().map(now -> radius * now.get(share)),
                                                size -> session.settings.set(share, size / radius)))));
        return holder;
    }
}
