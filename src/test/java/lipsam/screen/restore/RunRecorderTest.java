package lipsam.screen.restore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Contraction;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;

class RunRecorderTest {
    @Test
    void aLiveRunKeepsItsFirstIteratesAndItsResultButFewBetween() {
        RestoreStudy study = RestoreStudy.of(
                Settings.INITIAL.with(SceneSettings.LENGTH, 0.5).with(RestoreSettings.SOLVER, Contraction.KIND));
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
