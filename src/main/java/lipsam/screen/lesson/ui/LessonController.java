package lipsam.screen.lesson.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import lipsam.core.Resources;
import lipsam.io.Source;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.Drafts;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScrollTo;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;

/** Sets the screens up for each step, fills in its numbers, and checks challenges as the controls move. */
public final class LessonController {
    static final String COMPUTING = "Computing the numbers…";
    static final Prompts.FileType FILE_TYPE = Prompts.FileType.of("Lesson", "json");

    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");

    public final BooleanProperty open = new SimpleBooleanProperty();
    public final EditorController editor;
    public final HandoutExport handouts;

    private final Session session;
    private final LessonModel model = new LessonModel();
    private final ControlTray tray = new ControlTray();
    private final LessonView view;
    private final LatestWork telling;
    private final LatestWork revealing;
    private final LatestWork checking;
    private final HBox panel = new HBox();
    /** The lecturer's own lessons in the list, by their files. */
    private final Map<Path, Lesson> own = new HashMap<>();

    private Optional<Node> pointed = Optional.empty();
    /** While the editor's lesson is previewed: told the step at which that ended. */
    private Optional<IntConsumer> previewing = Optional.empty();

    /** @param drafts the folder where a lesson is kept until it is saved */
    public LessonController(Session session, Path drafts) {
        this.session = session;
        telling = new LatestWork(session::refuse);
        revealing = new LatestWork(session::refuse);
        checking = new LatestWork(
                fault -> model.goals.set(List.of(new LessonModel.Goal(String.valueOf(fault.getMessage()), false))));
        handouts = new HandoutExport(session);
        editor = new EditorController(session, this, new Drafts(drafts));
        view = new LessonView(model, this, tray.root);
        BooleanBinding writing = open.and(editor.editing()).and(inLesson().not());
        panel.getChildren()
                .add(Widgets.shownWhile(
                        view.panel, open.and(model.presented.not()).and(writing.not())));
        writing.addListener((property, before, shown) -> showEditor(shown, writing));
        model.presented.bind(session.showsEverything().not());
        session.presenting.addListener((property, before, on) -> {
            if (!on && previewing.isPresent()) {
                showList();
            }
            aimSpotlight();
        });
        // Later, since a screen has no controls to lend until the window has taken it in.
        session.settings.follow(now -> now.get(ViewSettings.SCREEN), screen -> Platform.runLater(this::aimSpotlight));
        open.addListener((property, before, shown) -> {
            if (shown) {
                listShipped();
            } else {
                showList();
            }
        });
        session.settings.property().addListener((property, before, after) -> checkGoals());
    }

    /** Stands beside the screen. */
    public Node panel() {
        return panel;
    }

    /** Takes the panel's place, under the plots, while a step that names its plots is presented. */
    public Node band() {
        return view.band;
    }

    public BooleanBinding inLesson() {
        return model.place.isNotEqualTo(Optional.empty());
    }

    public void startTour() {
        open.set(true);
        start(model.lessons.get(own.size()));
    }

    /** An item for each lesson in the list, which opens a copy of it in the editor. */
    public List<MenuItem> copies() {
        listShipped();
        return model.lessons.stream()
                .map(lesson -> Widgets.item(lesson.title(), () -> editor.startFromCopy(lesson)))
                .toList();
    }

    public void chooseFile() {
        session.prompts.open("Open a lesson", FILE_TYPE).ifPresent(this::openFile);
    }

    /** Adds a lecturer's own lesson to the list, and starts it. */
    public void openFile(Path file) {
        new LatestWork(session::refuse).submit(ticket -> {
            Lesson lesson = LessonFile.read(new Source.UserFile(file));
            ticket.show(() -> {
                open.set(true);
                list(lesson, file);
                start(lesson);
            });
        });
    }

    /** Opens the lesson that is being read in the editor: a lecturer's own itself, and a shipped one as a copy. */
    public void editCurrent() {
        model.place.get().map(LessonModel.Place::lesson).ifPresent(lesson -> {
            if (previewing.isPresent()) {
                showList();
                return;
            }
            own.entrySet().stream()
                    .filter(listed -> listed.getValue().equals(lesson))
                    .findFirst()
                    .ifPresentOrElse(
                            listed -> editor.edit(lesson, Optional.of(listed.getKey())),
                            () -> editor.startFromCopy(lesson));
        });
    }

    /** Of the lesson that is being read, or else of the one that is being written. */
    public void exportHandout() {
        model.place.get().ifPresentOrElse(place -> handouts.export(place.lesson()), editor::exportHandout);
    }

    /** Puts a lesson at the top of the list, in place of what its file held before. */
    void list(Lesson lesson, Path file) {
        listShipped();
        Optional.ofNullable(own.put(file.toAbsolutePath().normalize(), lesson)).ifPresent(model.lessons::remove);
        model.lessons.add(0, lesson);
    }

    void showPanel() {
        open.set(true);
        showList();
    }

    void preview(LessonModel.Place place, IntConsumer onEnd) {
        show(place);
        previewing = Optional.of(onEnd);
        session.presenting.set(true);
    }

    void stopPresenting() {
        session.presenting.set(false);
    }

