package lipsam.screen.restore.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.prior.ModelKind;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.restore.damage.room.measure.Measurement;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.scene.InputSettings;
import lipsam.scene.RepairAll;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.take.ui.Studio;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Fold;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.screen.ui.Widgets;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Span;

/** The Restore screen's left panel. It shows only the controls that apply, and folds the rare ones away. */
final class RestoreControls {
    private static final int MOST_IN_A_ROW = 4;

    private final SettingsStore settings;
    private final Fields fields;
    private final RestoreModel model;
    private final RestoreInputs inputs;
    private final Node strip;
    private final Node steps;
    private final Studio studio;
    private final Path takes;

    /** @param strip the whole input, on which the excerpt is chosen */
    RestoreControls(Session session, RestoreModel model, RestoreInputs inputs, Node strip, Node steps) {
        this.steps = steps;

        this.model = model;
        this.inputs = inputs;
        this.strip = strip;
        settings = session.settings;
        fields = new Fields(session);
        studio = new Studio(session, inputs::pickAudio, inputs::openTrial);
        takes = session.takes.toAbsolutePath().normalize();
    }

    List<Node> sections() {
        return List.of(
                input(),
                method(),
                new Fold(
                        "restore-more-scene",
                        "Scene",
                        Stream.concat(
                                        Stream.of(
                                                fields.number(InputSettings.START),
                                                fields.number(InputSettings.LENGTH)),
                                        damageControls(true))
                                .toList()),
                new Fold("restore-more-values", "Solver's values", values()),
                new Fold(
                        "restore-more-display",
                        "Display",
                        List.of(
                                fields.flag(RestoreSettings.LOG_ITERATIONS),
                                fields.flag(RestoreSettings.LOG_FREQUENCY),
                                fields.segments(RestoreSettings.DETAIL),
                                fields.number(RestoreSettings.SPEED))));
    }

    private Node input() {
        Label notes = Widgets.withId(Widgets.paragraph("", "note"), "restore-notes");
        notes.textProperty().bind(model.notes);
        // Also shown while a channel that the file lacks is chosen, so that it can be put right.
        Node channel = Widgets.shownWhile(
                fields.number(InputSettings.CHANNEL),
                Bindings.createBooleanBinding(
                        () -> model.channels.get() > 1 || settings.get(InputSettings.CHANNEL) > 1,
                        model.channels,
                        settings.property()));
        VBox section = Widgets.section(
                "Damage",
                fields.when(now -> !RepairAll.isOn(now), damages()),
                fields.segments(SceneSettings.INPUT, input -> SceneSettings.INPUT.help(), RestoreEdits::withInput),
                fields.when(SceneSettings::isSimulated, control(InputSettings.SPEECH)),
                fields.when(SceneSettings::isRecording, control(InputSettings.RECORDING)),
                strip,
                channel,
                fields.when(SceneSettings::isRecording, fields.flag(RepairAll.ON, (now, on) -> {
                    model.awaitsLastStep = on;
                    return RestoreEdits.withRepairAll(now, on);
                })),
                fields.when(RepairAll::isOn, steps));
        damageControls(false).forEach(section.getChildren()::add);
        Node scope = Widgets.withId(new VBox(Widgets.paragraph(Measurement.SCOPE, "note")), "restore-scope");
        section.getChildren()
                .addAll(
                        fields.when(SceneSettings::isRecording, control(InputSettings.REFERENCE)),
                        fields.when(this::removesMeasuredRoom, scope),
                        fields.when(now -> !RepairAll.isOn(now), new VBox(notes)));
        // On the title's line, since the panel has no height to spare.
        Button trial = Widgets.styled(studio.trialButton(), Styles.FLAT, Styles.ACCENT, Styles.SMALL);
        trial.setStyle("-fx-padding: 0");
        Node title = section.getChildren().remove(0);
        section.getChildren().add(0, Widgets.row(title, Widgets.spacer(), trial));
        return section;
    }

    /** In rows, since they do not fit in one. */
    private Node damages() {
        ChoiceParameter<DamageKind> all = Damages.KIND;
        VBox rows = Widgets.styled(new VBox(), "segment-rows");
        for (Span part : new Span(0, all.choices().size()).split(MOST_IN_A_ROW)) {
            Region row = fields.segments(
                    new ChoiceParameter<>(
                            all.key(),
                            all.label(),
                            all.initial(),
                            all.choices().subList(part.start(), part.end()),
                            all.help()),
                    DamageKind::help,
                    (now, damage) -> RestoreEdits.withDamage(now.with(RepairAll.ON, false), damage));
            row.setId(null);
            rows.getChildren().add(row);
        }
        return Widgets.withId(rows, Widgets.idOf(all.key()));
    }

