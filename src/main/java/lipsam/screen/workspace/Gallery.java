package lipsam.screen.workspace;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lipsam.chart.Chart;
import lipsam.chart.Figure;
import lipsam.chart.Sheet;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.scene.Scenes;
import lipsam.screen.ScreenId;
import lipsam.screen.bound.BoundFigures;
import lipsam.screen.bound.BoundMap;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.Confirmation;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.compare.CompareFigures;
import lipsam.screen.compare.Experiment;
import lipsam.screen.compare.Results;
import lipsam.screen.continuity.ContinuityFigures;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.TrialPage;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.Plan;
import lipsam.screen.explore.Survey;
import lipsam.screen.explore.Surveyor;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.mask.SpeechFigures;
import lipsam.screen.mask.SpeechStudy;
import lipsam.screen.restore.Moment;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.restore.RunRecorder;
import lipsam.screen.restore.WaveformFigures;
import lipsam.screen.restore.Zoom;
import lipsam.screen.train.TrainFigures;
import lipsam.screen.train.TrainSettings;
import lipsam.setting.Settings;
import lipsam.training.Training;

/** Every screen's figures by name, computed from settings alone. A screen's own name gives its figures on one sheet. */
public final class Gallery {
    private final Settings settings;
    private final Consumer<String> log;
    private final boolean ran;
    private final Memo<String, Object> computed = new Memo<>(16);
    private final Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();

    /** @param log told of files that are skipped */
    public Gallery(Settings settings, Consumer<String> log) {
        this(settings, log, true);
    }

    /** @param ran false draws Restore as it stands before Run is pressed */
    public Gallery(Settings settings, Consumer<String> log, boolean ran) {
        this.ran = ran;
        this.settings = settings;
        this.log = log;
        addContinuity();
        addMask();
        addBound();
        addRestore();
        addExplore();
        addTrain();
        add("compare.quality", () -> CompareFigures.quality(results()));
        add("compare.convergence", () -> CompareFigures.convergence(results()));
        addSheet(ScreenId.COMPARE, 2, "quality", "convergence");
    }

    public List<String> names() {
        return List.copyOf(figures.keySet());
    }

    public Figure figure(String name) {
        Supplier<Figure> figure = figures.get(name.toLowerCase(Locale.ROOT));
        if (figure == null) {
            throw new InputException("'" + name + "' is no figure. Choose one of " + String.join(", ", names()) + ".");
        }
        return figure.get();
    }

    public RunRecord run() {
        return once("run", RunRecord.class, () -> RunRecorder.record(settings));
    }

    public List<RunRecord> pins() {
        return once(
                        "pins",
                        Pins.class,
                        () -> new Pins(settings.get(RestoreSettings.PINS).stream()
                                .map(RunRecord::curvesOf)
                                .toList()))
                .runs;
    }

    private record Pins(List<RunRecord> runs) {}

    private void addContinuity() {
        add("continuity.inputs", () -> ContinuityFigures.inputs(ContinuityStudy.of(settings)));
        add("continuity.outputs", () -> ContinuityFigures.outputs(ContinuityStudy.of(settings)));
        add("continuity.section", () -> ContinuityFigures.section(ContinuityStudy.of(settings)));
        add("continuity.ratio", () -> ContinuityFigures.ratio(ContinuityStudy.of(settings)));
        addSheet(ScreenId.CONTINUITY, 2, "inputs", "outputs", "section", "ratio");
        for (TrialSettings.View view : TrialSettings.View.values()) {
            TrialPage.names(view)
                    .forEach(name -> add(
                            "continuity." + name,
                            () -> TrialPage.of(settings, view).chart(name).alone()));
        }
    }

