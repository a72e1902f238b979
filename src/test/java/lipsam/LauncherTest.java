package lipsam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    /** The deadline only turns a hang into a failure: a library's idle pool would hold the process for a minute. */
    @Test
    void aBareJavaRelaunchesUnderTheCLocaleAndEndsAfterAnFft(@TempDir Path folder) throws Exception {
        Path speech = Fixtures.wav(folder.resolve("speech.wav"), Fixtures.noise(200_000, 1));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Launcher.class.getName(),
                "restore",
                speech.toString(),
                "--rir",
                "sample-audio/rooms/simulated-office.wav",
                "--solver",
                "ridge",
                "-o",
                folder.resolve("é 音.wav").toString(),
                "--json");
        builder.environment().put("LC_ALL", "C");
        Process process = builder.redirectOutput(folder.resolve("out.json").toFile())
                .redirectError(folder.resolve("err.txt").toFile())
                .start();
        assertThat(process.waitFor(50, TimeUnit.SECONDS)).isTrue();
        assertThat(process.exitValue())
                .as(Files.readString(folder.resolve("err.txt")))
                .isZero();
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("out.json").toFile())
                        .get("iterations")
                        .asInt())
                .isEqualTo(1);
        assertThat(Fixtures.read(folder.resolve("é 音.wav"))).hasSize(200_000);
    }
}
