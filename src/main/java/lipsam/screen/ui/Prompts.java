package lipsam.screen.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lipsam.io.audio.AudioFolder;
import lipsam.io.audio.OutputFormat;
import lipsam.io.model.ModelFile;
import lipsam.setting.PickParameter;

/** The questions that need a dialog. */
public interface Prompts {
    /** A kind of file, by its extensions without the dot. */
    record FileType(String label, List<String> extensions) {
        public static final FileType AUDIO = new FileType("Audio", AudioFolder.EXTENSIONS);
        /** For saving sound, whose format the name's ending chooses. */
        public static final FileType RESULT = new FileType(
                "WAV, FLAC, M4A, MP3 or Opus, by the ending",
                Stream.of(OutputFormat.values()).map(OutputFormat::ending).toList());

        public static final FileType MODEL = of("Model", ModelFile.EXTENSION.substring(1));

        public static FileType of(String label, String extension) {
            return new FileType(label, List.of(extension));
        }
    }

    Optional<Path> open(String title, FileType type);

    Optional<Path> folder(String title);

    /** The user has agreed to replace the file if it exists. */
    Optional<Path> save(String title, String suggestedName, FileType type);

    boolean confirm(String question, String detail, String yes, String no);

    /** Like {@link #confirm}, with a third way out, for which it is empty. */
    default Optional<Boolean> confirmOrCancel(String question, String detail, String yes, String no) {
        return Optional.of(confirm(question, detail, yes, no));
    }

    /** Asks for the rate, in hertz, of a file that states none. */
    OptionalInt sampleRate(String fileName);

    /** Reports a fault of the workbench itself. */
    void unexpected(Throwable fault);

    default Optional<Path> pick(String title, PickParameter.Kind kind) {
        return switch (kind) {
            case AUDIO, RESPONSE -> open(title, FileType.AUDIO);
            case DENOISER, ENERGY_PRIOR -> open(title, FileType.MODEL);
            case FOLDER -> folder(title);
        };
    }
}