    private void addMask() {
        add("mask.mask", () -> MaskFigures.mask(MaskStudy.of(settings)));
        add("mask.amplitude", () -> MaskFigures.amplitude(MaskStudy.of(settings)));
        add("mask.slope", () -> MaskFigures.slope(MaskStudy.of(settings)));
        add("mask.function", () -> MaskFigures.function(MaskStudy.of(settings).function()));
        add("mask.condition", () -> MaskFigures.condition(MaskStudy.of(settings).function()));
        add("mask.line", () -> MaskFigures.line(MaskStudy.of(settings)));
        add("mask.cloud", () -> SpeechFigures.cloud(SpeechStudy.of(settings)));
        add("mask.kept", () -> SpeechFigures.kept(SpeechStudy.of(settings)));
        add("mask.noisy", () -> SpeechFigures.noisy(SpeechStudy.of(settings)));
        add("mask.masked", () -> SpeechFigures.masked(SpeechStudy.of(settings)));
        addSheet(ScreenId.MASK, 1, "mask", "amplitude", "slope");
    }

    private void addBound() {
        add("bound.swarm", () -> BoundFigures.swarm(BoundStudy.of(settings), search()));
        add("bound.slopes", () -> BoundFigures.slopes(BoundStudy.of(settings), search()));
        add("bound.shortfall", () -> BoundFigures.shortfall(BoundStudy.of(settings), search()));
        add("bound.jacobian", () -> BoundFigures.jacobian(BoundStudy.of(settings), search()));
        add("bound.confirmation", () -> BoundFigures.confirmation(Confirmation.of(settings, partial -> {})));
        add("bound.map", () -> BoundFigures.map(BoundMap.of(settings), MaskSettings.mask(settings)));
        addSheet(ScreenId.BOUND, 2, "swarm", "slopes", "shortfall", "jacobian");
    }

    private void addRestore() {
        Supplier<Moment> end = () -> Moment.of(run(), run().length(), pins(), settings);
        Supplier<Moment> start = () -> new Moment(
                RestoreStudy.of(settings), Optional.empty(), 0, List.of(), Zoom.WHOLE, settings, "Not run yet");
        add("restore.waveform", () -> WaveformFigures.strip(Scenes.of(settings).input()));
        for (RestorePlot plot : RestorePlot.values()) {
            add("restore." + plot.id(), () -> plot.draw((plot.isStill() || !ran ? start : end).get()));
        }
        add(ScreenId.RESTORE.id(), () -> RestorePlot.sheet(end.get()));
    }

    private void addExplore() {
        Supplier<Survey> survey = () -> once("survey", Survey.class, () -> Surveyor.run(settings));
        ExploreFigures.PANELS.forEach(name -> add("explore." + name, () -> ExploreFigures.panel(survey.get(), name)));
        add("explore." + ExploreFigures.CELL, () -> ExploreFigures.current(Plan.of(settings)));
        add(ScreenId.EXPLORE.id(), () -> ExploreFigures.sheet(survey.get()));
    }

    private void addTrain() {
        Supplier<Training.Progress> progress = () -> once(
                "training",
                Training.Progress.class,
                () -> TrainSettings.start(settings, log).finish().progress());
        add("train.loss", () -> TrainFigures.loss(progress.get()));
        add("train.gain", () -> TrainFigures.gain(progress.get()));
        add("train.parameters", () -> TrainFigures.parameters(progress.get()));
        add("train.noisy", () -> TrainFigures.example(progress.get()).get(0).alone());
        add("train.denoised", () -> TrainFigures.example(progress.get()).get(1).alone());
        add("train.clean", () -> TrainFigures.example(progress.get()).get(2));
        addSheet(ScreenId.TRAIN, 3, "loss", "gain", "parameters", "noisy", "denoised", "clean");
    }

    public SwarmSearch.Progress search() {
        return once(
                "search",
                SwarmSearch.Progress.class,
                () -> BoundStudy.of(settings).bound().isBounded()
                        ? new SwarmSearch(settings).finish().progress()
                        : SwarmSearch.Progress.NONE);
    }

    public Results results() {
        return once("results", Results.class, () -> Experiment.run(settings, log, partial -> {}));
    }

    private <T> T once(String name, Class<T> type, Supplier<T> compute) {
        return type.cast(computed.get(name, compute::get));
    }

    private void add(String name, Supplier<Figure> figure) {
        figures.put(name, figure);
    }

    private void addSheet(ScreenId screen, int columns, String... parts) {
        add(
                screen.id(),
                () -> new Sheet(
                        screen.label(),
                        columns,
                        Arrays.stream(parts)
                                .map(part -> (Chart) figure(screen.id() + "." + part))
                                .toList()));
    }
}
