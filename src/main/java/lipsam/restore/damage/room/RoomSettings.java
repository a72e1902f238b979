package lipsam.restore.damage.room;

import java.util.List;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;

/** The parameters of a room. */
public final class RoomSettings {

    public static final NumberParameter RT60 = NumberParameter.of(
                    "restore.rt60",
                    "RT60",
                    0.5,
                    0.1,
                    2,
                    NumberParameter.Scale.LINEAR,
                    "The time that the simulated room takes to fall by 60 dB.")
            .allowing(RoomSimulator.SHORTEST_RT60, RoomSimulator.LONGEST_RT60)
            .in("s");
    public static final NumberParameter ERROR = NumberParameter.of(
                    "restore.room-error",
                    "Error in the room",
                    0,
                    0,
                    50,
                    NumberParameter.Scale.LINEAR,
                    "How far the impulse response that the solver is given lies from the one that made the sound.")
            .allowing(0, 1000)
            .in("%");
    public static final ChoiceParameter<Boundary> BOUNDARY = new ChoiceParameter<>(
            "restore.boundary",
            "Boundary",
            Boundary.OPEN,
            List.of(Boundary.values()),
            "Whether the excerpt is cut from a longer sound, or wraps around as in the paper.");
    public static final FlagParameter WHOLE_DECAY = new FlagParameter(
            "restore.whole-decay",
            "Keep the whole decay",
            false,
            "Plays the excerpt alone, and records until the room is quiet. No sound is cut off, so descent settles sooner.");
    public static final FlagParameter NATIVE_RATE = new FlagParameter(
            "restore.native-rate",
            "The file's own rate and channels",
            false,
            "Restores every channel at full bandwidth. Switched off, one channel is restored at the paper's 8 kHz.");

    private RoomSettings() {}
}
