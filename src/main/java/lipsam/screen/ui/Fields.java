package lipsam.screen.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.screen.ScreenId;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.FormulaParameter;
import lipsam.setting.IntervalsParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;

/** Makes the control for a parameter, bound both ways to the session's settings. */
public final class Fields {
    private final Session session;
    private final SettingsStore settings;

    public Fields(Session session) {
        this.session = session;
        settings = session.settings;
    }

    /** The usual control for a parameter of any kind. */
    public Region of(Parameter<?> parameter) {
        if (parameter instanceof NumberParameter number) {
            return number(number);
        } else if (parameter instanceof FlagParameter flag) {
            return flag(flag);
        } else if (parameter instanceof ChoiceParameter<?> choice) {
            return choice(choice);
        } else if (parameter instanceof PickParameter pick) {
            return pick(pick);
        } else if (parameter instanceof IntervalsParameter intervals) {
            return identified(new IntervalsField(intervals, session), parameter);
        }
        return formula((FormulaParameter) parameter);
    }

    public Region number(NumberParameter parameter) {
        return number(
                parameter, settings.property().map(now -> now.get(parameter)), value -> settings.set(parameter, value));
    }

    /** For a number that is not simply what the settings hold. */
    public Region number(NumberParameter parameter, ObservableValue<Double> shown, DoubleConsumer write) {
        NumberField field = new NumberField(parameter, write);
        field.offer(() -> session.screen(ScreenId.EXPLORE).exploring(parameter));
        field.setUserData(shown);
        Widgets.onValue(shown, field::show);
        return identified(field, parameter);
    }

    /** The two ends of a range and a switch, in one row that is indented to line up with a list above it. */
    public Region range(NumberParameter from, NumberParameter to, FlagParameter flag) {
        Entry first = NumberField.entry(from, value -> settings.set(from, value));
        Entry last = NumberField.entry(to, value -> settings.set(to, value));
        settings.follow(now -> Numbers.brief(now.get(from)), first::show);
        settings.follow(now -> Numbers.brief(now.get(to)), last::show);
        CheckBox box = Widgets.described(new CheckBox(flag.label()), flag.label(), flag.help());
        settings.follow(now -> now.get(flag), box::setSelected);
        box.setOnAction(event -> settings.set(flag, box.isSelected()));
        box.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.styled(
                new VBox(
                        Widgets.row(
                                identified(first.field, from),
                                new Label("to"),
                                identified(last.field, to),
                                identified(box, flag)),
                        first.problem,
                        last.problem),
                "field",
                "range");
    }

    /** Applies each valid formula as it is typed. */
    public Region formula(FormulaParameter parameter) {
        Entry entry = new Entry(parameter, text -> settings.set(parameter, text));
        settings.follow(now -> now.get(parameter), entry::show);
        entry.field.textProperty().addListener((property, before, after) -> entry.commit());
        return identified(
                Widgets.styled(
                        new VBox(
                                Widgets.row(caption(parameter.label(), entry.field), Widgets.stretched(entry.field)),
                                entry.problem),
                        "field"),
                parameter);
    }

    public <T extends Named> Region choice(ChoiceParameter<T> parameter) {
        return choice(parameter, (now, choice) -> true, Named::label, (now, choice) -> now.with(parameter, choice));
    }

    /**
     * A list that holds only some of the choices, and always the one in force.
     *
     * @param choose makes the choice, with whatever goes with it
     */
    public <T extends Named> Region choice(
            ChoiceParameter<T> parameter,
            BiPredicate<Settings, T> offered,
            Function<T, String> name,
            BiFunction<Settings, T, Settings> choose) {
        return identified(
                list(
                        parameter.label(),
                        parameter.help(),
                        now -> parameter.choices().stream()
                                .filter(choice -> choice.equals(now.get(parameter)) || offered.test(now, choice))
                                .toList(),
                        name,
                        now -> Optional.of(now.get(parameter)),
                        choice -> settings.change(now -> choose.apply(now, choice))),
                parameter);
    }

    public Region presets(String id, List<Preset> presets) {
        return Widgets.withId(
                list(
                        "Preset",
                        "Sets several controls at once. It turns into Custom when you change one of them.",
                        presets,
                        Preset::label,
                        now -> presets.stream()
                                .filter(preset -> preset.matches(now))
                                .findFirst(),
                        preset -> settings.change(preset::applyTo)),
                id);
    }

    /** A list that shows "Custom" while the settings match none of its items. */
    public <T> Region list(
            String label,
            String help,
            List<T> items,
            Function<T, String> name,
            Function<Settings, Optional<T>> read,
            Consumer<T> write) {
        return list(label, help, now -> items, name, read, write);
    }

