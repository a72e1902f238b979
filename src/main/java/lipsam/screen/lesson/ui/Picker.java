package lipsam.screen.lesson.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** While the editor asks for it, turns a click on a plot or a control, or the space bar, into the choice of it. */
final class Picker {
    private static final String PICKING = "picking";
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    private final Session session;
    private final EditorModel model;
    private final Consumer<String> onPlot;
    private final Consumer<String> onControl;
    private final EventHandler<InputEvent> filter = this::intercept;
    private Optional<Node> screen = Optional.empty();
    private List<Node> marked = List.of();

    /** @param onPlot takes a plot's name, and {@code onControl} a setting's key */
    Picker(Session session, EditorModel model, Consumer<String> onPlot, Consumer<String> onControl) {
        this.session = session;
        this.model = model;
        this.onPlot = onPlot;
        this.onControl = onControl;
        model.picking.addListener((property, before, on) -> attach(on));
        model.stage.addListener((property, before, after) -> mark());
        // On another page or screen, what is clicked would not be the step's. Tabbing through a loop moves its stage.
        session.settings.follow(
                now -> now.withFrom(Settings.INITIAL, List.of(ViewSettings.STAGE, ViewSettings.DARK)),
                changed -> model.picking.set(false));
    }

    boolean isOnShow(String plot) {
        return session.currentScreen().root().lookup("#" + plotId(plot)) != null;
    }

    private void attach(boolean on) {
        screen.ifPresent(root -> {
            root.removeEventFilter(InputEvent.ANY, filter);
            root.getStyleClass().remove(PICKING);
        });
        screen = on ? Optional.of(session.currentScreen().root()) : Optional.empty();
        screen.ifPresent(root -> {
            session.enlarged.set(Optional.empty());
            session.controlsShown.set(true);
            root.addEventFilter(InputEvent.ANY, filter);
            root.getStyleClass().add(PICKING);
        });
        mark();
    }

    private void mark() {
        marked.forEach(node -> node.pseudoClassStateChanged(PICKED, false));
        marked = model.draft.get().stage().map(Lesson.Stage::spotlight).stream()
                .flatMap(shown -> Stream.concat(
                        shown.plots().stream().map(this::plotId),
                        shown.controls().stream().map(Widgets::idOf)))
                .flatMap(id -> screen.map(root -> root.lookup("#" + id)).stream())
                .toList();
        marked.forEach(node -> node.pseudoClassStateChanged(PICKED, true));
    }

    private void intercept(InputEvent event) {
        boolean chooses = event instanceof KeyEvent key
                ? key.getCode() == KeyCode.SPACE
                        || key.getCode() == KeyCode.ENTER
                        || key.getCharacter().equals(" ")
                : event instanceof MouseEvent;
        if (!chooses || !(event.getTarget() instanceof Node target)) {
            return;
        }
        choiceAt(target).ifPresent(choice -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event.getEventType() == KeyEvent.KEY_PRESSED) {
                choice.run();
            }
        });
    }

    /** Only the side panel's controls count, so that the buttons over the plots still turn the pages. */
    private Optional<Runnable> choiceAt(Node target) {
        List<Node> around =
                Stream.iterate(target, Objects::nonNull, Node::getParent).toList();
        List<String> ids =
                around.stream().map(Node::getId).filter(Objects::nonNull).toList();
        String prefix = plotId("");
        Optional<Runnable> plot = ids.stream()
                .filter(id -> id.startsWith(prefix))
                .reduce((inner, outer) -> outer)
                .map(id -> () -> onPlot.accept(id.substring(prefix.length())));
        if (plot.isPresent()
                || around.stream().noneMatch(node -> node.getStyleClass().contains("control-panel"))) {
            return plot;
        }
        return AllSettings.ALL.stream()
                .map(Parameter::key)
                .filter(key -> ids.contains(Widgets.idOf(key)))
                .findFirst()
                .map(key -> () -> onControl.accept(key));
    }

    private String plotId(String name) {
        return PlotArea.idOf(session.settings.get(ViewSettings.SCREEN), name);
    }
}