    /** Shows a stage's settings, and presses Run if it asks for that. */
    void setUp(Lesson.Stage stage) {
        session.builtScreens().forEach(Screen::pause);
        setUp(stage.settings());
        if (stage.run()) {
            session.currentScreen().run();
        }
    }

    /** A question that is still open is answered first, so a clicker alone gets through a lesson. */
    public void next() {
        model.place.get().ifPresent(place -> {
            if (place.step().question().isPresent() && model.prediction.get().isEmpty()) {
                predict(-1);
            } else if (place.isLast()) {
                showList();
            } else {
                show(new LessonModel.Place(place.lesson(), place.index() + 1));
            }
        });
    }

    public void previous() {
        model.place
                .get()
                .ifPresent(place -> show(new LessonModel.Place(place.lesson(), Math.max(0, place.index() - 1))));
    }

    void start(Lesson lesson) {
        show(new LessonModel.Place(lesson, 0));
    }

    void showList() {
        int last = model.place.get().map(LessonModel.Place::index).orElse(0);
        Optional<IntConsumer> ended = previewing;
        previewing = Optional.empty();
        reset(Optional.empty());
        aimSpotlight();
        ended.ifPresent(onEnd -> {
            stopPresenting();
            onEnd.accept(last);
        });
    }

    /** @param option −1 shows the answer with no prediction */
    void predict(int option) {
        model.place
                .get()
                .ifPresent(place -> place.step().question().ifPresent(question -> {
                    model.prediction.set(OptionalInt.of(option));
                    perform(question.reveal(), place, revealing, model.reveal);
                    aimSpotlight();
                }));
    }

    void showSolution() {
        model.place
                .get()
                .flatMap(place -> place.step().challenge())
                .ifPresent(challenge -> setUp(challenge.solution()));
    }

    private void listShipped() {
        if (model.lessons.isEmpty()) {
            model.lessons.setAll(LessonFile.shipped());
        }
    }

    /** The editor is built when it is first needed, which keeps the start short. */
    private void showEditor(boolean shown, BooleanBinding writing) {
        if (!shown) {
            editor.pick(false);
        } else if (panel.getChildren().size() == 1) {
            panel.getScene().getStylesheets().add(Resources.url("styles/editor.css"));
            panel.getChildren().add(Widgets.shownWhile(new EditorView(session, editor).root, writing));
        }
    }

    private void show(LessonModel.Place place) {
        reset(Optional.of(place));
        perform(place.step().stage(), place, telling, model.text);
        checkGoals();
        Node screen = session.currentScreen().root();
        screen.applyCss();
        pointed = place.step()
                .pointer()
                .map(key -> "#" + Widgets.idOf(key))
                .flatMap(id -> Stream.of(screen, tray.root)
                        .map(holder -> holder.lookup(id))
                        .filter(Objects::nonNull)
                        .findFirst());
        pointed.ifPresent(control -> {
            session.controlsShown.set(true);
            control.pseudoClassStateChanged(POINTED, true);
        });
        aimSpotlight();
    }

    /** A reader who goes to another screen in the middle of a step sees all of it. */
    private void aimSpotlight() {
        Optional<Spotlight> wanted = model.stage()
                .map(Lesson.Stage::spotlight)
                .filter(on -> session.presenting.get()
                        && !on.plots().isEmpty()
                        && on.screen() == session.settings.get(ViewSettings.SCREEN));
        if (!wanted.equals(session.spotlight.get())) {
            session.enlarged.set(Optional.empty());
            tray.giveBack();
            session.spotlight.set(wanted);
            wanted.ifPresent(on -> tray.borrow(session.currentScreen().root(), on.controls()));
        }
        if (wanted.isEmpty()) {
            pointed.ifPresent(control -> Platform.runLater(() -> ScrollTo.reveal(control)));
        }
    }

    private void reset(Optional<LessonModel.Place> place) {
        Stream.of(telling, revealing, checking).forEach(LatestWork::cancel);
        pointed.ifPresent(control -> control.pseudoClassStateChanged(POINTED, false));
        pointed = Optional.empty();
        model.prediction.set(OptionalInt.empty());
        model.reveal.set("");
        model.goals.set(List.of());
        model.place.set(place);
        session.guided.set(place.isPresent());
    }

    private void perform(Lesson.Stage stage, LessonModel.Place place, LatestWork work, StringProperty target) {
        setUp(stage);
        target.set(COMPUTING);
        work.submit(ticket -> {
            String text = new Quantities(place.step().stage().settings(), stage.settings()).fill(stage.text());
            ticket.show(() -> target.set(text));
        });
    }

    /** The reader's theme is theirs. Their other settings are one Undo away. */
    private void setUp(Settings settings) {
        session.settings.replace(settings.withFrom(session.settings.get(), List.of(ViewSettings.DARK)));
    }

    private void checkGoals() {
        model.place
                .get()
                .ifPresent(place -> place.step().challenge().ifPresent(challenge -> {
                    Quantities quantities = new Quantities(place.step().stage().settings(), session.settings.get());
                    checking.submit(ticket -> {
                        List<LessonModel.Goal> goals = challenge.goals().stream()
                                .map(goal -> new LessonModel.Goal(
                                        quantities.fill(goal.say()), goal.accepts(quantities.value(goal.quantity()))))
                                .toList();
                        ticket.show(() -> model.goals.set(goals));
                    });
                }));
    }
}
