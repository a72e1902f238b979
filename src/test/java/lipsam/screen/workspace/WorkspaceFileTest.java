package lipsam.screen.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.RandomSettings;
import lipsam.core.InputException;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceFileTest {
    private static final String EDITED =
            "{\"format\": \"lipsam-workspace\", \"version\": 1,\n \"settings\": {\"mask.a\": 0.25, \"mask.g\": \"0.5+atan(t)/π\"}}";

    @TempDir
    Path folder;

    @Test
    void everySettingComesBack() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            Settings settings = Settings.INITIAL;
            for (Parameter<?> parameter : AllSettings.ALL) {
                settings = RandomSettings.change(settings, parameter, random, true);
            }
            settings = settings.with(RestoreSettings.PINS, List.of(RestoreEdits.run(settings), Settings.INITIAL));
            WorkspaceFile.write(folder.resolve("a.lipsam"), settings);
            assertThat(WorkspaceFile.read(folder.resolve("a.lipsam"))).isEqualTo(settings);
        }
    }

    @Test
    void versionOneOpensWhole() throws IOException {
        Path fixture = Fixtures.copy("v1.lipsam", folder);
        WorkspaceFile.write(folder.resolve("again.lipsam"), WorkspaceFile.read(fixture));
        JsonNode again = new ObjectMapper()
                .readTree(folder.resolve("again.lipsam").toFile())
                .get("settings");
        assertThat(new ObjectMapper().readTree(fixture.toFile()).get("settings").properties())
                .hasSizeGreaterThan(60)
                .allSatisfy(setting -> assertHolds(again.get(setting.getKey()), setting.getValue()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"v2.lipsam", "v3.lipsam"})
    void aLaterVersionOpensWhole(String name) throws IOException {
        Path fixture = Fixtures.copy(name, folder);
        WorkspaceFile.write(folder.resolve("again.lipsam"), WorkspaceFile.read(fixture));
        assertHolds(
                new ObjectMapper()
                        .readTree(folder.resolve("again.lipsam").toFile())
                        .get("settings"),
                new ObjectMapper().readTree(fixture.toFile()).get("settings"));
    }

    @Test
    void keysThatVersionOneLeavesOutKeepTheirMeaning() throws IOException {
        Settings settings = WorkspaceFile.read(Files.writeString(folder.resolve("a"), EDITED));
        // The score that the first release computed for its default scene, after three rounds. Rounding alone moves it
        // by up to 0.07.
        assertThat(RunRecord.curvesOf(settings).trace().get(3).score()).isCloseTo(26.924368, within(0.1));
        // Its start, which rounding moves by only 0.003.
        assertThat(RunRecord.curvesOf(settings).trace().get(0).score()).isCloseTo(25.577012, within(0.01));
        assertThat(settings.get(RestoreSettings.RIVAL)).isEqualTo(InputSettings.NONE);
    }

    /** A later version may add keys, but must keep every value. */
    private static void assertHolds(JsonNode later, JsonNode earlier) {
        if (earlier.isObject()) {
            earlier.properties().forEach(member -> assertHolds(later.path(member.getKey()), member.getValue()));
        } else if (earlier.isArray()) {
            assertThat(later).hasSameSizeAs(earlier);
            IntStream.range(0, earlier.size()).forEach(i -> assertHolds(later.get(i), earlier.get(i)));
        } else {
            assertThat(later).isEqualTo(earlier);
        }
    }

    @Test
    void filesMoveWithTheirWorkspace() throws IOException {
        Path before = Files.createDirectories(folder.resolve("before"));
        WorkspaceFile.write(
                before.resolve("a.lipsam"),
                Settings.INITIAL.with(InputSettings.SPEECH, new Pick.Own(before.resolve("audio/\"é\" 音.wav"))));
        Path after = Files.move(before, folder.resolve("after"));
        assertThat(WorkspaceFile.read(after.resolve("a.lipsam")).get(InputSettings.SPEECH))
                .isEqualTo(new Pick.Own(after.resolve("audio/\"é\" 音.wav")));
    }

    @Test
    void relinkingOneFileFindsItsNeighboursAndThePins() throws IOException {
        Settings scene = Settings.INITIAL
                .with(InputSettings.SPEECH, new Pick.Own(folder.resolve("gone/a.wav")))
                .with(InputSettings.ROOM, new Pick.Own(folder.resolve("gone/b.wav")));
        Settings settings = scene.with(RestoreSettings.PINS, List.of(scene));
        Files.createFile(folder.resolve("b.wav"));
        assertThat(Links.missing(settings)).hasSize(2);
        assertThat(Links.missing(Links.relink(
                        settings, folder.resolve("gone/a.wav"), Files.createFile(folder.resolve("a.wav")))))
                .isEmpty();
    }

    static Stream<byte[]> handEdited() {
        return Stream.of(
                ("\ufeff" + EDITED).getBytes(StandardCharsets.UTF_8),
                EDITED.getBytes(StandardCharsets.UTF_16),
                EDITED.getBytes(StandardCharsets.UTF_16LE),
                EDITED.replace("\n", " // mine\r\n\u00a0").replace("}}", ",},}").getBytes(StandardCharsets.UTF_8),
                EDITED.replace("0.25", "\"0,25\"").getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("handEdited")
    void survivesOrdinaryEditors(byte[] bytes) {
        assertThat(WorkspaceFile.read(Fixtures.write(folder.resolve("a"), bytes)))
                .isEqualTo(Settings.INITIAL.with(MaskSettings.A, 0.25).with(MaskSettings.G, "0.5+atan(t)/π"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\"version\": 1; \"version\": 99; version 99",
                "mask.a; mask.z; \"mask.z\" is unknown",
                "0.25; -1; \"mask.a\": Use a number",
                "0.25; 0,25; line 2",
                "0.25; \"1,000\"; thousands",
                "mask.g; mask.a; Duplicate",
                "\"mask.g\"; “mask.g”; curly quotes",
                "atan(t); atan(t; closing bracket"
            })
    void aMistakeIsNamed(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("edited.lipsam"), EDITED.replace(good, bad));
        assertThatThrownBy(() -> WorkspaceFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("edited.lipsam", cause);
    }

    @Test
    void aValueWrittenByHandReplacesOnlyItsOwnRecommendation() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a"), EDITED.replace("\"mask.a\"", "\"restore.solver\": \"admm\", \"restore.alpha\""));
        Map<NumberParameter, Double> values =
                RestoreStudy.of(WorkspaceFile.read(file)).solver().tuning().values();
        assertThat(List.of(values.get(Tuning.ALPHA), values.get(Tuning.GAMMA))).containsExactly(0.25, Admm.PAPER_GAMMA);
    }

    @Test
    void overAMegabyteIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("big"), EDITED + " ".repeat(1 << 20));
        assertThatThrownBy(() -> WorkspaceFile.read(file)).hasMessageContaining("1 MB");
    }

    @Test
    void anUnreadableLastStateIsSetAsideAndNotOverwritten() throws IOException {
        Files.writeString(folder.resolve("last-state.lipsam"), "{ half");
        assertThatThrownBy(new Home(folder)::lastState).hasMessageContaining("kept as unreadable-state-1");
        new Home(folder).saveState(Settings.INITIAL);
        assertThat(folder.resolve("unreadable-state-1.lipsam")).hasContent("{ half");
    }
}
