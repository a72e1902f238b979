package lipsam.study;

import static lipsam.study.RestoreSettings.ALPHA;
import static lipsam.study.RestoreSettings.AUTOMATIC;
import static lipsam.study.RestoreSettings.C;
import static lipsam.study.RestoreSettings.CHANNEL;
import static lipsam.study.RestoreSettings.DENOISER;
import static lipsam.study.RestoreSettings.GAMMA;
import static lipsam.study.RestoreSettings.HAND_MADE;
import static lipsam.study.RestoreSettings.INPUT;
import static lipsam.study.RestoreSettings.ITERATIONS;
import static lipsam.study.RestoreSettings.LENGTH;
import static lipsam.study.RestoreSettings.MASK;
import static lipsam.study.RestoreSettings.METHOD;
import static lipsam.study.RestoreSettings.NOISE;
import static lipsam.study.RestoreSettings.OWN_MASK;
import static lipsam.study.RestoreSettings.PRIOR;
import static lipsam.study.RestoreSettings.RECOMMENDED;
import static lipsam.study.RestoreSettings.RECORDING;
import static lipsam.study.RestoreSettings.RUN;
import static lipsam.study.RestoreSettings.SCENE;
import static lipsam.study.RestoreSettings.SOLVER;
import static lipsam.study.RestoreSettings.SPEECH;
import static lipsam.study.RestoreSettings.START;
import static lipsam.study.RestoreSettings.STRENGTH;
import static lipsam.study.RestoreSettings.TAU;

import java.nio.file.Path;
import java.util.List;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.Model;
import lipsam.denoiser.ModelKind;
import lipsam.recovery.SolverKind;
import lipsam.recovery.Stopping;
import lipsam.recovery.Tuning;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.study.RestoreSettings.Input;

/** The changes and selections that involve several of the Restore screen's parameters at once. */
public final class RestoreEdits {
    private RestoreEdits() {}

    /** The settings of the run alone, equal for runs that are the same. */
    public static Settings run(Settings settings) {
        Settings own = settings.only(Parameter.join(SCENE, METHOD));
        return usesMask(settings) ? own.withFrom(settings, MASK) : own;
    }

    /** Goes back to a run. The shared mask changes only if the run used it. */
    public static Settings withRun(Settings settings, Settings run) {
        return settings.withFrom(run, usesMask(run) ? RUN : Parameter.join(SCENE, METHOD));
    }

    public static boolean usesMask(Settings settings) {
        return settings.get(SOLVER).usesDenoiser()
                && (settings.get(OWN_MASK) || settings.get(DENOISER).equals(HAND_MADE));
    }

    /** Keeps the recommended values on show while they apply, and switches them off when one is moved. */
    public static Settings reconcile(Settings before, Settings after) {
        if (!after.get(AUTOMATIC)) {
            return after;
        }
        if (before.get(AUTOMATIC)
                && after.differs(before, RECOMMENDED)
                && !after.differs(before, List.of(SOLVER, NOISE, C))) {
            return after.with(AUTOMATIC, false);
        }
        Tuning tuning = Tuning.forNoise(after.get(NOISE));
        SolverKind solver = after.get(SOLVER);
        return after.with(GAMMA, tuning.gammaFor(solver))
                .with(ALPHA, ALPHA.allowed().clamp(tuning.alphaFor(solver, after.get(C))))
                .with(STRENGTH, tuning.strengthFor(solver))
                .with(ITERATIONS, (double) Stopping.defaultFor(solver).iterations());
    }

    /** Chooses a model, with its own C or τ, and a solver that can use it. */
    public static Settings withModel(Settings settings, Pick pick, Model model) {
        if (!(model instanceof DenoiserModel denoiser)) {
            return settings.with(PRIOR, pick).with(SOLVER, SolverKind.DESCENT);
        }
        Settings chosen = settings.with(DENOISER, pick)
                .with(
                        SOLVER,
                        settings.get(SOLVER).usesDenoiser() ? settings.get(SOLVER) : Tuning.solverFor(model.kind()));
        return model.kind() == ModelKind.SOFT_THRESHOLD
                ? chosen.with(TAU, TAU.allowed().clamp(denoiser.tau()))
                : chosen.with(C, C.allowed().clamp(denoiser.c()));
    }

    /** Takes a user's file, whole, as the input of the current kind. */
    public static Settings withAudio(Settings settings, Path file) {
        return settings.with(settings.get(INPUT) == Input.CLEAN ? SPEECH : RECORDING, new Pick.Own(file))
                .with(START, 0.0)
                .with(LENGTH, LENGTH.allowed().high())
                .with(CHANNEL, 1.0);
    }
}
