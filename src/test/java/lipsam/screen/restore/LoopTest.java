package lipsam.screen.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lipsam.chart.Chart;
import lipsam.chart.Equation;
import lipsam.chart.Look;
import lipsam.chart.Raster;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.setting.Settings;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopTest {
    private static final int ITERATION = 3;

    /** Short enough for a waveform to be drawn sample by sample. */
    private static final Settings SHORT = RestoreSettings.OPENING
            .applyTo(Settings.INITIAL)
            .with(RestoreSettings.RIVAL, InputSettings.NONE)
            .with(InputSettings.LENGTH, 0.256)
            .with(RestoreSettings.AUTOMATIC, false)
            .with(Tuning.ITERATIONS, 5.0);

    @ParameterizedTest
    @CsvSource({
        "admm, corem-lipsam-m-10db, Maximum, 7",
        "admm, rem-am-m-10db, No line, 7",
        "admm, rem-am-e-10db, No limit, 7",
        "contraction, corem-lipsam-e-10db, Minimum, 7",
        "admm, soft-threshold-10db, No network, 7",
        "descent, corem-lipsam-e-10db, Weights, 1"
    })
    void theRingHoldsTheEstimateOfTheIterationOnShow(String solver, String denoiser, String stage, int estimate) {
        Moment moment = moment(RestoreSettings.SOLVER
                .parseInto(SHORT, solver)
                .with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered(denoiser)));
        Loop loop = Loop.of(moment);
        assertThat(loop.stages()).extracting(Loop.Station::name).contains(stage);
        assertThat(SiSnr.of(
                        values(loop.stages().get(estimate).chart()),
                        moment.iterate().orElseThrow().output().read(0)))
                .isGreaterThan(90);
        Raster.draw(new Equation(loop.latex(SHORT)), Look.LIGHT, 100, 20, 1, new int[2000]);
    }

    @Test
    void eachStageOfTheMaskFollowsFromThoseBefore() {
        Moment moment =
                moment(SHORT.with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered("corem-lipsam-m-10db")));
        ModelDenoiser denoiser = moment.study().denoiser().orElseThrow();
        Mask mask = denoiser.model().mask();
        double scale = denoiser.model().c() / denoiser.bound().orElseThrow().upper();
        List<double[]> drawn = Loop.of(moment).stages().stream()
                .map(stage -> values(stage.chart()))
                .toList();
        for (int i = 0; i < drawn.get(2).length; i++) {
            double amplitude = Signals.LEVEL * Math.pow(10, drawn.get(2)[i] / 20);
            double given = Math.max(drawn.get(3)[i], mask.a() * amplitude + mask.b());
            assertThat(drawn.get(4)[i]).isCloseTo(given, within(1e-3));
            assertThat(drawn.get(5)[i]).isCloseTo(mask.function().at(-given), within(1e-4));
            assertThat(drawn.get(6)[i]).isCloseTo(1 - scale * drawn.get(5)[i], within(1e-6));
        }
    }

    @Test
    void whereThereIsNoRingItSaysWhy() {
        Loop loop = Loop.of(moment(SHORT.with(RestoreSettings.SOLVER, RidgeFilter.KIND)));
        assertThat(loop.stages()).isEmpty();
        assertThat(loop.message()).contains("ridge filter has no loop");
    }

    private static Moment moment(Settings settings) {
        return Moment.of(RunRecorder.record(settings), ITERATION, List.of(), settings);
    }

    private static double[] values(Chart chart) {
        return chart.data()
                .toCsv()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }
}
