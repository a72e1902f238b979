package lipsam.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import lipsam.core.Cancellation;
import lipsam.core.InputException;

/** Turns the file system's exceptions into messages for users. */
public final class FileFaults {
    private FileFaults() {}

    public static InputException cannotRead(Path file, IOException fault) {
        return describe("read", file, fault, "there is no such file. Check the path");
    }

    public static InputException cannotWrite(Path file, IOException fault) {
        return describe("write", file, fault, "its folder does not exist. Create it, or choose another");
    }

    private static InputException describe(String verb, Path file, IOException fault, String whenMissing) {
        // An interrupt closes the channel; that is a cancellation and no fault of the file.
        Cancellation.check();
        String cause;
        if (Files.isDirectory(file)) {
            cause = "it is a folder. Name a file";
        } else if (fault instanceof NoSuchFileException) {
            cause = whenMissing;
        } else if (fault instanceof AccessDeniedException) {
            cause = "permission is denied. Check who may use the file and its folder";
        } else if (fault instanceof FileSystemException system && system.getReason() != null) {
            cause = system.getReason();
        } else {
            cause = String.valueOf(fault.getMessage());
        }
        return new InputException("Cannot " + verb + " " + file + ": " + cause + ".", fault);
    }
}
