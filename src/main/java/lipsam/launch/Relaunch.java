package lipsam.launch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lipsam.core.Resources;
import lipsam.core.Threads;
import lipsam.screen.workspace.Home;
import lipsam.signal.kernel.Kernels;

/**
 * Starts Java again with what a jar's manifest cannot ask for: the vector module and the rest of {@code java.options}, a class
 * archive and, under Linux's C locale, in which Java cannot name a file outside ASCII, a UTF-8 locale.
 */
final class Relaunch {
    private static final String ENCODED_ARGUMENTS = "lipsam.relaunched";
    private static final Set<String> WITHOUT_KERNELS =
            Set.of("bound", "inspect", "simulate", "room", "help", "-h", "--help", "-V", "--version");
    private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");
    private static final int GRACE_SECONDS = 10;

    /** The window's classes are archived after this long, or when it closes. */
    private static final int LISTING_SECONDS = 15;

    private static final String OPTIONS = "java.options";

    private Relaunch() {}

    /** The exit code of the new Java, or empty if this one should go on. */
    static OptionalInt ifNeeded(String[] arguments) {
        if (System.getProperty(ENCODED_ARGUMENTS) != null) {
            // A parent that is killed outright cannot stop its child.
            Threads.named("lipsam-parent").newThread(Relaunch::endWithParent).start();
            return OptionalInt.empty();
        }
        boolean lacksVectors =
                ModuleLayer.boot().findModule(Kernels.VECTOR_MODULE).isEmpty()
                        && (arguments.length == 0 || !WITHOUT_KERNELS.contains(arguments[0]));
        boolean asciiOnly =
                "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding")) && Files.exists(COMMAND_LINE);
        // A shell's <(...) is an open descriptor, which a child would not inherit.
        boolean usesDescriptors = Arrays.stream(arguments)
                .anyMatch(argument -> argument.contains("/dev/fd/") || argument.contains("/proc/self/"));
        if (!(lacksVectors || asciiOnly)
                || usesDescriptors
                || ModuleFinder.ofSystem().find(Kernels.VECTOR_MODULE).isEmpty()) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(
                    run(asciiOnly ? rawArguments(arguments.length) : List.of(arguments), asciiOnly, lacksVectors));
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        }
    }

    /** The user's arguments, which reach a relaunched Java encoded. */
    static String[] arguments(String[] given) {
        return System.getProperty(ENCODED_ARGUMENTS) == null
                ? given
                : Arrays.stream(given)
                        .map(argument -> URLDecoder.decode(argument.substring(1), StandardCharsets.UTF_8))
                        .toArray(String[]::new);
    }

    /** This Java, with the options. */
    static List<String> javaCommand(boolean needsVectors) {
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        for (String line : Resources.text(OPTIONS).split("\\R", -1)) {
            if (line.startsWith("-") && (needsVectors || !line.contains(Kernels.VECTOR_MODULE))) {
                java.add(line);
            }
        }
        return java;
    }

    private static int run(List<String> arguments, boolean needsLocale, boolean needsVectors) throws IOException {
        List<String> java = javaCommand(needsVectors);
        boolean window = Start.opensWindow(arguments.toArray(new String[0]));
        Optional<ClassArchive> archive = classArchive(window);
        List<String> listing = window && archive.isPresent() ? archive.get().listingOptions() : List.of();
        List<String> command = new ArrayList<>(java);
        command.addAll(listing);
        if (archive.isPresent()) {
            command.addAll(archive.get().usingOptions());
        }
        Process child = start(command, arguments, needsLocale);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
        if (!listing.isEmpty()) {
            child.onExit()
                    .completeOnTimeout(child, LISTING_SECONDS, TimeUnit.SECONDS)
                    .join();
            // A start that failed has not loaded the window's classes.
            if (child.isAlive() || child.exitValue() == 0) {
                archive.orElseThrow().make(java);
            }
        }
        return child.onExit().join().exitValue();
    }

    /** A command makes do with the window's if it has none. Empty where this Java's locale cannot name the files. */
    private static Optional<ClassArchive> classArchive(boolean window) {
        try {
            Path jar = Path.of(System.getProperty("java.class.path"));
            ClassArchive built = CommandArchive.beside(jar);
            return Optional.of(
                    window || built.usingOptions().isEmpty()
                            ? new ClassArchive(Home.ofUser().folder().resolve("cache"), jar)
                            : built);
        } catch (InvalidPathException unnameable) {
            return Optional.empty();
        }
    }

    private static Process start(List<String> command, List<String> arguments, boolean needsLocale) throws IOException {
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-D" + ENCODED_ARGUMENTS + "=true",
                "-cp",
                System.getProperty("java.class.path"),
                Start.class.getName()));
        // The colon keeps an empty argument, and Windows from expanding a wildcard.
        arguments.forEach(argument -> command.add(":" + URLEncoder.encode(argument, StandardCharsets.UTF_8)));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // Their options are among the input arguments already.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        if (needsLocale) {
            builder.environment().put("LC_ALL", "C.UTF-8");
        }
        return builder.start();
    }

    private static void endWithParent() {
        ProcessHandle.current().parent().ifPresent(parent -> {
            parent.onExit().join();
            System.exit(1);
        });
    }

    /**
     * Lets the child run its shutdown hooks. Windows cannot ask a process to end, only kill it, but there the console
     * sends Ctrl-C to the child too. A child that got none ends once it sees that this process has.
     */
    static void stop(Process child) {
        if (child.supportsNormalTermination()) {
            child.destroy();
            child.onExit().join();
        } else {
            child.onExit()
                    .completeOnTimeout(child, GRACE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    /** The last arguments as the shell passed them, before Java replaced every byte outside ASCII. */
    private static List<String> rawArguments(int count) throws IOException {
        List<String> all =
                List.of(new String(Files.readAllBytes(COMMAND_LINE), StandardCharsets.UTF_8).split("\0", -1));
        if (all.size() <= count + 1) {
            throw new IOException("The arguments came from a file");
        }
        return all.subList(all.size() - 1 - count, all.size() - 1);
    }
}
