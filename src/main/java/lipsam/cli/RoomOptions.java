package lipsam.cli;

import java.nio.file.Path;
import lipsam.io.Source;
import lipsam.io.audio.Clip;
import lipsam.signal.Boundary;
import lipsam.signal.Room;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code restore} and {@code simulate} share. */
final class RoomOptions {
    @Option(names = "--channel", paramLabel = "N", description = "The channel of the speech, from 1 (default: 1).")
    int channel = 1;

    @Option(
            names = "--rir-channel",
            paramLabel = "N",
            description = "The channel of the impulse response (default: the same).")
    @Nullable
    Integer roomChannel;

    @Option(
            names = "--boundary",
            description = "open (the default), as in a real recording, or circular, as in the paper.")
    Boundary boundary = Boundary.OPEN;

    Clip speech(Path file, String role, Report report) {
        return announced(Clip.speech(new Source.UserFile(file), channel), report)
                .requireSound(role);
    }

    Room room(Path file, Report report) {
        return announced(
                        Clip.impulseResponse(new Source.UserFile(file), roomChannel == null ? channel : roomChannel),
                        report)
                .requireSound("impulse response")
                .toRoom();
    }

    private static Clip announced(Clip clip, Report report) {
        clip.warnings().forEach(warning -> report.note("Warning: " + warning));
        if (!clip.conversion().isEmpty()) {
            report.note(clip.source() + ": " + clip.conversion());
        }
        return clip;
    }
}
