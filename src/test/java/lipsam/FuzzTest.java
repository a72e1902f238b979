package lipsam;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Resources;
import lipsam.io.Source;
import lipsam.io.audio.AudioSummary;
import lipsam.io.model.ModelFile;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.workspace.AllSettings;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.Settings;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every mangled input must end in a result or a refusal. {@code -Dfuzz.rounds=N} runs it at length. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);
    private static final long MOST_BYTES = 400L << 20;
    private static final List<String> TOKENS = List.of(
            "t",
            "t",
            "t",
            "(",
            ")",
            ",",
            "+",
            "-",
            "*",
            "/",
            "^",
            "0",
            "1",
            "2.5",
            "1e308",
            "1e-320",
            ".",
            "e",
            "pi",
            " ",
            "max(",
            "min(",
            "exp(",
            "log(",
            "sqrt(",
            "abs(",
            "sin(",
            "sigmoid(",
            "0x1F");
    private static final List<String> VALUES = List.of(
            "null",
            "[]",
            "{}",
            "-1",
            "1e999",
            "0.5",
            "\"\"",
            "true",
            "99999999999999999999",
            "{\"file\":\"\\u0000\"}",
            "[[[]]]",
            "\"t\"",
            "[{}]");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"tones.flac", "tones.mp3", "tones.ogg", "tones.wav", "tones.aiff", "tones.aifc", "tones.au"})
    void audio(String fixture) {
        fuzzFile("fixtures/" + fixture, FuzzTest::mangleBytes, file -> {
            AudioSummary.of(new Source.UserFile(file));
            assertThat(Signals.peak(Fixtures.read(file))).isFinite();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixtures/v1-soft-threshold.safetensors", "fixtures/v1-energy-prior.safetensors"})
    void models(String resource) {
        fuzzFile(
                resource,
                FuzzTest::mangleBytes,
                file -> assertThat(ModelFile.read(new Source.UserFile(file)).kind())
                        .isNotNull());
    }

    @Test
    void workspaces() {
        fuzzFile("fixtures/v1.lipsam", FuzzTest::mangleJson, file -> {
            Settings settings = WorkspaceFile.read(file);
            assertThat(AllSettings.reconcile(settings, settings)).isNotNull();
        });
    }

    @Test
    void lessons() {
        fuzzFile(
                "lessons/challenges.json",
                FuzzTest::mangleJson,
                file -> assertThat(LessonFile.read(new Source.UserFile(file)).steps())
                        .isNotEmpty());
    }

    @Test
    void formulas() {
        fuzz(
                random -> {
                    String text = Stream.generate(() -> RandomSettings.any(TOKENS, random))
                            .limit(random.nextInt(1, 9))
                            .collect(Collectors.joining());
                    String closed = text
                            + ")"
                                    .repeat(Math.max(
                                            0,
                                            text.replace(")", "").length()
                                                    - text.replace("(", "").length()));
                    Certificate bound = Certificate.compute(Architecture.LIPSAM_M.psi(new Mask(closed, 1, -1)), 1);
                    assertThat(bound.lower()).as(closed).isBetween(0.0, bound.upper());
                },
                5 * ROUNDS);
    }

    private void fuzzFile(String resource, BiFunction<byte[], SplittableRandom, byte[]> mangle, Consumer<Path> read) {
        byte[] original = Resources.bytes(resource);
        fuzz(
                random -> {
                    try {
                        read.accept(Files.write(folder.resolve("mangled"), mangle.apply(original.clone(), random)));
                    } catch (IOException fault) {
                        throw new UncheckedIOException(fault);
                    }
                },
                ROUNDS);
    }

    private static void fuzz(Consumer<SplittableRandom> attempt, int rounds) {
        ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            long before = memory.getCurrentThreadAllocatedBytes();
            try {
                attempt.accept(new SplittableRandom(seed));
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .doesNotContain("Exception")
                        .hasSizeGreaterThan(15);
                assertThat(memory.getCurrentThreadAllocatedBytes() - before)
                        .as("bytes allocated, seed %d", seed)
                        .isLessThan(MOST_BYTES);
                refused++;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
        assertThat(refused).as("both outcomes are met").isBetween(1, rounds - 1);
    }

    /** Mostly the header, with the values that break size fields. */
    private static byte[] mangleBytes(byte[] bytes, SplittableRandom random) {
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(Math.min(bytes.length, RandomSettings.any(List.of(64, 400, 1 << 20), random)));
            Arrays.fill(bytes, at, Math.min(bytes.length, at + (random.nextInt(4) == 0 ? 4 : 1)), (byte) (int)
                    RandomSettings.any(List.of(0, 0xFF, 0x7F, (int) '7', bytes[at] ^ 1, random.nextInt(256)), random));
        }
        return random.nextInt(6) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static byte[] mangleJson(byte[] bytes, SplittableRandom random) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        MatchResult value = RandomSettings.any(
                Pattern.compile("(?<=\": )(\"[^\"]*\"|[^,\\s{\\[]+)")
                        .matcher(text)
                        .results()
                        .toList(),
                random);
        return random.nextBoolean()
                ? mangleBytes(bytes, random)
                : (text.substring(0, value.start()) + RandomSettings.any(VALUES, random) + text.substring(value.end()))
                        .getBytes(StandardCharsets.UTF_8);
    }
}
