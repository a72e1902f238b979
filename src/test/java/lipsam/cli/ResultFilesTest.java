package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Tags;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What the commands write: the format, a folder of results, and what a person reads. */
class ResultFilesTest {
    private static final double[] CLIPPED =
            Signals.map(Signals.scaled(Fixtures.speech(0, 2000), 0.08), x -> Math.max(-1, Math.min(1, x)));

    @TempDir
    Path folder;

    @Test
    void aMemoComesBackAsFlacWithItsTagsAndIsTurnedDownToFit() {
        Tags tags = new Tags(Map.of("title", "Take 1"), 0, List.of(), 0);
        AudioOutput.to(folder.resolve("memo.m4a")).write(Audio.mono(8000, CLIPPED), tags, false, note -> {});
        JsonNode json = CommandRun.of(
                        "declip",
                        folder.resolve("memo.m4a"),
                        "--level",
                        0.95,
                        "-o",
                        folder.resolve("out.flac"),
                        "--bits",
                        16,
                        "--json")
                .json();
        AudioFile result = read("out.flac");
        assertThat(result.format().encoding()).isEqualTo("FLAC, 16-bit");
        assertThat(result.tags().fields()).isEqualTo(tags.fields());
        assertThat(result.audio().frames()).isEqualTo(CLIPPED.length);
        assertThat(json.get("notes").toString()).contains("turned down");
        assertThat(json.get("warnings").toString()).doesNotContain("--scale");
    }

    @Test
    void anEndingThatIsNotWrittenIsRefusedBeforeTheInputIsRead() {
        CommandRun.of("declip", folder.resolve("missing.wav"), "-o", folder.resolve("out.ogg"))
                .assertRefused("out.ogg", ".opus");
        CommandRun.of("sweep", "-o", folder.resolve("out.aiff")).assertRefused("out.aiff");
        CommandRun.of("room", "--rt60", 0.2, "-o", folder.resolve("room.flac"), "--json")
                .json();
        assertThat(read("room.flac").format().encoding()).isEqualTo("FLAC, 24-bit");
    }

    @Test
    void aFolderIsRepairedFileByFileAndOneFailureStopsNoOther() throws IOException {
        Path takes = Files.createDirectories(folder.resolve("takes/day 2")).getParent();
        Fixtures.wav(takes.resolve("a.wav"), CLIPPED);
        Fixtures.wav(takes.resolve("a.wave"), CLIPPED);
        Files.writeString(takes.resolve("broken.wav"), "no sound");
        Files.writeString(takes.resolve("notes.txt"), "words");
        Fixtures.wav(takes.resolve("day 2/take.1.wav"), CLIPPED);
        for (int again = 0; again < 2; again++) {
            CommandRun run = CommandRun.of(
                    "declip", takes, "-o", takes.resolve("done"), "--format", "flac", "--iterations", 2, "--json");
            assertThat(run.exitCode()).isEqualTo(2);
            JsonNode json = new ObjectMapper().readTree(run.out());
            assertThat(json.get("files").findValuesAsText("iterations")).containsExactly("2", "2", "2");
            assertThat(json.at("/files/2/error").asText()).contains("broken.wav");
            assertThat(List.of(json.get("written").asInt(), json.get("failed").asInt()))
                    .containsExactly(3, 1);
        }
        assertThat(takes.resolve("done").toFile().list()).containsExactlyInAnyOrder("a.flac", "a-2.flac", "day 2");
        assertThat(read("takes/done/day 2/take.1.flac").audio().frames()).isEqualTo(CLIPPED.length);
    }

    @Test
    void severalInputsNeedAFolderAndAreNeverOverwritten() {
        Path one = Fixtures.wav(folder.resolve("a.wav"), CLIPPED);
        Path two = Fixtures.wav(folder.resolve("b.wav"), CLIPPED);
        CommandRun.of("declip", one, two, "-o", folder.resolve("out.wav")).assertRefused("name a folder");
        CommandRun.of("declip", one, two, "-o", folder.resolve("out"), "--reference", one)
                .assertRefused("one input");
        CommandRun.of("declip", one, two, "-o", folder.resolve("out"), "--format", "mp3", "--bits", 16)
                .assertRefused("--bits");
        assertThat(CommandRun.of("declip", one, two, "-o", folder).exitCode()).isEqualTo(2);
        assertThat(Fixtures.read(one)).containsExactly(Signals.widen(Signals.narrow(CLIPPED)));
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aPersonGetsABarAndSentencesAndAScriptTheKeys() {
        String[] arguments = {
            "declip",
            Fixtures.wav(folder.resolve("a.wav"), CLIPPED).toString(),
            "-o",
            folder.resolve("out.wav").toString()
        };
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Commands.run(new PrintWriter(out), new PrintWriter(err, true), new Terminal(true, true), arguments))
                .isZero();
        assertThat(out.toString())
                .containsSubsequence("clipped", "repaired the clipping", "The result is in", "out.wav")
                .doesNotContain("_");
        assertThat(err.toString()).contains("\rClipping [").endsWith("\r");
        CommandRun script = CommandRun.of((Object[]) arguments);
        assertThat(script.out())
                .startsWith("sdr_gain ")
                .contains("damaged_share")
                .doesNotContain("The result is in");
        assertThat(script.err()).doesNotContain("[");
    }

    @Test
    void aRepairThatFindsNothingNamesTheOptionThatStatesTheDamage() {
        Path clean = Fixtures.wav(folder.resolve("a.wav"), Signals.scaled(Fixtures.speech(0, 2000), 0.01));
        assertThat(CommandRun.of("declip", clean, "-o", folder.resolve("out.wav"))
                        .err())
                .containsSubsequence("No clipping", "--level");
    }

    @Test
    void theTimeLeftFollowsFromThePaceSoFar() {
        StringWriter err = new StringWriter();
        double[] now = {100};
        Progress progress = new Progress(new PrintWriter(err, true), false, () -> now[0]);
        progress.show("Noise", 0);
        now[0] += 1300;
        progress.show("Noise", 0.25);
        assertThat(err.toString().lines()).containsExactly("Noise: 25 % done, about 1 h 05 min left");
    }

    @Test
    void theHelpIsGroupedAndEveryExampleParses() {
        assertThat(CommandRun.of("--help").out())
                .containsSubsequence("Exploring", "bound", "Repairing", "declip", "Measuring", "sweep");
        for (Menu.Entry entry : Menu.all()) {
            assertThat(CommandRun.of(entry.name(), "--help").out()).containsIgnoringWhitespaces(entry.example());
            assertThat(new CommandLine(entry.type())
                            .setCaseInsensitiveEnumValuesAllowed(true)
                            .parseArgs(entry.arguments().split(" "))
                            .errors())
                    .isEmpty();
        }
    }

    private AudioFile read(String name) {
        return AudioFile.read(new Source.UserFile(folder.resolve(name)));
    }
}
