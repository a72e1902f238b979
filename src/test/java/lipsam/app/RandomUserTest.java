package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import lipsam.RandomSettings;
import lipsam.core.InputException;
import lipsam.core.Threads;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.ui.Session;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user who changes controls, switches screens, and starts and cancels work at random, without waiting. */
class RandomUserTest extends WindowTest {
    private static final List<Parameter<?>> KEPT_SMALL = List.of(
            BoundSettings.RESTARTS,
            TrainSettings.STEPS,
            TrainSettings.BATCH,
            ExploreSettings.CELLS,
            ExploreSettings.ITERATIONS,
            CompareSettings.PAIRS,
            CompareSettings.ITERATIONS,
            InputSettings.LENGTH,
            Tuning.ITERATIONS);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void meetsNoFaultAndNoStaleResult(int seed) {
        change(now -> now.with(BoundSettings.RESTARTS, 1.0)
                .with(TrainSettings.STEPS, 5.0)
                .with(TrainSettings.BATCH, 1.0)
                .with(ExploreSettings.CELLS, 2.0)
                .with(ExploreSettings.ITERATIONS, 2.0)
                .with(CompareSettings.PAIRS, 1.0)
                .with(CompareSettings.ITERATIONS, 2.0)
                .with(InputSettings.LENGTH, 0.3));
        SplittableRandom random = new SplittableRandom(seed);
        for (int burst = 0; burst < 8; burst++) {
            for (int action = 0; action < 25; action++) {
                onFx(() -> act(random));
                Threads.sleep(random.nextInt(25));
            }
            onFx(workbench.session.currentScreen()::stop);
            for (ScreenId screen : List.of(settings().get(ViewSettings.SCREEN), ScreenId.RESTORE, ScreenId.MASK)) {
                change(now -> now.with(ViewSettings.SCREEN, screen)
                        .with(MaskSettings.PAGE, MaskSettings.Page.CURVES)
                        .with(ContinuitySettings.PAGE, ContinuitySettings.PAGE.initial()));
                assertFresh(screen, settings());
            }
        }
    }

    private void act(SplittableRandom random) {
        Session session = workbench.session;
        switch (random.nextInt(12)) {
            case 0, 1 ->
                session.settings.set(ViewSettings.SCREEN, RandomSettings.any(ViewSettings.SCREEN.choices(), random));
            case 2 -> session.currentScreen().run();
            case 3 -> session.currentScreen().step();
            case 4 -> session.currentScreen().stop();
            case 5 -> session.settings.change(now -> now.with(ViewSettings.DARK, !now.get(ViewSettings.DARK)));
            default ->
                session.settings.change(now -> RandomSettings.change(
                                now,
                                RandomSettings.any(
                                        Parameter.join(parametersOf(now.get(ViewSettings.SCREEN)), MaskSettings.SHARED),
                                        random),
                                random,
                                false)
                        .withFrom(now, KEPT_SMALL));
        }
    }

    private static List<Parameter<?>> parametersOf(ScreenId screen) {
        return AllSettings.ALL.stream()
                .filter(parameter -> parameter.key().startsWith(screen.id() + "."))
                .toList();
    }

    private void assertFresh(ScreenId screen, Settings now) {
        switch (screen) {
            case MASK ->
                assertThat(plot("mask-slope").data().toCsv())
                        .isEqualTo(MaskFigures.slope(MaskStudy.of(now)).data().toCsv());
            case CONTINUITY ->
                assertThat(text("continuity-verdict"))
                        .isEqualTo(ContinuityStudy.of(now).verdict().text());
            case BOUND ->
                assertThat(text("bound-verdict"))
                        .startsWith(BoundStudy.of(now)
                                .verdict(SwarmSearch.Progress.NONE)
                                .text());
            case RESTORE -> assertThat(text("restore-verdict")).isEqualTo(restoreVerdict(now));
            case EXPLORE, TRAIN, COMPARE ->
                assertThat(text(screen.id() + "-badge")).isNotEqualTo("Working");
        }
    }

    private static String restoreVerdict(Settings now) {
        try {
            RestoreStudy study = RestoreStudy.of(now);
            return study.verdict(study.solver().guarantee()).text();
        } catch (InputException refusal) {
            return refusal.getMessage();
        }
    }
}
