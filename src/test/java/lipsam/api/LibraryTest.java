package lipsam.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lipsam.Fixtures;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.signal.Signals;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LibraryTest {
    private static final double[] CLEAN = Signals.scaled(Fixtures.speech(1, 4096), 0.01);
    private static final Sound NOISY =
            Sound.of(8000, Signals.withoutMean(Signals.withNoise(CLEAN, -10, new SplittableRandom(1))));

    @TempDir
    Path folder;

    @Test
    void theManualsProgramCompilesAndRuns() throws Exception {
        Matcher block = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/library.md")));
        assertThat(block.find()).isTrue();
        Path program = Files.writeString(folder.resolve("Example.java"), block.group(1));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed).contains("10: step", "Unique fixed point. Assumed");
        Matcher scores =
                Pattern.compile("([\\d.]+) dB before, ([\\d.]+) dB after").matcher(printed);
        assertThat(scores.find()).isTrue();
        assertThat(Double.parseDouble(scores.group(2))).isGreaterThan(Double.parseDouble(scores.group(1)) + 1);
    }

    /** With D(x) = (1 − r)·x, the fixed point is the ridge filter of weight r/((1 − r)·α). */
    @ParameterizedTest
    @EnumSource(names = {"ADMM", "CONTRACTION"})
    void aLinearDenoiserReachesItsClosedForm(Solver solver) {
        Result result = Repair.denoise()
                .noiseDb(-10)
                .solver(solver)
                .denoiser(gain(0.5, 0.5))
                .alpha(2)
                .run(NOISY);
        assertThat(result.sound().samples(0)).containsExactly(Signals.scaled(NOISY.samples(0), 1 / 1.5), within(1e-7));
        Guarantee guarantee = result.steps().get(0).guarantee();
        assertThat(List.of(guarantee.isAssumed(), guarantee.isProven())).containsExactly(true, false);
        assertThat(result.steps().get(0).hasSettled()).isTrue();
    }

    @Test
    void aWrongConstantIsCaughtAndNoneGivesNoGuarantee() {
        Repair repair =
                Repair.denoise().noiseDb(-10).solver(Solver.ADMM).alpha(2).iterations(5);
        Result wrong = repair.denoiser(gain(0.5, 0.3)).run(NOISY);
        assertThat(wrong.steps().get(0).guarantee().kind()).isEqualTo("none");
        assertThat(wrong.warnings())
                .anyMatch(warning -> warning.contains("0.3 is wrong") && warning.contains("by 0.5"));
        assertThat(repair.denoiser(Denoiser.of(x -> x))
                        .run(NOISY)
                        .steps()
                        .get(0)
                        .guarantee()
                        .reason())
                .contains("No Lipschitz constant was stated");
    }

    @Test
    void theListenerHearsEachIterationAndCanCancel() {
        List<Double> heard = new ArrayList<>();
        Repair repair = Repair.denoise().noiseDb(-10).iterations(4);
        Result result = repair.run(NOISY, at -> heard.add(at.step()));
        assertThat(result.steps().get(0).changes()).hasSize(4).containsExactly(heard.toArray(Double[]::new));
        assertThatThrownBy(() -> repair.run(NOISY, Progress::cancel)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> repair.run(NOISY, at -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aChainIsItsStepsInTurn() {
        double[] damaged = Signals.map(CLEAN, x -> Math.max(-0.15, Math.min(0.15, x)));
        Arrays.fill(damaged, 2000, 2040, 0);
        Sound sound = Sound.of(8000, damaged);
        assertThat(sound.findings()).extracting(Finding::kind).containsExactly("clipping", "gaps");
        Repair first = Repair.declip(0.15).iterations(10);
        Repair second = Repair.fill(List.of(new double[] {0.25, 0.255})).iterations(10);
        Sound chained = first.then(second).run(sound).sound();
        assertThat(chained.samples(0))
                .isEqualTo(second.run(first.run(sound).sound()).sound().samples(0));
        assertThat(chained.siSnr(Sound.of(8000, CLEAN))).isGreaterThan(sound.siSnr(Sound.of(8000, CLEAN)) + 2);
    }

    @Test
    void aKnownRoomIsRemovedFromAFile() {
        Room room = RoomSimulator.simulate(0.2, 1);
        Sound.of(8000, room.observe(CLEAN, Boundary.CIRCULAR, -40, 1)).write(folder.resolve("wet.wav"));
        Result result = Repair.restoreCircular(Sound.of(8000, room.taps()))
                .denoiser(Denoiser.shipped("corem-lipsam-e"))
                .iterations(10)
                .run(Sound.read(folder.resolve("wet.wav")));
        assertThat(result.sound().siSnr(Sound.of(8000, CLEAN))).isGreaterThan(20);
        assertThat(result.steps().get(0).guarantee().isProven()).isTrue();
    }

    @Test
    void aModelGivesTheSameOnASoundAsOnItsScaledSamples() {
        Denoiser model = Denoiser.shipped("corem-lipsam-m");
        double gain = Signals.LEVEL / Signals.rms(NOISY.samples(0));
        assertThat(Signals.scaled(model.apply(NOISY).samples(0), gain))
                .containsExactly(model.apply(Signals.scaled(NOISY.samples(0), gain)), within(1e-4));
    }

    @Test
    void theBoundMeetsThePapersClosedForm() {
        Bound bound = Bound.of("lipsam-e", 2);
        assertThat(bound.isProven()).isTrue();
        assertThat(Math.sqrt(5)).isBetween(bound.lower(), bound.upper()).isCloseTo(bound.upper(), within(1e-9));
        assertThat(Bound.of("am-e", 1).upper()).isInfinite();
    }

    @Test
    void badInputIsNamed() {
        Map<String, ThrowingCallable> cases = Map.of(
                "no such file", () -> Sound.read(folder.resolve("none.wav")),
                "NaN", () -> Sound.of(8000, new double[] {Double.NaN}),
                "silent", () -> Repair.declip().run(Sound.of(8000, new double[100])),
                "from 0", () -> Repair.denoise().gamma(-1),
                "no denoiser", () -> Denoiser.shipped("energy-prior"),
                "returned 1", () -> Denoiser.of(x -> new double[1]).apply(NOISY),
                "diverged",
                        () -> Denoiser.of(x -> Signals.scaled(x, Double.NaN)).apply(NOISY));
        cases.forEach((cause, call) ->
                assertThatThrownBy(call).isInstanceOf(LipsamException.class).hasMessageContaining(cause));
    }

    private static Denoiser gain(double removed, double stated) {
        return Denoiser.of(x -> Signals.scaled(x, 1 - removed), stated);
    }
}
