package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import lipsam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutOfMemoryTest {
    @Test
    void aHeapThatIsTooSmallIsNamedWithItsRemedy(@TempDir Path folder) throws Exception {
        Path input = Fixtures.wav(folder.resolve("long.wav"), Fixtures.noise(3_000_000, 1));
        Path output = folder.resolve("out.wav");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "lipsam.Launcher",
                        "restore",
                        input.toString(),
                        "--rir",
                        "sample-audio/rooms/simulated-office.wav",
                        "-o",
                        output.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(printed).contains("ran out of memory", "-Xmx").doesNotContain("\tat ");
        assertThat(output).doesNotExist();
    }
}
