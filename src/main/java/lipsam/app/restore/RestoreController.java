package lipsam.app.restore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import lipsam.app.controls.Widgets;
import lipsam.app.session.LatestWork;
import lipsam.app.session.Screen;
import lipsam.app.session.Session;
import lipsam.core.InputException;
import lipsam.figure.Chart;
import lipsam.figure.RestoreFigures;
import lipsam.figure.SignalFigures;
import lipsam.io.audio.Clip;
import lipsam.recovery.Run;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import lipsam.study.Recording;
import lipsam.study.Restoration;
import lipsam.study.RestoreEdits;
import lipsam.study.RestoreSettings;
import lipsam.study.RunRecord;
import lipsam.study.RunRecorder;
import lipsam.study.ScreenId;
import lipsam.study.Verdict;

/** Prepares and solves the restoration that the settings describe, and keeps the charts in step with the playhead. */
public final class RestoreController implements Screen {
    private static final long SNAPSHOT_NANOS = 25_000_000;
    /** A live run starts from the last solution only while these stay as they are. */
    private static final List<Parameter<?>> SIGNAL = List.of(
            RestoreSettings.INPUT,
            RestoreSettings.SPEECH,
            RestoreSettings.RECORDING,
            RestoreSettings.CHANNEL,
            RestoreSettings.START,
            RestoreSettings.LENGTH,
            RestoreSettings.BOUNDARY,
            RestoreSettings.SOLVER);

    private enum Intent {
        PREPARE,
        ANIMATE,
        /** Solve, and stop the playhead on the first iteration. */
        STEP,
        LIVE
    }

    private final Session session;
    private final RestoreModel model = new RestoreModel();
    private final Transport transport;
    private final Listening listening;
    private final RestoreView view;
    private final LatestWork solving = new LatestWork(this::refuse);
    private final LatestWork drawing;
    private final RestoreCharts.Maker charts = new RestoreCharts.Maker();
    private Optional<RunRecord> lastSolution = Optional.empty();
    private Intent lastIntent = Intent.PREPARE;

    public RestoreController(Session session) {
        this.session = session;
        transport = new Transport(model, session.settings);
        listening = new Listening(session, model);
        drawing = new LatestWork(session::refuse);
        view = new RestoreView(session, model, this, transport, listening, new RestoreActions(session, model));
        Stream.of(model.restoration, model.run, model.pins, model.playhead, model.zoom)
                .forEach(property -> Widgets.onValue(property, value -> draw()));
        session.settings.follow(now -> now.get(RestoreSettings.DETAIL), detail -> draw());
        solving.busyProperty().addListener((property, before, busy) -> session.progress.set(0));
        session.watch(
                ScreenId.RESTORE, now -> List.of(RestoreEdits.run(now), now.get(RestoreSettings.LIVE)), this::update);
    }

    @Override
    public Node root() {
        return view.root;
    }

    /** Plays, pauses, or plays again from the start. */
    @Override
    public void run() {
        if (model.playing.get()) {
            transport.pause();
        } else if (model.run.get().isEmpty() || transport.isAtEnd() || isCutShort()) {
            solve(session.settings.get(), Intent.ANIMATE);
        } else {
            transport.play();
        }
    }

    @Override
    public void step() {
        if (model.run.get().isEmpty()) {
            solve(session.settings.get(), Intent.STEP);
        } else {
            transport.stepForward();
        }
    }

    @Override
    public void stop() {
        transport.pause();
        listening.stop();
        Settings now = session.settings.get();
        if (runOf(now).isPresent()) {
            solving.cancel();
        } else {
            solve(now, Intent.PREPARE);
        }
    }

    @Override
    public void pause() {
        transport.pause();
    }

    /** The run on show, if it is the one that these settings describe. */
    private Optional<RunRecord> runOf(Settings now) {
        return model.run.get().filter(run -> run.restoration().settings().equals(RestoreEdits.run(now)));
    }

    private boolean isCutShort() {
        return !solving.busyProperty().get()
                && model.run
                        .get()
                        .filter(run -> run.status() == Run.Status.RUNNING)
                        .isPresent();
    }

    private void update(Settings now) {
        boolean alreadyShown =
                runOf(now).filter(run -> run.status() != Run.Status.RUNNING).isPresent();
        if (!alreadyShown || solving.busyProperty().get()) {
            solve(now, now.get(RestoreSettings.LIVE) ? Intent.LIVE : Intent.PREPARE);
        }
    }

