package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import lipsam.Fixtures;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.Settings;
import lipsam.training.Recipe;
import lipsam.training.Training;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void boundDefaultsToTheCertificate() {
        JsonNode result = CommandRun.of(
                        "bound",
                        "--arch",
                        "lipsam-m",
                        "--lipschitz",
                        1,
                        "-a",
                        1 / (5 * Math.PI),
                        "-b",
                        -1,
                        "-g",
                        "sigmoid(4*t)",
                        "--json")
                .json();
        assertThat(result.get("proven").asBoolean()).isTrue();
        assertThat(17.235053141)
                .isBetween(
                        result.get("lower").asDouble() - 1e-9,
                        result.get("upper").asDouble() + 1e-9);
    }

    @Test
    void aSwarmAndAnUnboundedMaskHaveNoUpperBound() {
        JsonNode swarm = CommandRun.of(
                        "bound", "--arch", "rem-lipsam-e", "--lipschitz", 2, "--method", "swarm", "--seed", 3, "--json")
                .json();
        assertThat(swarm.get("lower").asDouble()).isCloseTo(3, within(1e-4));
        JsonNode sine = CommandRun.of("bound", "--arch", "lipsam-m", "--lipschitz", 1, "-g", "(1+sin(t))/2", "--json")
                .json();
        assertThat(List.of(swarm, sine))
                .allMatch(result ->
                        result.get("upper").isNull() && !result.get("proven").asBoolean());
    }

    @ParameterizedTest
    @CsvSource({
        "bound --arch lipsam --lipschitz 1, --arch",
        "bound --arch lipsam-m --lipschitz -1, Lipschitz",
        "bound --arch lipsam-m --lipschitz 1 -a 0, a is 0",
        "bound --arch lipsam-m --lipschitz 1 -g sin(, -g",
        "inspect nowhere.wav, no such file",
        "train nowhere --arch rem-am-e -o m, not a folder",
        "plot --figure nothing -o a.png, no figure",
        "plot --figure mask -o a.bmp, .png",
        "restor, restore"
    })
    void badInputExitsWithTwo(String line, String cause) {
        CommandRun.of((Object[]) line.split(" ", -1)).assertRefused(cause);
    }

    @Test
    void inspectDescribesAudioAsStoredAndModels() {
        JsonNode audio = CommandRun.of("inspect", Fixtures.copy("tones.flac", folder), "--json")
                .json();
        assertThat(List.of("rate", "channels", "frames"))
                .map(key -> audio.get(key).asInt())
                .containsExactly(16_000, 2, 9000);
        assertThat(audio.get("rms").get(1).asDouble()).isCloseTo(0.25 / Math.sqrt(2), within(1e-4));
        assertThat(CommandRun.of("inspect", "corem-lipsam-m", "--json")
                        .json()
                        .get("residual_lipschitz")
                        .asDouble())
                .isEqualTo(0.99);
    }

    @Test
    void trainWritesTheSameUsableModelForTheSameSeed() {
        for (String name : List.of("a", "b")) {
            JsonNode result = CommandRun.of(
                            "train",
                            "sample-audio/speech",
                            "--arch",
                            "corem-lipsam-e",
                            "-o",
                            folder.resolve(name),
                            "--steps",
                            12,
                            "--batch",
                            3,
                            "--seed",
                            5,
                            "--json")
                    .json();
            assertThat(result.get("steps").asInt()).isEqualTo(12);
            assertThat(result.get("validation_gain_db").asDouble()).isPositive();
        }
        assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
        assertThat(CommandRun.of("inspect", folder.resolve("a"), "--json")
                        .json()
                        .get("proven")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void compareWritesTablesAndFigures() throws IOException {
        JsonNode result = CommandRun.of("compare", "-o", folder, "--pairs", 2, "--iterations", 10, "--json")
                .json();
        assertThat(result.get("runs").asInt()).isEqualTo(2 * 16);
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(33);
        assertThat(ImageIO.read(folder.resolve("convergence.png").toFile()).getWidth())
                .isEqualTo(1920);
    }

    @Test
    void theSweepResumesWhereItStopped() throws IOException {
        Path models = Files.createDirectories(folder.resolve("models"));
        Map<String, String> notes = new HashMap<>();
        for (int snr = 10; snr <= 30; snr += 2) {
            notes.putAll(Training.notes(new Recipe(ModelKind.SOFT_THRESHOLD, snr, 1, 32, 0.001, 1, true)));
            for (ModelKind kind : ModelKind.DENOISERS) {
                ModelFile.write(
                        models.resolve(ShippedModels.name(kind, snr) + ModelFile.EXTENSION),
                        DenoiserModel.softThreshold(1).withNotes(notes));
            }
        }
        Files.delete(models.resolve("rem-am-m-14db.safetensors"));
        CommandRun run = CommandRun.of(
                "compare",
                "-o",
                folder,
                "--train",
                "sample-audio/speech",
                "--steps",
                1,
                "--pairs",
                1,
                "--iterations",
                2,
                "--format",
                "csv",
                "--json");
        assertThat(run.json().get("runs").asInt()).isEqualTo(56);
        assertThat(run.err().lines().filter(line -> line.startsWith("Training")))
                .containsExactly("Training rem-am-m-14db.safetensors");
        CommandRun.of("compare", "-o", folder, "--train", "sample-audio/speech", "--steps", 2)
                .assertRefused("other steps");
    }

    @Test
    void plotAnimatesAWorkspacesRun() throws IOException {
        Path workspace = folder.resolve("a.lipsam");
        WorkspaceFile.write(
                workspace,
                Settings.INITIAL
                        .with(InputSettings.LENGTH, 0.5)
                        .with(RestoreSettings.AUTOMATIC, false)
                        .with(Tuning.ITERATIONS, 3.0));
        CommandRun.of("plot", workspace, "--figure", "restore", "-o", folder.resolve("run.gif"), "--json")
                .json();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("run.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(4);
        }
    }
}
