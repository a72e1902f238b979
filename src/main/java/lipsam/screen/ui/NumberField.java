package lipsam.screen.ui;

import java.util.function.DoubleConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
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
        entry = new Entry(parameter, text -> {
            double value = Numbers.parse(text)
                    .orElseThrow(() -> new InputException("That is not a number. The last value still applies."));
            parameter.check(value);
            onChange.accept(value);
        });
        Widgets.styled(entry.field, "number");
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

    void show(double value) {
        entry.show(Numbers.significant(value, parameter.isWhole() ? 10 : 4));
        showing = true;
        slider.setValue(parameter.position(value));
        showing = false;
    }
}
