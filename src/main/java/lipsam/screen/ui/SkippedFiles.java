package lipsam.screen.ui;

import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.TextArea;

/** Lists the files of a folder that could not be used, and why. It takes no room while there are none. */
public final class SkippedFiles {
    private SkippedFiles() {}

    public static Node of(ObservableList<String> messages) {
        TextArea list = Widgets.described(new TextArea(), "Skipped files", "These files could not be used.");
        list.setEditable(false);
        list.setWrapText(true);
        list.setPrefRowCount(6);
        messages.addListener((ListChangeListener<String>) change -> list.setText(String.join("\n", messages)));
        return Widgets.shownWhile(
                Widgets.section("Skipped files", Widgets.withId(list, "skipped-files")), Bindings.isNotEmpty(messages));
    }
}
