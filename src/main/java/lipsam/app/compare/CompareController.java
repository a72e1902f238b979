package lipsam.app.compare;

import java.util.Optional;
import javafx.scene.Node;
import lipsam.app.session.LatestWork;
import lipsam.app.session.Screen;
import lipsam.app.session.Session;
import lipsam.core.Memo;
import lipsam.experiment.Experiment;
import lipsam.experiment.Results;
import lipsam.setting.Settings;
import lipsam.study.CompareSettings;
import lipsam.study.RestoreEdits;
import lipsam.study.ScreenId;
import lipsam.study.Verdict;

/** Runs an experiment in the background, and opens its runs on Restore. */
public final class CompareController implements Screen {
    private final Session session;
    private final CompareModel model = new CompareModel();
    private final CompareView view;
    private final LatestWork work = new LatestWork(fault -> model.verdict.set(Verdict.refused(fault)));
    /** Results stay with their settings, so going back to those, or Undo, brings them back. */
    private final Memo<Settings, Slot> results = new Memo<>(6);

    private Optional<CompareSettings.Question> lastQuestion = Optional.empty();

    public CompareController(Session session) {
        this.session = session;
        model.running.bind(work.busyProperty());
        work.busyProperty().addListener((property, before, busy) -> session.progress.set(0));
        view = new CompareView(
                session,
                model,
                this,
                outcome -> session.showAndRun(ScreenId.RESTORE, now -> RestoreEdits.withRun(now, outcome.settings())));
        session.watch(ScreenId.COMPARE, now -> now.only(CompareSettings.ALL), this::update);
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void run() {
        Settings now = session.settings.get();
        Slot slot = slot(now);
        model.skipped.clear();
        model.show(CompareModel.Snapshot.of(Results.none(now)));
        model.verdict.set(new Verdict(Verdict.Tone.NEUTRAL, "Working", "Reading the speech, rooms and models…"));
        work.submit(ticket -> Experiment.run(now, message -> ticket.show(() -> model.skipped.add(message)), partial -> {
            CompareModel.Snapshot snapshot = CompareModel.Snapshot.of(partial);
            ticket.progress(() -> {
                slot.snapshot = snapshot;
                model.show(snapshot);
                session.progress.set(model.share.getValue().doubleValue());
            });
        }));
    }

    @Override
    public void stop() {
        work.cancel();
        model.show(slot(session.settings.get()).snapshot);
    }

    /** Choosing an experiment starts it, so that the screen opens on a working example. */
    private void update(Settings now) {
        stop();
        Optional<CompareSettings.Question> question = Optional.of(now.get(CompareSettings.QUESTION));
        if (!question.equals(lastQuestion) && !slot(now).snapshot.results().isComplete()) {
            run();
        }
        lastQuestion = question;
    }

    private Slot slot(Settings now) {
        return results.get(now.only(CompareSettings.ALL), () -> new Slot(now));
    }

    private static final class Slot {
        CompareModel.Snapshot snapshot;

        Slot(Settings settings) {
            snapshot = CompareModel.Snapshot.of(Results.none(settings));
        }
    }
}