    private void solve(Settings now, Intent intent) {
        listening.stop();
        transport.pause();
        Optional<RunRecord> warm = lastSolution.filter(
                run -> intent == Intent.LIVE && !run.restoration().settings().differs(now, SIGNAL));
        if (intent != Intent.LIVE) {
            drawing.cancel();
            model.run.set(Optional.empty());
            model.playhead.set(0);
            draw();
        }
        LatestWork.Job job = ticket -> {
            Restoration restoration = prepare(now, ticket);
            if (intent != Intent.LIVE) {
                ticket.show(() -> show(restoration));
            }
            if (intent != Intent.PREPARE) {
                double[] start = warm.map(run -> run.at(run.last().iteration()).stateSignal())
                        .orElse(null);
                iterate(
                        new RunRecorder(intent == Intent.LIVE ? restoration.hurried() : restoration, start),
                        intent,
                        ticket);
            }
        };
        // Under a moving slider, cancelling would leave no run long enough to show anything.
        if (intent == Intent.LIVE || (intent == Intent.PREPARE && lastIntent == Intent.PREPARE)) {
            solving.submitNext(job);
        } else {
            solving.submit(job);
        }
        lastIntent = intent;
        if (intent == Intent.ANIMATE) {
            transport.play();
        }
    }

    /** The waveform is shown first, since it helps to mend an excerpt or a channel that is then refused. */
    private Restoration prepare(Settings now, LatestWork.Ticket ticket) {
        Chart waveform = SignalFigures.noWaveform();
        try {
            Clip input = Recording.input(now);
            int[] excerpt = Recording.excerpt(now, input.samples().length);
            waveform = SignalFigures.waveform(input.samples(), excerpt[0], excerpt[1]);
            ticket.show(() -> model.channels.set(input.format().channels()));
        } finally {
            Chart shown = waveform;
            ticket.show(() -> model.waveform.set(Optional.of(shown)));
        }
        return Restoration.of(now);
    }

    private void iterate(RunRecorder recorder, Intent intent, LatestWork.Ticket ticket) {
        for (long shown = System.nanoTime(); !recorder.isFinished(); ) {
            recorder.advance();
            if (recorder.isFinished() || System.nanoTime() - shown > SNAPSHOT_NANOS) {
                shown = System.nanoTime();
                RunRecord snapshot = recorder.snapshot();
                ticket.progress(() -> show(snapshot, intent));
                if (ticket.isAwaited()) {
                    return;
                }
            }
        }
    }

    private void show(Restoration restoration) {
        boolean sameExcerpt = model.restoration
                .get()
                .filter(old ->
                        old.recording().start() == restoration.recording().start()
                                && old.recording().observed().length
                                        == restoration.recording().observed().length)
                .isPresent();
        if (!sameExcerpt) {
            model.zoom.set(RestoreFigures.Zoom.WHOLE);
        }
        model.restoration.set(Optional.of(restoration));
        model.roomChannels.set(restoration.recording().roomChannels());
        model.verdict.set(restoration.verdict());
    }

    private void show(RunRecord run, Intent intent) {
        boolean first = model.run.get().isEmpty();
        // A start far from the data, left by a run with no guarantee, would spoil the next one.
        lastSolution =
                Optional.of(run).filter(found -> found.restoration().guarantee().holds());
        model.run.set(Optional.of(run));
        show(run.restoration());
        if (intent == Intent.LIVE || (intent == Intent.STEP && first)) {
            model.playhead.set(intent == Intent.LIVE ? run.last().iteration() : run.after(0));
        }
        session.progress.set(
                run.status() == Run.Status.RUNNING
                        ? run.last().iteration()
                                / (double) run.restoration().stopping().iterations()
                        : 0);
    }

    private void refuse(InputException fault) {
        transport.pause();
        model.run.set(Optional.empty());
        model.restoration.set(Optional.empty());
        model.verdict.set(Verdict.refused(fault));
    }

    private void draw() {
        Optional<RunRecord> run = model.run.get();
        Optional<Restoration> restoration = run.map(RunRecord::restoration).or(model.restoration::get);
        int playhead = model.playhead.get();
        List<RunRecord> pins = model.pins.get();
        RestoreFigures.Zoom zoom = model.zoom.get();
        RestoreSettings.Detail detail = session.settings.get(RestoreSettings.DETAIL);
        drawing.submitNext(ticket -> {
            RestoreCharts made = charts.make(restoration, run, playhead, pins, zoom, detail);
            ticket.show(() -> model.charts.set(Optional.of(made)));
        });
    }
}
