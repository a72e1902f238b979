package lipsam.restore.damage.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class NoiseFloorTest {
    private static final int RATE = 8000;
    private static final double SIGMA = 0.01;
    private static final double[] WHITE = Signals.scaled(Signals.gaussian(8 * RATE, new SplittableRandom(1)), SIGMA);

    @Test
    void whiteNoiseBetweenBurstsIsItsVarianceInEveryBin() {
        NoiseFloor floor = floorOf(n -> WHITE[n] + burst(n));
        assertThat(floor.basis()).isEqualTo(NoiseFloor.Basis.PAUSES);
        assertThat(floor.envelope().isSteady()).isTrue();
        assertThat(decibelsOverSigma(Signals.mean(floor.noise()))).isCloseTo(0, within(0.7));
        // The two bins below 50 Hz are raised on purpose.
        assertThat(Arrays.stream(floor.noise()).skip(2).map(NoiseFloorTest::decibelsOverSigma))
                .allMatch(level -> Math.abs(level) < 3);
        // The bursts have the power ½·0.2² for half of the time.
        assertThat(Signals.decibels(floor.share())).isCloseTo(-20, within(0.7));
    }

    /** The filter 1 + 0.8·z⁻¹ has the power 1.64 + 1.6·cos ω. */
    @Test
    void theEqualiserUndoesAKnownColour() {
        NoiseFloor floor = floorOf(n -> WHITE[n] + 0.8 * WHITE[Math.max(0, n - 1)] + burst(n));
        for (double cycles : new double[] {0.05, 0.2, 0.3, 0.4}) {
            double power = 1.64 + 1.6 * Math.cos(2 * Math.PI * cycles);
            assertThat(Signals.decibels(power * Math.pow(floor.equaliser().applyAsDouble(cycles), 2)))
                    .isCloseTo(0, within(2.0));
        }
    }

    @Test
    void aHeldToneIsNotNoise() {
        NoiseFloor floor = floorOf(n -> WHITE[n] + tone(n));
        assertThat(floor.basis()).isEqualTo(NoiseFloor.Basis.SURE_PART);
        assertThat(decibelsOverSigma(Signals.mean(floor.noise()))).isCloseTo(0, within(0.7));
        assertThat(decibelsOverSigma(Signals.peak(floor.noise()))).isLessThan(1.5);
    }

    @Test
    void heldNotesGetALongerWindowThanBriefOnes() {
        int brief = floorOf(n -> WHITE[n] + (n % 4000 < 160 ? tone(n) : 0)).window();
        assertThat(brief).isEqualTo(256);
        assertThat(floorOf(n -> WHITE[n] + tone(n)).window()).isEqualTo(2048);
    }

    @Test
    void aStepInTheLevelIsFollowed() {
        NoiseFloor floor = floorOf(n -> (n < 3 * RATE ? 0.25 : 1) * WHITE[n] + burst(n));
        assertThat(levelAt(floor, 2.8)).isCloseTo(-12, within(1.0));
        assertThat(levelAt(floor, 3.2)).isCloseTo(0, within(1.0));
    }

    @Test
    void aQuietStartAndAFadeDoNotHideTheNoise() {
        NoiseFloor late = floorOf(n -> n < 2 * RATE ? 1e-3 * WHITE[n] : WHITE[n] + burst(n));
        NoiseFloor faded = floorOf(n -> Math.min(1, n / (double) RATE) * (WHITE[n] + burst(n)));
        assertThat(levelAt(late, 5)).isCloseTo(0, within(1.0));
        assertThat(levelAt(late, 1)).isLessThan(-25);
        assertThat(levelAt(faded, 5)).isCloseTo(0, within(1.0));
        assertThat(levelAt(faded, 0.5)).isCloseTo(-6, within(2.0));
    }

    /** Noise that changes its level ten times a second never rests, as drums do not. */
    @Test
    void aSoundThatNeverRestsHasNoSureNoise() {
        SplittableRandom random = new SplittableRandom(2);
        double[] gains =
                random.doubles(WHITE.length / 800).map(u -> Math.pow(10, u)).toArray();
        NoiseFloor floor = floorOf(n -> tone(n) + WHITE[n] * gains[n / 800] * (1 + n / (double) RATE % 3));
        assertThat(floor.share()).isLessThan(1e-6);
    }

    @Test
    void noiseAloneAndAShortSoundAreToldApartFromPauses() {
        assertThat(floorOf(n -> WHITE[n]).basis()).isEqualTo(NoiseFloor.Basis.ALL_LIKE_NOISE);
        assertThat(NoiseFloor.of(Audio.mono(RATE, Arrays.copyOf(WHITE, 2400)), 0)
                        .orElseThrow()
                        .basis())
                .isEqualTo(NoiseFloor.Basis.GUESS);
    }

    @Test
    void digitalSilenceAndAnOffsetAreNoPauseAndNoNoise() {
        NoiseFloor gated = floorOf(n -> n < 2 * RATE ? 0 : WHITE[n] + burst(n));
        NoiseFloor offset = floorOf(n -> 0.5 + WHITE[n] + burst(n));
        assertThat(decibelsOverSigma(Signals.mean(gated.noise()))).isCloseTo(0, within(1.0));
        assertThat(decibelsOverSigma(Signals.mean(offset.noise()))).isCloseTo(0, within(1.0));
    }

    @Test
    void tooLittleSoundHasNoFloor() {
        assertThat(NoiseFloor.of(Audio.mono(RATE, Arrays.copyOf(WHITE, 1000)), 0))
                .isEmpty();
        assertThat(NoiseFloor.of(Audio.mono(RATE, new double[RATE]), 0)).isEmpty();
    }

    private static double levelAt(NoiseFloor floor, double seconds) {
        return decibelsOverSigma(
                Signals.quantile(floor.noise(), 0.5) * floor.envelope().at((int) (seconds * RATE)));
    }

    private static double tone(int n) {
        return 0.2 * Math.sin(2 * Math.PI * 440 * n / RATE);
    }

    private static double burst(int n) {
        return n % (2 * RATE) < RATE ? tone(n) : 0;
    }

    private static double decibelsOverSigma(double power) {
        return Signals.decibels(power / (SIGMA * SIGMA));
    }

    private static NoiseFloor floorOf(IntToDoubleFunction sample) {
        double[] samples = new double[WHITE.length];
        Arrays.setAll(samples, sample);
        return NoiseFloor.of(Audio.mono(RATE, samples), 0).orElseThrow();
    }
}
