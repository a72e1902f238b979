package lipsam.scene;

import java.util.OptionalInt;
import lipsam.core.InputException;
import lipsam.io.Picks;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Role;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.restore.damage.room.Rooms;
import lipsam.setting.Settings;

/** Reads the impulse responses that settings name. */
public final class RoomFiles implements Rooms {
    private final Settings settings;

    private RoomFiles(Settings settings) {
        this.settings = settings;
    }

    public static Rooms of(Settings settings) {
        return settings.get(InputSettings.ROOM).equals(InputSettings.SIMULATED_ROOM)
                ? Rooms.simulated(settings)
                : new RoomFiles(settings);
    }

    @Override
    public Room of(int channel, int rate, Remarks remarks) {
        int ofSound = RoomDamage.ROOM.keepsFormat(settings) ? channel + 1 : settings.whole(InputSettings.CHANNEL);
        int stated = settings.whole(InputSettings.ROOM_CHANNEL);
        int assumedRate = settings.whole(InputSettings.ROOM_RATE);
        Clip clip = Picks.impulseResponse(
                        settings.get(InputSettings.ROOM),
                        stated == 0 ? ofSound : stated,
                        rate,
                        assumedRate == 0 ? OptionalInt.empty() : OptionalInt.of(assumedRate))
                .requireSound(Role.IMPULSE_RESPONSE);
        Input.tell(clip, remarks);
        return Room.of(clip.samples(), clip.lead(), rate);
    }

    @Override
    public InputException refusal(String problem) {
        return Picks.source(settings.get(InputSettings.ROOM)).refusal(problem);
    }
}
