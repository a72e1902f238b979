package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialStudy;
import lipsam.setting.Pick;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

/** The page of real networks, on a tenth of a second. */
class TrialScreenTest extends WindowTest {
    private static final int LOOP_FRAMES = 800;

    @Test
    void theWorstChangeIsHeardAtOneGainAndTheRepairMendsSilence() {
        output.pause();
        change(now -> now.with(ViewSettings.SCREEN, ScreenId.CONTINUITY).with(TrialSettings.LENGTH, 0.1));
        click("#continuity-page-networks");
        settle();
        assertThat(text("continuity-badge")).isEqualTo("Observed");
        assertThat(text("continuity-verdict"))
                .contains("ReM-AM-E (no bound)", "CoReM-LipsAM-E (proven 0.99)", "lower bound");
        assertThat(rmsOf("out") / rmsOf("in"))
                .isCloseTo(TrialStudy.of(settings()).sides().get(0).observed(), withinPercentage(15));

        click("#continuity-view-loudness");
        settle();
        clickOn(at("continuity-loudness", -110, 100));
        settle();
        assertThat(settings().get(TrialSettings.LOUDNESS)).isCloseTo(-110, within(1.0));
        assertThat(rmsOf("in")).isZero();
        assertThat(rmsOf("out")).isGreaterThan(0.01);
        assertThat(rmsOf("rival-out")).isZero();

        click("#continuity-view-race");
        click("#continuity-network-repaired .thumb");
        settle();
        assertThat(text("continuity-note")).contains("million to 1,", "A bound can now be proven", "not under 1");
        click("#continuity-view-budget");
        settle();
        assertThat(text("continuity-rival-note")).contains("C/B = 0.902");

        change(now -> now.with(TrialSettings.MODEL, new Pick.Own(folder.resolve("gone.safetensors"))));
        assertThat(text("continuity-verdict")).contains("gone.safetensors");
    }

    /** Plays one round of a loop, and stops it. */
    private double rmsOf(String version) {
        int before = output.heard().length;
        click("#listen-" + version);
        output.advance(LOOP_FRAMES);
        until(() -> output.heard().length == before + LOOP_FRAMES);
        click("#listen-" + version);
        settle();
        return Signals.rms(Arrays.copyOfRange(output.heard(), before, before + LOOP_FRAMES));
    }
}
