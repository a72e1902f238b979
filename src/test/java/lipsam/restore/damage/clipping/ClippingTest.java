package lipsam.restore.damage.clipping;

import static lipsam.restore.damage.Handling.SPEECH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.restore.Chain;
import lipsam.restore.Repair;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Handling;
import lipsam.restore.damage.box.Box;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClippingTest {
    private static final double LEVEL = 0.25;
    private static final double[] CLIPPED = Handling.clipped(SPEECH, LEVEL);

    static Stream<Arguments> handled() {
        double[] strays = CLIPPED.clone();
        strays[1000] = 0.9;
        strays[30_000] = -0.26;
        return Stream.of(
                Arguments.of("resampled", Handling.resampled(CLIPPED)),
                Arguments.of("coded", Handling.coded(CLIPPED)),
                Arguments.of("tilted", Handling.highPassed(CLIPPED, 60)),
                Arguments.of("with strays", strays),
                Arguments.of(
                        "under loud clicks", Handling.wave(i -> i % 2000 == 7 ? (i % 4000 == 7 ? 1 : -1) : CLIPPED[i])),
                Arguments.of("wavy", Handling.wave(i -> CLIPPED[i] * (1 + 0.03 * Math.sin(0.21 * i)))),
                Arguments.of("coded and clipped again", Handling.clipped(Handling.coded(CLIPPED), LEVEL)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("handled")
    void nearlyAllClippedSamplesAreFoundAndFewOthers(String name, double[] recording) {
        BitSet found = Clipping.in(Handling.audio(recording)).box().damaged();
        int[] cut = IntStream.range(0, SPEECH.length)
                .filter(i -> Math.abs(SPEECH[i]) > LEVEL)
                .toArray();
        assertThat(Arrays.stream(cut).filter(found::get).count()).isGreaterThan((long) (0.97 * cut.length));
        assertThat(found.cardinality()).isLessThan(2 * cut.length);
    }

    @Test
    void exactClippingIsMarkedExactly() {
        Clipping found = Clipping.in(Handling.audio(CLIPPED));
        assertThat(found.levels()).containsExactly(-LEVEL, LEVEL);
        assertThat(found.box().damaged().stream().toArray())
                .isEqualTo(IntStream.range(0, SPEECH.length)
                        .filter(i -> Math.abs(SPEECH[i]) >= LEVEL)
                        .toArray());
        assertThat(found.box().blurred()).isFalse();
    }

    @Test
    void aStrayMayFallAndAClippedSampleMayNot() {
        double[] x = CLIPPED.clone();
        x[1000] = 0.9;
        Box box = Clipping.in(Handling.audio(x)).box();
        assertThat(box.lowest(1000, 0.9)).isInfinite();
        int top = IntStream.range(0, x.length)
                .filter(i -> x[i] == LEVEL)
                .findFirst()
                .orElseThrow();
        assertThat(box.lowest(top, LEVEL)).isEqualTo(LEVEL);
    }

    @Test
    void twoLevelsInOneFileAreBothFound() {
        double[] lower = Handling.clipped(SPEECH, 0.12);
        double[] both = DoubleStream.concat(Arrays.stream(CLIPPED), Arrays.stream(lower))
                .toArray();
        Clipping found = Clipping.in(Handling.audio(both));
        assertThat(found.levels().stream().mapToDouble(level -> level).toArray())
                .containsExactly(new double[] {-LEVEL, -0.12, 0.12, LEVEL}, within(0.001));
        assertThat(found.box().damaged().stream().filter(i -> i < 30_000)).allMatch(i -> Math.abs(both[i]) == LEVEL);
    }

    @Test
    void theFilterThatTiltedTheTopsIsFound() {
        Tilt tilt = Tilt.of(Handling.audio(Handling.highPassed(CLIPPED, 60))).orElseThrow();
        assertThat(tilt.order()).isEqualTo(1);
        assertThat(tilt.hertz()).isCloseTo(60, within(12.0));
        assertThat(Tilt.of(Handling.audio(CLIPPED))).isEmpty();
    }

    @Test
    void aPileHasItsLevelAndItsBlur() {
        SplittableRandom random = new SplittableRandom(1);
        Side upper = Side.of(Handling.audio(Signals.map(CLIPPED, x -> x + random.nextDouble(-0.01, 0.01))))
                .get(0);
        Pile pile = Pile.in(upper, upper.whole()).orElseThrow();
        assertThat(pile.strength()).isGreaterThan(2);
        assertThat(upper.value(pile.level())).isCloseTo(LEVEL, within(0.003));
        assertThat(pile.blur()).isCloseTo(0.01, within(0.003));
    }

    @Test
    void theHistogramCountsEverySampleAndPeaksAtTheLevels() {
        Audio clipped = Handling.audio(CLIPPED);
        double[] counts = Clipping.in(clipped).histogram(clipped).counts();
        assertThat(Arrays.stream(counts).sum()).isEqualTo(CLIPPED.length);
        assertThat(counts[counts.length - 1]).isGreaterThan(10 * counts[counts.length - 3]);
    }

    static Stream<Arguments> whole() {
        return Stream.of(
                Arguments.of("speech", SPEECH),
                Arguments.of("coded speech", Handling.coded(SPEECH)),
                Arguments.of("a limited master", Handling.dithered(Handling.limited(SPEECH, LEVEL))),
                Arguments.of("a tone", Handling.dithered(Handling.wave(i -> 0.5 * Math.sin(0.0731 * i)))),
                Arguments.of("chip music", Handling.chipMusic()),
                Arguments.of("one sample", new double[] {0.5}),
                Arguments.of("silence", new double[1000]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("whole")
    void wholePeaksAreLeftAlone(String name, double[] sound) {
        assertThat(Clipping.in(Handling.audio(sound)).box().damaged().cardinality())
                .isZero();
    }

    @Test
    void aDropoutSharesTheBoxButIsLeftForItsOwnRepair() {
        int start = IntStream.range(2000, SPEECH.length)
                        .filter(i -> SPEECH[i] > 0.5)
                        .findFirst()
                        .orElseThrow()
                + 2;
        double[] both = CLIPPED.clone();
        Arrays.fill(both, start, start + 80, 0);
        double[] output = Chain.of(Repair.of(ClippingDamage.CLIPPING))
                .run(
                        Excerpt.of(Handling.audio(both).excerpt(start - 2000, start + 2000)),
                        Optional.empty(),
                        Chain.Listener.NONE)
                .read(0);
        assertThat(Arrays.copyOfRange(output, 2000, 2080)).containsOnly(0);
        assertThat(output[1999]).isCloseTo(SPEECH[start - 1], within(0.4 * (SPEECH[start - 1] - LEVEL)));
    }
}
