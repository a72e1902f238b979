package lipsam.scene;

import java.util.List;
import java.util.stream.Stream;
import lipsam.io.Picks;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.Samples;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.DamageKind.Control;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** The parameters that say which files a scene is made from, and which part of them. */
public final class InputSettings {
    /** Two hours: the longest audio there can be, at the lowest usual rate. */
    private static final double MOST_SECONDS = Audio.MOST_SAMPLES / (double) Signals.RATE;

    public static final Pick.BuiltIn NONE = new Pick.BuiltIn("none", "None");

    public static final PickParameter SPEECH = new PickParameter(
            "restore.speech",
            "Sound",
            PickParameter.Kind.AUDIO,
            Picks.offers(Stream.concat(Samples.SPEECH.stream(), Samples.MUSIC.stream())
                    .toList()),
            "The clean sound. You can also drop a file on the window.");

    public static final PickParameter RECORDING = new PickParameter(
            "restore.recording", "Recording", PickParameter.Kind.AUDIO, List.of(NONE), "The damaged recording.");

    public static final PickParameter REFERENCE = new PickParameter(
            "restore.reference",
            "Reference",
            PickParameter.Kind.AUDIO,
            List.of(NONE),
            "The same sound without the damage, if you have it. It is used only for scoring and listening.");

    public static final NumberParameter CHANNEL = NumberParameter.of(
                    "restore.channel",
                    "Channel",
                    1,
                    1,
                    8,
                    NumberParameter.Scale.WHOLE,
                    "The channel that is shown. Where only one is restored, it is this one.")
            .allowing(1, 1024);

    public static final NumberParameter START = NumberParameter.of(
                    "restore.start",
                    "Excerpt start",
                    0,
                    0,
                    10,
                    NumberParameter.Scale.LINEAR,
                    "Where the excerpt begins. You can also drag across the strip that shows the whole file.")
            .allowing(0, MOST_SECONDS)
            .in("s");

    public static final NumberParameter LENGTH = NumberParameter.of(
                    "restore.length",
                    "Excerpt length",
                    3,
                    0.25,
                    600,
                    NumberParameter.Scale.LOGARITHMIC,
                    "The most that is restored. The paper uses 1.024 s.")
            .allowing(0.05, MOST_SECONDS)
            .in("s");

    public static final Pick.BuiltIn SIMULATED_ROOM = new Pick.BuiltIn("simulated", "Simulated");

    public static final PickParameter ROOM = new PickParameter(
            "restore.room",
            "Room",
            PickParameter.Kind.RESPONSE,
            Stream.concat(Stream.of(SIMULATED_ROOM), Picks.offers(Samples.ROOMS).stream())
                    .toList(),
            "The room's impulse response: what a microphone there would record of one click.");

    public static final NumberParameter ROOM_CHANNEL = NumberParameter.of(
                    "restore.room-channel",
                    "Room channel",
                    1,
                    0,
                    8,
                    NumberParameter.Scale.WHOLE,
                    "The channel of the impulse response. 0 takes the same as that of the sound.")
            .allowing(0, 1024);

    public static final NumberParameter ROOM_RATE = NumberParameter.of(
                    "restore.room-rate",
                    "Room's sample rate",
                    0,
                    8000,
                    192_000,
                    NumberParameter.Scale.WHOLE_LOGARITHMIC,
                    "For an impulse response in a file that states no rate. 0 takes the file's own.")
            .allowing(0, AudioFormat.HIGHEST_RATE)
            .in("Hz");

    /** Those of every scene, whatever its damage. */
    public static final List<Parameter<?>> ALL =
            List.of(SceneSettings.INPUT, SPEECH, RECORDING, REFERENCE, CHANNEL, START, LENGTH);

    private static final List<Control> ROOM_CONTROLS = List.of(
            Control.common(ROOM, now -> true),
            Control.common(RoomSettings.RT60, now -> now.get(ROOM).equals(SIMULATED_ROOM)),
            Control.common(ROOM_RATE, now -> now.get(ROOM_RATE) > 0),
            Control.rare(ROOM_CHANNEL, now -> now.get(ROOM) instanceof Pick.Own));

    private InputSettings() {}

    /** The parameter that holds the input file. */
    public static PickParameter file(Settings settings) {
        return SceneSettings.isSimulated(settings) ? SPEECH : RECORDING;
    }

    /** A damage's own controls, after those that choose its room. */
    public static List<Control> controls(DamageKind damage) {
        return Stream.concat(damage.usesRoom() ? ROOM_CONTROLS.stream() : Stream.empty(), damage.controls().stream())
                .toList();
    }
}
