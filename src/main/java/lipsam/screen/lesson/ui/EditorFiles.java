package lipsam.screen.lesson.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lipsam.screen.lesson.Drafts;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFolder;
import lipsam.screen.lesson.LessonWriter;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Session;
import lipsam.screen.workspace.Links;
import lipsam.setting.Settings;

/** Saves the lesson that is being written, and sees to it that none of it is lost unasked. */
final class EditorFiles {
    private final Session session;
    private final EditorModel model;
    private final Drafts drafts;
    private final BiConsumer<Lesson, Path> onSaved;
    private final LatestWork keeping;
    private long revision;
    /** The files that their owner chose to leave where they are. */
    private List<Links.Link> declined = List.of();

    EditorFiles(Session session, EditorModel model, Drafts drafts, BiConsumer<Lesson, Path> onSaved) {
        this.session = session;
        this.model = model;
        this.drafts = drafts;
        this.onSaved = onSaved;
        keeping = new LatestWork(fault ->
                session.notice.set("The lesson would not survive a crash, so save it often. " + fault.getMessage()));
        model.draft.addListener((property, before, after) -> keep());
        model.unsaved.addListener((property, before, after) -> keep());
    }

    /** Looks for a lesson that a crash left unsaved. */
    void recover(Consumer<Lesson> found) {
        new LatestWork(fault ->
                        session.notice.set("An unsaved lesson could not be brought back. " + fault.getMessage()))
                .submit(ticket -> drafts.recover().ifPresent(lesson -> ticket.show(() -> found.accept(lesson))));
    }

    /** Says what is missing from a lesson that cannot be shown or saved yet. */
    void ifFinished(Consumer<Lesson> action) {
        Lesson lesson = model.draft.get().lesson();
        Optional<String> lack = lesson.steps().isEmpty()
                ? Optional.of("The lesson has no steps yet. Press Add as a step.")
                : IntStream.range(0, lesson.steps().size())
                        .boxed()
                        .flatMap(i -> lesson.steps().get(i).stages().stream()
                                .flatMap(stage -> Quantities.misspeltIn(stage.text()).stream())
                                .map(problem -> "Step " + (i + 1) + ": " + problem))
                        .findFirst();
        session.notice.set(lack.orElse(""));
        if (lack.isEmpty()) {
            action.accept(lesson);
        }
    }

    /** @param then runs once the lesson is safe on the disk */
    void save(Runnable then) {
        ifFinished(lesson ->
                model.file.get().or(() -> choose(lesson)).ifPresent(file -> offerToGather(lesson, file, then)));
    }

    void saveAs() {
        declined = List.of();
        ifFinished(lesson -> choose(lesson).ifPresent(file -> offerToGather(lesson, file, () -> {})));
    }

    void gather() {
        ifFinished(lesson ->
                model.file.get().or(() -> choose(lesson)).ifPresent(file -> write(lesson, file, true, () -> {})));
    }

    void close(Runnable then) {
        Runnable leave = () -> {
            model.picking.set(false);
            model.editing.set(false);
            declined = List.of();
            // At once, since the window may be closing.
            drafts.keep(Optional.empty(), ++revision);
            then.run();
        };
        if (!model.editing.get()) {
            then.run();
        } else if (!model.unsaved.get()) {
            leave.run();
        } else {
            session.prompts
                    .confirmOrCancel(
                            "Save the lesson “" + model.draft.get().lesson().title() + "”?",
                            "It has changes that are not saved.",
                            "Save",
                            "Discard")
                    .ifPresent(wanted -> (wanted ? (Runnable) () -> save(leave) : leave).run());
        }
    }

    private Optional<Path> choose(Lesson lesson) {
        return session.prompts.save("Save the lesson", lesson.fileName(), LessonController.FILE_TYPE);
    }

    private void offerToGather(Lesson lesson, Path file, Runnable then) {
        Path place = LessonFolder.placeFor(file);
        List<Links.Link> outside = LessonFolder.outside(lesson, place);
        boolean gathers = !declined.containsAll(outside)
                && session.prompts.confirm(
                        "Gather the lesson's files into one folder?",
                        "It uses "
                                + outside.stream()
                                        .map(link -> String.valueOf(link.path().getFileName()))
                                        .collect(Collectors.joining(", "))
                                + ", which your class will need too. Gather saves the lesson with copies of them in "
                                + place.getParent() + ".",
                        "Gather",
                        "Save the lesson alone");
        declined = gathers ? List.of() : outside;
        write(lesson, file, gathers, then);
    }

    private void write(Lesson lesson, Path chosen, boolean gathers, Runnable then) {
        Path file = gathers ? LessonFolder.placeFor(chosen) : chosen;
        session.status.set("Saving " + file.getFileName() + "…");
        new LatestWork(fault -> {
                    session.status.set("");
                    session.refuse(fault);
                })
                .submit(ticket -> {
                    UnaryOperator<Settings> relink =
                            gathers ? LessonFolder.gather(lesson, file) : UnaryOperator.identity();
                    Lesson written = lesson.withSettings(relink);
                    LessonWriter.write(file, written);
                    ticket.show(() -> {
                        // So that the next step that is taken uses the copies too.
                        session.settings.change(relink);
                        saved(lesson, written, file, then);
                    });
                });
    }

    /** The author may have gone on typing, or on to another lesson, while files were copied. */
    private void saved(Lesson lesson, Lesson written, Path file, Runnable then) {
        session.status.set("Saved " + file);
        onSaved.accept(written, file);
        if (model.draft.get().lesson().equals(lesson)) {
            model.draft.set(model.draft.get().of(written));
            model.saved.set(written);
            model.file.set(Optional.of(file));
            then.run();
        }
    }

    /** Until the editor is open, the draft on the disk may be the only copy of a recovered lesson. */
    private void keep() {
        if (!model.editing.get()) {
            return;
        }
        Optional<Lesson> unsaved = Optional.of(model.draft.get().lesson()).filter(lesson -> model.unsaved.get());
        long number = ++revision;
        keeping.submitNext(ticket -> drafts.keep(unsaved, number));
    }
}
