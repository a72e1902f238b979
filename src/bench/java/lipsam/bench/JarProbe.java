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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.core.Threads;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Samples;
import lipsam.io.audio.WavWriter;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.signal.Signals;

/** Times the jar from outside: its start to the first drawn curve, and the default restore of long recordings. */
public final class JarProbe {
    /** The red of the Mask screen's curves, in the light theme. */
    private static final int CURVE = 0xFFD1480F;

    private final String jar;
    private final Path folder;

    private JarProbe(String jar, Path folder) {
        this.jar = jar;
        this.folder = folder;
    }

    /** Takes the jar and a scratch folder. */
    public static void main(String[] arguments) throws IOException, AWTException {
        JarProbe probe = new JarProbe(arguments[0], Files.createDirectories(Path.of(arguments[1])));
        double[] starts = new double[5];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = probe.start();
        }
        Arrays.sort(starts);
        System.out.println(
                Numbers.format("Start to the first plot: median %.2f s, worst %.2f s", starts[2], starts[4]));
        double minute = probe.restore(60);
        double tenMinutes = probe.restore(600);
        System.out.println(Numbers.format(
                "Default restore, whole process, 2 GB heap: 60 s in %.1f s, 600 s in %.1f s (%.1f times as long)",
                minute, tenMinutes, tenMinutes / minute));
    }

    private double start() throws IOException, AWTException {
        Robot robot = new Robot();
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Rectangle strip = new Rectangle(screen.width / 2, 0, 60, screen.height);
        long started = System.nanoTime();
        Process window = launch("-Dlipsam.home=" + Files.createTempDirectory(folder, "home"), "-jar", jar);
        while (window.isAlive()
                && Arrays.stream(robot.createScreenCapture(strip)
                                .getRGB(0, 0, strip.width, strip.height, null, 0, strip.width))
                        .noneMatch(pixel -> pixel == CURVE)) {
            Threads.sleep(40);
        }
        double seconds = window.isAlive() ? (System.nanoTime() - started) / 1e9 : Double.NaN;
        window.destroy();
        window.onExit().join();
        Threads.sleep(500);
        return seconds;
    }

    private double restore(int seconds) throws IOException {
        double[] clips = Samples.SPEECH.stream()
                .flatMapToDouble(
                        sample -> Arrays.stream(Clip.speech(sample.source(), 1).samples()))
                .toArray();
        double[] speech = IntStream.range(0, Signals.samples(seconds))
                .mapToDouble(i -> clips[i % clips.length])
                .toArray();
        Room room = RoomSimulator.simulate(0.6, 1);
        WavWriter.write(folder.resolve("room.wav"), room.taps());
        WavWriter.write(folder.resolve("wet.wav"), room.observe(speech, Boundary.OPEN, -40, 1));
        long started = System.nanoTime();
        int exitCode = launch(
                        "-Xmx2g",
                        "-jar",
                        jar,
                        "restore",
                        folder + "/wet.wav",
                        "--rir",
                        folder + "/room.wav",
                        "-o",
                        folder + "/out.wav")
                .onExit()
                .join()
                .exitValue();
        return exitCode == 0 ? (System.nanoTime() - started) / 1e9 : Double.NaN;
    }

    private Process launch(String... arguments) throws IOException {
        List<String> command = Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        Arrays.stream(arguments))
                .toList();
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile())
                .start();
    }
}
