package lipsam.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Java's class-data archive for the jar: the classes that a start loads, parsed and verified once. One run
 * lists them, and later ones map the archive. It is only a cache, so no failure here is worth a message.
 */
final class ClassArchive {
    private static final String EXTENSION = ".jsa";

    private final Path folder;
    private final Path jar;
    private final Path archive;
    private final Path list;
    private final Path unfinished;

    /** An archive serves one jar on one Java, so its name is made from both. */
    ClassArchive(Path folder, Path jar) {
        this.folder = folder;
        this.jar = jar.toAbsolutePath();
        int key = Objects.hash(
                this.jar.toString(),
                jar.toFile().length(),
                jar.toFile().lastModified(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        archive = folder.resolve(Integer.toHexString(key).concat(EXTENSION));
        String process = Long.toString(ProcessHandle.current().pid());
        list = folder.resolve(process.concat(".classes"));
        unfinished = folder.resolve(process.concat(".part"));
    }

    /** The options that use the archive, if there is one. */
    List<String> usingOptions() {
        return Files.isRegularFile(archive) ? List.of("-XX:SharedArchiveFile=".concat(archive.toString())) : List.of();
    }

    /** The options that list classes for {@link #make}. There are none if no archive is needed or can be made. */
    List<String> listingOptions() {
        if (Files.exists(archive) || !Files.isRegularFile(jar)) {
            return List.of();
        }
        try {
            Files.createDirectories(folder);
            Files.write(list, new byte[0]);
        } catch (IOException readOnly) {
            return List.of();
        }
        list.toFile().deleteOnExit();
        unfinished.toFile().deleteOnExit();
        return List.of("-XX:DumpLoadedClassList=" + list);
    }

    /**
     * Makes the archive from the classes listed so far, in place of any older one. That takes a few seconds.
     *
     * @param java the command that starts Java with the modules of later runs
     */
    void make(List<String> java) {
        try {
            Path usable = Files.write(folder.resolve(list.getFileName() + ".usable"), usable(Files.readAllBytes(list)));
            usable.toFile().deleteOnExit();
            List<String> command = new ArrayList<>(java);
            command.addAll(List.of(
                    "-Xshare:dump",
                    "-XX:+SuppressFatalErrorMessage",
                    "-XX:SharedClassListFile=" + usable,
                    "-XX:SharedArchiveFile=" + unfinished,
                    "-cp",
                    jar.toString()));
            Process dump = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(dump::destroyForcibly));
            if (dump.onExit().join().exitValue() == 0) {
                deleteOlder();
                // Java leaves it read-only, and Windows would then refuse to delete it.
                unfinished.toFile().setWritable(true);
                Files.move(unfinished, archive, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | IllegalStateException failedOrEnding) {
            // The next start is as slow as this one, and tries again.
        }
    }

    /**
     * The last line may be half written. Java 17 crashes on a lambda whose interface is in an old class file, which some
     * libraries have, so only lambdas for the interfaces of Java, JavaFX and the workbench are kept.
     */
    static List<String> usable(byte[] listed) {
        String text = new String(listed, StandardCharsets.UTF_8);
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> !line.startsWith("@lambda-proxy")
                        || line.matches("\\S+ \\S+ \\S+ \\S*\\)L(java|javafx|jdk|sun|com/sun|lipsam)/.*"))
                .toList();
    }

    private void deleteOlder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(EXTENSION))
                    .forEach(file -> file.toFile().delete());
        }
    }
}
