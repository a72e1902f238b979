package lipsam.screen.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;
import lipsam.io.model.ModelShelf;
import lipsam.setting.Settings;

/** The folder where the workbench keeps its last state, the recent files and newly trained models. */
public record Home(Path folder) {
    private static final int MOST_RECENT = 8;

    /** {@code ~/.lipsam-workbench}, unless the property {@code lipsam.home} names another. */
    public static Home ofUser() {
        String chosen = System.getProperty("lipsam.home");
        return new Home(
                chosen != null ? Path.of(chosen) : Path.of(System.getProperty("user.home"), ".lipsam-workbench"));
    }

    /** Empty on the first start. A state that cannot be read is set aside, not overwritten, and its fault is thrown. */
    public Optional<Settings> lastState() {
        if (!Files.exists(stateFile())) {
            return Optional.empty();
        }
        try {
            return Optional.of(WorkspaceFile.read(stateFile()));
        } catch (InputException fault) {
            Path aside = AtomicFile.unusedName(folder, "unreadable-state", "." + WorkspaceFile.EXTENSION);
            throw new InputException(
                    fault.getMessage()
                            + (stateFile().toFile().renameTo(aside.toFile())
                                    ? " It was kept as " + aside.getFileName() + "."
                                    : ""),
                    fault);
        }
    }

    public void saveState(Settings settings) {
        AtomicFile.createFolder(folder);
        WorkspaceFile.write(stateFile(), settings);
    }

    /** Newest first. A list that cannot be read is no loss worth a message. */
    public List<Path> recentFiles() {
        try {
            return Files.readAllLines(recentFile()).stream()
                    .filter(line -> !line.isBlank())
                    .limit(MOST_RECENT)
                    .map(Path::of)
                    .toList();
        } catch (IOException | InvalidPathException none) {
            return List.of();
        }
    }

    public void addRecent(Path file) {
        AtomicFile.createFolder(folder);
        AtomicFile.writeText(
                recentFile(),
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(path -> path + "\n")
                        .collect(Collectors.joining()));
    }

    /** Empty on the first start, or if it cannot be read. */
    public Optional<WindowPlace> windowPlace() {
        try {
            return WindowPlace.parse(Files.readString(windowFile()));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    public void saveWindowPlace(WindowPlace place) {
        AtomicFile.createFolder(folder);
        AtomicFile.writeText(windowFile(), place.line());
    }

    public Path takes() {
        return folder.resolve("recordings");
    }

    /** Where a lesson that is being written is kept until it is saved. */
    public Path lessonDrafts() {
        return folder.resolve("unsaved-lessons");
    }

    public ModelShelf shelf() {
        return new ModelShelf(folder.resolve("models"));
    }

    private Path stateFile() {
        return folder.resolve("last-state." + WorkspaceFile.EXTENSION);
    }

    private Path recentFile() {
        return folder.resolve("recent.txt");
    }

    private Path windowFile() {
        return folder.resolve("window.txt");
    }
}
