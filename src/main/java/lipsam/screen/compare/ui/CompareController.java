package lipsam.screen.compare.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import lipsam.core.Memo;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.compare.Experiment;
import lipsam.screen.compare.Results;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.setting.Settings;

/** Runs an experiment in the background, and opens its runs on Restore. */
public final class CompareController implements Screen {
    private final Session session;
    private final CompareModel model = new CompareModel();
    private final CompareView view;
    private final LatestWork work = new LatestWork(fault -> model.verdict.set(Verdict.refused(fault)));
    /** Results stay with their settings, so going back to those, or Undo, brings them back. */
    private final Memo<Settings, Slot> results = new Memo<>(6);

    private Optional<Object> lastQuestion = Optional.empty();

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

    /** Choosing an experiment or a damage starts it, so that the screen opens on a working example. */
    private void update(Settings now) {
        stop();
        Optional<Object> question =
                Optional.of(List.of(now.get(CompareSettings.QUESTION), now.get(CompareSettings.DAMAGE)));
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
