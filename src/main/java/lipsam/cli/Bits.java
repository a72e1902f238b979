package lipsam.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --bits}, mixed into every command that writes sound. */
final class Bits {
    /** The help of an option that names the file. */
    static final String ENDINGS = "Its ending chooses the format: wav, flac, m4a, mp3 or opus.";

    @Option(
            names = "--bits",
            paramLabel = "16|24",
            description = "Write integers (default: 32-bit float for WAV, and 24 for FLAC).")
    private @Nullable Integer bits;

    /** Refuses at once what cannot be written. */
    AudioOutput to(Path file) {
        return AudioOutput.to(file, stated());
    }

    void requireSuits(OutputFormat format) {
        format.bitsFor(stated());
    }

    private OptionalInt stated() {
        return bits == null ? OptionalInt.empty() : OptionalInt.of(bits);
    }
}
