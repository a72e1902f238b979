package lipsam.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import lipsam.core.InputException;
import lipsam.core.Resources;

/** Where data is read from: a user's file, or one shipped inside the application. */
public sealed interface Source {
    /** A short name for the screen. */
    String name();

    InputStream open() throws IOException;

    /** The size in bytes, or 0 if it is unknown. */
    long size() throws IOException;

    InputException cannotRead(IOException fault);

    /** A refusal that names this source. */
    default InputException refusal(String problem) {
        return new InputException(this + ": " + problem);
    }

    /** Refuses more than {@code megabytes} without reading on. */
    default byte[] readAll(int megabytes, String what) {
        int limit = megabytes << 20;
        try (InputStream in = open()) {
            byte[] bytes = size() > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw refusal("it is larger than " + megabytes + " MB, the limit for " + what
                        + ". Check that it is the right file.");
            }
            return bytes;
        } catch (IOException fault) {
            throw cannotRead(fault);
        }
    }

    /** False for a pipe, whose content is gone once it has been read. */
    default boolean canBeReadAgain() {
        return true;
    }

    /** What tells this content from an earlier version of it, for caches. */
    default Object version() {
        return this;
    }

    /** A file of the user's. */
    record UserFile(Path path) implements Source {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public InputStream open() throws IOException {
            // A channel cannot tell how much of a pipe is ready, which buffered streams ask.
            return Files.isRegularFile(path) || !Files.exists(path)
                    ? Files.newInputStream(path)
                    : new FileInputStream(path.toFile());
        }

        @Override
        public long size() throws IOException {
            return Files.size(path);
        }

        @Override
        public InputException cannotRead(IOException fault) {
            return FileFaults.cannotRead(path, fault);
        }

        @Override
        public boolean canBeReadAgain() {
            return Files.isRegularFile(path);
        }

        @Override
        public Object version() {
            try {
                // A file that is replaced within one tick of the clock still gets a new key from the file system.
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                return List.of(path, file.lastModifiedTime(), file.size(), String.valueOf(file.fileKey()));
            } catch (IOException unreadable) {
                return path;
            }
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A resource of the application's. */
    record Shipped(String resource) implements Source {
        @Override
        public String name() {
            return resource.substring(resource.lastIndexOf('/') + 1);
        }

        @Override
        public InputStream open() {
            return Resources.open(resource);
        }

        @Override
        public long size() {
            return 0;
        }

        @Override
        public InputException cannotRead(IOException fault) {
            return refusal("it cannot be read from the application. Install the workbench again.");
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
