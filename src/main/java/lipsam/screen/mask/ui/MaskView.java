package lipsam.screen.mask.ui;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import lipsam.chart.Chart;
import lipsam.screen.ScreenId;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;

/** Lays out the Mask screen. */
final class MaskView {
    final Node root;

    MaskView(Session session, MaskModel model, ChartView.Drag dragLine) {
        Fields fields = new Fields(session);
        List<Node> controls = List.of(
                fields.presets("mask-preset", MaskSettings.PRESETS),
                Widgets.section(
                        "Mask",
                        MaskFunctionField.of(session),
                        fields.number(MaskSettings.A),
                        fields.number(MaskSettings.B)),
                Widgets.section("Network", fields.formula(MaskSettings.NETWORK), fields.number(MaskSettings.LIPSCHITZ)),
                Widgets.section("The theorem's conditions", Widgets.conditions(model.conditions)),
                Widgets.section("View", fields.choice(MaskSettings.FORM), fields.number(MaskSettings.RANGE)));
        BiFunction<String, Function<MaskStudy, Chart>, ChartView> plot =
                (name, figure) -> new ChartView(session, "plot-mask-" + name).showing(model.study, figure);
        GridPane plots = Widgets.grid(
                2,
                plot.apply("mask", MaskFigures::mask),
                plot.apply("function", MaskFigures::function),
                plot.apply("amplitude", MaskFigures::amplitude),
                plot.apply("condition", MaskFigures::condition),
                plot.apply("slope", MaskFigures::slope),
                plot.apply("line", MaskFigures::line).draggable(dragLine));
        plots.getColumnConstraints().get(0).setPercentWidth(60);
        plots.getColumnConstraints().get(1).setPercentWidth(40);
        // The middle row has no legend, and the lowest holds the line that is dragged.
        double[] heights = {33, 30, 37};
        IntStream.range(0, heights.length)
                .forEach(row -> plots.getRowConstraints().get(row).setPercentHeight(heights[row]));
        root = new ScreenFrame(session, ScreenId.MASK, MaskSettings.ALL, model.latex, model.verdict, controls, plots);
    }
}
