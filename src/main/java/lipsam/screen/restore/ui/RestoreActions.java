package lipsam.screen.restore.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import lipsam.chart.Look;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Tags;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.scene.Input;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.Animation;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** What can be done with a run besides watching it: pinning and exporting. */
final class RestoreActions {
    private final Session session;
    private final SettingsStore settings;
    private final RestoreModel model;

    RestoreActions(Session session, RestoreModel model) {
        this.session = session;
        this.model = model;
        settings = session.settings;
        LatestWork pinning = new LatestWork(session::refuse);
        Runnable compute = () -> {
            List<Settings> pins = settings.get(RestoreSettings.PINS);
            pinning.submit(ticket -> computePins(pins, ticket));
        };
        session.watch(ScreenId.RESTORE, now -> now.get(RestoreSettings.PINS), now -> compute.run());
        // A pin's file may have been overwritten since. If it has not, its curves come from the cache.
        model.hasNoRun.addListener((property, before, none) -> {
            if (!none && !pinning.busyProperty().get()) {
                compute.run();
            }
        });
    }

    void pin() {
        try {
            settings.set(
                    RestoreSettings.PINS,
                    Stream.concat(
                                    settings.get(RestoreSettings.PINS).stream(),
                                    Stream.of(RestoreEdits.run(settings.get())))
                            .distinct()
                            .toList());
        } catch (InputException full) {
            session.refuse(full);
        }
    }

    void unpin(Settings pin) {
        settings.set(
                RestoreSettings.PINS,
                settings.get(RestoreSettings.PINS).stream()
                        .filter(other -> !other.equals(pin))
                        .toList());
    }

    void revisit(Settings pin) {
        session.showAndRun(ScreenId.RESTORE, now -> RestoreEdits.withRun(now, pin));
    }

    /** Saves the iteration on show. */
    void exportAudio() {
        model.iterate()
                .ifPresent(iterate ->
                        exportAudio("Save iteration " + iterate.iteration() + " as audio", iterate.output()));
    }

    /** Offers to turn it down if it peaks above full scale. */
    void exportAudio(String title, Audio result) {
        double fitting = result.gainToFit();
        boolean scaled = fitting < 1
                && session.prompts.confirm(
                        "Turn the result down?",
                        Numbers.format(
                                "It peaks %.1f dB above full scale. A WAV file keeps that, but players will clip it. Other formats are always turned down.",
                                -2 * Signals.decibels(fitting)),
                        "Turn it down",
                        "Keep its level");
        Settings shown = settings.get();
        session.save(title, "restored", Prompts.FileType.RESULT, file -> {
            Tags tags = SceneSettings.isRecording(shown)
                    ? Input.of(shown, new Remarks()).tags()
                    : Tags.NONE;
            List<String> notes = new ArrayList<>();
            AudioOutput.to(file).write(result, tags, scaled, notes::add);
            Platform.runLater(() -> session.notice.set(String.join(" ", notes)));
        });
    }

    void exportAnimation() {
        List<RunRecord> pins = model.pins.get();
        Settings display = settings.get();
        Look look = session.look().get();
        model.run
                .get()
                .ifPresent(run -> session.save(
                        "Save the run as an animation",
                        "convergence",
                        Prompts.FileType.of("GIF", "gif"),
                        file -> Animation.write(file, run, pins, display, look)));
    }

    /** A pin whose file is gone is reported, and the others are still drawn. */
    private void computePins(List<Settings> pins, LatestWork.Ticket ticket) {
        List<RunRecord> runs = new ArrayList<>();
        for (Settings pin : pins) {
            try {
                runs.add(RunRecord.curvesOf(pin));
            } catch (InputException fault) {
                ticket.show(() -> session.refuse(
                        new InputException("A pinned run cannot be drawn. " + fault.getMessage(), fault)));
            }
        }
        ticket.show(() -> model.pins.set(List.copyOf(runs)));
    }
}
