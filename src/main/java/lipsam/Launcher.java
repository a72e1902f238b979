package lipsam;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import lipsam.cli.Commands;

/** Starts the workbench or one of its commands. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Exiting outright also ends the FFT library's thread pool, which would linger for a minute.
        System.exit(Commands.run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }
}
