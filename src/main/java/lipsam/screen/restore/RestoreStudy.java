package lipsam.screen.restore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lipsam.chart.Ink;
import lipsam.io.Picks;
import lipsam.io.model.ModelFile;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.Damages;
import lipsam.restore.Reference;
import lipsam.restore.Restoration;
import lipsam.restore.Scene;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/**
 * The restoration that Restore's settings describe, with its name, colour and verdict.
 *
 * @param model the one that the settings name, as they tune it
 * @param values the solver's values as the screen shows them, which a live run does not shorten
 */
public record RestoreStudy(
        Settings settings, Optional<Model> model, Restoration restoration, Tuning values, Remarks remarks) {
    /** A solver that is not listed here takes the colour of its model. */
    private static final Map<SolverKind, Ink> OWN_INKS =
            Map.of(RidgeFilter.KIND, Ink.TEXT, Contraction.KIND, Ink.ORANGE);

    public static RestoreStudy of(Settings all) {
        Settings settings = RestoreEdits.run(all);
        SolverKind kind = settings.get(RestoreSettings.SOLVER);
        Tuning stated =
                settings.get(RestoreSettings.AUTOMATIC) ? Tuning.RECOMMENDED : Tuning.from(settings, kind.parameters());
        Scene scene = Scenes.of(settings);
        Optional<Model> model = model(settings, kind);
        Restoration restoration = Restoration.of(scene, kind, () -> model, stated);
        return new RestoreStudy(
                settings, model, restoration, restoration.solver().tuning(), restoration.remarks());
    }

    /** The second run of a race, if the settings name one. */
    public static Optional<RestoreStudy> rivalOf(Settings all) {
        Pick pick = all.get(RestoreSettings.RIVAL);
        if (pick.equals(RestoreSettings.KNOWN_ROOM)) {
            return Optional.of(all)
                    .filter(now -> SceneSettings.isSimulated(now) && now.get(Damages.KIND) == EchoDamage.ECHO)
                    .map(RestoreStudy::inKnownRoom);
        }
        return pick.equals(InputSettings.NONE)
                ? Optional.empty()
                : Optional.of(of(RestoreEdits.withModel(all, pick, load(pick, all))
                        .with(RestoreSettings.OWN_MASK, false)
                        .withFrom(all, Scenes.PARAMETERS)));
    }

    /**
     * Descent with the first microphone's impulse response. Its result is the dry speech, so the room's first 50 ms are put back
     * before it is scored against the unknown room's reference.
     */
    private static RestoreStudy inKnownRoom(Settings unknown) {
        Settings settings = RestoreEdits.run(Settings.INITIAL.withFrom(
                unknown,
                Parameter.join(
                        InputSettings.ALL,
                        List.of(
                                RoomSettings.RT60,
                                SceneSettings.NOISE,
                                SceneSettings.NOISE_COLOUR,
                                SceneSettings.SEED))));
        Reference shared =
                Scenes.of(unknown).reference().orElseThrow().after(dry -> EchoDamage.early(Excerpt.of(dry), unknown));
        Restoration restoration = Restoration.of(
                Scenes.of(settings).scoredAgainst(shared), Descent.KIND, Optional::empty, Tuning.RECOMMENDED);
        return new RestoreStudy(
                settings.with(RestoreSettings.RIVAL, RestoreSettings.KNOWN_ROOM),
                Optional.empty(),
                restoration,
                restoration.solver().tuning(),
                restoration.remarks());
    }

    public static Model load(Pick pick, Settings settings) {
        return pick.equals(RestoreSettings.HAND_MADE)
                ? DenoiserModel.handMade(MaskSettings.mask(settings))
                : ModelFile.load(Picks.source(pick));
    }

    /** A method has one colour everywhere. */
    public static Ink ink(SolverKind solver, ModelKind model) {
        return OWN_INKS.getOrDefault(solver, Ink.of(model));
    }

    public Scene scene() {
        return restoration.scene();
    }

    public Solver solver() {
        return restoration.solver();
    }

    /** The solver's denoiser, with its insides. */
    public Optional<ModelDenoiser> denoiser() {
        return model.flatMap(Model::asDenoiser).map(found -> new ModelDenoiser(found, values.or(Tuning.STRENGTH, 1)));
    }

    public RestoreStudy live() {
        return new RestoreStudy(settings, model, restoration.live(), values, remarks);
    }

    /** The channel of the observation that is drawn, from 0. */
    public int channel() {
        return Math.min(
                        settings.whole(InputSettings.CHANNEL),
                        scene().observed().channelCount())
                - 1;
    }

    /** A short name for legends. */
    public String label() {
        if (settings.get(RestoreSettings.RIVAL).equals(RestoreSettings.KNOWN_ROOM)) {
            return "Known room";
        }
        if (scene().kind() == EchoDamage.ECHO) {
            return EchoDamage.ECHO.label();
        }
        return solver().kind().shortLabel()
                + solver().denoiser()
                        .map(denoiser -> settings.get(RestoreSettings.DENOISER).equals(RestoreSettings.HAND_MADE)
                                ? ", hand-made"
                                : ", " + denoiser.label())
                        .orElse("");
    }

    public Ink ink() {
        return ink(solver().kind(), model.map(Model::kind).orElse(ModelKind.ENERGY_PRIOR));
    }

    /** The update in force, and the data term. */
    public String latex() {
        return solver().latex() + ",\\qquad " + scene().kind().latex();
    }

    /** A guarantee says nothing about quality, so its badge is green only while there is no warning. */
    public Verdict verdict(Guarantee guarantee) {
        String bound = denoiser()
                .flatMap(ModelDenoiser::bound)
                .map(found -> " B = " + found.describe() + ".")
                .orElse("");
        return new Verdict(
                guarantee.holds() && remarks.warnings().isEmpty() ? Verdict.Tone.GOOD : Verdict.Tone.CAUTION,
                guarantee.kind().label(),
                plainly(guarantee),
                guarantee.reason() + bound);
    }

    private String plainly(Guarantee guarantee) {
        return switch (guarantee.kind()) {
            case UNIQUE_FIXED_POINT ->
                solver().denoiser().isEmpty()
                        ? "There is exactly one answer, and a single step finds it."
                        : "This run is sure to settle, and on the same result wherever it starts.";
            case CONVERGENT -> "This run is sure to settle, though the result may depend on where it starts.";
            case DESCENT ->
                "No round can make the sound worse by the solver's own measure, its energy. Another start may lead to another result.";
            case NONE -> whyNot();
        };
    }

    private String whyNot() {
        if (solver().guarantee().holds()) {
            return "This run broke its promise, so the guarantee is withdrawn.";
        }
        return solver().denoiser()
                .map(denoiser -> "This run may never settle: "
                        + (Double.isInfinite(denoiser.residualConstant())
                                ? "nothing limits how far its denoiser can stretch a small change."
                                : denoiser.isProven()
                                        ? "these values lie outside what is proven."
                                        : "its denoiser's limit is not proven."))
                .orElse("With these values there is more than one answer.");
    }

    private static Optional<Model> model(Settings settings, SolverKind kind) {
        Pick pick = settings.get(kind.usesDenoiser() ? RestoreSettings.DENOISER : RestoreSettings.PRIOR);
        if (kind.prior() == SolverKind.Uses.NONE || pick.equals(RestoreSettings.USUAL_PRIOR)) {
            return Optional.empty();
        }
        return Optional.of(load(pick, settings).tuned(model -> {
            DenoiserModel tuned =
                    model.withC(settings.get(RestoreSettings.C)).withTau(settings.get(RestoreSettings.TAU));
            return settings.get(RestoreSettings.OWN_MASK) && model.kind().usesMask()
                    ? tuned.withMask(MaskSettings.mask(settings))
                    : tuned;
        }));
    }
}