    /** A level of 0 in the settings means that it is found, so the control shows the level in force. */
    private Region clippingLevel() {
        NumberParameter level = ClippingDamage.LEVEL;
        ObservableValue<Double> inForce = Bindings.createObjectBinding(
                () -> settings.get(level) > 0
                        ? settings.get(level)
                        : model.study.get().stream()
                                .flatMap(study -> study.scene().damage().details().levels(study.channel()).stream())
                                .mapToDouble(Math::abs)
                                .min()
                                .orElse(level.slider().high()),
                model.study,
                settings.property());
        CheckBox finds = Widgets.withId(
                Widgets.described(
                        new CheckBox("Find the level"),
                        "Find the level",
                        "Takes the level from the histogram. Moving the level switches this off."),
                "restore-find-level");
        settings.follow(now -> now.get(level) == 0, finds::setSelected);
        finds.setOnAction(event -> settings.set(level, finds.isSelected() ? 0 : inForce.getValue()));
        return Widgets.styled(
                new VBox(fields.number(level, inForce, value -> settings.set(level, value)), finds), "section");
    }

    private boolean removesMeasuredRoom(Settings now) {
        return SceneSettings.isRecording(now)
                && now.get(Damages.KIND) == RoomDamage.ROOM
                && now.get(InputSettings.ROOM) instanceof Pick.Own own
                && own.path().startsWith(takes);
    }

    /** One control for each parameter, even where several kinds of damage use it. */
    private Stream<Node> damageControls(boolean rare) {
        return Damages.ALL.stream()
                .flatMap(kind -> InputSettings.controls(kind).stream())
                .filter(control -> control.rare() == rare)
                .<Parameter<?>>map(DamageKind.Control::parameter)
                .distinct()
                .map(parameter -> fields.when(
                        now -> InputSettings.controls(now.get(Damages.KIND)).stream()
                                .anyMatch(control -> control.parameter().equals(parameter)
                                        && control.applies().test(now)),
                        control(parameter)));
    }

    private Region control(Parameter<?> parameter) {
        if (parameter.equals(ClippingDamage.LEVEL)) {
            return clippingLevel();
        }
        return parameter instanceof PickParameter file ? recordable(file) : fields.of(parameter);
    }

    private Region recordable(PickParameter file) {
        Region field = Widgets.stretched(fields.pick(file, pick -> inputs.pickAudio(file, pick)));
        Button record = Widgets.styled(studio.recordButton(file), Styles.FLAT);
        // Narrow, so that the name beside it stays legible.
        record.setStyle("-fx-padding: 0.42em 0");
        return Widgets.row(field, record);
    }

    private Node method() {
        Predicate<Settings> denoises = now -> now.get(RestoreSettings.SOLVER).usesDenoiser();
        Predicate<Settings> handMade = now -> now.get(RestoreSettings.DENOISER).equals(RestoreSettings.HAND_MADE);
        // The switch stays while it is on, since the mask that it brought in may be why the model is refused.
        Node override = Widgets.shownWhile(
                fields.flag(RestoreSettings.OWN_MASK),
                Bindings.createBooleanBinding(
                        () -> denoises.and(handMade.negate()).test(settings.get())
                                && (settings.get(RestoreSettings.OWN_MASK)
                                        || model.uses(ModelKind::usesMask).getValue()),
                        model.study,
                        settings.property()));
        return Widgets.section(
                "Method",
                Widgets.styled(
                        fields.segments(RestoreSettings.SOLVER, SolverKind::help, RestoreEdits::withSolver), "tight"),
                fields.when(denoises, fields.pick(RestoreSettings.DENOISER, inputs::pickModel)),
                override,
                fields.when(
                        RestoreEdits::usesMask,
                        Widgets.styled(
                                new VBox(
                                        fields.formula(MaskSettings.G),
                                        fields.number(MaskSettings.A),
                                        fields.number(MaskSettings.B)),
                                "section")),
                fields.pick(RestoreSettings.RIVAL));
    }

    private List<Node> values() {
        List<Node> values = new ArrayList<>();
        values.add(fields.when(
                now -> now.get(RestoreSettings.SOLVER).prior() == SolverKind.Uses.ENERGY,
                fields.pick(RestoreSettings.PRIOR, inputs::pickModel)));
        values.add(fields.flag(
                RestoreSettings.AUTOMATIC,
                (now, on) ->
                        on ? now.with(RestoreSettings.AUTOMATIC, true) : RestoreEdits.manual(now, model.inForce(now))));
        Solvers.PARAMETERS.forEach(parameter -> values.add(fields.when(
                now -> now.get(RestoreSettings.SOLVER).parameters().contains(parameter), value(parameter))));
        values.add(Widgets.shownWhile(fields.number(RestoreSettings.C), model.uses(ModelKind::isControlled)));
        values.add(Widgets.shownWhile(
                fields.number(RestoreSettings.TAU), model.uses(kind -> kind == ModelKind.SOFT_THRESHOLD)));
        return values;
    }

    /** Shows the value in force. Moving it leaves the recommended values. */
    private Region value(NumberParameter parameter) {
        return fields.number(
                parameter,
                Bindings.createObjectBinding(
                        () -> model.inForce(settings.get()).or(parameter, parameter.initial()),
                        model.study,
                        settings.property()),
                value -> settings.change(
                        parameter,
                        now -> RestoreEdits.manual(now, model.inForce(now)).with(parameter, value)));
    }
}
