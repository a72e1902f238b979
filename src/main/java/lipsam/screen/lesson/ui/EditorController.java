package lipsam.screen.lesson.ui;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import lipsam.screen.lesson.Drafts;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.lesson.ScreenSettings;
import lipsam.screen.lesson.StepEdits;
import lipsam.screen.lesson.ui.EditorModel.Draft;
import lipsam.screen.ui.History;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Session;
import lipsam.setting.Settings;

/** Builds a lesson from the screens as they stand, with undo. */
public final class EditorController {
    final EditorModel model = new EditorModel();
    final History<Draft> history = new History<>();

    private final Session session;
    private final LessonController lessons;
    private final EditorFiles files;
    private final LatestWork filling = new LatestWork(fault -> model.problem.set(fault.getMessage()));
    private final Picker picker;

    EditorController(Session session, LessonController lessons, Drafts drafts) {
        this.session = session;
        this.lessons = lessons;
        files = new EditorFiles(session, model, drafts, lessons::list);
        picker = new Picker(session, model, this::togglePlot, this::toggleControl);
        model.stage.addListener((property, before, after) -> fill(before, after));
        files.recover(lesson -> {
            begin(lesson, EditorModel.EMPTY, Optional.empty());
            session.status.set("Brought back the lesson that was not saved when the workbench last ended.");
        });
    }

    public BooleanExpression editing() {
        return model.editing;
    }

    public void startNew() {
        edit(EditorModel.EMPTY, Optional.empty());
    }

    public void startFromCopy(Lesson lesson) {
        edit(lesson.titled(lesson.title() + " (copy)"), Optional.empty());
    }

    /** Takes the screen as it stands, after the step that is chosen. With no lesson under way, it starts one. */
    public void addStep() {
        if (!model.editing.get()) {
            begin(EditorModel.EMPTY, EditorModel.EMPTY, Optional.empty());
        }
        lessons.showPanel();
        Settings before = model.draft
                .get()
                .step()
                .map(step -> step.stages().get(step.stages().size() - 1).settings())
                .orElse(Settings.INITIAL);
        change(new Object(), draft -> {
            int place = Math.min(draft.index() + 1, draft.lesson().steps().size());
            Lesson.Step step = StepEdits.taken(session.settings.get(), before);
            return new Draft(draft.lesson().withSteps(steps -> steps.add(place, step)), place, 0);
        });
        model.picking.set(true);
    }

    public void save() {
        files.save(() -> {});
    }

    public void saveAs() {
        files.saveAs();
    }

    public void gather() {
        files.gather();
    }

    /** Closes the editor and goes on, unless the lesson is unsaved and its author would rather stay. */
    public void close(Runnable then) {
        files.close(then);
    }

    void edit(Lesson lesson, Optional<Path> file) {
        close(() -> {
            begin(lesson, lesson, file);
            showStage();
        });
    }

    void select(int index, int which) {
        model.draft.set(model.draft.get().at(index, which));
        showStage();
    }

    /** Sets the screen up as the chosen step or answer has it. */
    void showStage() {
        model.picking.set(false);
        model.draft.get().stage().ifPresent(lessons::setUp);
    }

    boolean showsStage() {
        return model.draft
                .get()
                .stage()
                .map(stage -> new ScreenSettings(session.settings.get()).matches(stage.settings()))
                .orElse(true);
    }

    void pick(boolean on) {
        if (on && !showsStage()) {
            showStage();
        }
        model.picking.set(on);
    }

    void retake() {
        editStage(new Object(), this::retaken);
    }

    void preview() {
        model.picking.set(false);
        files.ifFinished(lesson ->
                lessons.preview(new LessonModel.Place(lesson, model.draft.get().index()), last -> select(last, 0)));
    }

    void exportHandout() {
        files.ifFinished(lessons.handouts::export);
    }

    void setTitle(String title) {
        change("title", draft -> draft.of(draft.lesson().titled(title)));
    }

    void move(int by) {
        change(
                new Object(),
                draft -> new Draft(
                        draft.lesson().withSteps(steps -> Collections.swap(steps, draft.index(), draft.index() + by)),
                        draft.index() + by,
                        draft.which()));
    }

