package lipsam.restore.damage.room;

import java.util.List;
import java.util.stream.Stream;
import lipsam.io.Picks;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.Samples;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;

/** The parameters of a room. */
public final class RoomSettings {
    public static final Pick.BuiltIn SIMULATED = new Pick.BuiltIn("simulated", "Simulated");

    public static final PickParameter ROOM = new PickParameter(
            "restore.room",
            "Room",
            PickParameter.Kind.RESPONSE,
            Stream.concat(Stream.of(SIMULATED), Picks.offers(Samples.ROOMS).stream())
                    .toList(),
            "The room's impulse response: what a microphone there would record of one click.");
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
    public static final NumberParameter CHANNEL = NumberParameter.of(
                    "restore.room-channel",
                    "Room channel",
                    1,
                    0,
                    8,
                    NumberParameter.Scale.WHOLE,
                    "The channel of the impulse response. 0 takes the same as that of the sound.")
            .allowing(0, 1024);
    public static final NumberParameter RATE = NumberParameter.of(
                    "restore.room-rate",
                    "Room's sample rate",
                    0,
                    8000,
                    192_000,
                    NumberParameter.Scale.WHOLE_LOGARITHMIC,
                    "For an impulse response in a file that states no rate. 0 takes the file's own.")
            .allowing(0, AudioFormat.HIGHEST_RATE)
            .in("Hz");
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
