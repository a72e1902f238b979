package lipsam.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Session;
import lipsam.screen.workspace.AllSettings;
import lipsam.screen.workspace.Home;
import lipsam.screen.workspace.Links;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.Settings;

/** Opens and saves workspaces, routes other files to where they belong, and keeps the last state on disk. */
final class Documents {
    private static final Prompts.FileType WORKSPACE =
            new Prompts.FileType("Workspace", List.of(WorkspaceFile.EXTENSION, "json"));
    private static final Duration AUTOSAVE_DELAY = Duration.millis(500);

    private final Session session;
    private final Home home;
    private final Consumer<Path> openLesson;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Settings> saved = new SimpleObjectProperty<>(Settings.INITIAL);
    private final PauseTransition autosave = new PauseTransition(AUTOSAVE_DELAY);
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private boolean closed;

    Documents(Session session, Home home, Consumer<Path> openLesson) {
        this.openLesson = openLesson;
        this.session = session;
        this.home = home;
        recent.setAll(home.recentFiles());
        LatestWork saving =
                new LatestWork(fault -> session.status.set("The last state is not being kept. " + fault.getMessage()));
        autosave.setOnFinished(event -> {
            Settings now = session.settings.get();
            saving.submitNext(ticket -> keepState(now, false));
        });
        // Not restarted by each change, so that a long drag is kept too.
        session.settings.property().addListener((property, before, after) -> autosave.play());
    }

    ObservableList<Path> recent() {
        return recent;
    }

    StringBinding title() {
        return Bindings.createStringBinding(
                () -> file.get()
                                .map(path -> path.getFileName() + (isModified() ? " •" : "") + " – ")
                                .orElse("")
                        + Workbench.NAME,
                file,
                saved,
                session.settings.property());
    }

    /** Takes a workspace, a lesson, a model or audio. */
    void open(Path path) {
        if (WorkspaceFile.isNamedLikeOne(path)) {
            openWorkspace(path);
        } else {
            remember(path);
            session.screen(ScreenId.RESTORE).open(path);
        }
    }

    void chooseWorkspace() {
        session.prompts.open("Open a workspace", WORKSPACE).ifPresent(this::openWorkspace);
    }

    void startAfresh() {
        file.set(Optional.empty());
        session.settings.replace(session.opening.withFrom(session.settings.get(), ViewSettings.ALL));
    }

    void save() {
        file.get().ifPresentOrElse(this::write, this::saveAs);
    }

    void saveAs() {
        session.prompts.save("Save the workspace", "workspace", WORKSPACE).ifPresent(this::write);
    }

    void close() {
        autosave.stop();
        keepState(session.settings.get(), true);
    }

    /** An autosave that is still on its way must not land after the final one. */
    private synchronized void keepState(Settings settings, boolean last) {
        if (!closed) {
            closed = last;
            home.saveState(settings);
        }
    }

    private boolean isModified() {
        return !session.settings.get().withFrom(saved.get(), ViewSettings.ALL).equals(saved.get());
    }

    private void openWorkspace(Path path) {
        new LatestWork(session::refuse).submit(ticket -> {
            if (LessonFile.isOne(path)) {
                ticket.show(() -> {
                    remember(path);
                    openLesson.accept(path);
                });
                return;
            }
            Settings read = WorkspaceFile.read(path);
            ticket.show(() -> {
                session.notice.set("");
                session.settings.replace(relinked(read));
                saved.set(AllSettings.reconcile(read, read));
                file.set(Optional.of(path));
                remember(path);
                session.status.set("Opened " + path + ". Undo brings back what was here before.");
            });
        });
    }

    /** A file that stays missing keeps its place in the settings, so saving again loses nothing. */
    private Settings relinked(Settings read) {
        Settings settings = read;
        for (Links.Link link : Links.missing(read)) {
            if (Links.missing(settings).contains(link)
                    && session.prompts.confirm(
                            "Locate " + link.path().getFileName() + "?",
                            "The workspace uses " + link.path() + ", which is not there.",
                            "Locate…",
                            "Skip")) {
                Optional<Path> found = session.prompts.pick(
                        "Locate " + link.path().getFileName(), link.parameter().kind());
                settings = found.isPresent() ? Links.relink(settings, link.path(), found.get()) : settings;
            }
        }
        return settings;
    }

    private void write(Path path) {
        Settings now = session.settings.get();
        new LatestWork(session::refuse).submit(ticket -> {
            WorkspaceFile.write(path, now);
            ticket.show(() -> {
                saved.set(now);
                file.set(Optional.of(path));
                remember(path);
                session.status.set("Saved " + path);
            });
        });
    }

    private void remember(Path path) {
        new LatestWork(fault -> session.status.set(fault.getMessage())).submit(ticket -> {
            home.addRecent(path);
            List<Path> files = home.recentFiles();
            ticket.show(() -> recent.setAll(files));
        });
    }
}