    void delete() {
        change(
                new Object(),
                draft -> new Draft(draft.lesson().withSteps(steps -> steps.remove(draft.index())), draft.index(), 0));
        showStage();
    }

    /** Its answer is the screen as it stands. */
    void addQuestion() {
        model.picking.set(false);
        change(
                new Object(),
                draft -> draft.withStep(step -> StepEdits.questioned(step, retaken(step.stage())))
                        .at(draft.index(), 1));
    }

    void removeQuestion() {
        editStep(new Object(), step -> step.asking(Optional.empty()));
        showStage();
    }

    void togglePlot(String name) {
        editStage(
                new Object(),
                stage -> stage.showing(
                        StepEdits.toggled(stage.spotlight().plots(), name),
                        stage.spotlight().controls()));
    }

    void toggleControl(String key) {
        editControls(controls -> StepEdits.toggled(controls, key));
    }

    void pointAt(String key) {
        editControls(controls ->
                Stream.concat(Stream.of(key), controls.stream()).distinct().toList());
    }

    /** @param gesture equal for changes that are undone together, such as the letters of a word */
    void editStep(Object gesture, UnaryOperator<Lesson.Step> edit) {
        Draft now = model.draft.get();
        change(List.of(gesture, now.index(), now.which()), draft -> draft.withStep(edit));
    }

    void editStage(Object gesture, UnaryOperator<Lesson.Stage> edit) {
        int which = model.draft.get().which();
        editStep(
                gesture,
                step -> StepEdits.withStage(
                        step, which, edit.apply(step.stages().get(which))));
    }

    void editQuestion(Object gesture, UnaryOperator<Lesson.Question> edit) {
        editStep(gesture, step -> step.asking(step.question().map(edit)));
    }

    void undo() {
        history.undo(model.draft.get()).ifPresent(this::goBackTo);
    }

    void redo() {
        history.redo(model.draft.get()).ifPresent(this::goBackTo);
    }

    private void goBackTo(Draft draft) {
        Optional<Settings> before = model.draft.get().stage().map(Lesson.Stage::settings);
        model.draft.set(draft);
        if (!draft.stage().map(Lesson.Stage::settings).equals(before)) {
            showStage();
        }
    }

    private void begin(Lesson lesson, Lesson saved, Optional<Path> file) {
        history.clear();
        model.draft.set(new Draft(lesson, 0, 0));
        model.saved.set(saved);
        model.file.set(file);
        model.editing.set(true);
        lessons.showPanel();
    }

    private void editControls(UnaryOperator<List<String>> edit) {
        editStage(
                new Object(),
                stage -> stage.showing(
                        stage.spotlight().plots(), edit.apply(stage.spotlight().controls())));
    }

    private Lesson.Stage retaken(Lesson.Stage stage) {
        return StepEdits.retaken(stage, session.settings.get(), picker::isOnShow);
    }

    private void change(Object gesture, UnaryOperator<Draft> edit) {
        Draft before = model.draft.get();
        Draft after = edit.apply(before);
        if (!after.equals(before)) {
            history.leave(before, gesture);
            model.draft.set(after);
        }
    }

    private void fill(Optional<Lesson.Stage> before, Optional<Lesson.Stage> after) {
        // Typing must not start a long run again and again.
        if (!after.map(Lesson.Stage::settings).equals(before.map(Lesson.Stage::settings))) {
            filling.cancel();
            model.brokenClaims.set("");
            model.filled.set(after.filter(stage -> stage.text().contains("{"))
                    .map(stage -> LessonController.COMPUTING)
                    .orElse(""));
        }
        Optional<String> misspelt = after.map(Lesson.Stage::text).flatMap(Quantities::misspeltIn);
        model.problem.set(misspelt.orElse(""));
        if (after.isPresent() && misspelt.isEmpty()) {
            Lesson.Stage stage = after.get();
            Quantities quantities = new Quantities(
                    model.draft.get().step().orElseThrow().stage().settings(), stage.settings());
            filling.submitNext(ticket -> {
                String text = quantities.fill(stage.text());
                String broken = String.join(" ", quantities.broken(stage.claims()));
                ticket.show(() -> {
                    model.filled.set(text.equals(stage.text()) ? "" : text);
                    model.brokenClaims.set(broken);
                });
            });
        }
    }
}
