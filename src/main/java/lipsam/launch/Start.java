package lipsam.launch;

import java.io.File;
import java.util.OptionalInt;
import java.util.Set;
import lipsam.app.WorkbenchApplication;
import lipsam.cli.Commands;
import lipsam.cli.Terminal;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.prior.energy.Energy;
import lipsam.prior.energy.Majoriser;
import lipsam.signal.Framing;
import lipsam.signal.Stft;

/** Starts the workbench, or one of its commands. */
public final class Start {
    private static final Set<String> REPAIRS =
            Set.of("repair", "restore", "declip", "fill", "declick", "denoise", "dereverb");

    private Start() {}

    /** Exits outright, so that no library's thread keeps the process alive. */
    public static void main(String[] given) {
        OptionalInt relaunched = Relaunch.ifNeeded(given);
        System.exit(relaunched.isPresent() ? relaunched.getAsInt() : run(Relaunch.arguments(given)));
    }

    private static int run(String[] arguments) {
        // Figures are drawn with Java2D, which must not open a window system of its own beside JavaFX's.
        System.setProperty("java.awt.headless", "true");
        if (!opensWindow(arguments)) {
            if (REPAIRS.contains(arguments[0])) {
                Threads.named("lipsam-warm-up").newThread(Start::compileKernels).start();
            }
            return Commands.run(
                    ConsoleWriter.to(System.out, ConsoleWriter.encodingOf("stdout", System.getProperties())),
                    ConsoleWriter.to(System.err, ConsoleWriter.encodingOf("stderr", System.getProperties())),
                    Terminal.ofProcess(),
                    arguments);
        }
        if (System.getProperty("os.name").startsWith("Linux") && System.getenv("DISPLAY") == null) {
            System.err.println("There is no display to open the workbench on. Its commands need none: see --help.");
            return 2;
        }
        WorkbenchApplication.open(arguments);
        return 0;
    }

    /** Has the vector kernels compiled on another core, while the command reads its options and files. */
    private static void compileKernels() {
        double[] silence = new double[1 << 14];
        Energy energy = Energy.sparse(Framing.PAPER.window());
        Cores.alone(() -> {
            Majoriser majoriser = new Majoriser(energy, silence.length);
            majoriser.moveTo(silence, 1);
            new Stft(energy.framing(), silence.length)
                    .weigh(silence, majoriser.weights(), frame -> true, silence.clone());
            return majoriser;
        });
    }

    static boolean opensWindow(String[] arguments) {
        return arguments.length == 0 || (arguments.length == 1 && isFile(arguments[0]));
    }

    /** No command has a dot or a slash in its name. */
    private static boolean isFile(String argument) {
        return !argument.startsWith("-") && argument.matches("(?s).*[./\\\\].*") && new File(argument).isFile();
    }
}
