package lipsam.restore.damage.gaps;

import static lipsam.restore.damage.Handling.SPEECH;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import lipsam.restore.damage.Handling;
import lipsam.restore.damage.box.Box;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HandledDropoutsTest {
    private static final int LENGTH = 80;

    static Stream<Arguments> handled() {
        double[] cut = Handling.wave(i -> isLost(i, LENGTH) ? 0 : SPEECH[i]);
        return Stream.of(
                Arguments.of("dithered", Handling.dithered(cut), 0.98),
                Arguments.of("offset", Signals.map(cut, x -> x + 0.1), 0.98),
                Arguments.of(
                        "held",
                        Handling.wave(i -> isLost(i, LENGTH) ? SPEECH[i - (i - 2000) % 4000 - 1] : SPEECH[i]),
                        0.98),
                Arguments.of("resampled", Handling.resampled(cut), 0.95),
                Arguments.of("filtered", Handling.highPassed(cut, 20), 0.9),
                Arguments.of("coded", Handling.coded(cut), 0.8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("handled")
    void mostOfTheLostEnergyIsFoundAndNothingElse(String name, double[] recording, double share) {
        List<Span> found = in(recording);
        assertThat(foundShare(found, LENGTH)).isGreaterThan(share);
        assertThat(found).allMatch(gap -> isLost((gap.start() + gap.end()) / 2, LENGTH) && gap.length() < 2 * LENGTH);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void oneOrTwoZerosAreToldFromThoseThatComeByChance(int length) {
        double[] x = Handling.dithered(SPEECH);
        List<Span> found = in(Handling.wave(i -> isLost(i, length) ? 0 : x[i]));
        assertThat(foundShare(found, length)).isGreaterThan(0.8);
        assertThat(found).allMatch(gap -> isLost(gap.start(), length));
    }

    static Stream<Arguments> whole() {
        return Stream.of(
                Arguments.of("speech", SPEECH),
                Arguments.of("quiet speech", Handling.dithered(Signals.scaled(SPEECH, 0.01))),
                Arguments.of("a noise gate", Handling.gated(SPEECH, 0.02)),
                Arguments.of("a noise gate with dither", Handling.dithered(Handling.gated(SPEECH, 0.02))),
                Arguments.of("flat tops", Handling.clipped(SPEECH, 0.1)),
                Arguments.of("chip music", Handling.chipMusic()),
                Arguments.of("castanets", Handling.struck(1.1, 30)),
                Arguments.of("one sample", new double[] {0.5}),
                Arguments.of("silence", new double[1000]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("whole")
    void wholeSoundHasNone(String name, double[] sound) {
        assertThat(in(sound)).isEmpty();
    }

    @Test
    void aDropoutInLoudSoundIsFoundBehindAGate() {
        double[] x = Handling.gated(SPEECH, 0.02);
        int start = Signals.loudestStretch(x, 400) + 160;
        Arrays.fill(x, start, start + LENGTH, 0);
        assertThat(in(x)).containsExactly(new Span(start, start + LENGTH));
    }

    private static boolean isLost(int place, int length) {
        return place >= 2000 && (place - 2000) % 4000 < length;
    }

    private static double foundShare(List<Span> found, int length) {
        BitSet marked = Box.lost(found).damaged();
        double[] lost = Handling.wave(i -> isLost(i, length) ? SPEECH[i] : 0);
        return Signals.dot(lost, Handling.wave(i -> marked.get(i) ? SPEECH[i] : 0)) / Signals.dot(lost, lost);
    }

    private static List<Span> in(double[] x) {
        return Dropouts.in(Handling.audio(x), new BitSet());
    }
}
