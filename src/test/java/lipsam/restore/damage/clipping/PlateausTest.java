package lipsam.restore.damage.clipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.restore.damage.box.Box;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class PlateausTest {
    private static final double[] SPEECH = Fixtures.speech(0, 16_000);

    @Test
    void eachSideHasItsOwnLevel() {
        assertThat(Plateaus.in(speech(x -> Math.max(-0.25, Math.min(0.5, x)))).levels())
                .containsExactly(-0.25, 0.5);
        assertThat(Plateaus.in(speech(x -> Math.min(0.5, x))).levels()).containsExactly(0.5);
    }

    @Test
    void aDitheredPlateauStartsAtItsFoot() {
        SplittableRandom random = new SplittableRandom(1);
        assertThat(Plateaus.in(speech(x -> Math.min(0.25, x) + random.nextDouble(-1e-4, 1e-4)))
                        .upper())
                .isBetween(0.2497, 0.25);
    }

    @Test
    void cleanCoarseAndSilentSoundHasNone() {
        assertThat(Plateaus.in(speech(x -> x)).levels()).isEmpty();
        assertThat(Plateaus.in(speech(x -> Math.rint(40 * x) / 128)).levels()).isEmpty();
        assertThat(Plateaus.in(new float[100]).levels()).isEmpty();
    }

    @Test
    void aToneThatRepeatsItsPeakHasNone() {
        double[] tone = IntStream.range(0, 8000)
                .mapToDouble(i -> Math.sin(Math.PI * (i % 16) / 8))
                .toArray();
        assertThat(Plateaus.in(Signals.narrow(tone)).levels()).isEmpty();
    }

    @Test
    void aClippedSampleMayOnlyMoveOutwards() {
        Box box = Plateaus.symmetric(0.5).box(new float[] {0.1f, 0.5f, -0.5f, -0.4f});
        assertThat(box.damaged().stream()).containsExactly(1, 2);
        assertThat(box.lowest(1, 0.5)).isEqualTo(0.5);
        assertThat(box.highest(1, 0.5)).isInfinite();
        assertThat(box.lowest(2, -0.5)).isInfinite();
        assertThat(box.highest(2, -0.5)).isEqualTo(-0.5);
    }

    /** Speech that peaks at 1, after some treatment. */
    private static float[] speech(DoubleUnaryOperator treatment) {
        return Signals.narrow(Signals.map(Signals.scaled(SPEECH, 1 / Signals.peak(SPEECH)), treatment));
    }
}
