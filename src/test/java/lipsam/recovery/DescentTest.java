package lipsam.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.denoiser.EnergyPrior;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.signal.Boundary;
import lipsam.signal.Room;
import lipsam.signal.RoomSimulator;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescentTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theEnergyNeverRisesWhateverThePrior(int seed) {
        Scene scene = Scene.of(3000 + seed, -30, seed % 2 == 0 ? Boundary.OPEN : Boundary.CIRCULAR);
        List<TracePoint> trace = scene.run(
                        new Descent(seed < 2 ? ShippedModels.prior() : randomPrior(seed), Math.pow(10, -seed - 1)),
                        40,
                        0)
                .trace();
        for (int k = 1; k < trace.size(); k++) {
            assertThat(trace.get(k).energy())
                    .isLessThanOrEqualTo(trace.get(k - 1).energy()
                            + 1e-11 * Math.abs(trace.get(k - 1).energy()));
        }
        assertThat(trace.get(40).energy()).isLessThan(trace.get(0).energy() - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 20_001})
    void theOpenSystemIsSolvedForShortAndLongRecordings(int length) {
        Room room = Room.of(Fixtures.noise(150, 1), 20);
        Problem problem = new Problem(Fixtures.noise(length, 2), room, Boundary.OPEN);
        assertThat(UnobservedEnd.pays(problem)).isEqualTo(length > 500);
        NormalEquations equations = new NormalEquations(problem);
        equations.useWeights(Signals.map(new double[new Stft(problem.length()).frames() * 129], zero -> 0.5));
        double[] spectrum = problem.fourier().newSpectrum();
        equations.improve(spectrum, problem.backProjection(problem.observation()), 100);
        double[] misfit = room.reverberate(problem.fourier().signalOf(spectrum), Boundary.CIRCULAR);
        Signals.addScaled(misfit, -1, problem.observation());
        Arrays.fill(misfit, length, misfit.length, 0);
        Signals.addScaled(spectrum, 2, problem.backProjection(misfit));
        assertThat(Signals.norm(spectrum)).isLessThan(1e-8);
    }

    @Test
    void theEnergyFollowsItsFormula() {
        Scene scene = Scene.of(40 * 128, -30, Boundary.CIRCULAR);
        EnergyPrior prior = randomPrior(1);
        Run run = scene.run(new Descent(prior, 1e-3), 2, 0);
        double variance = 1e-3 * Math.pow(Signals.rms(scene.problem().observation()), 2);
        double[] z = new Stft(40 * 128).analyse(run.estimate());
        double energy = Math.pow(
                        Signals.distance(
                                scene.room().reverberate(run.estimate(), Boundary.CIRCULAR),
                                scene.problem().observation()),
                        2)
                / (2 * variance);
        for (int own = 0; own < 6 * 129; own++) {
            for (int frame = 0; frame < 40; frame++) {
                double smoothed = 0;
                for (int tap = 0; tap < 45; tap++) {
                    int bin = own % 129 + tap / 5 - 4;
                    int at = frame + tap % 5 - 2;
                    smoothed += bin < 0 || bin > 128 || at < 0 || at >= 40
                            ? 0
                            : prior.kernels()[own / 129 * 45 + tap] * Stft.power(z, 129 * at + bin);
                }
                energy += prior.c()[own] * Math.log(prior.epsilon()[own] * variance + smoothed) / 2;
            }
        }
        assertThat(run.last().energy()).isCloseTo(energy, withinPercentage(1e-8));
    }

    @Test
    void theMaskIsThePriorsGradient() {
        double[] x = Fixtures.speech(0, 5000);
        double[] direction = Fixtures.noise(5000, 1);
        Majoriser majoriser = new Majoriser(randomPrior(2), 0.5, 5000);
        DoubleUnaryOperator along = h -> majoriser.touch(IntStream.range(0, 5000)
                .mapToDouble(i -> x[i] + h * direction[i])
                .toArray());
        double slope = (along.applyAsDouble(1e-6) - along.applyAsDouble(-1e-6)) / 2e-6;
        majoriser.touch(x);
        double[] z = new Stft(5000).analyse(x);
        Arrays.setAll(z, i -> z[i] * majoriser.weights()[i / 2] / 0.5);
        assertThat(Signals.dot(new Stft(5000).synthesise(z), direction)).isCloseTo(slope, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -20})
    void eachRemedyBeatsWhatCameBefore(double noiseDb) {
        Scene scene = Scene.of(8192, noiseDb, Boundary.CIRCULAR);
        ToDoubleFunction<SolverKind> score = kind -> scene.run(
                        Tuning.forNoise(noiseDb)
                                .solver(kind, ModelFile.load(ShippedModels.source(Tuning.modelFor(kind)))),
                        40,
                        1e-5)
                .last()
                .siSnr();
        assertThat(score.applyAsDouble(SolverKind.CONTRACTION))
                .isGreaterThan(
                        Math.max(score.applyAsDouble(SolverKind.ADMM), score.applyAsDouble(SolverKind.RIDGE)) + 0.5);
        assertThat(score.applyAsDouble(SolverKind.DESCENT))
                .isGreaterThan(score.applyAsDouble(SolverKind.CONTRACTION) + 0.5);
    }

    @Test
    void theOpenBoundaryBeatsPaddingWithZeros() {
        double[] speech = Fixtures.speech(1, 20_000);
        Room room = RoomSimulator.simulate(0.4, 1);
        double[] cut = Arrays.copyOfRange(room.observe(speech, Boundary.OPEN, -40, 1), 6000, 16_000);
        double[] clean = Arrays.copyOfRange(speech, 6000, 16_000);
        double padded = SiSnr.of(
                new RidgeFilter(3e-4).solve(new Problem(Arrays.copyOf(cut, 20_000), room, Boundary.CIRCULAR)), clean);
        assertThat(SiSnr.of(new RidgeFilter(3e-4).solve(new Problem(cut, room, Boundary.OPEN)), clean))
                .isGreaterThan(padded + 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -20, -10})
    void theNoiseLevelIsEstimatedToAFewDecibels(double noiseDb) {
        Scene scene = Scene.of(16_000, noiseDb, Boundary.OPEN);
        assertThat(NoiseEstimate.of(scene.observed(), scene.room(), Boundary.OPEN, ShippedModels.prior()))
                .isCloseTo(noiseDb, within(3.0));
    }

    private static EnergyPrior randomPrior(long seed) {
        IntFunction<double[]> positive =
                count -> Signals.map(Fixtures.noise(count, seed + count), value -> Math.exp(2 * value - 2));
        return new EnergyPrior(
                positive.apply(270), positive.apply(774), Arrays.copyOf(positive.apply(775), 774), Map.of());
    }
}
