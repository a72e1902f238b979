package lipsam.screen.continuity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lipsam.core.Evidence;
import lipsam.prior.trial.Ceiling;
import lipsam.screen.Verdict;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;

class TrialPageTest {
    private static final Settings BRIEF = Settings.INITIAL.with(TrialSettings.LENGTH, 0.1);

    @Test
    void passingAProvenBoundIsCalledABugAndPassingAnEstimateIsNot() {
        assertThat(verdictUnder(new Ceiling(0.99, Evidence.PROVEN)).badge()).isEqualTo("Observed");
        Verdict bug = verdictUnder(new Ceiling(0.5, Evidence.PROVEN));
        assertThat(bug.tone()).isEqualTo(Verdict.Tone.BAD);
        assertThat(bug.text()).contains("THIS IS A BUG", "CoReM-LipsAM-E", "proven 0.5");
        assertThat(verdictUnder(new Ceiling(0.5, Evidence.ESTIMATED)).text())
                .contains("estimate is too low")
                .doesNotContain("BUG");
    }

    @Test
    void aRatioCanBeReadOut() {
        assertThat(List.of(0.9061, 1 - 1e-13, 12_345.9, 999_999.0).stream().map(TrialWords::ratio))
                .containsExactly("0.906", "1", "12\u202f300", "1 million");
    }

    /** With the CoReM's real search under another ceiling. */
    private static Verdict verdictUnder(Ceiling ceiling) {
        TrialStudy study = TrialStudy.of(BRIEF);
        Standing real = study.sides().get(1);
        Standing changed =
                new Standing(real.contestant(), ceiling, real.search(), real.output(), real.gainDb(), Optional.empty());
        return TrialPage.race(new TrialStudy(
                        study.key(),
                        BRIEF,
                        study.speech(),
                        List.of(study.sides().get(0), changed)))
                .verdict();
    }
}
