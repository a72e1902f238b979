package lipsam.screen.take.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import lipsam.chart.Chart;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Samples;
import lipsam.io.sound.Recorder;
import lipsam.restore.damage.room.measure.Measurement;
import lipsam.restore.damage.room.measure.RoomTrial;
import lipsam.restore.damage.room.measure.Sweep;
import lipsam.scene.SweepFiles;
import lipsam.screen.take.TakeFigures;
import lipsam.screen.take.Takes;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Measures a room, with this computer's devices or from another recorder's file, and shows its response and decay. */
final class RoomPage {
    /** A high voice, since small loudspeakers play no bass. */
    private static final Samples.Sample VOICE = Samples.SPEECH.get(2);

    private final Session session;
    private final Desk desk;
    private final Consumer<Takes.Trial> onTrial;
    private final ObjectProperty<Optional<Takes.MeasuredRoom>> room = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Plots>> plots =
            new SimpleObjectProperty<>(Optional.of(new Plots(TakeFigures.NO_RESPONSE, TakeFigures.NO_DECAY)));

    private record Plots(Chart response, Chart decay) {}

    RoomPage(Session session, Microphones microphones, Consumer<Path> onUse, Consumer<Takes.Trial> onTrial) {
        this.session = session;
        this.onTrial = onTrial;
        desk = new Desk(session, microphones);
        Button use = Widgets.button(
                "take-use",
                "Use this room",
                Feather.CHECK,
                "Makes this response the room on Restore.",
                () -> room.get().ifPresent(measured -> {
                    desk.close();
                    onUse.accept(measured.file());
                }));
        use.disableProperty().bind(room.isEqualTo(Optional.empty()).or(desk.isBusy()));
        Label summary = Widgets.withId(Widgets.paragraph(""), "take-summary");
        summary.textProperty()
                .bind(room.map(now -> now.map(TakeFigures::summary).orElse("")));
        desk.layOut(
                "What does this room do to sound?",
                use,
                List.of(
                        Widgets.paragraph("A loud rising tone is played, so start at a moderate volume. Keep quiet and"
                                + " still until the take ends. " + Measurement.SCOPE),
                        buttons()),
                List.of(
                        Widgets.grid(
                                2,
                                new ChartView(session, "plot-take-response").showing(plots, Plots::response),
                                new ChartView(session, "plot-take-decay").showing(plots, Plots::decay)),
                        summary));
    }

    void open() {
        desk.open();
    }

    private Node buttons() {
        Button stop = Widgets.button("take-stop", "Stop", Feather.SQUARE, "Abandons the measurement.", desk::cancel);
        stop.disableProperty().bind(Bindings.not(desk.isBusy()));
        Button files = Widgets.button(
                "take-open",
                "Measure from files…",
                Feather.FOLDER,
                "Asks for the sweep that was played, and then for its recording.",
                this::measureFiles);
        files.disableProperty().bind(desk.isBusy());
        return Widgets.row(
                desk.recording(
                        "take-try",
                        "Try this room",
                        Feather.PLAY,
                        "Plays the sweep and a speech sample, records both in one take, and restores the speech.",
                        this::tryRoom),
                desk.recording(
                        "take-record",
                        "Measure only",
                        Feather.MIC,
                        "Plays and records the sweep alone.",
                        recorder -> showing(desk.takes.measure(recorder.takeOf(Sweep.audio(), session.sound)))),
                stop,
                Widgets.spacer(),
                new Label("With another recorder:"),
                Widgets.button(
                        "take-sweep",
                        "Save the sweep…",
                        Feather.DOWNLOAD,
                        "Saves the sweep, to play and record with any equipment.",
                        () -> session.save(
                                "Save the sweep",
                                "sweep",
                                Prompts.FileType.RESULT,
                                file -> AudioOutput.to(file).write(Sweep.audio()))),
                files);
    }

    private Runnable tryRoom(Recorder recorder) {
        RoomTrial trial = new RoomTrial(AudioFile.read(VOICE.source()).audio());
        Takes.Trial result = desk.takes.split(trial, recorder.takeOf(trial.played(), session.sound));
        Runnable show = showing(result.room());
        return () -> {
            show.run();
            desk.warn(result.warnings());
            desk.close();
            onTrial.accept(result);
        };
    }

    private void measureFiles() {
        session.prompts
                .open("Choose the sweep that was played", Prompts.FileType.AUDIO)
                .ifPresent(sweep -> session.prompts
                        .open("Choose the recording of that sweep", Prompts.FileType.AUDIO)
                        .ifPresent(take -> desk.compute(
                                "Working…",
                                () -> showing(desk.takes.keep(
                                        SweepFiles.measure(new Source.UserFile(sweep), new Source.UserFile(take)))))));
    }

    /** Makes the plots on this thread, and returns what puts them on the screen. */
    private Runnable showing(Takes.MeasuredRoom measured) {
        Plots made = new Plots(TakeFigures.response(measured.measurement()), TakeFigures.decay(measured.measurement()));
        return () -> {
            room.set(Optional.of(measured));
            plots.set(Optional.of(made));
            desk.warn(measured.measurement().warnings());
        };
    }
}
