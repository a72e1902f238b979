package lipsam.screen.take;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.audio.WavWriter;
import lipsam.io.sound.Recorder;
import lipsam.restore.damage.room.measure.Measurement;
import lipsam.restore.damage.room.measure.RoomTrial;
import lipsam.restore.damage.room.measure.TakeLevel;
import lipsam.scene.SweepFiles;
import lipsam.signal.Audio;

/** Keeps what is recorded as numbered files in one folder, so that a workspace can name them. None is ever replaced. */
public record Takes(Path folder) {
    /** A take of a voice or an instrument. */
    public record Take(Path file, Audio audio, List<String> warnings) {}

    /** A measured room and the file of its response. */
    public record MeasuredRoom(Path file, Measurement measurement) {}

    /** Speech that was recorded in one take with a room's sweep, and the same speech as it was played. */
    public record Trial(MeasuredRoom room, Path recording, Path reference, List<String> warnings) {}

    /** Refuses before a take is made, rather than after. */
    public void requireWritable() {
        AtomicFile.requireWritable(newFile("take"));
    }

    public Take keep(Recorder.Take take) {
        Optional<String> loss = take.loss().map(fault -> fault.getMessage() + " The take is kept up to there.");
        return new Take(
                write("take", take.audio()),
                take.audio(),
                Stream.concat(loss.stream(), TakeLevel.warning(take.audio()).stream())
                        .toList());
    }

    /** The take is kept even if it cannot be measured. */
    public MeasuredRoom measure(Audio take) {
        return keep(SweepFiles.measure(new Source.UserFile(write("sweep-take", take))));
    }

    public MeasuredRoom keep(Measurement measured) {
        return new MeasuredRoom(write("room", measured.response()), measured);
    }

    public Trial split(RoomTrial trial, Audio take) {
        MeasuredRoom room = measure(take);
        Audio speech = trial.speechIn(take, room.measurement());
        List<String> warnings = room.measurement().warnings();
        return new Trial(
                room,
                write("speech", speech),
                write("played", trial.reference()),
                warnings.isEmpty() ? TakeLevel.warning(speech).stream().toList() : warnings);
    }

    private Path write(String stem, Audio audio) {
        Path file = newFile(stem);
        WavWriter.write(file, audio, 1);
        return file;
    }

    private Path newFile(String stem) {
        AtomicFile.createFolder(folder);
        return AtomicFile.unusedName(folder, stem, ".wav");
    }
}
