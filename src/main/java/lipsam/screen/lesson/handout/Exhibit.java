package lipsam.screen.lesson.handout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lipsam.chart.Figure;
import lipsam.chart.Sheet;
import lipsam.restore.Scene;
import lipsam.screen.Spotlight;
import lipsam.screen.Verdict;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.compare.CompareFigures;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.TrialPage;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialWords;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.Summary;
import lipsam.screen.explore.Survey;
import lipsam.screen.explore.Surveyor;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.mask.SpeechStudy;
import lipsam.screen.restore.Loop;
import lipsam.screen.restore.Moment;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.train.TrainFigures;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.workspace.Gallery;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * What a screen shows and plays for one stage of a lesson, computed with no window.
 *
 * @param notes what the screen says besides its verdict
 */
record Exhibit(List<Figure> figures, String latex, Optional<Verdict> verdict, List<String> notes, List<Sounds> sounds) {

    /**
     * @param ran false shows Restore and Train as they stand before Run is pressed; the others start by themselves
     * @param log told of files that are skipped
     */
    static Exhibit of(Lesson.Stage stage, boolean ran, Consumer<String> log) {
        Maker maker = new Maker(stage.settings(), stage.spotlight(), new Gallery(stage.settings(), log, ran), ran);
        return switch (stage.spotlight().screen()) {
            case CONTINUITY -> maker.continuity();
            case MASK -> maker.mask();
            case BOUND -> maker.bound();
            case RESTORE -> maker.restore();
            case EXPLORE -> maker.explore();
            case TRAIN -> maker.train();
            case COMPARE -> maker.compare();
        };
    }

    private static Exhibit silent(List<Figure> figures, String latex, Verdict verdict) {
        return new Exhibit(figures, latex, Optional.of(verdict), List.of(), List.of());
    }

    private record Maker(Settings settings, Spotlight spotlight, Gallery gallery, boolean ran) {
        Exhibit continuity() {
            if (ContinuitySettings.showsNetworks(settings)) {
                return trial(TrialPage.of(settings, settings.get(TrialSettings.VIEW)));
            }
            ContinuityStudy study = ContinuityStudy.of(settings);
            return silent(figures(List.of("inputs", "outputs", "section", "ratio")), study.latex(), study.verdict());
        }

        Exhibit mask() {
            String latex = MaskStudy.latex(settings.get(MaskSettings.FORM));
            if (!MaskSettings.showsSpeech(settings)) {
                return silent(
                        figures(List.of("mask", "amplitude", "slope", "line")),
                        latex,
                        MaskStudy.of(settings).verdict());
            }
            SpeechStudy study = SpeechStudy.of(settings);
            return new Exhibit(
                    figures(List.of("cloud", "kept", "noisy", "masked")),
                    latex,
                    Optional.of(study.verdict()),
                    List.of(),
                    List.of(Sounds.matched(List.of("Clean", "Noisy", "Masked"), study.sounds())));
        }

        Exhibit bound() {
            boolean searches = settings.get(BoundSettings.PAGE) == BoundSettings.Page.SEARCH;
            return silent(
                    figures(
                            searches
                                    ? List.of("swarm", "slopes", "shortfall", "jacobian")
                                    : List.of("confirmation", "map")),
                    BoundSettings.latex(settings),
                    BoundStudy.of(settings).verdict(searches ? gallery.search() : SwarmSearch.Progress.NONE));
        }

