package lipsam.screen.restore.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import lipsam.chart.Chart;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Run;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.Status;
import lipsam.scene.Input;
import lipsam.scene.InputSettings;
import lipsam.scene.RepairAll;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.restore.Iterate;
import lipsam.screen.restore.Moment;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.restore.RunRecorder;
import lipsam.screen.restore.WaveformFigures;
import lipsam.screen.restore.Zoom;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** Prepares and solves the restoration that the settings describe, and keeps the charts in step with the playhead. */
public final class RestoreController implements Screen {
    private static final long SNAPSHOT_NANOS = 25_000_000;
    /** A live run has usually ended by then, and pictures of its way would only hold it up. */
    private static final long LIVE_SNAPSHOT_NANOS = 150_000_000;
    /** The screen starts by itself only on an excerpt that is this short. */
    private static final double LONGEST_UNASKED_SECONDS = 10;

    /** To be watched, a step of Repair all is run a second time. On a longer sound that waits for Run. */
    private static final double LONGEST_REPLAYED_SECONDS = 60;

    /** A live run starts from the last solution only while these stay as they are. */
    private static final List<Parameter<?>> SIGNAL =
            Parameter.join(InputSettings.ALL, List.of(Damages.KIND, RoomSettings.BOUNDARY, RestoreSettings.SOLVER));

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
    private final RestoreInputs inputs;
    private final RestoreView view;
    private final LatestWork solving = new LatestWork(this::refuse);
    private final LatestWork drawing;
    private final ChartMaker charts = new ChartMaker();
    private Optional<RunRecord> lastSolution = Optional.empty();
    /** What the job under way, or the last one, was started for. */
    private Optional<Object> lastRequest = Optional.empty();

    private Intent lastIntent = Intent.PREPARE;
    /** While a run, its study and the playhead change together, the charts wait for all three. */
    private boolean changingRun;

