package lipsam.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.core.Threads;

/** Times the jar from outside, from its start to the first drawn curve. */
public final class StartProbe {
    /** The red of the Mask screen's curves, in the light theme. */
    private static final int CURVE = 0xFFD1480F;

    /** Looking at more of the screen would take a core from the start that is timed. */
    private static final int STRIP_PIXELS = 6;

    private static final int ARCHIVE_DEADLINE_SECONDS = 60;

    private StartProbe() {}

    /** Takes the jar and a scratch folder. */
    public static void main(String[] arguments) throws IOException, AWTException {
        Path home = Files.createTempDirectory(Files.createDirectories(Path.of(arguments[1])), "home");
        Programs programs = new Programs(arguments[0], home.resolve("log.txt"));
        double first = start(programs, home);
        double[] later = new double[5];
        for (int i = 0; i < later.length; i++) {
            later[i] = start(programs, home);
        }
        Arrays.sort(later);
        System.out.println(Numbers.format(
                "Start to the first plot: the first time %.2f s, then median %.2f s, worst %.2f s",
                first, later[2], later[4]));
    }

    /** The window stays open until its class archive has been made. */
    private static double start(Programs programs, Path home) throws IOException, AWTException {
        Robot robot = new Robot();
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Rectangle strip = new Rectangle(screen.width / 2, 0, STRIP_PIXELS, screen.height);
        long started = System.nanoTime();
        Process window = programs.start(programs.workbench(List.of("-Dlipsam.home=" + home)));
        while (window.isAlive()
                && Arrays.stream(robot.createScreenCapture(strip)
                                .getRGB(0, 0, strip.width, strip.height, null, 0, strip.width))
                        .noneMatch(pixel -> pixel == CURVE)) {
            Threads.sleep(40);
        }
        double seconds = window.isAlive() ? (System.nanoTime() - started) / 1e9 : Double.NaN;
        for (int waited = 0; waited < ARCHIVE_DEADLINE_SECONDS && window.isAlive() && !hasArchive(home); waited++) {
            Threads.sleep(1000);
        }
        window.destroy();
        window.onExit().join();
        Threads.sleep(500);
        return seconds;
    }

    private static boolean hasArchive(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.anyMatch(file -> file.toString().endsWith(".jsa"));
        }
    }
}
