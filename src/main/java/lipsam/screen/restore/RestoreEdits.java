package lipsam.screen.restore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.restore.Damages;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.scene.RepairAll;
import lipsam.scene.Scenes;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** The changes that involve several of the Restore screen's parameters at once. */
public final class RestoreEdits {

    /** All of any sample clip. */
    private static final double ECHO_SECONDS = 10;

    private RestoreEdits() {}

    /** The settings of the run alone, equal for runs that are the same. */
    public static Settings run(Settings settings) {
        Settings own = settings.only(Parameter.join(Scenes.PARAMETERS, RestoreSettings.METHOD));
        Settings used = own.get(RestoreSettings.AUTOMATIC) ? own.withFrom(Settings.INITIAL, Solvers.PARAMETERS) : own;
        return usesMask(settings) ? used.withFrom(settings, RestoreSettings.MASK) : used;
    }

    /** Goes back to a run. The shared mask changes only if the run used it. */
    public static Settings withRun(Settings settings, Settings run) {
        return settings.withFrom(
                run, usesMask(run) ? RestoreSettings.RUN : Parameter.join(Scenes.PARAMETERS, RestoreSettings.METHOD));
    }

    public static boolean usesMask(Settings settings) {
        return settings.get(RestoreSettings.SOLVER).usesDenoiser()
                && (settings.get(RestoreSettings.OWN_MASK)
                        || settings.get(RestoreSettings.DENOISER).equals(RestoreSettings.HAND_MADE));
    }

    /** Leaves the recommended values, starting from those that are in force. */
    public static Settings manual(Settings settings, Tuning inForce) {
        return settings.get(RestoreSettings.AUTOMATIC)
                ? inForce.applyTo(settings).with(RestoreSettings.AUTOMATIC, false)
                : settings;
    }

    /**
     * While the recommended values apply, writes them into the settings, as far as they follow without reading a file. A
     * workspace or lesson that states only some of the values takes the others from here.
     */
    public static Settings withRecommended(Settings settings) {
        if (!settings.get(RestoreSettings.AUTOMATIC)) {
            return settings;
        }
        SolverKind kind = settings.get(RestoreSettings.SOLVER);
        // Only its C matters, so no file has to be read.
        Optional<Model> model = kind.usesDenoiser()
                ? Optional.of(DenoiserModel.softThreshold(0).withC(settings.get(RestoreSettings.C)))
                : Optional.empty();

        Conditions nominal = Conditions.nominal(settings.get(Damages.KIND).fit(), SceneSettings.noiseRatio(settings));
        Solver solver = kind.create(() -> model, Tuning.RECOMMENDED, nominal);
        // A value that this solver does not read is the one that goes with its baseline, in case a later step needs it.
        Tuning baseline = Tuning.RECOMMENDED
                .with(Tuning.GAMMA, solver.baselineGamma())
                .with(Tuning.ALPHA, 0.5 / solver.baselineGamma())
                .with(Tuning.STRENGTH, Tuning.STRENGTH.initial())
                .with(Tuning.ITERATIONS, solver.stopping().iterations());
        return solver.tuning().applyTo(baseline.applyTo(settings));
    }

    /** Chooses a solver, with its recommended values. */
    public static Settings withSolver(Settings settings, SolverKind solver) {
        return withUsualNoise(settings.with(RestoreSettings.SOLVER, solver).with(RestoreSettings.AUTOMATIC, true));
    }

    /** Chooses a model, with its own C or τ, and a solver that can use it. */
    public static Settings withModel(Settings settings, Pick pick, Model model) {
        SolverKind solver = settings.get(RestoreSettings.SOLVER);
        SolverKind best = Solvers.usualFor(settings.get(Damages.KIND).fit(), Optional.of(model), false);
        Settings ready = solver.prior() == best.prior() ? settings : withSolver(settings, best);
        return model.asDenoiser()
                .map(denoiser -> withOwnValue(ready.with(RestoreSettings.DENOISER, pick), denoiser))
                .orElseGet(() -> ready.with(RestoreSettings.PRIOR, pick));
    }

    private static Settings withOwnValue(Settings settings, DenoiserModel model) {
        return model.kind() == ModelKind.SOFT_THRESHOLD
                ? settings.with(
                        RestoreSettings.TAU, RestoreSettings.TAU.allowed().clamp(model.tau()))
                : settings.with(RestoreSettings.C, RestoreSettings.C.allowed().clamp(model.c()));
    }

    /** Chooses a damage, with the default method and the plots that show it best. */
    public static Settings withDamage(Settings settings, DamageKind damage) {

        // The opening scene's one second is too short to learn a room from.
        Settings ready = damage == EchoDamage.ECHO
                        && SceneSettings.isSimulated(settings)
                        && settings.get(InputSettings.LENGTH) < InputSettings.LENGTH.initial()
                ? settings.with(InputSettings.START, 0.0).with(InputSettings.LENGTH, ECHO_SECONDS)
                : settings;
        return withDefaultMethod(ready.with(Damages.KIND, damage)
                .with(SceneSettings.NOISE, damage.usualNoiseDb())
                .with(RestoreSettings.PINS, List.of())
                .with(RestoreSettings.VIEW, damage.isLocal() ? PlotGroup.WAVEFORM : PlotGroup.SPECTROGRAMS));
    }

    /** Repairs everything in turn. The open step is the chosen damage, if that can be found unaided. */
    public static Settings withRepairAll(Settings settings, boolean on) {
        DamageKind open = settings.get(Damages.KIND);
        return on
                ? withDamage(
                        settings.with(RepairAll.ON, true),
                        Damages.FOUND_UNAIDED.contains(open) ? open : Damages.FOUND_UNAIDED.get(0))
                : settings.with(RepairAll.ON, false);
    }

    /** A recording starts from the defaults for real sound, whatever a simulation was set to. */
    public static Settings withInput(Settings settings, SceneSettings.Input input) {
        if (settings.get(SceneSettings.INPUT) == input) {
            return settings;
        }
        Settings switched = wholeFile(settings.with(SceneSettings.INPUT, input));
        return SceneSettings.isSimulated(switched)
                ? switched.with(SceneSettings.ESTIMATE_NOISE, false)
                : withDefaultMethod(switched.with(RoomSettings.BOUNDARY, Boundary.OPEN));
    }

    /** Takes a user's file, whole, as the input. */
    public static Settings withAudio(Settings settings, Path file) {
        return withUsualNoise(wholeFile(settings.with(InputSettings.file(settings), new Pick.Own(file))));
    }

    /** The noise of a recording is estimated, unless the run states its own model as the paper's setting does. */
    public static Settings withUsualNoise(Settings settings) {
        boolean estimates = settings.get(RestoreSettings.SOLVER)
                .estimatesNoise(settings.get(Damages.KIND), settings, !settings.get(RestoreSettings.AUTOMATIC));
        return SceneSettings.isRecording(settings) ? settings.with(SceneSettings.ESTIMATE_NOISE, estimates) : settings;
    }

    private static Settings withDefaultMethod(Settings settings) {
        return withSolver(
                settings.withFrom(Settings.INITIAL, List.of(RestoreSettings.PRIOR, RestoreSettings.RIVAL)),
                RestoreSettings.SOLVER.initial());
    }

    /** Also forgets what belonged to the file before. */
    private static Settings wholeFile(Settings settings) {
        return settings.withFrom(
                        Settings.INITIAL,
                        List.of(InputSettings.START, InputSettings.CHANNEL, ClippingDamage.LEVEL, GapDamage.MARKED))
                .with(InputSettings.LENGTH, InputSettings.LENGTH.allowed().high());
    }
}
