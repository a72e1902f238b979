package lipsam.study;

import static lipsam.setting.NumberParameter.Scale.LINEAR;
import static lipsam.setting.NumberParameter.Scale.LOGARITHMIC;
import static lipsam.setting.NumberParameter.Scale.WHOLE;
import static lipsam.setting.NumberParameter.Scale.WHOLE_LOGARITHMIC;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Named;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.ModelKind;
import lipsam.io.audio.Samples;
import lipsam.io.model.ShippedModels;
import lipsam.recovery.Problem;
import lipsam.recovery.SolverKind;
import lipsam.recovery.Stopping;
import lipsam.recovery.Tuning;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.SnapshotsParameter;
import lipsam.signal.Boundary;
import lipsam.signal.RoomSimulator;

/** The Restore screen's parameters: the scene, the method, and how the run is shown. */
public final class RestoreSettings {
    /** What the input is. */
    public enum Input implements Named {
        CLEAN("Clean speech"),
        RECORDING("A recording");

        private final String label;

        Input(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What the fourth spectrogram shows. */
    public enum Detail implements Named {
        ERROR,
        MASK;

        @Override
        public String label() {
            return this == ERROR ? "Error" : "Mask";
        }
    }

    public static final Pick.BuiltIn NONE = new Pick.BuiltIn("none", "None");
    public static final Pick.BuiltIn SIMULATED = new Pick.BuiltIn("simulated", "Simulated");
    public static final Pick.BuiltIn HAND_MADE = new Pick.BuiltIn("hand-made", "Hand-made mask (M = 0)");

    public static final ChoiceParameter<Input> INPUT = new ChoiceParameter<>(
            "restore.input",
            "Input",
            Input.CLEAN,
            List.of(Input.values()),
            "Clean speech is put in the room and given noise. A recording has been through its room already.");
    public static final PickParameter SPEECH = new PickParameter(
            "restore.speech",
            "Speech",
            PickParameter.Kind.AUDIO,
            offers(Samples.SPEECH).toList(),
            "The clean speech. You can also drop a file on the window.");
    public static final PickParameter RECORDING = new PickParameter(
            "restore.recording", "Recording", PickParameter.Kind.AUDIO, List.of(NONE), "The reverberant recording.");
    public static final PickParameter REFERENCE = new PickParameter(
            "restore.reference",
            "Reference",
            PickParameter.Kind.AUDIO,
            List.of(NONE),
            "The same speech without the room, if you have it. It is used only for SI-SNR and listening.");
    public static final PickParameter ROOM = new PickParameter(
            "restore.room",
            "Room",
            PickParameter.Kind.AUDIO,
            Stream.concat(Stream.of(SIMULATED), offers(Samples.ROOMS)).toList(),
            "The room's impulse response.");
    public static final NumberParameter RT60 = NumberParameter.of(
                    "restore.rt60",
                    "RT60",
                    0.5,
                    0.1,
                    2,
                    LINEAR,
                    "The time that the simulated room takes to fall by 60 dB.")
            .allowing(RoomSimulator.SHORTEST_RT60, RoomSimulator.LONGEST_RT60)
            .in("s");
    public static final NumberParameter CHANNEL = channel("restore.channel", "Speech channel");
    public static final NumberParameter ROOM_CHANNEL = channel("restore.room-channel", "Room channel");
    public static final NumberParameter NOISE = NumberParameter.of(
                    "restore.noise-db",
                    "Noise level",
                    Tuning.DEFAULT_NOISE_DB,
                    -60,
                    -5,
                    LINEAR,
                    "Noise relative to the reverberant speech. The recommended parameters follow from it.")
            .allowing(Tuning.QUIETEST_NOISE_DB, Tuning.LOUDEST_NOISE_DB)
            .in("dB");
    public static final ChoiceParameter<Boundary> BOUNDARY = new ChoiceParameter<>(
            "restore.boundary",
            "Boundary",
            Boundary.OPEN,
            List.of(Boundary.values()),
            "Whether the excerpt is cut from a longer sound, or wraps around as in the paper.");
    public static final NumberParameter START = NumberParameter.of(
                    "restore.start",
                    "Excerpt start",
                    0,
                    0,
                    10,
                    LINEAR,
                    "Where the excerpt begins. You can also drag across the waveform.")
            .allowing(0, Problem.MOST_SECONDS)
            .in("s");
    public static final NumberParameter LENGTH = NumberParameter.of(
                    "restore.length",
                    "Excerpt length",
                    3,
                    0.25,
                    Problem.MOST_SECONDS,
                    LOGARITHMIC,
                    "The most that is restored. The paper uses 1.024 s.")
            .allowing(0.05, Problem.MOST_SECONDS)
            .in("s");
    public static final NumberParameter SEED =
            NumberParameter.seed("restore.seed", "Chooses the noise and the simulated room's reflections.");

    public static final ChoiceParameter<SolverKind> SOLVER = new ChoiceParameter<>(
            "restore.solver",
            "Solver",
            SolverKind.DESCENT,
            SolverKind.ALL,
            "ADMM is the paper's. The contraction and descent solvers are this workbench's own.");
    public static final PickParameter DENOISER = new PickParameter(
            "restore.denoiser",
            "Denoiser",
            PickParameter.Kind.MODEL,
            denoisers(),
            "A shipped model with its training SNR, the Mask screen's mask, or a model file.");
    public static final PickParameter PRIOR = new PickParameter(
            "restore.prior",
            "Prior",
            PickParameter.Kind.MODEL,
            List.of(new Pick.BuiltIn(ModelKind.ENERGY_PRIOR.id(), "Shipped energy prior")),
            "The energy prior that the descent solver lowers.");
    public static final FlagParameter OWN_MASK = new FlagParameter(
            "restore.own-mask",
            "Use my g, a and b",
            false,
            "Replaces the model's mask by the one on the Mask screen. B is proven anew.");
    public static final FlagParameter AUTOMATIC = new FlagParameter(
            "restore.automatic",
            "Recommended values",
            true,
            "The paper's values for ADMM; for the others, values that follow from the noise level. Moving one of them switches this off.");
    public static final NumberParameter GAMMA = NumberParameter.of(
                    "restore.gamma",
                    "Ridge weight γ",
                    2e-4,
                    1e-6,
                    1,
                    LOGARITHMIC,
                    "Makes the data term strongly convex, at the price of shrinking the signal. Type 0 to remove it.")
            .allowing(0, 1e6);
    public static final NumberParameter ALPHA = NumberParameter.of(
                    "restore.alpha",
                    "Data weight α",
                    2500,
                    0.1,
                    1e8,
                    LOGARITHMIC,
                    "How much the data counts against the denoiser.")
            .allowing(1e-6, 1e15);
    public static final NumberParameter STRENGTH = NumberParameter.of(
                    "restore.strength",
                    "Strength s",
                    4,
                    0.1,
                    30,
                    LOGARITHMIC,
                    "Replaces R by s·R(·/s): more denoising at the same Lipschitz constant. The paper has s = 1.")
            .allowing(1e-3, 1e3);
    public static final NumberParameter C = NumberParameter.of(
                    "restore.c",
                    "Residual constant C",
                    DenoiserModel.PAPER_C,
                    0,
                    1.5,
                    LINEAR,
                    "The Lipschitz constant that the residual is scaled to. The theorems need it below 1.")
            .allowing(0, 100);
    public static final NumberParameter TAU = NumberParameter.of(
                    "restore.tau",
                    "Threshold τ",
                    3,
                    0.05,
                    30,
                    LOGARITHMIC,
                    "What soft-thresholding takes off every amplitude, at a signal level of 10.")
            .allowing(0, 1e6);
    public static final NumberParameter ITERATIONS = NumberParameter.of(
                    "restore.iterations",
                    "Most iterations",
                    Stopping.defaultFor(SOLVER.initial()).iterations(),
                    1,
                    5000,
                    WHOLE_LOGARITHMIC,
                    "The run stops here if it has not settled. The recommended descent takes fewer for excerpts over 10 s.")
            .allowing(1, 20_000);

    public static final NumberParameter SPEED = NumberParameter.of(
                    "restore.speed",
                    "Speed",
                    1,
                    0.1,
                    10,
                    LOGARITHMIC,
                    "How fast the iterations are shown. The solver itself always runs at full speed.")
            .in("×");
    public static final FlagParameter LIVE = new FlagParameter(
            "restore.live", "Live", false, "Solves again, from the last solution, whenever a control moves.");
    public static final ChoiceParameter<Detail> DETAIL = new ChoiceParameter<>(
            "restore.detail",
            "Fourth pane",
            Detail.ERROR,
            List.of(Detail.values()),
            "What is left of the difference from the clean speech, or what the prior lets through.");
    public static final SnapshotsParameter PINS = new SnapshotsParameter(
            "restore.pins",
            "Pinned runs",
            5,
            "Runs that stay on the plots. They are stored as settings, and computed again when opened.");

    public static final List<Parameter<?>> SCENE = List.of(
            INPUT,
            SPEECH,
            RECORDING,
            REFERENCE,
            ROOM,
            RT60,
            CHANNEL,
            ROOM_CHANNEL,
            NOISE,
            BOUNDARY,
            START,
            LENGTH,
            SEED);
    public static final List<Parameter<?>> METHOD =
            List.of(SOLVER, DENOISER, PRIOR, OWN_MASK, AUTOMATIC, GAMMA, ALPHA, STRENGTH, C, TAU, ITERATIONS);
    public static final List<Parameter<?>> MASK = List.of(MaskSettings.G, MaskSettings.A, MaskSettings.B);
    /** All that a run can depend on. */
    public static final List<Parameter<?>> RUN = Parameter.join(Parameter.join(SCENE, METHOD), MASK);

    public static final List<Parameter<?>> ALL =
            Parameter.join(Parameter.join(SCENE, METHOD), List.of(SPEED, LIVE, DETAIL, PINS));

    public static final List<Parameter<?>> RECOMMENDED = List.of(GAMMA, ALPHA, STRENGTH, ITERATIONS);
    private static final Preset NETWORK = new Preset("")
            .with(AUTOMATIC, true)
            .with(DENOISER, DENOISER.initial())
            .with(OWN_MASK, false)
            .with(C, C.initial());

    public static final List<Preset> METHODS = List.of(
            new Preset("Descent").with(SOLVER, SolverKind.DESCENT).with(AUTOMATIC, true),
            NETWORK.named("Contraction").with(SOLVER, SolverKind.CONTRACTION),
            NETWORK.named("Paper's").with(SOLVER, SolverKind.ADMM));

    private RestoreSettings() {}

    private static NumberParameter channel(String key, String label) {
        return NumberParameter.of(key, label, 1, 1, 8, WHOLE, "Which channel of the file is used.")
                .allowing(1, 1024);
    }

    private static Stream<Pick.BuiltIn> offers(List<Samples.Sample> samples) {
        return samples.stream().map(sample -> new Pick.BuiltIn(sample.id(), sample.label()));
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
