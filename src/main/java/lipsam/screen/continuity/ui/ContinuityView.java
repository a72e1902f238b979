package lipsam.screen.continuity.ui;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import lipsam.chart.Chart;
import lipsam.screen.ScreenId;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ui.ContinuityModel.Snapshot;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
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
                        fields.number(ContinuitySettings.Z_SIZE),
                        fields.number(ContinuitySettings.Z_ANGLE),
                        fields.number(ContinuitySettings.W_SIZE),
                        fields.number(ContinuitySettings.W_ANGLE)));
        BiFunction<String, Function<Snapshot, Chart>, ChartView> plot =
                (name, figure) -> new ChartView(session, "plot-continuity-" + name).showing(model.snapshot, figure);
        GridPane plots = Widgets.grid(
                2,
                plot.apply("inputs", Snapshot::inputs).draggable(dragPoint),
                plot.apply("outputs", Snapshot::outputs),
                plot.apply("section", Snapshot::section),
                plot.apply("ratio", Snapshot::ratio));
        plots.getRowConstraints().get(0).setPercentHeight(58);
        plots.getRowConstraints().get(1).setPercentHeight(42);
        root = new ScreenFrame(
                session, ScreenId.CONTINUITY, ContinuitySettings.ALL, model.latex, model.verdict, controls, plots);
    }
}
