package lipsam.screen.lesson.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScrollTo;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;

/** Sets the screens up for each step, fills in its numbers, and checks challenges as the controls move. */
public final class LessonController {
    private static final String COMPUTING = "Computing the numbers…";
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");

    public final BooleanProperty open = new SimpleBooleanProperty();

    private final Session session;
    private final LessonModel model = new LessonModel();
    private final ControlTray tray = new ControlTray();
    private final LessonView view;
    private final LatestWork telling;
    private final LatestWork revealing;
    private final LatestWork checking;
    private Optional<Node> pointed = Optional.empty();

    public LessonController(Session session) {
        this.session = session;
        telling = new LatestWork(session::refuse);
        revealing = new LatestWork(session::refuse);
        checking = new LatestWork(
                fault -> model.goals.set(List.of(new LessonModel.Goal(String.valueOf(fault.getMessage()), false))));
        view = new LessonView(model, this, tray.root);
        model.presented.bind(session.showsEverything().not());
        session.presenting.addListener((property, before, after) -> aimSpotlight());
        // Later, since a screen has no controls to lend until the window has taken it in.
        session.settings.follow(now -> now.get(ViewSettings.SCREEN), screen -> Platform.runLater(this::aimSpotlight));
        open.addListener((property, before, shown) -> {
            if (shown && model.lessons.isEmpty()) {
                model.lessons.setAll(LessonFile.shipped());
            }
            if (!shown) {
                showList();
            }
        });
        session.settings.property().addListener((property, before, after) -> checkGoals());
    }

    /** Stands beside the screen. */
    public Node panel() {
        return view.panel;
    }

    /** Takes the panel's place, under the plots, while a step that names its plots is presented. */
    public Node band() {
        return view.band;
    }

    public boolean isInLesson() {
        return model.place.get().isPresent();
    }

    public void startTour() {
        open.set(true);
        start(model.lessons.get(0));
    }

    /** Adds a lecturer's own lesson to the list, and starts it. */
    public void add(Lesson lesson) {
        open.set(true);
        model.lessons.removeIf(other -> other.title().equals(lesson.title()));
        model.lessons.add(lesson);
        start(lesson);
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
        reset(Optional.empty());
        aimSpotlight();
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
        session.builtScreens().forEach(Screen::pause);
        setUp(stage.settings());
        if (stage.run()) {
            session.currentScreen().run();
        }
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
