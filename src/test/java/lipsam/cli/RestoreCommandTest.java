package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestoreCommandTest {
    @TempDir
    Path folder;

    private Path clean;
    private Path room;
    private Path wet;
    private Path out;

    @BeforeEach
    void simulate() {
        clean = Fixtures.wav(folder.resolve("clean.wav"), Signals.scaled(Fixtures.speech(2, 6001), 0.01));
        room = folder.resolve("salle é 室.wav");
        wet = folder.resolve("wet.wav");
        out = folder.resolve("out.wav");
        CommandRun.of("room", "--rt60", 0.2, "-o", room, "--json").json();
        CommandRun.of("simulate", clean, "--rir", room, "-o", wet, "--json").json();
    }

    @ParameterizedTest
    @CsvSource({
        "'', descent, descent",
        "--solver ridge, ridge, unique-fixed-point",
        "--solver admm, admm, unique-fixed-point",
        "--denoiser corem-lipsam-m, contraction, unique-fixed-point",
        "--solver admm --tau 3, admm, convergent",
        "--denoiser rem-am-e, admm, none",
        "--solver contraction -C 1.1 --strength 1, contraction, none"
    })
    void reportsWhatItWrote(String options, String solver, String guarantee) {
        JsonNode result = restore(wet, options + " --iterations 20").json();
        assertThat(result.get("solver").asText()).isEqualTo(solver);
        assertThat(result.get("guarantee").asText()).isEqualTo(guarantee);
        assertThat(result.fieldNames()).toIterable().contains("iterations", "last_step", "reason", "seconds");
        assertThat(Fixtures.read(out)).hasSize(6001);
        assertThat(SiSnr.of(Fixtures.read(out), Fixtures.read(clean)))
                .isCloseTo(result.get("si_snr").asDouble(), within(1e-4))
                .isGreaterThan(SiSnr.of(Fixtures.read(wet), Fixtures.read(clean)) + 10);
        assertThat(Signals.rms(Fixtures.read(out))).isCloseTo(0.1, withinPercentage(10));
    }

    @Test
    void theTraceUsesPointsInAGermanLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            JsonNode result = restore(wet, "--iterations 3 --noise-db -39,5 --trace " + folder.resolve("trace.csv"))
                    .json();
            List<String> lines = Files.readAllLines(folder.resolve("trace.csv"));
            assertThat(lines).hasSize(4).startsWith("iteration,step,si_snr,energy");
            assertThat(lines.get(3))
                    .startsWith("3," + result.get("last_step").asDouble() + ","
                            + result.get("si_snr").asDouble());
            assertThat(result.get("noise_db").asDouble()).isEqualTo(-39.5);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "circular"})
    void anOffsetOrAFaintLevelCostsNothing(String boundary) {
        CommandRun.of("simulate", clean, "--rir", room, "-o", wet, "--boundary", boundary, "--json")
                .json();
        double[] samples = Fixtures.read(wet);
        double rms = Signals.rms(samples);
        ToDoubleFunction<DoubleUnaryOperator> quality = change -> restore(
                        Fixtures.wav(folder.resolve("changed.wav"), Signals.map(samples, change)),
                        "--boundary " + boundary)
                .json()
                .get("si_snr")
                .asDouble();
        double usual = quality.applyAsDouble(x -> x);
        assertThat(quality.applyAsDouble(x -> x + 5 * rms)).isCloseTo(usual, within(0.1));
        assertThat(quality.applyAsDouble(x -> 1e-4 * x)).isCloseTo(usual, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 100, 257, 1000})
    void anyLengthComesBackAsLong(int length) {
        Path brief = Fixtures.wav(folder.resolve("brief.wav"), Arrays.copyOf(Fixtures.read(wet), length));
        for (SolverKind solver : Solvers.ALL) {
            for (Boundary boundary : Boundary.values()) {
                restore(brief, "--iterations 3 --solver " + solver.id() + " --boundary " + boundary.id())
                        .json();
                assertThat(Fixtures.read(out)).hasSize(length);
                assertThat(Fixtures.read(out)[length - 1]).isNotZero();
            }
        }
    }

    @Test
    void silenceIsNamedInEachRole() {
        Path silent = Fixtures.wav(folder.resolve("silent.wav"), new double[6001]);
        restore(silent, "").assertRefused("silent.wav", "recording is silent");
        CommandRun.of("restore", wet, "--rir", silent, "-o", out).assertRefused("impulse response is silent");
        CommandRun.of("restore", wet, "--rir", room, "-o", out, "--reference", silent)
                .assertRefused("SI-SNR is undefined");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--gamma -1, gamma",
        "--alpha 0, alpha",
        "--alpha NaN, --alpha",
        "--iterations 0, iterations",
        "--noise-db loud, --noise-db",
        "--denoiser nothing, --denoiser",
        "--strength 0, strength",
        "--solver descent --denoiser rem-am-e, cannot use",
        "--solver best, --solver",
        "--channel 0, channel",
        "--tau -1, tau"
    })
    void aBadOptionIsNamedAndTheOldOutputStays(String options, String cause) throws IOException {
        Files.writeString(out, "old");
        restore(wet, options).assertRefused(cause);
        assertThat(out).hasContent("old");
    }

    @Test
    void anInputIsNeverOverwritten() {
        CommandRun.of("restore", wet, "--rir", room, "-o", wet).assertRefused("named twice");
    }

    @Test
    void withoutAReferenceSiSnrIsNull() {
        assertThat(CommandRun.of("restore", wet, "--rir", room, "-o", out, "--solver", "ridge", "--json")
                        .json()
                        .get("si_snr")
                        .isNull())
                .isTrue();
    }

    private CommandRun restore(Path input, String options) {
        return CommandRun.of(Stream.concat(
                        Stream.of("restore", input, "--rir", room, "-o", out, "--reference", clean, "--json"),
                        Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());
    }
}