    public RestoreController(Session session) {
        this.session = session;
        transport = new Transport(model, session.settings);
        listening = new Listening(session, model);
        inputs = new RestoreInputs(session, model);
        drawing = new LatestWork(session::refuse);
        view = new RestoreView(session, model, this, transport, listening, inputs);
        Stream.<ObservableValue<?>>of(
                        model.study,
                        model.run,
                        model.pins,
                        model.playhead,
                        model.zoom,
                        model.findings,
                        session.spotlight)
                .forEach(property -> Widgets.onValue(property, value -> draw()));
        session.settings.follow(
                now -> List.of(
                        now.get(RestoreSettings.VIEW).plots(now),
                        now.get(RestoreSettings.LOG_ITERATIONS),
                        now.get(RestoreSettings.LOG_FREQUENCY)),
                shown -> draw());
        solving.busyProperty().addListener((property, before, busy) -> {
            session.progress.set(0);
            // A live run leaves the last one on show, so no plot says that work is under way.
            if (model.run.get().isEmpty() || lastIntent != Intent.LIVE) {
                draw();
            }
        });
        session.watch(ScreenId.RESTORE, now -> List.of(request(now), now.get(RestoreSettings.LIVE)), this::update);
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void open(Path file) {
        inputs.open(file);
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

    /** All that a run and its rival depend on. */
    private static Object request(Settings now) {
        return List.of(RestoreEdits.run(now), now.get(RestoreSettings.RIVAL));
    }

    /** The run on show, if it is the one that these settings describe. */
    private Optional<RunRecord> runOf(Settings now) {
        return model.run
                .get()
                .filter(run -> lastRequest.equals(Optional.of(request(now)))
                        && run.study().settings().equals(RestoreEdits.run(now)));
    }

    private boolean isCutShort() {
        return !solving.busyProperty().get()
                && model.run.get().filter(run -> !run.isComplete()).isPresent();
    }

    /** The first time, it starts by itself, unless a lesson wants a prediction first. */
    private void update(Settings now) {
        boolean unasked = lastRequest.isEmpty()
                && !session.guided.get()
                && now.get(InputSettings.LENGTH) <= LONGEST_UNASKED_SECONDS;
        if (runOf(now).filter(RunRecord::isComplete).isEmpty()
                || solving.busyProperty().get()) {
            solve(now, now.get(RestoreSettings.LIVE) ? Intent.LIVE : unasked ? Intent.ANIMATE : Intent.PREPARE);
        }
    }

    private void solve(Settings now, Intent intent) {
        listening.stop();
        transport.pause();
        Optional<Iterate> warmStart = lastSolution
                .filter(run -> intent == Intent.LIVE && !run.study().settings().differs(now, SIGNAL))
                .map(run -> run.at(run.length()));
        if (intent != Intent.LIVE) {
            drawing.cancel();
            lastSolution = Optional.empty();
            model.run.set(Optional.empty());
            model.playhead.set(0);
            draw();
        }
        LatestWork.Job job = ticket -> {
            RestoreStudy study = prepare(now, ticket);
            if (intent != Intent.LIVE) {
                ticket.show(() -> show(study, study.solver().guarantee()));
            }
            if (intent != Intent.PREPARE) {
                Optional<RestoreStudy> rival = RestoreStudy.rivalOf(now);
                iterate(
                        intent == Intent.LIVE
                                ? RunRecorder.live(study, rival, warmStart)
                                : new RunRecorder(study, rival),
                        intent,
                        ticket);
            }
        };
        // Under a moving slider, cancelling would leave no run long enough to show anything.
        boolean sameFile = model.study
                .get()
                .filter(study -> !study.settings().differs(now, SIGNAL))
                .isPresent();
        if (intent == Intent.LIVE || (intent == Intent.PREPARE && lastIntent == Intent.PREPARE && sameFile)) {
            solving.submitNext(job);
        } else {
            solving.submit(job);
        }
        lastIntent = intent;
        lastRequest = Optional.of(request(now));
        if (intent == Intent.ANIMATE) {
            transport.play();
        }
    }

    /** The whole input is shown first, since it helps to mend an excerpt or a channel that is then refused. */
    private RestoreStudy prepare(Settings now, LatestWork.Ticket ticket) {
        Chart strip = WaveformFigures.noStrip();
        try {
            Input input = Input.of(now, new Remarks());
            strip = WaveformFigures.strip(input.excerpt());
            ticket.show(() -> model.channels.set(input.stored().channels()));
        } finally {
            Chart shown = strip;
            ticket.show(() -> model.strip.set(Optional.of(shown)));
        }
        List<RepairAll.Step> steps = RepairAll.isOn(now) ? takeSteps(now, ticket) : List.of();
        ticket.show(() -> show(steps));
        return RestoreStudy.of(now);
    }

    private List<RepairAll.Step> takeSteps(Settings now, LatestWork.Ticket ticket) {
        return RepairAll.steps(now, new Chain.Listener() {
            @Override
            public void advanced(Run run) {
                Verdict working = new Verdict(
                        Verdict.Tone.NEUTRAL,
                        "Working",
                        "Repairing the "
                                + Named.listed(List.of(run.restoration().scene().kind()), "") + "…");
                double done = run.progress();
                ticket.progress(() -> {
                    model.steps.set(List.of());
                    model.verdict.set(working);
                    session.progress.set(done);
                });
            }
        });
    }

    /** After Repair all, the last step that was taken is opened, since its result is the whole repair's. */
    private void show(List<RepairAll.Step> steps) {
        model.steps.set(steps);
        if (model.awaitsLastStep) {
            model.awaitsLastStep = false;
            steps.stream()
                    .filter(step -> step.guarantee().isPresent())
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> {
                        session.settings.change(now -> RestoreEdits.withDamage(now, last.kind()));
                        if (last.output().seconds() <= LONGEST_REPLAYED_SECONDS) {
                            solve(session.settings.get(), Intent.ANIMATE);
                        }
                    });
        }
    }

    private void iterate(RunRecorder recorder, Intent intent, LatestWork.Ticket ticket) {
        // A rival may run for far longer than the result takes, and must not hold its picture back.
        boolean brief = intent == Intent.LIVE && recorder.snapshot().rival().isEmpty();
        for (long shown = System.nanoTime(); !recorder.isFinished(); ) {
            recorder.advance();
            long patience = brief && !ticket.isAwaited() ? LIVE_SNAPSHOT_NANOS : SNAPSHOT_NANOS;
            if (!recorder.isFinished() && System.nanoTime() - shown > patience) {
                shown = System.nanoTime();
                RunRecord snapshot = recorder.snapshot();
                ticket.progress(() -> show(snapshot, intent));
                if (ticket.isAwaited()) {
                    return;
                }
            }
        }
        RunRecord whole = recorder.snapshot();
        ticket.progress(() -> show(whole, intent));
    }

    private void show(RestoreStudy study, Guarantee guarantee) {
        boolean sameExcerpt = model.study
                .get()
                .filter(old ->
                        old.scene().input().span().equals(study.scene().input().span()))
                .isPresent();
        if (!sameExcerpt) {
            model.zoom.set(Zoom.WHOLE);
        }
        model.study.set(Optional.of(study));
        model.verdict.set(study.verdict(guarantee));
    }

    private void show(RunRecord run, Intent intent) {
        boolean first = model.run.get().isEmpty();
        // A start far from the data, left by a run with no guarantee, would spoil the next one.
        lastSolution = Optional.of(run).filter(found -> found.guarantee().holds());
        changingRun = true;
        model.run.set(Optional.of(run));
        show(run.study(), run.guarantee());
        boolean unscrubbed = run.isComplete() && run.kept().size() <= 2;
        if (intent == Intent.LIVE
                || (intent == Intent.ANIMATE && unscrubbed && run.rival().isEmpty())) {
            transport.moveTo(run.length());
        } else if (intent == Intent.STEP && first) {
            model.playhead.set(run.after(0));
        }
        changingRun = false;
        draw();
        session.progress.set(run.status() == Status.RUNNING ? run.progress() : 0);
    }

    private void refuse(InputException fault) {
        transport.pause();
        model.run.set(Optional.empty());
        model.study.set(Optional.empty());
        model.steps.set(List.of());
        model.verdict.set(Verdict.refused(fault));
    }

    private void draw() {
        if (changingRun) {
            return;
        }
        Optional<RunRecord> run = model.run.get();
        Settings display = session.settings.get();
        int playhead = model.playhead.get();
        String waiting = solving.busyProperty().get()
                ? "Working…"
                : model.study.get().isPresent() ? "Press Run" : "Nothing to show";
        Optional<Moment> moment = run.map(RunRecord::study)
                .or(model.study::get)
                .map(study -> new Moment(
                        study,
                        run,
                        playhead,
                        model.pins.get(),
                        model.zoom.get(),
                        display,
                        waiting,
                        model.marked(study)));
        List<List<RestorePlot>> rows = RestorePlots.onShow(session);
        drawing.submitNext(ticket -> {
            ChartMaker.Made made = charts.make(moment, rows, waiting);
            ticket.show(() -> {
                model.charts.set(made.charts());
                model.loop.set(made.loop());
                model.summary.set(run.map(record -> record.summary(record.nearest(playhead)))
                        .orElse(""));
            });
        });
    }
}
