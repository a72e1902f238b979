package lipsam.screen.ui;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.setting.NumberParameter;

/** A slider with a number field, both derived from the parameter. */
final class NumberField extends VBox {
    private final NumberParameter parameter;
    private final Slider slider = new Slider(0, 1, 0);
    private final Entry entry;
    private boolean showing;

    NumberField(NumberParameter parameter, DoubleConsumer onChange) {
        this.parameter = parameter;
        entry = entry(parameter, onChange);
        Widgets.described(slider, parameter.label(), parameter.help());
        slider.setBlockIncrement(
                parameter.scale() == NumberParameter.Scale.WHOLE
                        ? 1 / (parameter.slider().high() - parameter.slider().low())
                        : 0.01);
        slider.valueProperty().addListener((property, before, position) -> {
            if (!showing) {
                onChange.accept(parameter.valueAt(position.doubleValue()));
            }
        });
        Label label = new Label(parameter.label() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
        label.setLabelFor(entry.field);
        getChildren().addAll(Widgets.row(Widgets.stretched(label), entry.field), slider, entry.problem);
        getStyleClass().add("field");
    }

    /** The field alone, with no slider. */
    static Entry entry(NumberParameter parameter, DoubleConsumer onChange) {
        Entry entry = new Entry(parameter, text -> {
            double value = Numbers.parse(text)
                    .orElseThrow(() -> new InputException("That is not a number. The last value still applies."));
            parameter.check(value);
            onChange.accept(value);
        });
        Widgets.styled(entry.field, "number");
        return entry;
    }

    /**
     * Gives the whole control one menu, in place of the text field's own.
     *
     * @param exploring asked when the menu opens; empty for a number that no quantity depends on
     */
    void offer(Supplier<Optional<Runnable>> exploring) {
        // A slider would jump to the pointer under any button.
        slider.addEventFilter(MouseEvent.ANY, event -> {
            if (event.getButton() == MouseButton.SECONDARY) {
                event.consume();
            }
        });
        addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            Optional<Runnable> action = exploring.get();
            MenuItem explore = Widgets.item("Explore this", () -> action.ifPresent(Runnable::run));
            explore.setId("explore-this");
            explore.setDisable(action.isEmpty());
            new ContextMenu(
                            explore,
                            new SeparatorMenuItem(),
                            Widgets.item("Copy", () -> onAllText(entry.field::copy)),
                            Widgets.item("Paste", () -> onAllText(entry.field::paste)))
                    .show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    private void onAllText(Runnable edit) {
        entry.field.selectAll();
        edit.run();
        entry.commit();
    }

    void show(double value) {
        entry.show(Numbers.significant(value, parameter.isWhole() ? 10 : 4));
        showing = true;
        slider.setValue(parameter.position(value));
        showing = false;
    }
}
