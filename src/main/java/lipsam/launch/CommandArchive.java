package lipsam.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Archives the commands' classes beside the jar, as the last step of its build. A command cannot do that for itself, as the
 * window does, since it would take longer than the command.
 */
final class CommandArchive {
    private CommandArchive() {}

    static ClassArchive beside(Path jar) {
        return new ClassArchive(jar.toAbsolutePath().resolveSibling("archive"), jar);
    }

    /** Takes a recording and a room, and lists the classes that restoring them loads. The jar must be the class path. */
    public static void main(String[] files) throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        ClassArchive archive = beside(jar);
        List<String> listing = archive.listingOptions();
        if (listing.isEmpty()) {
            return;
        }
        Path output = Files.createTempFile("lipsam", ".wav");
        output.toFile().deleteOnExit();
        List<String> java = Relaunch.javaCommand(true);
        List<String> command = new ArrayList<>(java);
        command.addAll(listing);
        command.addAll(List.of("-jar", jar.toString(), "restore", files[0], "--rir", files[1], "--json"));
        command.addAll(List.of("--reference", files[0], "--iterations", "2", "-o", output.toString()));
        Process run = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (run.onExit().join().exitValue() == 0) {
            archive.make(java);
        }
    }
}
