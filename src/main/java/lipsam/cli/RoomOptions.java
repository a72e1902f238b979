package lipsam.cli;

import java.nio.file.Path;
import lipsam.core.InputException;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.scene.InputSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code restore} and {@code simulate} share. */
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class RoomOptions {
    @Option(names = "--rir", paramLabel = "ROOM", required = true, description = "The room's impulse response.")
    Path file;

    @Option(names = "--rir-rate", paramLabel = "HZ", description = "Its sample rate, if the file states none.")
    private @Nullable Integer roomRate;

    @Option(names = "--channel", paramLabel = "N", description = "The channel of the speech, from 1 (default: 1).")
    private int channel = 1;

    @Option(
            names = "--rir-channel",
            paramLabel = "N",
            description = "The channel of the impulse response (default: the same).")
    private @Nullable Integer roomChannel;

    @Option(
            names = "--boundary",
            description = "open (the default), as in a real recording, or circular, as in the paper.")
    Boundary boundary = Boundary.OPEN;

    Settings applyTo(Settings scene) {
        Settings settings = Choices.with(scene, "--channel", InputSettings.CHANNEL, channel)
                .with(InputSettings.ROOM, new Pick.Own(file))
                .with(RoomSettings.BOUNDARY, boundary);
        settings = withOptional(settings, "--rir-channel", InputSettings.ROOM_CHANNEL, roomChannel);
        return withOptional(settings, "--rir-rate", InputSettings.ROOM_RATE, roomRate);
    }

    /** These settings hold 0 for "not given", which the option itself must not be. */
    private static Settings withOptional(
            Settings settings, String option, NumberParameter parameter, @Nullable Integer value) {
        if (value != null && value < 1) {
            throw new InputException(option + " is " + value + ": it must be 1 or more.");
        }
        return Choices.with(settings, option, parameter, value == null ? 0 : value);
    }
}
