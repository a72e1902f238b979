package lipsam.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lipsam.bound.Certificate;
import lipsam.bound.Condition;
import lipsam.core.Evidence;
import lipsam.denoiser.Denoiser;
import lipsam.modifier.Architecture;
import lipsam.recovery.Admm;
import lipsam.recovery.Run;
import lipsam.recovery.SolverKind;
import lipsam.setting.Settings;
import lipsam.signal.Boundary;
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
                .with(RestoreSettings.LENGTH, 0.5)
                .with(RestoreSettings.BOUNDARY, Boundary.CIRCULAR)
                .with(RestoreSettings.SOLVER, SolverKind.ADMM);
        RunRecord run = new RunRecorder(Restoration.of(settings), null, 12 * 8 * 4000).finish();
        assertThat(run.kept())
                .hasSize(12)
                .extracting(Iterate::iteration)
                .isSorted()
                .startsWith(0, 1)
                .endsWith(run.last().iteration());
        assertThat(run.trace()).hasSizeGreaterThan(100);
    }

    @Test
    void aWarmStartReachesTheSameFixedPointSooner() {
        Settings settings =
                Settings.INITIAL.with(RestoreSettings.LENGTH, 1.0).with(RestoreSettings.SOLVER, SolverKind.CONTRACTION);
        double[] state =
                Restoration.of(settings).start(null).finish().iteration().state();
        Restoration nearby = Restoration.of(settings.with(RestoreSettings.C, 0.985));
        Run cold = nearby.start(null).finish();
        Run warm = nearby.start(state).finish();
        assertThat(Signals.distance(warm.estimate(), cold.estimate()))
                .isLessThan(warm.last().distanceBound() + cold.last().distanceBound());
        assertThat(warm.last().iteration()).isLessThan(cold.last().iteration());
    }

    @Test
    void overridingAMaskRecomputesItsBound() {
        Settings settings = Settings.INITIAL
                .with(RestoreSettings.SOLVER, SolverKind.ADMM)
                .with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered("corem-lipsam-m-10db"))
                .with(RestoreSettings.OWN_MASK, true);
        Denoiser denoiser = ((Admm) Restoration.of(settings).solver()).denoiser();
        assertThat(denoiser.bound().orElseThrow().upper())
                .isEqualTo(Certificate.of(
                                Architecture.COREM_LIPSAM_M.psi(MaskSettings.mask(settings)),
                                denoiser.model().lipschitz())
                        .upper());
    }
}
