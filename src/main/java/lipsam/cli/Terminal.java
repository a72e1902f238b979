package lipsam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Which of the two streams a person is watching, rather than a script. */
public record Terminal(boolean out, boolean err) {
    public static final Terminal NONE = new Terminal(false, false);

    public static Terminal ofProcess() {
        return new Terminal(isTerminal(1), isTerminal(2));
    }

    /** Linux tells of each stream. Elsewhere Java tells only whether both input and output are a terminal's. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 and 25.
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty|console).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
