package lipsam.io.audio;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/** Files that are gone once they are closed, however the program ends. On Linux and macOS they never have a name. */
final class Scratch {
    private Scratch() {}

    static FileChannel open(Path folder) throws IOException {
        return FileChannel.open(
                folder.resolve(".lipsam-" + UUID.randomUUID() + ".tmp"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    static Path systemFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** The output's own folder, since the system's may be small or in memory. A device or a pipe has none. */
    static Path folderFor(Path output) {
        try {
            Path file = Files.exists(output) ? output.toRealPath() : output.toAbsolutePath();
            return Files.exists(file) && !Files.isRegularFile(file)
                    ? systemFolder()
                    : Objects.requireNonNull(file.getParent());
        } catch (IOException nameless) {
            return systemFolder();
        }
    }
}
