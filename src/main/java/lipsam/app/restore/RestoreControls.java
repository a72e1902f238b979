package lipsam.app.restore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.app.controls.Fields;
import lipsam.app.controls.Widgets;
import lipsam.app.session.Session;
import lipsam.denoiser.ModelKind;
import lipsam.recovery.SolverKind;
import lipsam.setting.NumberParameter;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;
import lipsam.study.MaskSettings;
import lipsam.study.RestoreEdits;
import lipsam.study.RestoreSettings;
import lipsam.study.RestoreSettings.Input;
import org.kordamp.ikonli.feather.Feather;

/** The Restore screen's left panel. It shows only the controls that apply. */
final class RestoreControls {
    private static final Map<String, String> METHOD_HELP = Map.of(
            "Descent", "Ours, and the best: lowers an energy with a fitted prior.",
            "Contraction", "Ours: the paper's network and fixed point, under a far weaker condition.",
            "Paper's", "The paper's ADMM, with its network and its parameters.");

    private final Session session;
    private final Fields fields;
    private final RestoreModel model;
    private final RestoreActions actions;

    RestoreControls(Session session, RestoreModel model, RestoreActions actions) {
        this.session = session;
        this.model = model;
        this.actions = actions;
        fields = new Fields(session);
    }

    List<Node> sections() {
        return List.of(
                input(),
                method(),
                Widgets.section(
                        "Excerpt and playback",
                        fields.number(RestoreSettings.START),
                        fields.number(RestoreSettings.LENGTH),
                        fields.number(RestoreSettings.SPEED),
                        fields.when(
                                now -> now.get(RestoreSettings.INPUT) == Input.CLEAN,
                                fields.number(RestoreSettings.SEED))));
    }

    private Node input() {
        Predicate<Settings> clean = now -> now.get(RestoreSettings.INPUT) == Input.CLEAN;
        Label notes = Widgets.withId(Widgets.paragraph("", "note"), "restore-notes");
        notes.textProperty().bind(model.notes);
        Button estimate = Widgets.styled(
                Widgets.button(
                        "restore-estimate",
                        "Estimate the noise level",
                        Feather.ACTIVITY,
                        "Estimates it from the recording and the room, in a second or two.",
                        actions::estimateNoise),
                Styles.SMALL);
        estimate.disableProperty().bind(actions.estimating());
        return Widgets.section(
                "Input",
                fields.segments(RestoreSettings.INPUT),
                fields.when(clean, audio(RestoreSettings.SPEECH)),
                fields.when(clean.negate(), audio(RestoreSettings.RECORDING)),
                channel(RestoreSettings.CHANNEL, model.channels),
                audio(RestoreSettings.ROOM),
                channel(RestoreSettings.ROOM_CHANNEL, model.roomChannels),
                fields.when(clean.negate(), audio(RestoreSettings.REFERENCE)),
                notes,
                fields.when(
                        now -> now.get(RestoreSettings.ROOM).equals(RestoreSettings.SIMULATED),
                        fields.number(RestoreSettings.RT60)),
                fields.number(RestoreSettings.NOISE),
                fields.when(clean.negate(), estimate),
                fields.choice(RestoreSettings.BOUNDARY));
    }

    private Node method() {
        Predicate<Settings> denoises = now -> now.get(RestoreSettings.SOLVER).usesDenoiser();
        Predicate<Settings> descends = now -> now.get(RestoreSettings.SOLVER) == SolverKind.DESCENT;
        Predicate<Settings> handMade = now -> now.get(RestoreSettings.DENOISER).equals(RestoreSettings.HAND_MADE);
        // The switch stays while it is on, since the mask that it brought in may be why the model is refused.
        Node override = Widgets.shownWhile(
                fields.flag(RestoreSettings.OWN_MASK),
                Bindings.createBooleanBinding(
                        () -> denoises.and(handMade.negate()).test(session.settings.get())
                                && (session.settings.get(RestoreSettings.OWN_MASK)
                                        || model.uses(ModelKind::usesMask).getValue()),
                        model.restoration,
                        session.settings.property()));
        return Widgets.section(
                "Method",
                Widgets.withId(
                        fields.segments(
                                RestoreSettings.METHODS,
                                Preset::label,
                                preset -> METHOD_HELP.getOrDefault(preset.label(), ""),
                                now -> RestoreSettings.METHODS.stream()
                                        .filter(preset -> preset.matches(now))
                                        .findFirst(),
                                preset -> session.settings.change(preset::applyTo)),
                        "restore-method"),
                fields.choice(RestoreSettings.SOLVER),
                fields.when(descends, fields.pick(RestoreSettings.PRIOR, session::useModel)),
                fields.when(denoises, fields.pick(RestoreSettings.DENOISER, session::useModel)),
                override,
                fields.when(
                        RestoreEdits::usesMask,
                        Widgets.styled(
                                new VBox(
                                        fields.formula(MaskSettings.G),
                                        fields.number(MaskSettings.A),
                                        fields.number(MaskSettings.B)),
                                "section")),
                fields.flag(RestoreSettings.AUTOMATIC),
                fields.when(descends.negate(), fields.number(RestoreSettings.GAMMA)),
                fields.when(denoises, fields.number(RestoreSettings.ALPHA)),
                fields.when(denoises, fields.number(RestoreSettings.STRENGTH)),
                Widgets.shownWhile(fields.number(RestoreSettings.C), model.uses(ModelKind::isControlled)),
                Widgets.shownWhile(
                        fields.number(RestoreSettings.TAU), model.uses(kind -> kind == ModelKind.SOFT_THRESHOLD)),
                fields.when(denoises.or(descends), fields.number(RestoreSettings.ITERATIONS)));
    }

    private Region audio(PickParameter parameter) {
        return fields.pick(parameter, pick -> actions.pickAudio(parameter, pick));
    }

    /** Also shown while a channel that the file lacks is chosen, so that it can be put right. */
    private Node channel(NumberParameter parameter, IntegerProperty available) {
        return Widgets.shownWhile(
                fields.number(parameter),
                Bindings.createBooleanBinding(
                        () -> available.get() > 1 || session.settings.get(parameter) > 1,
                        available,
                        session.settings.property()));
    }
}