    private <T> Region list(
            String label,
            String help,
            Function<Settings, List<T>> items,
            Function<T, String> name,
            Function<Settings, Optional<T>> read,
            Consumer<T> write) {
        ComboBox<T> box = Widgets.described(comboBox(name), label, help);
        box.setPromptText("Custom");
        // The default cell forgets the prompt once it has shown an item.
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? box.getPromptText() : name.apply(item));
            }
        });
        AtomicBoolean showing = new AtomicBoolean();
        Runnable show = () -> {
            showing.set(true);
            if (!box.getItems().equals(items.apply(settings.get()))) {
                box.getItems().setAll(items.apply(settings.get()));
            }
            box.setValue(read.apply(settings.get()).orElse(null));
            showing.set(false);
        };
        settings.follow(now -> List.of(items.apply(now), read.apply(now)), changed -> show.run());
        box.valueProperty().addListener((property, before, item) -> {
            if (!showing.get() && item != null && !Optional.of(item).equals(read.apply(settings.get()))) {
                write.accept(item);
            }
        });
        return Widgets.styled(Widgets.row(caption(label, box), Widgets.stretched(box)), "field");
    }

    public <T extends Named> Region segments(ChoiceParameter<T> parameter) {
        return segments(parameter, choice -> parameter.help(), (now, choice) -> now.with(parameter, choice));
    }

    /**
     * Buttons side by side.
     *
     * @param choose makes the choice, with whatever goes with it
     */
    public <T extends Named> Region segments(
            ChoiceParameter<T> parameter, Function<T, String> help, BiFunction<Settings, T, Settings> choose) {
        SegmentedButton group = new SegmentedButton();
        // In a group, an arrow key would light the next button without pressing it.
        group.setToggleGroup(null);
        Runnable show = () -> IntStream.range(0, parameter.choices().size())
                .forEach(i -> group.getButtons()
                        .get(i)
                        .setSelected(parameter.choices().get(i).equals(settings.get(parameter))));
        for (T choice : parameter.choices()) {
            ToggleButton button = Widgets.stretched(
                    Widgets.described(new ToggleButton(choice.shortLabel()), choice.label(), help.apply(choice)));
            button.setOnAction(event -> {
                settings.change(now -> choose.apply(now, choice));
                show.run();
            });
            group.getButtons().add(Widgets.withId(button, Widgets.idOf(parameter.key()) + "-" + choice.id()));
        }
        settings.follow(now -> now.get(parameter), chosen -> show.run());
        group.setMaxWidth(Double.MAX_VALUE);
        group.setFocusTraversable(false);
        return identified(Widgets.styled(group, "field"), parameter);
    }

    public Region flag(FlagParameter parameter) {
        return flag(parameter, (now, on) -> now.with(parameter, on));
    }

    /**
     * A switch.
     *
     * @param toggled makes the change, with whatever goes with it
     */
    public Region flag(FlagParameter parameter, BiFunction<Settings, Boolean, Settings> toggled) {
        ToggleSwitch toggle =
                Widgets.described(new ToggleSwitch(parameter.label()), parameter.label(), parameter.help());
        settings.follow(now -> now.get(parameter), toggle::setSelected);
        toggle.selectedProperty().addListener((property, before, on) -> {
            if (!on.equals(settings.get(parameter))) {
                settings.change(now -> toggled.apply(now, on));
            }
        });
        toggle.setMaxWidth(Double.MAX_VALUE);
        return identified(Widgets.styled(toggle, "field"), parameter);
    }

    public Region pick(PickParameter parameter) {
        return pick(parameter, pick -> settings.set(parameter, pick));
    }

    public Region pick(PickParameter parameter, Consumer<Pick> onPick) {
        return identified(new PickField(parameter, session, onPick), parameter);
    }

    /** Shows a control only while it applies. */
    public <T extends Node> T when(Predicate<Settings> applies, T control) {
        settings.follow(applies::test, shown -> {
            control.setVisible(shown);
            control.setManaged(shown);
        });
        return control;
    }

    static Label caption(String text, Node control) {
        Label caption = Widgets.styled(new Label(text), "caption");
        caption.setLabelFor(control);
        return caption;
    }

    static <T> ComboBox<T> comboBox(Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>();
        box.setVisibleRowCount(18);
        box.setMinWidth(0);
        box.setPrefWidth(0);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list is not editable");
            }
        });
        return box;
    }

    private static Region identified(Region control, Parameter<?> parameter) {
        return Widgets.withId(control, Widgets.idOf(parameter.key()));
    }
}
