package lipsam.screen.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.SolverKind;
import lipsam.scene.InputSettings;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunRecorderTest {
    @ParameterizedTest
    @MethodSource("solversWithOneFixedPoint")
    void aLiveRunFromAnEarlierSolutionEndsWhereAFreshOneDoes(SolverKind solver) {
        Settings quiet = Settings.INITIAL
                .with(InputSettings.LENGTH, 0.5)
                .with(RoomSettings.BOUNDARY, Boundary.CIRCULAR)
                .with(RestoreSettings.SOLVER, solver);
        RunRecord before = RunRecorder.record(quiet);
        RestoreStudy noisy = RestoreStudy.of(quiet.with(SceneSettings.NOISE, -20.0));
        RunRecord warm = RunRecorder.live(noisy, Optional.empty(), Optional.of(before.at(before.length())))
                .finish();
        RunRecord fresh = new RunRecorder(noisy, Optional.empty()).finish();

        assertThat(fresh.last().score()).isLessThan(before.last().score() - 3);
        assertThat(warm.last().score()).isCloseTo(fresh.last().score(), within(0.01));
    }

    static List<SolverKind> solversWithOneFixedPoint() {
        return List.of(Admm.KIND, Contraction.KIND);
    }

    @Test
    void aLiveRunKeepsItsFirstIteratesAndItsResultButFewBetween() {
        RestoreStudy study = RestoreStudy.of(
                Settings.INITIAL.with(InputSettings.LENGTH, 0.5).with(RestoreSettings.SOLVER, Contraction.KIND));
        RunRecord live =
                RunRecorder.live(study, Optional.empty(), Optional.empty()).finish();
        RunRecord whole = new RunRecorder(study, Optional.empty()).finish();
        int last = live.last().iteration();

        assertThat(whole.kept()).hasSize(whole.trace().size());
        assertThat(live.kept().stream().map(Iterate::iteration))
                .startsWith(0, 1, 2, 3)
                .endsWith(last)
                .hasSizeLessThan(last / 2);
        assertThat(live.at(last).output().read(0))
                .containsExactly(whole.at(last).output().read(0));
    }
}
