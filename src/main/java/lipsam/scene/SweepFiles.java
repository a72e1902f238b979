package lipsam.scene;

import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Role;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.room.measure.Measurement;
import lipsam.restore.damage.room.measure.RoomMeter;
import lipsam.restore.damage.room.measure.Sweep;
import lipsam.signal.Audio;

/** Measures a room from files. A refusal names the one at fault. */
public final class SweepFiles {
    private SweepFiles() {}

    public static Measurement measure(Source sweepFile, Source takeFile) {
        AudioFile sweep = AudioFile.read(sweepFile);
        AudioFile take = AudioFile.read(takeFile).requireSound(Role.RECORDING);
        if (!RoomMeter.isSweep(sweep.audio())) {
            throw sweepFile.refusal(
                    RoomMeter.isSweep(take.audio())
                            ? "it is not a clean sweep, but " + takeFile.name()
                                    + " is. The two seem to be swapped: exchange them."
                            : "it is not a clean sweep of at most a minute. Choose the file that was played.");
        }
        Remarks remarks = new Remarks();
        sweep.warnings().forEach(remarks::warn);
        return measure(sweep.audio(), take, remarks);
    }

    /** For a take of {@link Sweep#audio()}. */
    public static Measurement measure(Source takeFile) {
        return measure(Sweep.audio(), AudioFile.read(takeFile).requireSound(Role.RECORDING), new Remarks());
    }

    private static Measurement measure(Audio sweep, AudioFile take, Remarks remarks) {
        take.warnings().forEach(remarks::warn);
        try {
            return RoomMeter.measure(sweep, take.audio(), remarks);
        } catch (InputException fault) {
            throw take.source().refusal(String.valueOf(fault.getMessage()));
        }
    }
}
