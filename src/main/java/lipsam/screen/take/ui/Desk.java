package lipsam.screen.take.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.io.sound.Recorder;
import lipsam.screen.take.Takes;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.signal.Signals;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What both pages have: a frame that fills the window, the microphone, its meter, and one job at a time. */
final class Desk {
    /** The meter starts this far under full scale. */
    private static final double METER_RANGE_DB = 60;

    private static final String CLIPPING = "The microphone clips. Turn it down, or move away from it.";

    final Takes takes;

    private final Session session;
    private final Microphones microphones;
    private final LatestWork work;
    private final ObjectProperty<Recorder.Level> level = new SimpleObjectProperty<>(Recorder.Level.NONE);
    private final StringProperty activity = new SimpleStringProperty("");
    private final StringProperty warnings = new SimpleStringProperty("");
    private final HBox device = Widgets.row();
    private final VBox root = Widgets.styled(new VBox(), "stage");
    private volatile boolean finished;

    Desk(Session session, Microphones microphones) {
        this.session = session;
        this.microphones = microphones;
        takes = new Takes(session.takes);
        work = new LatestWork(fault -> warnings.set(fault.getMessage()));
        level.addListener((property, before, now) -> {
            if (now.clipped() && !before.clipped()) {
                warnings.set(CLIPPING);
            }
        });
        work.busyProperty().addListener((property, before, busy) -> {
            if (!busy) {
                level.set(Recorder.Level.NONE);
                activity.set("");
            }
        });
        // Nothing may go on recording behind another screen.
        session.onSilence(work::cancel);
        root.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                work.cancel();
            }
        });
    }

    /** @param top above the microphone's row; {@code bottom} goes under it and the warnings */
    void layOut(String title, Button use, List<Node> top, List<Node> bottom) {
        Button back = Widgets.button(
                "take-back",
                "Back",
                Feather.ARROW_LEFT,
                "Leaves this page, and stops any recording (Esc).",
                this::close);
        Label warning = Widgets.withId(Widgets.stretched(Widgets.paragraph("", "warnings")), "take-warnings");
        warning.textProperty().bind(warnings);
        warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        Label obstacle = Widgets.withId(Widgets.paragraph("", "problem"), "take-obstacle");
        obstacle.textProperty().bind(microphones.obstacle);
        root.getChildren()
                .add(Widgets.styled(
                        Widgets.row(
                                Widgets.styled(new Label(title), "question"),
                                Widgets.spacer(),
                                Widgets.row(back, Widgets.styled(use, Styles.ACCENT))),
                        "heading"));
        root.getChildren().addAll(top);
        root.getChildren().addAll(meters(), obstacle, warning);
        root.getChildren().addAll(bottom);
    }

    void open() {
        session.silence();
        microphones.refresh();
        microphones.box.disableProperty().bind(isBusy());
        device.getChildren().setAll(microphones.box);
        session.enlarged.set(Optional.of(root));
        root.requestFocus();
    }

    void close() {
        session.enlarged.set(Optional.empty());
    }

    ObservableBooleanValue isBusy() {
        return work.busyProperty();
    }

    /**
     * A button that makes a take.
     *
     * @param job runs in the background, and returns what is then done on the JavaFX thread
     */
    Button recording(String id, String text, Ikon icon, String help, Function<Recorder, Runnable> job) {
        Button button = Widgets.button(id, text, icon, help, () -> record(job));
        button.disableProperty().bind(microphones.box.valueProperty().isNull().or(isBusy()));
        return button;
    }

    /** Ends the take early and keeps it. */
    void finish() {
        finished = true;
    }

    void cancel() {
        work.cancel();
    }

    /** Runs a job that needs no microphone. */
    void compute(String doing, Supplier<Runnable> job) {
        start(doing, ticket -> ticket.show(job.get()));
    }

    void warn(List<String> sentences) {
        warnings.set(String.join("\n", sentences));
    }

    private void record(Function<Recorder, Runnable> job) {
        microphones.chosen().ifPresent(microphone -> {
            // A run would compete with the take for the processor.
            session.currentScreen().stop();
            finished = false;
            start("Recording…", ticket -> {
                takes.requireWritable();
                Recorder made = new Recorder(
                        microphone,
                        now -> ticket.progress(() -> {
                            level.set(now);
                            activity.set(now.done() < 1 ? "Recording…" : "Working…");
                        }),
                        () -> finished);
                ticket.show(job.apply(made));
            });
        });
    }

    private void start(String doing, LatestWork.Job job) {
        warnings.set("");
        work.submit(job);
        activity.set(doing);
    }

    private Node meters() {
        ProgressBar meter = Widgets.withId(
                Widgets.progressBar("Level", "The microphone's peak level, from −60 dB to full scale."), "take-level");
        meter.getStyleClass().remove(Styles.SMALL);
        meter.progressProperty()
                .bind(level.map(now -> Math.max(0, 1 + Signals.decibels(now.peak() * now.peak()) / METER_RANGE_DB)));
        ProgressBar done = Widgets.progressBar("Time", "How much of the take has been recorded.");
        done.progressProperty().bind(level.map(Recorder.Level::done));
        Label state = Widgets.withId(new Label(), "take-activity");
        state.textProperty().bind(Bindings.when(isBusy()).then(activity).otherwise("Not recording"));
        state.setMinWidth(Region.USE_PREF_SIZE);
        state.setPrefWidth(130);
        return Widgets.row(new Label("Microphone"), device, new Label("Level"), meter, new Label("Time"), done, state);
    }
}
