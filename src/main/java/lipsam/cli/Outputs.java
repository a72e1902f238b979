package lipsam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Checks a command's output files before its work begins. */
final class Outputs {
    private Outputs() {}

    /** Refuses an output that cannot be written, or that would replace one of the command's other files. */
    static void require(Path output, @Nullable Path... others) {
        AtomicFile.requireWritable(output);
        for (Path other : others) {
            if (other != null && isSame(output, other)) {
                throw new InputException(
                        output
                                + " is named twice, so writing it would destroy the other file. Choose another name for the output.");
            }
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException oneIsNew) {
            return false;
        }
    }
}
