package lipsam.screen.mask.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.lipschitz.formula.Formula;
import lipsam.screen.ScreenId;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.mask.ui.MaskModel.Heard;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Player;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Mask screen. */
final class MaskView {
    final Node root;

    private final Session session;
    private final MaskModel model;
    private final Fields fields;

    /** @param play starts the clean, the noisy or the masked speech, by its number */
    MaskView(Session session, MaskModel model, ChartView.Drag dragLine, Player player, IntConsumer play) {
        this.session = session;
        this.model = model;
        fields = new Fields(session);
        Region pages = Widgets.shownWhile(fields.segments(MaskSettings.PAGE), session.showsEverything());
        ObservableValue<Boolean> silent = model.heard.map(Optional::isEmpty);
        Node listen = player.bar(
                Stream.of("clean", "noisy", "masked")
                        .map(name -> new Player.Version(name, silent))
                        .toList(),
                play);
        pages.setMinWidth(Region.USE_PREF_SIZE);
        root = new ScreenFrame(
                session,
                ScreenId.MASK,
                MaskSettings.ALL,
                model.latex,
                model.verdict,
                controls(),
                Widgets.row(pages, Widgets.spacer(), fields.when(MaskSettings::showsSpeech, listen)),
                plots(dragLine, player));
    }

    private List<Node> controls() {
        Predicate<Settings> speech = MaskSettings::showsSpeech;
        Node trained = Widgets.styled(
                Widgets.button(
                        "mask-trained",
                        "Use the trained g, a and b",
                        Feather.CPU,
                        "The mask that this network learned with.",
                        () -> model.heard
                                .get()
                                .ifPresent(heard -> session.settings.change(heard.study()::withTrainedMask))),
                Styles.FLAT,
                Styles.SMALL);
        return List.of(
                fields.presets("mask-preset", MaskSettings.PRESETS),
                Widgets.section(
                        "Mask",
                        MaskFunctionField.of(session),
                        fields.number(MaskSettings.A),
                        fields.number(MaskSettings.B),
                        fields.choice(MaskSettings.FORM),
                        fields.when(speech, trained)),
                fields.when(
                        speech,
                        Widgets.section("Sound", fields.pick(MaskSettings.SPEECH), fields.number(MaskSettings.NOISE))),
                fields.when(
                        speech.negate(),
                        Widgets.styled(
                                new VBox(
                                        Widgets.section(
                                                "Network",
                                                fields.formula(MaskSettings.NETWORK),
                                                fields.number(MaskSettings.LIPSCHITZ)),
                                        Widgets.section(
                                                "The theorem's conditions", Widgets.conditions(model.conditions)),
                                        Widgets.section(
                                                "View",
                                                fields.number(MaskSettings.RANGE),
                                                fields.flag(MaskSettings.CLIPPED),
                                                fields.when(
                                                        now -> now.get(MaskSettings.CLIPPED),
                                                        fields.number(MaskSettings.CLIP_LEVEL)))),
                                "sections")));
    }

    private PlotArea plots(ChartView.Drag dragLine, Player player) {
        PlotArea plots = new PlotArea(session, ScreenId.MASK);
        // The plots of g alone are not drawn again while other sliders move.
        ObservableValue<Optional<Formula>> function = model.study.map(study -> study.map(MaskStudy::function));
        plots.chart("mask").showing(model.study, MaskFigures::mask);
        plots.chart("function").showing(function, MaskFigures::function);
        plots.chart("amplitude").showing(model.study, MaskFigures::amplitude);
        plots.chart("condition").showing(function, MaskFigures::condition);
        plots.chart("slope").showing(model.study, MaskFigures::slope);
        plots.chart("line").showing(model.study, MaskFigures::line).draggable(dragLine);
        plots.chart("cloud").showing(model.heard, Heard::cloud).draggable(dragLine);
        plots.chart("kept").showing(model.heard, Heard::kept).following(player);
        plots.chart("noisy").showing(model.heard, Heard::noisy).following(player);
        plots.chart("masked").showing(model.heard, Heard::masked).following(player);
        plots.arrange(
                MaskSettings::showsSpeech,
                speech -> List.of(speech ? plots.grid(2, List.of("cloud", "kept", "noisy", "masked")) : curves(plots)));
        return plots;
    }

    private static GridPane curves(PlotArea plots) {
        GridPane grid = plots.grid(2, List.of("mask", "function", "amplitude", "condition", "slope", "line"));
        grid.getColumnConstraints().get(0).setPercentWidth(60);
        grid.getColumnConstraints().get(1).setPercentWidth(40);
        // The middle row has no legend, and the lowest holds the line that is dragged.
        double[] heights = {33, 30, 37};
        IntStream.range(0, heights.length)
                .forEach(row -> grid.getRowConstraints().get(row).setPercentHeight(heights[row]));
        return grid;
    }
}
