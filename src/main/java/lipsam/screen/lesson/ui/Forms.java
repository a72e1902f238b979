package lipsam.screen.lesson.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls of the lessons' panels. */
final class Forms {
    private Forms() {}

    static Button icon(String id, String name, Ikon icon, String help, Runnable action) {
        return Widgets.styled(Widgets.iconButton(id, name, icon, help, action), Styles.FLAT);
    }

    static Button link(String id, String text, Ikon icon, String help, Runnable action) {
        return Widgets.styled(Widgets.button(id, text, icon, help, action), Styles.FLAT, Styles.SMALL);
    }

    /** A button whose list is made each time that it opens. */
    static MenuButton menu(String id, String text, Ikon icon, String help, Supplier<List<MenuItem>> items) {
        MenuButton menu = Widgets.described(new MenuButton(text, new FontIcon(icon)), text, help);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        menu.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.withId(menu, id);
    }

    /** Shows a text of the lesson, and passes on each letter that is typed. */
    static <T extends TextInputControl> T text(
            String id, T field, String name, ObservableValue<String> shown, Consumer<String> typed) {
        field.setPromptText(name);
        field.setAccessibleText(name);
        field.setUserData(shown);
        AtomicBoolean showing = new AtomicBoolean();
        Widgets.onValue(shown, text -> {
            if (!field.getText().equals(text)) {
                showing.set(true);
                field.setText(text);
                field.positionCaret(field instanceof TextArea ? field.getLength() : 0);
                showing.set(false);
            }
        });
        field.textProperty().addListener((property, before, text) -> {
            if (!showing.get()) {
                typed.accept(text);
            }
        });
        return Widgets.withId(field, id);
    }

    /** Wraps its lines, and lets Tab go on to the next control. */
    static TextArea area(int rows) {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return area;
    }
}
