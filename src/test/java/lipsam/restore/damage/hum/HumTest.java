package lipsam.restore.damage.hum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.restore.Chain;
import lipsam.restore.Repair;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HumTest {
    private static final int RATE = 8000;
    private static final int LENGTH = 6 * RATE;
    private static final double[] HISS = Signals.scaled(Signals.gaussian(LENGTH, new SplittableRandom(1)), 0.01);

    @ParameterizedTest
    @ValueSource(doubles = {49.8, 60.1})
    void aDriftingHumIsFoundWithItsPowerAndPhase(double hertz) {
        SimulatedHum hum = SimulatedHum.of(LENGTH, RATE, hertz, 0.01, 1);
        double[] heard = sum(HISS, hum.samples());
        Comb comb = combIn(heard).orElseThrow();
        assertThat(comb.isHum()).isTrue();
        assertThat(comb.meanHertz()).isCloseTo(hum.mains().frequency() * RATE, within(0.03));
        assertThat(Signals.decibels(comb.power())).isCloseTo(-20, within(0.5));

        Mains found = PhaseLock.of(heard, RATE, comb);
        assertThat(found.harmonics()).isEqualTo(hum.mains().harmonics());
        double[] error = found.cycles().clone();
        Signals.addScaled(error, -1, hum.mains().cycles());
        assertThat(Signals.rms(Signals.withoutMean(error))).isLessThan(1e-3);
    }

    /** G₁, the note nearest to 50 Hz; a note on the fifth harmonic; and 50 Hz itself, dying away. */
    @Test
    void notesAreNotHum() {
        assertThat(combIn(note(49, time -> 1)).filter(Comb::isHum)).isEmpty();
        assertThat(combIn(note(250, time -> 1)).filter(Comb::isHum)).isEmpty();
        assertThat(combIn(note(50, time -> Math.exp(-time))).filter(Comb::isHum))
                .isEmpty();
    }

    @Test
    void silenceHissAndShortSoundsHaveNone() {
        assertThat(combIn(new double[LENGTH])).isEmpty();
        assertThat(combIn(HISS)).isEmpty();
        assertThat(combIn(Arrays.copyOf(note(50, time -> 1), RATE))).isEmpty();
    }

    @Test
    void aTestToneIsNotRepairedUnaskedAndGetsAWarning() {
        Remarks remarks = new Remarks();
        Damage damage =
                HumDamage.HUM.find(Excerpt.of(Audio.mono(RATE, note(100, time -> 10))), Settings.INITIAL, remarks);
        assertThat(damage.pieces()).isNotEmpty();
        assertThat(damage.isEvident()).isFalse();
        assertThat(remarks.warnings().toString()).contains("test tone");
    }

    @Test
    void theBasisHasItsAdjoint() {
        HumBasis basis = new HumBasis(SimulatedHum.of(LENGTH, RATE, 50, 1, 1).mains(), RATE);
        double[] strengths = Signals.gaussian(basis.size(), new SplittableRandom(2));
        double[] hum = new double[LENGTH];
        double[] heard = new double[basis.size()];
        basis.apply(strengths, hum);
        basis.applyAdjoint(HISS, heard);
        assertThat(Signals.dot(hum, HISS)).isCloseTo(Signals.dot(strengths, heard), within(1e-12));
    }

    /** Long enough for two pieces, after two seconds of silence. The second channel has no hum, and comes back bit for bit. */
    @Test
    void humIsTakenFromSpeechWithNoHelp() {
        double[] sentence = Signals.withoutMean(
                AudioFile.read(Samples.SPEECH.get(4).source()).audio().read(0));
        double[] speech = IntStream.range(0, 15 * RATE)
                .mapToDouble(n -> sentence[n % sentence.length])
                .toArray();
        double[] hum = SimulatedHum.of(speech.length, RATE, 60, Math.pow(Signals.rms(speech), 2) / 10, 3)
                .samples();
        Arrays.fill(speech, 0, 2 * RATE, 0);
        Arrays.fill(hum, 0, 2 * RATE, 0);
        Audio recording = new Audio(RATE, new float[][] {Signals.narrow(sum(speech, hum)), Signals.narrow(speech)});
        Audio output =
                Chain.of(Repair.of(HumDamage.HUM)).run(Excerpt.of(recording), Optional.empty(), Chain.Listener.NONE);
        assertThat(SiSnr.of(output.read(0), speech)).isGreaterThan(35);
        assertThat(output.channel(0).excerpt(0, 2 * RATE).peak()).isZero();
        assertThat(Arrays.mismatch(output.channels()[1], recording.channels()[1]))
                .isNegative();
    }

    private static Optional<Comb> combIn(double[] samples) {
        return Comb.in(Audio.mono(RATE, samples), 0, new Span(0, samples.length));
    }

    private static double[] note(double hertz, DoubleUnaryOperator envelope) {
        double[] samples = HISS.clone();
        for (int k : new int[] {1, 2, 3}) {
            Arrays.setAll(
                    samples,
                    n -> samples[n]
                            + envelope.applyAsDouble(n / (double) RATE)
                                    * Math.sin(2 * Math.PI * k * hertz * n / RATE)
                                    / k);
        }
        return samples;
    }

    private static double[] sum(double[] a, double[] b) {
        double[] sum = a.clone();
        Signals.addScaled(sum, 1, b);
        return sum;
    }
}
