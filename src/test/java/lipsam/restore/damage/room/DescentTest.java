package lipsam.restore.damage.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.io.model.ShippedModels;
import lipsam.prior.EnergyPrior;
import lipsam.prior.energy.Energy;
import lipsam.prior.energy.Majoriser;
import lipsam.restore.SmallRoom;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.Measures;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Tuning;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The descent solver, in a room. */
class DescentTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theEnergyNeverRisesWhateverThePrior(int seed) {
        SmallRoom scene =
                SmallRoom.of(3000 + seed, -10 * (seed + 1), seed % 2 == 0 ? Boundary.OPEN : Boundary.CIRCULAR);
        List<Measures> trace = scene.run(
                        scene.solver(
                                Descent.KIND, seed < 2 ? ShippedModels.prior() : randomPrior(seed), Tuning.RECOMMENDED),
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
    @CsvSource({"2500, false", "30001, false", "2500, true", "30001, true"})
    void theOpenSystemIsSolvedForShortAndLongRecordings(int length, boolean whitened) {
        Room room = Room.of(Fixtures.noise(600, 1), 20, Signals.RATE);
        double[] recording = Fixtures.speech(5, length);
        Bands bands = new Bands(Signals.RATE);
        NoiseSpectrum noise =
                NoiseSpectrum.least(bands, new Fingerprint(recording, Signals.RATE, 600).bands(room, bands));
        RoomTerm term = whitened
                ? RoomTerm.whitened(recording, 1, room, Boundary.OPEN, Whitening.of(noise, Signals.RATE))
                : RoomTerm.white(recording, 1, room, Boundary.OPEN, 1e-4);
        assertThat(UnobservedEnd.savesTime(term)).isEqualTo(length > 2500);
        assertThat(term.observed().start() > 0).isEqualTo(whitened);

        NormalEquations equations = new NormalEquations(term, Framing.PAPER);
        equations.useWeights(Signals.filled(new Stft(Framing.PAPER, term.length()).frames() * 129, 0.5));
        double[] spectrum = term.fourier().newSpectrum();
        equations
                .solver()
                .startFrom(spectrum, term.backProjection(term.observation()))
                .improve(spectrum, whitened ? 1200 : 100);
        Signals.addScaled(
                spectrum,
                -2,
                term.backProjection(
                        term.misfit(term.observation(), term.fourier().signalOf(spectrum))));
        assertThat(Signals.norm(spectrum)).isLessThan(1e-7);
    }

    @Test
    void theWhiteningFilterHasThePowerOfTheNoisesReciprocal() {
        Bands bands = new Bands(Signals.RATE);
        List<Fingerprint.Band> flat = Collections.nCopies(bands.count(), new Fingerprint.Band(100, 1, 0, 0));
        NoiseSpectrum noise = new NoiseSpectrum(bands, flat, bands.each(band -> Math.exp(-band / 5.0)));
        Whitening whitening = Whitening.of(noise, Signals.RATE);
        double[] power = Fourier.ordered(512).powerOf(whitening.taps());
        for (int bin = 16; bin <= 256; bin++) {
            assertThat(power[bin] * noise.noiseCurve().applyAsDouble(bin / 512.0))
                    .isCloseTo(whitening.variance(), withinPercentage(5));
        }
    }

    @Test
    void theEnergyFollowsItsFormula() {
        SmallRoom scene = SmallRoom.of(40 * 128, -30, Boundary.CIRCULAR);
        EnergyPrior prior = randomPrior(1);
        PieceRun run = scene.run(scene.solver(Descent.KIND, prior, Tuning.RECOMMENDED), 2, 0);
        double variance = 1e-3 * Math.pow(Signals.rms(scene.term().observation()), 2);
        double[] z = new Stft(Framing.PAPER, 40 * 128).analyse(run.estimate());
        double energy = Math.pow(
                        Signals.distance(
                                scene.room().reverberate(run.estimate(), Boundary.CIRCULAR),
                                scene.term().observation()),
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
        assertThat(run.trace().get(2).energy()).isCloseTo(energy, withinPercentage(1e-8));
    }

    static Stream<Energy> energies() {
        return Stream.of(
                Energy.learned(randomPrior(2), Signals.RATE),
                Energy.learned(randomPrior(2), 22_050),
                Energy.sparse(128));
    }

    @ParameterizedTest
    @MethodSource("energies")
    void theMaskIsThePriorsGradient(Energy energy) {
        double[] x = Fixtures.speech(0, 5000);
        double[] direction = Fixtures.noise(5000, 1);
        Majoriser majoriser = new Majoriser(energy, 5000);
        DoubleUnaryOperator along = h -> majoriser.moveTo(
                IntStream.range(0, 5000)
                        .mapToDouble(i -> x[i] + h * direction[i])
                        .toArray(),
                0.5);
        double slope = (along.applyAsDouble(1e-6) - along.applyAsDouble(-1e-6)) / 2e-6;
        majoriser.moveTo(x, 0.5);
        Stft stft = new Stft(energy.framing(), 5000);
        double[] z = stft.analyse(x);
        Arrays.setAll(z, i -> z[i] * majoriser.weights()[i / 2] / 0.5);
        assertThat(Signals.dot(stft.synthesise(z), direction)).isCloseTo(slope, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -20})
    void eachRemedyBeatsWhatCameBefore(double noiseDb) {
        SmallRoom scene = SmallRoom.of(8192, noiseDb, Boundary.CIRCULAR);
        ToDoubleFunction<SolverKind> score = kind -> SiSnr.of(
                scene.run(scene.solver(kind, null, Tuning.RECOMMENDED), 40, 1e-5)
                        .estimate(),
                scene.clean());
        assertThat(score.applyAsDouble(Contraction.KIND))
                .isGreaterThan(Math.max(score.applyAsDouble(Admm.KIND), score.applyAsDouble(RidgeFilter.KIND)) + 0.5);
        assertThat(score.applyAsDouble(Descent.KIND)).isGreaterThan(score.applyAsDouble(Contraction.KIND) + 0.5);
    }

    @Test
    void theOpenBoundaryBeatsPaddingWithZeros() {
        double[] speech = Fixtures.speech(1, 20_000);
        Room room = RoomSimulator.simulate(0.4, 1);
        double[] cut = Arrays.copyOfRange(room.observe(speech, Boundary.OPEN, -40, 1), 6000, 16_000);
        ToDoubleFunction<RoomTerm> score = term -> SiSnr.of(
                new RidgeFilter(3e-4, term.conditions()).solve(term), Arrays.copyOfRange(speech, 6000, 16_000));
        assertThat(score.applyAsDouble(RoomTerm.white(cut, 1, room, Boundary.OPEN, 1e-4)))
                .isGreaterThan(score.applyAsDouble(
                                RoomTerm.white(Arrays.copyOf(cut, 20_000), 1, room, Boundary.CIRCULAR, 1e-4))
                        + 1);
    }

    private static EnergyPrior randomPrior(long seed) {
        IntFunction<double[]> positive =
                count -> Signals.map(Fixtures.noise(count, seed + count), value -> Math.exp(2 * value - 2));
        return new EnergyPrior(
                positive.apply(270), positive.apply(774), Arrays.copyOf(positive.apply(775), 774), Map.of());
    }
}
