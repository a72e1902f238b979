package lipsam.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelaunchTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChildIsAwaitedAndNeverKilledOutright(boolean canBeAsked) {
        Child child = new Child(canBeAsked);
        Relaunch.stop(child);
        assertThat(child.destroyed).isEqualTo(canBeAsked);
        assertThat(child.awaited).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"-Xmx64m, UseSerialGC", "-XX:+UseG1GC, UseG1GC", "-XX:+UseParallelGC, UseParallelGC"})
    void theOptionsYieldToTheUsersAndLeaveStandardOutputAlone(String own, String collector, @TempDir Path folder)
            throws IOException {
        List<String> command = new ArrayList<>(Relaunch.javaCommand(true));
        command.addAll(List.of(own, "-XX:+PrintFlagsFinal", "-version"));
        Process java = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        assertThat(java.onExit().join().exitValue()).isZero();
        assertThat(folder.resolve("out")).isEmptyFile();
        assertThat(Files.readString(folder.resolve("err")))
                .containsPattern(collector + " += true")
                .containsPattern("TieredStopAtLevel += 4")
                .doesNotContain("CompileCommand: An error");
    }

    /** The options do not name this package, so it stands for one that is added later. */
    @Test
    void aNewPackageGetsTheOptimisingCompiler() throws IOException {
        List<String> command = new ArrayList<>(Relaunch.javaCommand(false));
        command.addAll(List.of("-Xbatch", "-XX:+PrintCompilation", "-cp", System.getProperty("java.class.path")));
        command.add(HotLoop.class.getName());
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String log = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(log.lines().filter(line -> line.contains("HotLoop::step")))
                .anyMatch(line -> line.matches(".* 4 +lipsam.*"))
                .noneMatch(line -> line.contains("SKIPPED"));
    }

    static final class HotLoop {
        private HotLoop() {}

        public static void main(String[] arguments) {
            double x = 0.3;
            for (int i = 0; i < 100_000; i++) {
                x = step(x);
            }
            System.out.println(x);
        }

        private static double step(double x) {
            return 3.9 * x * (1 - x);
        }
    }

    /** Stands for a process on Linux, which can be asked to end, or on Windows, where destroying it kills it. */
    private static final class Child extends Process {
        private final boolean canBeAsked;
        private boolean destroyed;
        private boolean awaited;

        Child(boolean canBeAsked) {
            this.canBeAsked = canBeAsked;
        }

        @Override
        public boolean supportsNormalTermination() {
            return canBeAsked;
        }

        @Override
        public void destroy() {
            destroyed = true;
        }

        @Override
        public CompletableFuture<Process> onExit() {
            return CompletableFuture.supplyAsync(() -> {
                awaited = true;
                return this;
            });
        }

        @Override
        public int waitFor() {
            return 0;
        }

        @Override
        public int exitValue() {
            return 0;
        }

        @Override
        public OutputStream getOutputStream() {
            return OutputStream.nullOutputStream();
        }

        @Override
        public InputStream getInputStream() {
            return InputStream.nullInputStream();
        }

        @Override
        public InputStream getErrorStream() {
            return InputStream.nullInputStream();
        }
    }
}
