package lipsam.screen;

import static org.assertj.core.api.Assertions.assertThat;

import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;

class BoundVerdictTest {
    @Test
    void aWideIntervalIsNoPlainProof() {
        MaskStudy study = MaskStudy.of(Settings.INITIAL
                .with(MaskSettings.G, "sigmoid(t-1)-sigmoid(t-3)")
                .with(MaskSettings.B, 33.0));
        assertThat(study.verdict().tone()).isEqualTo(Verdict.Tone.CAUTION);
        assertThat(study.verdict().badge()).isEqualTo("Proven, but wide");
        assertThat(study.verdict().text()).contains("may be as low as");
        assertThat(study.bound().describe()).contains(" to ", "wide");
    }

    @Test
    void aNetworkWithNoValuesIsNotCovered() {
        assertThat(MaskStudy.of(Settings.INITIAL.with(MaskSettings.NETWORK, "log(-2-x)"))
                        .verdict()
                        .badge())
                .isEqualTo("Not covered");
    }
}
