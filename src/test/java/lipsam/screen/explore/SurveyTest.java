package lipsam.screen.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.chart.Figure;
import lipsam.chart.Look;
import lipsam.chart.Raster;
import lipsam.io.Source;
import lipsam.prior.ModelKind;
import lipsam.restore.Run;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.SpeechStudy;
import lipsam.screen.quantity.Lineup;
import lipsam.screen.quantity.Settling;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SurveyTest {
    /** The first question, small enough to be quick. */
    private static final Settings CAUTION = Questions.ALL
            .get(0)
            .applyTo(Settings.INITIAL)
            .with(InputSettings.LENGTH, 0.2)
            .with(ExploreSettings.CELLS, 3.0)
            .with(ExploreSettings.ITERATIONS, 12.0);

    private static final Settings LINE =
            Questions.ALL.get(1).applyTo(Settings.INITIAL).with(ExploreSettings.CELLS, 5.0);

    @Test
    void eachCellEqualsTheSingleRunWithThoseSettings() {
        Survey survey = Surveyor.run(CAUTION);
        List<String> models = List.of("corem-lipsam-e-10db", "rem-am-m-10db");
        double[] gammas = {1e-6, 1e-3, 1};
        double[] alphas = {1, 1e3, 1e6};
        assertThat(survey.cells()).hasSize(18);
        for (int i = 0; i < 18; i++) {
            Run alone = alone(CAUTION.with(RestoreSettings.AUTOMATIC, false)
                    .with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered(models.get(i / 9)))
                    .with(Tuning.GAMMA, gammas[i / 3 % 3])
                    .with(Tuning.ALPHA, alphas[i % 3])
                    .with(Tuning.STRENGTH, 1.0)
                    .with(Tuning.ITERATIONS, 12.0));
            Cell cell = survey.cells().get(i).orElseThrow();
            assertThat(cell.value(survey.plan().shown())).isEqualTo(alone.last().score());
            assertThat(cell.isProven()).isEqualTo(alone.guarantee().holds());
            assertThat(alone(cell.settings()).last())
                    .as("the point that a click opens")
                    .isEqualTo(alone.last());
        }
        assertThat(survey.known().filter(Cell::isProven).map(Cell::place))
                .contains(List.of(1.0, 1e3))
                .doesNotContain(List.of(1e-3, 1e3));
    }

    @Test
    void recommendedValuesFollowTheSceneOfEachCell() {
        Settings settings = Questions.ALL
                .get(3)
                .applyTo(CAUTION)
                .with(InputSettings.LENGTH, 0.2)
                .with(ExploreSettings.CELLS, 2.0)
                .with(ExploreSettings.METHODS, Lineup.ONE);
        Survey survey = Surveyor.run(settings);
        assertThat(survey.known()).hasSize(4).allSatisfy(cell -> {
            Settings own = settings.with(SceneSettings.NOISE, cell.place().get(0))
                    .with(RoomSettings.RT60, cell.place().get(1));
            assertThat(cell.settings()).isEqualTo(own);
            assertThat(cell.value(survey.plan().shown()))
                    .isEqualTo(alone(own).last().score()
                            - RestoreStudy.of(own).restoration().baselineScore());
        });
    }

    @Test
    void anotherQuantityIsReadFromTheSameRuns() {
        Survey first = Surveyor.run(CAUTION);
        Survey second = Surveyor.run(CAUTION.with(ExploreSettings.SHOW, Subjects.quantity("restore.last-step"))
                .with(Tuning.GAMMA, 0.1));
        assertThat(second.known().map(cell -> cell.settling().orElseThrow()))
                .usingElementComparator((one, other) -> one == other ? 0 : 1)
                .containsExactlyElementsOf(
                        first.known().map(cell -> cell.settling().orElseThrow()).toList());
    }

    @Test
    void noRunSettlesLaterThanIsProven() {
        Survey survey = Surveyor.run(Questions.ALL
                .get(2)
                .applyTo(CAUTION)
                .with(InputSettings.LENGTH, 0.2)
                .with(ExploreSettings.X.from(), 0.2)
                .with(ExploreSettings.X.to(), 51.2)
                .with(ExploreSettings.X.logarithmic(), true)
                .with(ExploreSettings.CELLS, 5.0)
                .with(ExploreSettings.ITERATIONS, 60.0)
                .with(ExploreSettings.METHODS, Lineup.ONE));
        assertThat(survey.known().filter(Cell::isProven))
                .hasSize(2)
                .allSatisfy(cell -> assertThat(cell.value(survey.plan().shown()))
                        .isBetween(2.0, cell.value(Subjects.quantity("restore.proven-iterations"))));
        assertThat(survey.known()
                        .map(cell -> cell.settling().orElseThrow().fate())
                        .distinct())
                .containsExactly(Settling.Fate.SETTLED, Settling.Fate.KEPT_MOVING);
        assertThat(new Summary(survey).verdict().text())
                .isEqualTo("Proven up to C = 0.8. Seen to settle up to C = 0.8.");
    }

    @Test
    void aRunThatOverflowsIsMarkedAndIsNeverTheBest() {
        Survey survey = Surveyor.run(ExploreSettings.exploring(
                        CAUTION.with(RestoreSettings.SOLVER, Contraction.KIND)
                                .with(RestoreSettings.DENOISER, RestoreSettings.HAND_MADE)
                                .with(MaskSettings.G, "1"),
                        Subjects.of(ScreenId.RESTORE).orElseThrow(),
                        Tuning.ALPHA)
                .with(ExploreSettings.X.from(), 1e-5)
                .with(ExploreSettings.CELLS, 2.0)
                .with(ExploreSettings.SHOW, Subjects.quantity("restore.observed-si-snr"))
                .with(ExploreSettings.METHODS, Lineup.ONE));
        assertThat(survey.known().map(cell -> cell.ended(Settling.Fate.DIVERGED)))
                .containsExactly(true, false);
        assertThat(survey.extreme(survey.known(), 1)).isEqualTo(survey.cells().get(1));
        assertThat(survey.table().toCsv()).contains(",0,diverged,");
    }

    @Test
    void aRefusedCellDoesNotEndTheMap() {
        Survey survey =
                Surveyor.run(ExploreSettings.X.over(MaskSettings.A, 0, 1, false).applyTo(LINE));
        assertThat(survey.known()).hasSize(25).allSatisfy(cell -> {
            assertThat(cell.isRefused()).isEqualTo(cell.place().get(0) == 0);
            assertThat(cell.value(survey.plan().shown()))
                    .isEqualTo(
                            cell.isRefused()
                                    ? Double.NaN
                                    : SpeechStudy.of(cell.settings()).gainDb(),
                            within(0.0));
        });
        assertThat(new Summary(survey).warnings())
                .singleElement()
                .asString()
                .contains("5 cells were refused", "Line slope a cannot be 0");
    }

    @Test
    void theFrontHoldsExactlyTheCellsThatNoneBeats() {
        Survey survey = Surveyor.run(LINE);
        TradeOff both = TradeOff.of(survey).orElseThrow();
        assertThat(both.front())
                .hasSizeGreaterThan(2)
                .containsExactlyInAnyOrderElementsOf(survey.known()
                        .filter(cell -> survey.known()
                                .noneMatch(other -> !other.equals(cell)
                                        && other.value(both.gain()) >= cell.value(both.gain())
                                        && other.value(both.cost()) <= cell.value(both.cost())))
                        .toList());
    }

    @Test
    void aSettingWithNoEffectIsNamed() {
        Survey survey = Surveyor.run(
                ExploreSettings.Y.choosing(LINE, Knob.of(MaskSettings.RANGE)).with(ExploreSettings.CELLS, 2.0));
        assertThat(new Summary(survey).warnings())
                .singleElement()
                .asString()
                .startsWith("Plot up to x makes no difference");
    }

    @Test
    void aRivalThatIsNoModelIsNamed() {
        Survey survey = Surveyor.run(CAUTION.with(RestoreSettings.RIVAL, RestoreSettings.KNOWN_ROOM));
        assertThat(new Summary(survey).warnings()).containsExactly("No model is chosen as the rival.");
    }

    @Test
    void theSigmoidsSlopeIsAnAxisLikeAnyOther() {
        Survey survey = Surveyor.run(ExploreSettings.X
                .over(MaskSettings.SIGMOID_SLOPE, 2, 3, false)
                .applyTo(LINE)
                .with(ExploreSettings.CELLS, 2.0));
        assertThat(survey.known()
                        .map(cell -> cell.settings().get(MaskSettings.G))
                        .distinct())
                .containsExactly("sigmoid(2*t)", "sigmoid(3*t)");
    }

    @Test
    void everyStageOfTheFillingCoversTheMapAndCanBeDrawn() {
        Survey whole = Surveyor.run(LINE);
        List<Integer> order = Refinement.order(whole.plan());
        assertThat(order.subList(0, 9)).containsExactlyInAnyOrder(0, 2, 4, 10, 12, 14, 20, 22, 24);
        for (int done : List.of(0, 1, 4, 9, 12)) {
            Survey partial = new Survey(
                    whole.plan(),
                    IntStream.range(0, 25)
                            .mapToObj(i -> whole.cells().get(i).filter(cell -> order.indexOf(i) < done))
                            .toList(),
                    whole.inForce(),
                    Optional.empty());
            assertThat(new Summary(partial).verdict().badge()).isEqualTo("So far");
            assertThat(partial.table().toCsv().lines()).hasSize(1 + done);
            draw(ExploreFigures.sheet(partial));
            assertThat(ExploreFigures.panel(partial, "map").describe(2, 1).endsWith("undefined"))
                    .isEqualTo(done < 4);
        }
    }

    @Test
    void aVersionThreeLessonQuotesItsMap(@TempDir Path folder) {
        Lesson.Stage stage = LessonFile.read(new Source.UserFile(Fixtures.copy("v3-lesson.json", folder)))
                .steps()
                .get(0)
                .stage();
        assertThat(stage.spotlight().plots()).containsExactly("map", "against");
        // √(L² + 1) at L = ¾.
        assertThat(new Quantities(stage.settings(), stage.settings()).fill(stage.text()))
                .isEqualTo("The least B here is 1.25.");
    }

    @Test
    void wholeNumbersAreNotRepeated() {
        assertThat(Axis.of(SceneSettings.SEED, 4, 1, false, 16).values()).containsExactly(1, 2, 3, 4);
    }

    @Test
    void everyNumberThatChangesAResultCanBeAnAxis() {
        assertThat(AllSettings.ALL)
                .filteredOn(each -> each instanceof NumberParameter && !Subjects.NUMBERS.contains(each))
                .map(Parameter::key)
                .allMatch(key -> key.matches("(view|explore)\\..*|restore\\.speed"));
    }

    static Stream<Subject> subjects() {
        return Subjects.ALL.stream();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void everyScreenCanBeExplored(Subject subject) {
        Settings quick = CAUTION.with(TrainSettings.STEPS, 1.0)
                .with(TrainSettings.BATCH, 1.0)
                .with(TrainSettings.KIND, ModelKind.SOFT_THRESHOLD)
                .with(CompareSettings.PAIRS, 1.0)
                .with(CompareSettings.ITERATIONS, 1.0)
                .with(BoundSettings.RESTARTS, 1.0);
        NumberParameter last = subject.numbers().stream()
                .filter(number -> subject.applies(quick, number))
                .reduce((one, next) -> next)
                .orElseThrow();
        Survey survey =
                Surveyor.run(ExploreSettings.exploring(quick, subject, last).with(ExploreSettings.CELLS, 2.0));
        assertThat(survey.known())
                .allMatch(cell -> Double.isFinite(cell.value(survey.plan().shown())));
        assertThat(ExploreFigures.current(survey.plan()).title()).contains(" at ");
        draw(ExploreFigures.sheet(survey));
    }

    @Test
    void anInterruptCancelsIt() {
        Plan plan = Plan.of(CAUTION.with(ExploreSettings.CELLS, 40.0));
        assertThatThrownBy(() ->
                        Surveyor.run(plan, partial -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Run alone(Settings settings) {
        return RestoreStudy.of(settings).restoration().start().finish();
    }

    private static void draw(Figure figure) {
        assertThat(Arrays.stream(Raster.draw(figure, Look.LIGHT, 900, 400, 1, new int[900 * 400])
                                .pixels())
                        .distinct()
                        .count())
                .isGreaterThan(20);
    }
}