        Exhibit restore() {
            List<String> usual = settings.get(RestoreSettings.VIEW).plots(settings).stream()
                    .flatMap(List::stream)
                    .map(RestorePlot::id)
                    .toList();
            Optional<RunRecord> run = ran ? Optional.of(gallery.run()) : Optional.empty();
            RestoreStudy study = run.map(RunRecord::study).orElseGet(() -> RestoreStudy.of(settings));
            boolean looksInside = Stream.of(RestorePlot.INSIDE, RestorePlot.STAGE)
                    .anyMatch(plot -> names(usual).contains(plot.id()));
            Optional<Loop> loop = run.filter(ended -> looksInside)
                    .map(ended -> Loop.of(Moment.of(ended, ended.length(), List.of(), settings)))
                    .filter(ring -> !ring.stages().isEmpty());
            List<String> notes = new ArrayList<>();
            loop.ifPresent(
                    ring -> notes.add(ring.stages().get(ring.chosen(settings)).sentence()));
            run.ifPresent(ended -> notes.add(ended.summary(ended.length())));
            Stream.concat(study.remarks().warnings().stream(), run.stream().flatMap(ended -> ended.warnings().stream()))
                    .forEach(warning -> notes.add("Warning: " + warning));
            return new Exhibit(
                    figures(usual).stream()
                            .map(figure ->
                                    figure instanceof Sheet && loop.isPresent() ? byStageName(loop.get()) : figure)
                            .toList(),
                    loop.map(ring -> ring.latex(settings)).orElseGet(study::latex),
                    Optional.of(study.verdict(
                            run.map(RunRecord::guarantee).orElse(study.solver().guarantee()))),
                    notes,
                    List.of(sounds(study.scene(), run)));
        }

        Exhibit explore() {
            Survey survey = Surveyor.run(settings);
            Summary summary = new Summary(survey);
            return silent(
                    figures(List.copyOf(ExploreFigures.panels(survey).keySet())),
                    survey.plan().latex(),
                    summary.verdict());
        }

        Exhibit train() {
            return new Exhibit(
                    ran ? figures(List.of("loss", "gain", "parameters", "denoised")) : List.of(),
                    TrainFigures.latex(settings.get(TrainSettings.KIND)),
                    Optional.empty(),
                    List.of(),
                    List.of());
        }

        Exhibit compare() {
            return silent(
                    figures(List.of("quality", "convergence")),
                    CompareFigures.LATEX,
                    gallery.results().verdict());
        }

        private Exhibit trial(TrialPage page) {
            List<String> notes = new ArrayList<>();
            List<Sounds> sounds = new ArrayList<>();
            for (int side = 0; side < page.notes().size(); side++) {
                String name = page.study().sides().get(side).contestant().name();
                notes.add(name + ": " + page.notes().get(side));
                if (page.view() != TrialSettings.View.BUDGET) {
                    sounds.add(new Sounds(
                            List.of("Into " + name, "Out of " + name),
                            page.sounds(side),
                            "These two have one gain, so what is larger is louder."));
                }
            }
            return new Exhibit(
                    figures(TrialPage.names(page.view())),
                    TrialWords.LATEX,
                    Optional.of(page.verdict()),
                    notes,
                    sounds);
        }

        private static Figure byStageName(Loop loop) {
            return new Sheet(
                    RestorePlot.INSIDE.label(),
                    loop.sheet().columns(),
                    loop.stages().stream()
                            .map(stage -> stage.chart().titled(stage.name()))
                            .toList());
        }

        private static Sounds sounds(Scene scene, Optional<RunRecord> run) {
            Map<String, Audio> versions = new LinkedHashMap<>();
            scene.reference()
                    .ifPresent(clean ->
                            versions.put("Clean", clean.excerpt(scene.observed().frames())));
            versions.put("Observed", scene.observed());
            // A run that has overflowed is no sound.
            run.map(ended -> ended.at(ended.length()).output())
                    .filter(output -> Double.isFinite(output.peak()))
                    .ifPresent(output -> versions.put("Restored", output));
            return Sounds.matched(List.copyOf(versions.keySet()), List.copyOf(versions.values()));
        }

        /** @param usual for a step that names no plots, and so shows the whole screen */
        private List<String> names(List<String> usual) {
            return spotlight.plots().isEmpty() ? usual : spotlight.plots();
        }

        private List<Figure> figures(List<String> usual) {
            return names(usual).stream()
                    .map(name -> gallery.figure(spotlight.screen().id() + "." + name))
                    .toList();
        }
    }
}
