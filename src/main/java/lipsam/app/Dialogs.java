package lipsam.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import lipsam.core.Cores;
import lipsam.core.InputException;
import lipsam.core.OutOfMemory;
import lipsam.core.Release;
import lipsam.core.Resources;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Glossary;
import lipsam.signal.kernel.Kernels;
import org.kordamp.ikonli.feather.Feather;

/** The dialogs that only tell: About, the shortcuts, and an unexpected error. */
final class Dialogs {
    /** Room for a window's border and title bar. */
    private static final double FRAME_WIDTH = 20;

    private static final double FRAME_HEIGHT = 40;

    private Dialogs() {}

    static <T extends Dialog<?>> T own(T dialog, Stage owner, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().getStylesheets().add(Resources.url(Workbench.STYLES));
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        dialog.setOnShowing(event -> place(dialog, owner));
        dialog.setOnShown(event -> {
            PauseTransition mapped = new PauseTransition(Duration.millis(150));
            mapped.setOnFinished(done -> place(dialog, owner));
            mapped.play();
        });
        return dialog;
    }

    /** GTK may open a dialog in a corner at 200 × 200, whatever was asked, so this is done again once it is up. */
    private static void place(Dialog<?> dialog, Stage owner) {
        dialog.getDialogPane().applyCss();
        double width = dialog.getDialogPane().prefWidth(-1) + FRAME_WIDTH;
        double height = dialog.getDialogPane().prefHeight(width - FRAME_WIDTH) + FRAME_HEIGHT;
        Stage window = (Stage) dialog.getDialogPane().getScene().getWindow();
        window.setMinWidth(width);
        window.setMinHeight(height);
        dialog.setWidth(width);
        dialog.setHeight(height);
        dialog.setX(owner.getX() + Math.max(0, owner.getWidth() - width) / 2);
        dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - height) / 2);
    }

    static Dialog<ButtonType> glossary() {
        String terms = Glossary.TERMS.stream()
                .map(term -> term.names() + "\n" + term.meaning())
                .collect(Collectors.joining("\n\n"));
        return telling("Glossary", text(terms, "Glossary"));
    }

    static Dialog<ButtonType> about() {
        Label kernel = Widgets.withId(
                Widgets.paragraph("Java " + Runtime.version().feature() + ", " + Cores.COUNT
                        + " cores. Networks run on " + Kernels.BEST.description() + "."),
                "about-kernel");
        TabPane pages = new TabPane(
                new Tab("Credits", text(Resources.text("about.txt"), "Citation and credits")),
                new Tab("Licences", licences()));
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox.setVgrow(pages, Priority.ALWAYS);
        Dialog<ButtonType> dialog = telling(Workbench.NAME + " " + Release.VERSION, kernel, pages);
        ImageView icon = new ImageView(new Image(Resources.url(Workbench.ICON), 56, 56, true, true));
        dialog.setGraphic(icon);
        return dialog;
    }

    /** One section at a time, since a text area is slow to lay out all of them. */
    private static Node licences() {
        Map<String, String> sections = new LinkedHashMap<>();
        String[] parts = Resources.text("THIRD-PARTY-NOTICES.txt").split("(?m)^#{80}\n", -1);
        // The build puts each title between two such rules.
        for (int i = 1; i + 1 < parts.length; i += 2) {
            sections.put(parts[i].strip(), parts[i + 1].strip());
        }
        TextArea shown = Widgets.withId(text("", "Text of the licence"), "about-licence-text");
        shown.setPrefHeight(290);
        ComboBox<String> titles = Widgets.withId(new ComboBox<>(), "about-licence");
        titles.setAccessibleText("Licence or notice");
        titles.getItems().setAll(sections.keySet());
        titles.setPrefWidth(shown.getPrefWidth());
        titles.setMaxWidth(Double.MAX_VALUE);
        titles.valueProperty().addListener((value, before, title) -> shown.setText(sections.get(title)));
        titles.getSelectionModel().selectFirst();
        VBox page = new VBox(10, titles, shown);
        page.setPadding(new Insets(10, 0, 0, 0));
        return page;
    }

    /** Listed from the menus themselves, so the two cannot disagree. */
    static Dialog<ButtonType> shortcuts(List<Menu> menus) {
        List<List<String>> keys = new ArrayList<>();
        menus.stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .forEach(item -> keys.add(List.of(
                        item.getAccelerator().getDisplayText(), item.getText().replace("…", ""))));
        keys.addAll(List.of(
                List.of("Tab", "Next control or plot"),
                List.of("← →", "Move a slider"),
                List.of("Enter", "Enlarge the focused plot"),
                List.of("Shift+F10", "Menu of a plot or a number"),
                List.of("Shift+arrow", "Point into a plot; Space drags"),
                List.of("+ −", "Zoom a spectrogram"),
                List.of("Esc", "Leave a plot, or presenting")));
        GridPane table = Widgets.styled(new GridPane(), "shortcuts");
        int rows = (keys.size() + 1) / 2;
        for (int i = 0; i < keys.size(); i++) {
            table.add(Widgets.styled(new Label(keys.get(i).get(0)), "key"), i / rows * 2, i % rows);
            table.add(new Label(keys.get(i).get(1)), i / rows * 2 + 1, i % rows);
        }
        return telling("Keyboard shortcuts", table);
    }

    static Dialog<ButtonType> unexpected(Throwable fault) {
        Optional<InputException> memory = OutOfMemory.behind(fault);
        if (memory.isPresent()) {
            return telling(
                    "Out of memory",
                    Widgets.paragraph(String.valueOf(memory.get().getMessage())));
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        String details = Workbench.NAME + " " + Release.VERSION + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + "\n" + trace;

        return telling(
                "The workbench met an error of its own",
                Widgets.paragraph("The last action did not finish. Your settings are safe, and you can go on working."),
                Widgets.withId(text(details, "Details of the error"), "error-details"),
                Widgets.button(
                        "error-copy",
                        "Copy the details",
                        Feather.COPY,
                        "Copies them for a bug report.",
                        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, details))));
    }

    private static TextArea text(String content, String name) {
        TextArea area = new TextArea(content);
        area.setAccessibleText(name);
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefSize(640, 340);
        VBox.setVgrow(area, Priority.ALWAYS);
        return area;
    }

    private static Dialog<ButtonType> telling(String heading, Node... content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setHeaderText(heading);
        dialog.getDialogPane().setContent(new VBox(10, content));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        return dialog;
    }
}
