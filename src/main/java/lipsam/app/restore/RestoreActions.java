package lipsam.app.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import lipsam.app.controls.ChartView;
import lipsam.app.session.LatestWork;
import lipsam.app.session.Prompts;
import lipsam.app.session.Session;
import lipsam.app.session.SettingsStore;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.figure.Animation;
import lipsam.figure.Look;
import lipsam.figure.Placement;
import lipsam.io.audio.WavWriter;
import lipsam.io.model.ShippedModels;
import lipsam.recovery.NoiseEstimate;
import lipsam.recovery.Problem;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.study.Iterate;
import lipsam.study.Recording;
import lipsam.study.RestoreEdits;
import lipsam.study.RestoreSettings;
import lipsam.study.RunRecord;
import lipsam.study.ScreenId;

/** What can be done with a run besides watching it: pinning, exporting, and choosing its inputs. */
final class RestoreActions {
    private static final Memo<Settings, RunRecord> PINNED = new Memo<>(2 * RestoreSettings.PINS.most());

    private final Session session;
    private final SettingsStore settings;
    private final RestoreModel model;
    private final LatestWork estimating;

    RestoreActions(Session session, RestoreModel model) {
        this.session = session;
        this.model = model;
        settings = session.settings;
        estimating = new LatestWork(session::refuse);
        LatestWork pinning = new LatestWork(session::refuse);
        session.watch(
                ScreenId.RESTORE,
                now -> now.get(RestoreSettings.PINS),
                now -> pinning.submit(ticket -> computePins(now.get(RestoreSettings.PINS), ticket)));
        session.watch(ScreenId.RESTORE, now -> now.only(RestoreSettings.SCENE), now -> estimating.cancel());
    }

    ObservableValue<Boolean> estimating() {
        return estimating.busyProperty();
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

    /** A file of the user's is read before it replaces anything. */
    void pickAudio(PickParameter parameter, Pick pick) {
        if (!(pick instanceof Pick.Own own)) {
            settings.change(now -> parameter.equals(RestoreSettings.SPEECH)
                    ? now.with(parameter, pick).with(RestoreSettings.START, 0.0)
                    : now.with(parameter, pick));
        } else if (parameter.equals(RestoreSettings.SPEECH) || parameter.equals(RestoreSettings.RECORDING)) {
            session.useAudio(own.path(), now -> RestoreEdits.withAudio(now, own.path()));
        } else {
            session.useAudio(
                    own.path(),
                    now -> parameter.equals(RestoreSettings.ROOM)
                            ? now.with(parameter, pick).with(RestoreSettings.ROOM_CHANNEL, 1.0)
                            : now.with(parameter, pick));
        }
    }

    void estimateNoise() {
        Settings now = settings.get();
        estimating.submit(ticket -> {
            Recording recording = Recording.of(now);
            double noiseDb = NoiseEstimate.of(
                    recording.observed(), recording.room(), recording.problem().boundary(), ShippedModels.prior());
            ticket.show(() -> {
                session.status.set(Numbers.format("Estimated noise level: %.1f dB.", noiseDb));
                settings.set(RestoreSettings.NOISE, RestoreSettings.NOISE.tidy(noiseDb));
            });
        });
    }

    /** A click with no drag leaves the excerpt as it is. */
    ChartView.Gesture selectExcerpt(double from, double amplitude, Placement placement) {
        double least =
                Math.max(RestoreSettings.LENGTH.allowed().low(), placement.x().valueAt(0.01));
        return (to, height) -> {
            if (Math.abs(to - from) >= least) {
                settings.change(
                        RestoreSettings.START,
                        now -> now.with(RestoreSettings.START, RestoreSettings.START.tidy(Math.min(from, to)))
                                .with(RestoreSettings.LENGTH, RestoreSettings.LENGTH.tidy(Math.abs(to - from))));
            }
        };
    }

    void moveInRegion(double gamma, double alpha) {
        if (settings.get(RestoreSettings.SOLVER).usesDenoiser()) {
            settings.change(
                    RestoreSettings.GAMMA,
                    now -> now.with(RestoreSettings.GAMMA, RestoreSettings.GAMMA.tidy(gamma))
                            .with(RestoreSettings.ALPHA, RestoreSettings.ALPHA.tidy(alpha)));
        }
    }

    /** Saves the iteration on show. */
    void exportAudio() {
        model.run.get().ifPresent(run -> {
            Problem problem = run.restoration().recording().problem();
            Iterate iterate = run.at(model.playhead.get());
            session.save(
                    "Save iteration " + iterate.iteration() + " as audio",
                    "restored",
                    Prompts.FileType.of("WAV", "wav"),
                    file -> WavWriter.write(file, problem.toOutput(iterate.signal(problem.observedLength()))));
        });
    }

    void exportAnimation() {
        List<RunRecord> pins = model.pins.get();
        RestoreSettings.Detail detail = settings.get(RestoreSettings.DETAIL);
        Look look = session.look().get();
        model.run
                .get()
                .ifPresent(run -> session.save(
                        "Save the run as an animation",
                        "convergence",
                        Prompts.FileType.of("GIF", "gif"),
                        file -> Animation.write(file, run, pins, detail, look)));
    }

    /** A pin whose file is gone is reported, and the others are still drawn. */
    private void computePins(List<Settings> pins, LatestWork.Ticket ticket) {
        List<RunRecord> runs = new ArrayList<>();
        for (Settings pin : pins) {
            try {
                runs.add(PINNED.get(pin, () -> RunRecord.curvesOnly(pin)));
            } catch (InputException fault) {
                ticket.show(() -> session.refuse(
                        new InputException("A pinned run cannot be drawn. " + fault.getMessage(), fault)));
            }
        }
        ticket.show(() -> model.pins.set(List.copyOf(runs)));
    }
}
