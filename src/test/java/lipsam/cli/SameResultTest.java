package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.WavWriter;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.restore.RunRecorder;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A workspace and the command that matches it are one restoration. */
class SameResultTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "restore --channel 2; 'restore.estimate-noise': true, 'restore.channel': 2, 'restore.room-channel': 0",
                "restore --solver admm; 'restore.solver': 'admm'",
                "restore --noise-db -30 --solver contraction; 'restore.solver': 'contraction', 'restore.noise-db': -30",
                "declip; 'restore.damage': 'clipping'",
                "fill --solver admm; 'restore.damage': 'gaps', 'restore.solver': 'admm'",
                "denoise; 'restore.damage': 'noise', 'restore.estimate-noise': true"
            })
    void bothGiveTheSameSamplesAndScore(String command, String keys) throws IOException {
        writeFiles(1);
        List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(List.of(
                folder.resolve("in.wav"),
                "--reference",
                folder.resolve("clean.wav"),
                "-o",
                folder.resolve("out.wav"),
                "--json"));
        if (command.startsWith("restore")) {
            words.addAll(List.of("--rir", folder.resolve("room.wav")));
        }
        JsonNode result = CommandRun.of(words.toArray()).json();

        RunRecord run = RunRecorder.record(workspace(keys));
        assertThat(run.at(run.length()).output().channels())
                .isDeepEqualTo(AudioFile.read(new Source.UserFile(folder.resolve("out.wav")))
                        .audio()
                        .channels());
        assertThat(run.last().score())
                .isEqualTo(result.get(run.study().scene().score().key()).asDouble());
        assertThat(run.last().iteration()).isEqualTo(result.get("iterations").asInt());
    }

    @Test
    void anOverwrittenFileDoesNotKeepItsOldCurves() throws IOException {
        Settings settings = workspace("'restore.solver': 'ridge'");
        Quantities quantities = new Quantities(settings, settings);
        writeFiles(1);
        double before = quantities.value("restore.si-snr");
        assertThat(RunRecord.curvesOf(settings)).isSameAs(RunRecord.curvesOf(settings));
        writeFiles(2);
        assertThat(quantities.value("restore.si-snr"))
                .isNotEqualTo(before)
                .isEqualTo(RunRecorder.record(settings).last().score());
    }

    /** Two channels, each with its own room, clipped and with a gap. The reference ends early. */
    private void writeFiles(int seed) {
        double[] clean = Signals.scaled(Fixtures.speech(2, 5000), 0.01);
        float[][] rooms = new float[2][];
        float[][] wet = new float[2][];
        for (int channel = 0; channel < 2; channel++) {
            Room room = RoomSimulator.simulate(0.1, seed + channel);
            rooms[channel] = Signals.narrow(room.taps());
            wet[channel] =
                    Signals.narrow(Signals.map(room.observe(clean, Boundary.OPEN, -30, seed), x -> Math.min(x, 0.2)));
            Arrays.fill(wet[channel], 2000, 2020, 0);
        }
        WavWriter.write(folder.resolve("room.wav"), new Audio(Signals.RATE, rooms), 1);
        WavWriter.write(folder.resolve("in.wav"), new Audio(Signals.RATE, wet), 1);
        Fixtures.wav(folder.resolve("clean.wav"), Arrays.copyOf(clean, 4000));
    }

    private Settings workspace(String keys) throws IOException {
        String text = "{'format': 'lipsam-workspace', 'version': 2, 'settings': {'restore.input': 'recording', "
                + "'restore.recording': {'file': 'in.wav'}, 'restore.room': {'file': 'room.wav'}, "
                + "'restore.reference': {'file': 'clean.wav'}, " + keys + "}}";
        return WorkspaceFile.read(Files.writeString(folder.resolve("a.lipsam"), text.replace('\'', '"')));
    }
}
