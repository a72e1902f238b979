package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Named;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;
import lipsam.setting.SnapshotsParameter;
import lipsam.signal.Signals;

/** The Restore screen's parameters: the method, and how the run is shown. Each damage declares those of its scene. */
public final class RestoreSettings {
    /** What the fourth spectrogram shows. */
    public enum Detail implements Named {
        ERROR,
        MASK;

        @Override
        public String label() {
            return this == ERROR ? "Error" : "Mask";
        }
    }

    public static final Pick.BuiltIn HAND_MADE = new Pick.BuiltIn("hand-made", "Hand-made mask (M = 0)");
    public static final Pick.BuiltIn USUAL_PRIOR = new Pick.BuiltIn("recommended", "Recommended for the damage");
    public static final Pick.BuiltIn KNOWN_ROOM = new Pick.BuiltIn("known-room", "The room, if known");
    private static final Pick.BuiltIn SHIPPED_PRIOR =
            new Pick.BuiltIn(ModelKind.ENERGY_PRIOR.id(), "Shipped energy prior");

    public static final ChoiceParameter<SolverKind> SOLVER = new ChoiceParameter<>(
            "restore.solver",
            "Solver",
            Descent.KIND,
            Solvers.ALL,
            "ADMM is the paper's. The contraction and descent solvers are this workbench's own.");
    public static final PickParameter DENOISER = new PickParameter(
            "restore.denoiser",
            "Denoiser",
            PickParameter.Kind.DENOISER,
            denoisers(),
            "A shipped model with its training SNR, the Mask screen's mask, or a model file.");
    public static final PickParameter PRIOR = new PickParameter(
            "restore.prior",
            "Prior",
            PickParameter.Kind.ENERGY_PRIOR,
            List.of(USUAL_PRIOR, SHIPPED_PRIOR),
            "The energy that the descent solver lowers. Outside a room, the recommended one has learned nothing and suits any sound.");
    public static final FlagParameter OWN_MASK = new FlagParameter(
            "restore.own-mask",
            "Use my g, a and b",
            false,
            "Replaces the model's mask by the one on the Mask screen. B is proven anew.");
    public static final FlagParameter AUTOMATIC = new FlagParameter(
            "restore.automatic",
            "Recommended values",
            true,
            "The solver's own values for this damage; for ADMM in a room, the paper's. Moving one of them switches this off.");
    public static final NumberParameter C = NumberParameter.of(
                    "restore.c",
                    "Residual constant C",
                    DenoiserModel.PAPER_C,
                    0,
                    1.5,
                    NumberParameter.Scale.LINEAR,
                    "The Lipschitz constant that the residual is scaled to. The theorems need it below 1.")
            .allowing(0, 100);
    public static final NumberParameter TAU = NumberParameter.of(
                    "restore.tau",
                    "Threshold τ",
                    3,
                    0.05,
                    30,
                    NumberParameter.Scale.LOGARITHMIC,
                    "What soft-thresholding takes off every amplitude, at a signal level of 10.")
            .allowing(0, 1e6);
    public static final PickParameter RIVAL = new PickParameter(
            "restore.rival",
            "Rival",
            PickParameter.Kind.DENOISER,
            Stream.of(List.of(InputSettings.NONE), DENOISER.offered(), List.of(SHIPPED_PRIOR, KNOWN_ROOM))
                    .flatMap(List::stream)
                    .toList(),
            "A second model that races on the same scene: with the same solver and values, or with the best solver that can use it. A simulated unknown room can race against the same room, known.");

    public static final NumberParameter SPEED = NumberParameter.of(
                    "restore.speed",
                    "Speed",
                    1,
                    0.1,
                    10,
                    NumberParameter.Scale.LOGARITHMIC,
                    "How fast the iterations are shown. The solver itself always runs at full speed.")
            .in("×");
    public static final FlagParameter LIVE = new FlagParameter(
            "restore.live", "Live", false, "Solves again, from the last solution, whenever a control moves.");
    public static final ChoiceParameter<PlotGroup> VIEW = new ChoiceParameter<>(
            "restore.view", "View", PlotGroup.ALL, List.of(PlotGroup.values()), "Which plots are shown.");
    public static final ChoiceParameter<Detail> DETAIL = new ChoiceParameter<>(
            "restore.detail",
            "Fourth pane",
            Detail.ERROR,
            List.of(Detail.values()),
            "What is left of the difference from the clean sound, or what the prior lets through.");
    public static final FlagParameter LOG_ITERATIONS = new FlagParameter(
            "restore.log-iterations",
            "Logarithmic iteration axis",
            false,
            "Gives the first few iterations, which do most of the work, as much room as the last thousand.");

    public static final FlagParameter LOG_FREQUENCY = new FlagParameter(
            "restore.log-frequency",
            "Logarithmic frequency axis",
            false,
            "Gives each octave the same height. Speech in a 48 kHz file then fills the spectrogram.");

    public static final List<Parameter<?>> METHOD =
            Parameter.join(List.of(SOLVER, DENOISER, PRIOR, OWN_MASK, AUTOMATIC, C, TAU), Solvers.PARAMETERS);
    public static final List<Parameter<?>> MASK = List.of(MaskSettings.G, MaskSettings.A, MaskSettings.B);
    /** All that a run can depend on. */
    public static final List<Parameter<?>> RUN = Parameter.join(Parameter.join(Scenes.PARAMETERS, METHOD), MASK);

    public static final SnapshotsParameter PINS = new SnapshotsParameter(
            "restore.pins",
            "Pinned runs",
            5,
            RUN,
            "Runs that stay on the plots. They are stored as settings, and computed again when opened.");

    public static final List<Parameter<?>> ALL = Parameter.join(
            Parameter.join(Scenes.PARAMETERS, METHOD),
            List.of(RIVAL, SPEED, LIVE, VIEW, DETAIL, LOG_ITERATIONS, LOG_FREQUENCY, PINS));

    /** What a new window shows: the paper's setting, and a race between a guaranteed denoiser and one that is not. */
    public static final Preset OPENING = new Preset("The paper's story")
            .with(InputSettings.SPEECH, InputSettings.SPEECH.offered("english-reader-2"))
            .with(InputSettings.START, 1.0)
            .with(InputSettings.LENGTH, Signals.seconds(Signals.PAPER_LENGTH))
            .with(RoomSettings.BOUNDARY, Boundary.CIRCULAR)
            .with(InputSettings.ROOM_CHANNEL, 0.0)
            .with(SOLVER, Admm.KIND)
            .with(RIVAL, RIVAL.offered(ShippedModels.name(ModelKind.REM_AM_M, 10)))
            .with(VIEW, PlotGroup.CONVERGENCE);

    private RestoreSettings() {}

    /** Whether there is a clean sound to score against. */
    public static boolean hasReference(Settings settings) {
        return SceneSettings.isSimulated(settings)
                || !settings.get(InputSettings.REFERENCE).equals(InputSettings.NONE);
    }

    private static List<Pick.BuiltIn> denoisers() {
        List<Pick.BuiltIn> offers = new ArrayList<>();
        for (ModelKind kind : List.of(
                ModelKind.COREM_LIPSAM_E,
                ModelKind.COREM_LIPSAM_M,
                ModelKind.SOFT_THRESHOLD,
                ModelKind.REM_AM_E,
                ModelKind.REM_AM_M)) {
            ShippedModels.TRAINING_SNRS.forEach(snr ->
                    offers.add(new Pick.BuiltIn(ShippedModels.name(kind, snr), kind.label() + ", " + snr + " dB")));
        }
        offers.add(HAND_MADE);
        return List.copyOf(offers);
    }
}
