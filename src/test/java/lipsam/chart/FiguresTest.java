package lipsam.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import lipsam.RandomSettings;
import lipsam.core.InputException;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.screen.workspace.Gallery;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class FiguresTest {
    private static final Settings QUICK = Settings.INITIAL
            .with(BoundSettings.RESTARTS, 2.0)
            .with(InputSettings.LENGTH, 0.5)
            .with(RestoreSettings.AUTOMATIC, false)
            .with(ExploreSettings.CELLS, 4.0)
            .with(ExploreSettings.AGAINST, Subjects.quantity("mask.speech-bound"))
            .with(TrialSettings.LENGTH, 0.1)
            .with(TrainSettings.STEPS, 3.0)
            .with(TrainSettings.BATCH, 2.0)
            .with(CompareSettings.PAIRS, 1.0)
            .with(CompareSettings.ITERATIONS, 5.0);
    private static final Gallery GALLERY = new Gallery(QUICK, line -> {});

    @TempDir
    Path folder;

    static List<String> names() {
        return GALLERY.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFigureExportsInEveryFormat(String name) throws Exception {
        Figure figure = GALLERY.figure(name);
        assertThat(Arrays.stream(draw(figure).pixels()).distinct().count()).isGreaterThan(20);
        assertThat(svg(figure).getElementsByTagName("text").getLength()).isPositive();
        assertThat(figure.data().toCsv()).contains(",").doesNotContain("NaN", "Infinity");
        for (Chart chart : figure instanceof Sheet sheet ? sheet.charts() : List.of((Chart) figure)) {
            assertThat(chart.marks)
                    .allMatch(mark -> mark instanceof Mark.Note || !mark.name().isEmpty(), "has a name for its rows");
        }
    }

    @Test
    void theDataIsWhatWasDrawn() {
        assertThat(GALLERY.figure("mask.function")
                        .data()
                        .toCsv()
                        .lines()
                        .skip(1)
                        .map(line -> line.split(",", -1)))
                .hasSize(601)
                .allSatisfy(row -> assertThat(Double.parseDouble(row[2]))
                        .isCloseTo(1 / (1 + Math.exp(-4 * Double.parseDouble(row[1]))), within(1e-12)));
    }

    @Test
    void aMarkLandsWhereThePlacementSays() {
        Raster raster = draw(new Chart("", Scale.log("", 1, 1e4), Scale.linear("", -1, 1))
                .with(Mark.dot("", Ink.RED, Mark.Symbol.SQUARE, 3, 1e3, 0.5)));
        Placement at = raster.placement().orElseThrow();
        int row = (int) (at.top() + at.height() / 4);
        int column = (int) (at.left() + 0.75 * at.width());
        assertThat(raster.image().getRGB(column, row))
                .isEqualTo(Ink.RED.color(Look.LIGHT).getRGB());
    }

    @Test
    void zerosAndOverflowsStillDraw() {
        double[] steps = {1, 0, Double.NaN, Double.POSITIVE_INFINITY, 1e308, 1e-320, 0};
        for (Scale y : List.of(
                Scale.logAround("", steps),
                Scale.around("", steps, new double[] {-1e308}),
                Scale.logAround("", new double[3]))) {
            assertThat(draw(new Chart("", Scale.counting("", 0, 7), y)
                                    .with(new Mark.Curve("", Ink.BLUE, Mark.Pen.DOTTED, Signals.counts(7), steps)))
                            .placement())
                    .isPresent();
        }
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        String name = "=<script>&\"x\"";
        Chart chart = new Chart(name, Scale.linear("", 0, 1), Scale.linear("", 0, 1))
                .with(Mark.dot(name, Ink.RED, Mark.Symbol.CIRCLE, 3, 0, 0));
        assertThat(svg(chart).getElementsByTagName("script").getLength()).isZero();
        assertThat(svg(chart).getDocumentElement().getTextContent()).contains(name);
        assertThat(chart.data().toCsv()).contains("\"'=<script>");
    }

    @Test
    void tenMinutesMakeNoImageWiderThanAScreen() {
        assertThat(Spectrogram.of(
                                Audio.mono(Signals.RATE, new double[600 * Signals.RATE]),
                                0,
                                new Span(0, 600 * Signals.RATE),
                                1)
                        .columns())
                .isLessThanOrEqualTo(1280);
    }

    @Test
    void anySettingsGiveAFigureOrARefusal() {
        SplittableRandom random = new SplittableRandom(1);
        int drawn = 0;
        for (int trial = 0; trial < Integer.getInteger("fuzz.rounds", 200) / 5; trial++) {
            Settings settings = QUICK;
            for (int change = 0; change < 25; change++) {
                settings = RandomSettings.change(settings, RandomSettings.any(AllSettings.ALL, random), random, true);
            }
            Gallery gallery = new Gallery(
                    settings.withFrom(
                                    QUICK,
                                    List.of(
                                            BoundSettings.RESTARTS,
                                            InputSettings.LENGTH,
                                            RestoreSettings.AUTOMATIC,
                                            RestoreSettings.RIVAL))
                            .with(Tuning.ITERATIONS, 3.0),
                    line -> {});
            for (String name : List.of(
                    "continuity",
                    "mask",
                    "mask.line",
                    "mask.condition",
                    "bound",
                    "restore",
                    "restore.region",
                    "restore.close-up",
                    "restore.spectrum",
                    "restore.step",
                    "restore.inside",
                    "mask.cloud",
                    "mask.masked")) {
                try {
                    draw(gallery.figure(name));
                    drawn++;
                } catch (InputException refusal) {
                    assertThat(name).as(refusal.getMessage()).startsWith("restore");
                } catch (RuntimeException crash) {
                    throw new AssertionError(name + " of " + settings, crash);
                }
            }
        }
        assertThat(drawn).isGreaterThan(200);
    }

    private static Raster draw(Picture picture) {
        return Raster.draw(picture, Look.LIGHT, 640, 400, 1, new int[640 * 400]);
    }

    private Document svg(Figure figure) throws Exception {
        Export.SVG.write(figure, Look.LIGHT, folder.resolve("figure.svg"));
        DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return parser.newDocumentBuilder().parse(folder.resolve("figure.svg").toFile());
    }
}
