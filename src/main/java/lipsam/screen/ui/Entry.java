package lipsam.screen.ui;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lipsam.core.InputException;
import lipsam.setting.Parameter;

/** A text field that marks what it cannot use in place, and leaves the last good value in force. */
final class Entry {
    final TextField field = new TextField();
    final Label problem = Widgets.paragraph("", "problem");

    private final Consumer<String> accept;
    private String shown = "";

    /** @param accept applies the text, or throws an {@link InputException} */
    Entry(Parameter<?> parameter, Consumer<String> accept) {
        this.accept = accept;
        Widgets.described(field, parameter.label(), parameter.help());
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !field.getText().equals(shown)) {
                show(shown);
                event.consume();
            }
        });
    }

    void show(String text) {
        shown = text;
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
        mark("");
    }

    /** Text that was only looked at is not applied, since it may be a rounded form of the value. */
    void commit() {
        try {
            if (!field.getText().equals(shown)) {
                accept.accept(field.getText());
                shown = field.getText();
            }
            mark("");
        } catch (InputException fault) {
            mark(String.valueOf(fault.getMessage()));
        }
    }

    private void mark(String message) {
        problem.setText(message);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !message.isEmpty());
    }
}
