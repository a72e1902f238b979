package lipsam.screen.train.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import lipsam.chart.Chart;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.io.model.ModelFile;
import lipsam.prior.Model;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.train.TrainFigures;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.setting.Settings;
import lipsam.training.Training;
import org.jspecify.annotations.Nullable;

/** Trains in the background, and keeps the best model wherever the run ends. */
public final class TrainController implements Screen {
    private static final long SNAPSHOT_NANOS = 100_000_000;

    private final Session session;
    private final TrainModel model = new TrainModel();
    private final TrainView view;
    private final LatestWork preview = new LatestWork(this::refuse);
    private final LatestWork work = new LatestWork(this::refuse);
    private final AtomicBoolean stopping = new AtomicBoolean();
    /** The best model of the run under way, until it has been kept. */
    private final AtomicReference<@Nullable Model> unsaved = new AtomicReference<>();

    private Settings trained = Settings.INITIAL;

    public TrainController(Session session) {
        this.session = session;
        model.training.bind(work.busyProperty());
        view = new TrainView(session, model, this, this::saveModel);
        work.busyProperty().addListener((property, before, busy) -> {
            session.progress.set(0);
            if (!busy && trained.differs(session.settings.get(), TrainSettings.ALL)) {
                showUntrained(session.settings.get());
            }
        });
        session.watch(ScreenId.TRAIN, now -> now.only(TrainSettings.ALL), this::showUntrained);
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void run() {
        if (model.training.get()) {
            return;
        }
        Settings now = session.settings.get();
        trained = now;
        preview.cancel();
        stopping.set(false);
        clear();
        work.submit(ticket -> {
            Training training = start(now, ticket);
            try {
                train(training, ticket);
                training.checkpoint();
                unsaved.set(training.best());
            } finally {
                keep().ifPresent(file -> ticket.show(() -> {
                    model.kept.set(Optional.of(file));
                    session.ownModels.add(0, file);
                }));
            }
            Training.Checkpoint best = training.progress().best();
            show(
                    training,
                    Optional.empty(),
                    new Verdict(
                            Verdict.Tone.GOOD,
                            "Trained",
                            Numbers.format(
                                    "Observed on held-out speech: a gain of %.2f dB at step %d, from %.2f dB untrained. The model is now in Restore's list.",
                                    best.gainDb(),
                                    best.step(),
                                    training.progress().checkpoints().get(0).gainDb())),
                    ticket);
        });
    }

    @Override
    public void stop() {
        stopping.set(true);
    }

    @Override
    public void close() {
        keep();
    }

    private void train(Training training, LatestWork.Ticket ticket) {
        long started = System.nanoTime();
        Optional<List<Chart>> example = Optional.empty();
        for (long shown = 0; !training.isFinished() && !stopping.get(); ) {
            if (training.advance()) {
                unsaved.set(training.best());
                example = Optional.empty();
            }
            if (System.nanoTime() - shown > SNAPSHOT_NANOS) {
                shown = System.nanoTime();
                int steps = training.progress().recipe().steps();
                long left = Math.round((shown - started) / 1e9 / training.steps() * (steps - training.steps()));
                example = Optional.of(show(
                        training,
                        example,
                        new Verdict(
                                Verdict.Tone.NEUTRAL,
                                "Training",
                                Numbers.format(
                                        "Step %d of %d, with an estimated %d:%02d left. Stopping keeps the best model so far.",
                                        training.steps(), steps, left / 60, left % 60)),
                        ticket));
            }
        }
    }

    /** A run under way is left alone: its own recipe stays on show until it ends. */
    private void showUntrained(Settings now) {
        if (!model.training.get()) {
            clear();
            preview.submit(ticket -> {
                Training training = start(now, ticket);
                show(
                        training,
                        Optional.empty(),
                        new Verdict(
                                Verdict.Tone.NEUTRAL,
                                "Ready",
                                Numbers.format(
                                        "Untrained, this model gains %.2f dB on held-out speech (observed). Press Train.",
                                        training.progress().best().gainDb())),
                        ticket);
            });
        }
    }

    private Training start(Settings now, LatestWork.Ticket ticket) {
        return TrainSettings.start(now, message -> ticket.show(() -> model.skipped.add(message)));
    }

    private List<Chart> show(
            Training training, Optional<List<Chart>> example, Verdict verdict, LatestWork.Ticket ticket) {
        Training.Progress progress = training.progress();
        TrainModel.Snapshot snapshot = new TrainModel.Snapshot(
                progress, TrainFigures.loss(progress), example.orElseGet(() -> TrainFigures.example(progress)));
        ticket.progress(() -> {
            model.snapshot.set(Optional.of(snapshot));
            model.verdict.set(verdict);
            session.progress.set(model.share.getValue().doubleValue());
        });
        return snapshot.example();
    }

    private void clear() {
        model.skipped.clear();
        model.kept.set(Optional.empty());
        model.verdict.set(new Verdict(Verdict.Tone.NEUTRAL, "Working", "Reading the speech…"));
    }

    private Optional<Path> keep() {
        return Optional.ofNullable(unsaved.getAndSet(null)).map(session.shelf::keep);
    }

    private void saveModel() {
        model.kept
                .get()
                .ifPresent(kept -> session.save(
                        "Save the model",
                        String.valueOf(kept.getFileName()).replace(ModelFile.EXTENSION, ""),
                        Prompts.FileType.MODEL,
                        file -> ModelFile.write(file, ModelFile.load(new Source.UserFile(kept)))));
    }

    private void refuse(InputException fault) {
        model.verdict.set(Verdict.refused(fault));
    }
}
