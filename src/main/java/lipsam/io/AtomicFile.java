package lipsam.io;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import lipsam.core.InputException;

/** Writes a file whole or not at all: into a sibling first, which then takes the file's place. */
public final class AtomicFile {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        // Ctrl-C skips finally blocks, but runs shutdown hooks.
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardAbandoned));
        } catch (IllegalStateException alreadyShuttingDown) {
            // Then the writer is itself a hook, which the runtime waits for.
        }
    }

    /** Produces a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** On any failure the old file stays as it was. A link is followed, and keeps pointing at the new content. */
    public static void write(Path file, Content content) {
        requireWritable(file);
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                // A device or a pipe has no old content to protect, and must not be replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(exists ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException fault) {
            throw FileFaults.cannotWrite(file, fault);
        }
    }

    /** Refuses a hopeless destination, so that a command can do so before its long work. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file) || !Files.isDirectory(folder)) {
            throw FileFaults.cannotWrite(file, new NoSuchFileException(file.toString()));
        }
    }

    /** The first of stem-1, stem-2 and so on that no file in the folder has. */
    public static Path unusedName(Path folder, String stem, String extension) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(stem + "-" + number + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException fault) {
            throw new InputException(
                    "Cannot create the folder " + folder
                            + ": a file is in the way, or permission is denied. Choose another.",
                    fault);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".lipsam-" + UUID.randomUUID() + ".tmp");
        UNFINISHED.add(draft);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                try (OutputStream out = new BufferedOutputStream(new KeptOpen(Channels.newOutputStream(channel)))) {
                    content.writeTo(out);
                }
                channel.force(false);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
    }

    /** Other hooks may be saving work, so a write gets a moment to finish. */
    private static void discardAbandoned() {
        long deadline = System.nanoTime() + 2_000_000_000L;
        while (!UNFINISHED.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(10_000_000);
        }
        UNFINISHED.forEach(AtomicFile::discard);
    }

    private static void discard(Path draft) {
        // Best effort: a draft that stays behind must not hide the fault that is being reported.
        draft.toFile().delete();
        UNFINISHED.remove(draft);
    }

    /** Leaves the channel open, so that it can be forced to disk after the content has closed its stream. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
