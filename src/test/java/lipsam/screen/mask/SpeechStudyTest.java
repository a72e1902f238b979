package lipsam.screen.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lipsam.Fixtures;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;

class SpeechStudyTest {
    @Test
    void withTheTrainedMaskItIsTheShippedDenoiser() {
        SpeechStudy study = SpeechStudy.of(SpeechStudy.of(Settings.INITIAL)
                .withTrainedMask(Settings.INITIAL)
                .with(MaskSettings.FORM, Architecture.COREM_LIPSAM_M));
        assertThat(study.masked())
                .containsExactly(
                        new ModelDenoiser(Fixtures.shipped(ModelKind.COREM_LIPSAM_M), 1)
                                .denoise(study.speech().noisy()),
                        within(1e-9));
        assertThat(study.gainDb()).isGreaterThan(3);
    }

    @Test
    void aHighLineOverridesEveryBinAndALowOneNone() {
        SpeechStudy high = SpeechStudy.of(Settings.INITIAL.with(MaskSettings.B, 100.0));
        assertThat(high.overriddenPercent()).isEqualTo(100);
        assertThat(high.gainDb()).isCloseTo(0, within(1e-9));
        assertThat(SpeechStudy.of(Settings.INITIAL.with(MaskSettings.B, -100.0)).overriddenPercent())
                .isZero();
    }

    @Test
    void aClippedInputGivesOneOutputForAllLoudAmplitudes() {
        MaskStudy study =
                MaskStudy.of(Settings.INITIAL.with(MaskSettings.CLIPPED, true).with(MaskSettings.CLIP_LEVEL, 8.0));
        double[] output = study.clipped().orElseThrow().amplitude();
        for (int i = 0; i < output.length; i++) {
            double x = Math.min(8, study.x()[i]);
            assertThat(output[i]).isCloseTo(x / (1 + Math.exp(-4 * Math.sin(x))), within(1e-12));
        }
    }
}
