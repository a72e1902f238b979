package lipsam.restore.damage.room;

import java.util.OptionalInt;
import lipsam.core.InputException;
import lipsam.io.Picks;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Role;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** Makes or reads the room that settings name. */
public final class Responses {
    private Responses() {}

    /**
     * As it is in its file, at any length.
     *
     * @param channel that of the sound, from 1
     */
    static Room of(Settings settings, int channel, int rate, Remarks remarks) {
        Pick pick = settings.get(RoomSettings.ROOM);
        if (pick.equals(RoomSettings.SIMULATED)) {
            return RoomSimulator.simulate(settings.get(RoomSettings.RT60), settings.whole(SceneSettings.SEED), rate);
        }
        int stated = settings.whole(RoomSettings.CHANNEL);
        int assumedRate = settings.whole(RoomSettings.RATE);
        Clip clip = Picks.impulseResponse(
                        pick,
                        stated == 0 ? channel : stated,
                        rate,
                        assumedRate == 0 ? OptionalInt.empty() : OptionalInt.of(assumedRate))
                .requireSound(Role.IMPULSE_RESPONSE);
        remarks.about(clip);
        return Room.of(clip.samples(), clip.lead(), rate);
    }

    /** Ready for a simulation at the paper's rate. */
    public static Room forSimulation(Settings settings, Remarks remarks) {
        return withinLimit(
                of(settings, settings.whole(SceneSettings.CHANNEL), Signals.RATE, remarks), settings, remarks);
    }

    static Room withinLimit(Room room, Settings settings, Remarks remarks) {
        try {
            return Trimming.withinLimit(room, remarks);
        } catch (InputException fault) {
            throw Picks.source(settings.get(RoomSettings.ROOM)).refusal(String.valueOf(fault.getMessage()));
        }
    }
}
