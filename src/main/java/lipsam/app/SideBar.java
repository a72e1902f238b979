package lipsam.app;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.ui.LessonController;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The screens in the paper's order, and the switches for lessons, theme and presenting. */
final class SideBar {
    /** Below this height in pixels the buttons show their icons alone. */
    private static final double LABELLED_HEIGHT = 570;

    private static final PseudoClass LOW = PseudoClass.getPseudoClass("low");

    private SideBar() {}

    static Node of(Session session, LessonController lessons) {
        VBox bar = Widgets.styled(new VBox(), "side-bar");
        for (ScreenId screen : ScreenId.values()) {
            ToggleButton tab = tab("tab-" + screen.id(), screen.label(), icon(screen), screen.question());
            tab.setOnAction(event -> {
                session.settings.set(ViewSettings.SCREEN, screen);
                tab.setSelected(true);
            });
            session.settings.follow(now -> now.get(ViewSettings.SCREEN) == screen, tab::setSelected);
            bar.getChildren().add(tab);
        }
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        ToggleButton learn = tab("tab-lessons", "Lessons", Feather.BOOK_OPEN, "Short guided lessons and challenges.");
        learn.selectedProperty().bindBidirectional(lessons.open);
        ToggleButton present =
                tab("tab-present", "Present", Feather.MONITOR, "Full screen, with large type and thick lines (F11).");
        present.selectedProperty().bindBidirectional(session.presenting);
        ToggleButton dark = tab("tab-dark", "Dark", Feather.MOON, ViewSettings.DARK.help());
        dark.setOnAction(event -> session.settings.set(ViewSettings.DARK, dark.isSelected()));
        session.settings.follow(now -> now.get(ViewSettings.DARK), dark::setSelected);
        bar.getChildren().addAll(gap, learn, present, dark);
        bar.heightProperty()
                .addListener((property, before, height) ->
                        bar.pseudoClassStateChanged(LOW, height.doubleValue() < LABELLED_HEIGHT));
        return bar;
    }

    private static ToggleButton tab(String id, String text, Ikon icon, String help) {
        return Widgets.withId(
                Widgets.stretched(Widgets.described(new ToggleButton(text, new FontIcon(icon)), text, help)), id);
    }

    private static Ikon icon(ScreenId screen) {
        return switch (screen) {
            case CONTINUITY -> Feather.TARGET;
            case MASK -> Feather.SLIDERS;
            case BOUND -> Feather.TRENDING_UP;
            case RESTORE -> Feather.HEADPHONES;
            case EXPLORE -> Feather.MAP;
            case TRAIN -> Feather.CPU;
            case COMPARE -> Feather.BAR_CHART_2;
        };
    }
}
