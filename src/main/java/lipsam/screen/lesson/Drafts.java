package lipsam.screen.lesson;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;

/** Keeps a lesson that is not saved, so that it outlives a crash. Each running workbench has a file of its own. */
public final class Drafts {
    private static final Pattern NAME = Pattern.compile("process-(\\d{1,18})\\.json");

    private final Path folder;
    private final long process;
    private long newest;

    public Drafts(Path folder) {
        this(folder, ProcessHandle.current().pid());
    }

    Drafts(Path folder, long process) {
        this.folder = folder;
        this.process = process;
    }

    /**
     * Takes over the draft of a workbench that no longer runs. One that cannot be read is set aside, and its fault is
     * thrown.
     */
    public synchronized Optional<Lesson> recover() {
        if (!Files.exists(file())) {
            Stream.ofNullable(folder.toFile().listFiles())
                    .flatMap(Stream::of)
                    .filter(Drafts::isAbandoned)
                    .max(Comparator.comparingLong(File::lastModified))
                    .ifPresent(found -> found.renameTo(file().toFile()));
        }
        try {
            return Optional.of(file()).filter(Files::exists).map(LessonFile::readDraft);
        } catch (InputException fault) {
            Path aside = AtomicFile.unusedName(folder, "unreadable", ".json");
            throw file().toFile().renameTo(aside.toFile())
                    ? new InputException(fault.getMessage() + " It was kept as " + aside + ".", fault)
                    : fault;
        }
    }

    /**
     * Replaces the draft, or removes it.
     *
     * @param unsaved empty when there is nothing to lose
     * @param revision counts the calls, so that one that was still on its way does not land after a later one
     */
    public synchronized void keep(Optional<Lesson> unsaved, long revision) {
        if (revision < newest) {
            return;
        }
        newest = revision;
        if (unsaved.isPresent()) {
            AtomicFile.createFolder(folder);
            LessonWriter.writeDraft(file(), unsaved.get());
        } else {
            // One that stays is offered again, which loses nothing.
            file().toFile().delete();
        }
    }

    private static boolean isAbandoned(File file) {
        Matcher name = NAME.matcher(file.getName());
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    private Path file() {
        return folder.resolve("process-" + process + ".json");
    }
}
