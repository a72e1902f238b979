package lipsam.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lipsam.core.Evidence;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.Condition;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.Specimen;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.restore.Iterate;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.restore.RunRecorder;
import lipsam.setting.Settings;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudiesTest {
    @Test
    void theMaskScreenOpensOnThePapersFigure() {
        MaskStudy study = MaskStudy.of(Settings.INITIAL);
        assertThat(study.plain().steepest()).isCloseTo(50.77, within(0.005));
        assertThat(study.repaired().steepest()).isCloseTo(16.30, within(0.005));
        assertThat(study.bound().upper()).isCloseTo(17.235, within(0.0005));
        assertThat(study.conditions())
                .allMatch(condition -> condition.holds() && condition.evidence() == Evidence.PROVEN);
    }

    @Test
    void thePresetsShowWhatTheySay() {
        MaskStudy unlimited = MaskStudy.of(MaskSettings.PRESETS.get(1).applyTo(Settings.INITIAL));
        assertThat(unlimited.repaired().amplitude())
                .containsExactly(unlimited.plain().amplitude(), within(1e-12));
        MaskStudy soft = MaskStudy.of(MaskSettings.PRESETS.get(3).applyTo(Settings.INITIAL));
        assertThat(soft.repaired().amplitude())
                .containsExactly(Signals.map(soft.x(), x -> Math.max(0, x - 3)), within(1e-12));
        MaskStudy broken = MaskStudy.of(MaskSettings.PRESETS.get(4).applyTo(Settings.INITIAL));
        assertThat(broken.conditions().stream()
                        .filter(condition -> !condition.holds())
                        .map(Condition::statement))
                .containsExactly("|t·g′(t)| is bounded");
    }

    @Test
    void aNetworkSteeperThanLIsNotCalledProven() {
        assertThat(MaskStudy.of(Settings.INITIAL.with(MaskSettings.NETWORK, "sin(2*x)"))
                        .verdict()
                        .badge())
                .isEqualTo("Not covered");
    }

    @ParameterizedTest
    @EnumSource(Specimen.class)
    void theWorstPairBreaksOnlyWhatHasNoBound(Specimen specimen) {
        Settings settings = Settings.INITIAL.with(ContinuitySettings.SPECIMEN, specimen);
        ContinuityStudy worst = ContinuityStudy.of(ContinuityStudy.of(settings).withWorstPair(settings));
        if (worst.bound().isBounded()) {
            assertThat(worst.ratio()).isBetween(0.5, worst.bound().upper());
        } else {
            assertThat(worst.ratio()).isGreaterThan(30);
        }
    }

    @Test
    void scrubbingKeepsAFewIteratesFromTheFirstToTheLast() {
        Settings settings = Settings.INITIAL
                .with(InputSettings.SPEECH, InputSettings.SPEECH.offered("russian-nickolay"))
                .with(InputSettings.LENGTH, 6.0)
                .with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered("soft-threshold-10db"))
                .with(RestoreSettings.AUTOMATIC, false)
                .with(Tuning.ITERATIONS, 300.0)
                .with(RoomSettings.BOUNDARY, Boundary.CIRCULAR)
                .with(RestoreSettings.SOLVER, Admm.KIND);
        RunRecord run = RunRecorder.record(settings);
        assertThat(run.kept())
                .hasSizeBetween(150, 200)
                .extracting(Iterate::iteration)
                .isSorted()
                .startsWith(0, 1)
                .endsWith(run.last().iteration());
        assertThat(run.trace()).hasSize(301);
    }

    @Test
    void aWarmStartReachesTheSameFixedPointSooner() {
        Settings settings =
                Settings.INITIAL.with(InputSettings.LENGTH, 1.0).with(RestoreSettings.SOLVER, Contraction.KIND);
        List<PieceRun.Snapshot> state =
                RestoreStudy.of(settings).restoration().start().finish().snapshots();
        Restoration nearby =
                RestoreStudy.of(settings.with(RestoreSettings.C, 0.985)).restoration();
        Run cold = nearby.start().finish();
        Run warm = nearby.start(state).finish();
        assertThat(SiSnr.of(warm.output().read(0), cold.output().read(0))).isGreaterThan(120);
        assertThat(warm.last().iteration()).isLessThan(cold.last().iteration());
    }

    @Test
    void overridingAMaskRecomputesItsBound() {
        Settings settings = Settings.INITIAL
                .with(RestoreSettings.SOLVER, Admm.KIND)
                .with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered("corem-lipsam-m-10db"))
                .with(RestoreSettings.OWN_MASK, true);
        ModelDenoiser denoiser = RestoreStudy.of(settings).denoiser().orElseThrow();
        assertThat(denoiser.bound().orElseThrow().upper())
                .isEqualTo(Certificate.of(
                                Architecture.COREM_LIPSAM_M.psi(MaskSettings.mask(settings)),
                                denoiser.model().lipschitz())
                        .upper());
    }
}
