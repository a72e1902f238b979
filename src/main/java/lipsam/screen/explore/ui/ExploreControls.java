package lipsam.screen.explore.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.screen.explore.AxisSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Knob;
import lipsam.screen.explore.Questions;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Fold;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.screen.ui.Widgets;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;

/** The Explore screen's left panel. Its lists offer only what has an effect in the current state. */
final class ExploreControls {
    private final SettingsStore settings;
    private final Fields fields;
    private final ExploreModel model;

    ExploreControls(Session session, ExploreModel model) {
        this.model = model;
        settings = session.settings;
        fields = new Fields(session);
    }

    List<Node> sections() {
        Predicate<Settings> solves = now -> ExploreSettings.subject(now).solves();
        return List.of(
                Widgets.section("Questions", questions()),
                Widgets.section(
                        "Map",
                        screen(),
                        knob(ExploreSettings.X),
                        range(ExploreSettings.X),
                        knob(ExploreSettings.Y),
                        fields.when(
                                now -> !now.get(ExploreSettings.Y.knob()).equals(Knob.NONE), range(ExploreSettings.Y)),
                        quantity(ExploreSettings.SHOW),
                        quantity(ExploreSettings.AGAINST),
                        fields.when(solves, fields.choice(ExploreSettings.METHODS)),
                        fields.number(ExploreSettings.CELLS),
                        fields.when(solves, fields.number(ExploreSettings.ITERATIONS))),
                new Fold(
                        "explore-state",
                        "The current point",
                        List.of(sliders(), fields.when(solves, fields.pick(RestoreSettings.RIVAL)))));
    }

    private Node questions() {
        VBox list = Widgets.withId(Widgets.styled(new VBox(), "field", "questions"), "explore-questions");
        for (Preset question : Questions.ALL) {
            ToggleButton button = Widgets.stretched(
                    Widgets.described(
                            new ToggleButton(question.label()),
                            question.label(),
                            "Sets up a map that answers it, and the example that it is asked of. Undo brings your own settings back."));
            Predicate<Settings> asked = now -> Questions.askedBy(now).equals(Optional.of(question));
            button.setOnAction(event -> {
                settings.change(question::applyTo);
                button.setSelected(true);
            });
            settings.follow(asked::test, button::setSelected);
            list.getChildren()
                    .add(Widgets.withId(
                            button, "explore-question-" + (list.getChildren().size() + 1)));
        }
        return list;
    }

    private Node screen() {
        return Widgets.withId(
                fields.list(
                        "Screen",
                        "The screen whose settings are varied. Whatever is on no axis stays as it is there.",
                        Subjects.ALL,
                        subject -> subject.screen().label(),
                        now -> Optional.of(ExploreSettings.subject(now)),
                        subject -> settings.change(now -> ExploreSettings.exploring(now, subject))),
                "explore-screen");
    }

    private Node knob(AxisSettings axis) {
        return fields.choice(
                axis.knob(),
                (now, knob) ->
                        knob.setting().map(setting -> applies(now, setting)).orElse(true),
                Knob::label,
                (now, knob) -> ExploreSettings.withKnob(now, axis, knob));
    }

    private Node range(AxisSettings axis) {
        return fields.range(axis.from(), axis.to(), axis.logarithmic());
    }

    private Node quantity(ChoiceParameter<Quantity> parameter) {
        return fields.choice(
                parameter,
                (now, quantity) -> quantity.equals(Quantity.NONE)
                        || (!quantity.is(Quantity.Trait.UNLISTED)
                                && Subjects.of(quantity).equals(ExploreSettings.subject(now))),
                quantity -> quantity.naming().apply(settings.get()),
                (now, quantity) -> now.with(parameter, quantity));
    }

    /** A slider is made when it first applies, since all screens' sliders together would make this one slow to open. */
    private Node sliders() {
        VBox sliders = Widgets.styled(new VBox(), "section");
        Set<NumberParameter> made = new HashSet<>();
        settings.follow(
                now -> ExploreSettings.subject(now).numbers().stream()
                        .filter(setting -> applies(now, setting))
                        .toList(),
                shown -> shown.stream()
                        .filter(made::add)
                        .forEach(setting ->
                                sliders.getChildren().add(fields.when(now -> applies(now, setting), slider(setting)))));
        return sliders;
    }

    /** A value that follows from other settings is shown as the map found it in force. Moving it fixes those too. */
    private Region slider(NumberParameter setting) {
        Function<Settings, Settings> inForce = now -> model.snapshot
                .get()
                .filter(shown -> ExploreSettings.subject(now).follows(now, setting))
                .map(shown ->
                        ExploreSettings.subject(now).fixedAs(now, shown.survey().inForce()))
                .orElse(now);
        return fields.number(
                setting,
                Bindings.createObjectBinding(
                        () -> Subject.stored(inForce.apply(settings.get()), setting),
                        model.snapshot,
                        settings.property()),
                value -> settings.change(setting, now -> Subject.storing(inForce.apply(now), setting, value)));
    }

    /** On the page that the quantity belongs to. */
    private static boolean applies(Settings now, NumberParameter setting) {
        Subject subject = ExploreSettings.subject(now);
        return subject.applies(subject.turnedTo(now.get(ExploreSettings.SHOW), now), setting);
    }
}
