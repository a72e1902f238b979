package lipsam.screen.continuity.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lipsam.screen.ScreenId;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.ui.ContinuityModel.Snapshot;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.NumberParameter;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Continuity screen. */
final class ContinuityView {
    final Node root;

    ContinuityView(Session session, ContinuityModel model, ChartView.Drag dragPoint, Runnable findWorst) {
        Fields fields = new Fields(session);
        List<Node> controls = List.of(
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
        PlotArea plots = new PlotArea(session, ScreenId.CONTINUITY);
        plots.chart("inputs").showing(model.snapshot, Snapshot::inputs).draggable(dragPoint);
        plots.chart("outputs").showing(model.snapshot, Snapshot::outputs);
        plots.chart("section").showing(model.snapshot, Snapshot::section);
        plots.chart("ratio").showing(model.snapshot, Snapshot::ratio);
        plots.arrange(() -> {
            GridPane grid = plots.grid(2, List.of("inputs", "outputs", "section", "ratio"));
            grid.getRowConstraints().get(0).setPercentHeight(58);
            grid.getRowConstraints().get(1).setPercentHeight(42);
            return grid;
        });
        root = new ScreenFrame(
                session, ScreenId.CONTINUITY, ContinuitySettings.ALL, model.latex, model.verdict, controls, plots);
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
