package lipsam.screen.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.chart.Equation;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.setting.Parameter;
import org.kordamp.ikonli.feather.Feather;

/** What every screen has: controls on the left, and over the plots its question, the formula in force and a verdict. */
public final class ScreenFrame extends BorderPane {
    public ScreenFrame(
            Session session,
            ScreenId screen,
            List<Parameter<?>> parameters,
            ObservableValue<String> latex,
            ObservableValue<Verdict> verdict,
            List<Node> controls,
            Node... content) {
        Button reset = Widgets.styled(
                Widgets.button(
                        screen.id() + "-defaults",
                        "Restore defaults",
                        Feather.ROTATE_CCW,
                        "Sets this screen's controls back. Undo brings your values back.",
                        () -> session.settings.replace(session.settings.get().withFrom(session.opening, parameters))),
                Styles.FLAT,
                Styles.SMALL);
        VBox column = Widgets.styled(new VBox(), "controls");
        column.getChildren().addAll(controls);
        column.getChildren().add(reset);
        ScrollPane scroll = Widgets.styled(Widgets.scrolling(column), "control-panel");
        ScrollTo.followFocus(scroll);
        setLeft(Widgets.shownWhile(scroll, session.controlsShown.and(session.showsEverything())));

        VBox stage = Widgets.styled(new VBox(heading(session, screen, latex), verdict(screen, verdict)), "stage");
        stage.getChildren().addAll(content);
        stage.setMinWidth(0);
        // In a low window the plots keep a readable height, and scroll.
        ScrollPane stageScroll = Widgets.styled(Widgets.scrolling(stage), "stage-scroll");
        stageScroll.setFitToHeight(true);
        setCenter(stageScroll);
        setMinSize(0, 0);
    }

    private static Node heading(Session session, ScreenId screen, ObservableValue<String> latex) {
        Label question = Widgets.styled(new Label(screen.question()), "question");
        question.setMinWidth(USE_PREF_SIZE);
        PictureView formula = Widgets.styled(Widgets.stretched(new PictureView(session.look())), "formula");
        formula.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Widgets.onValue(latex, text -> {
            formula.setPicture(new Equation(text));
            formula.setAccessibleText("Formula: " + text);
        });
        HBox heading = Widgets.styled(Widgets.row(question, formula), "heading");
        // Where both do not fit, the formula matters more. Its count of symbols is a fair guess at its width.
        Widgets.shownWhile(
                question,
                Bindings.createBooleanBinding(
                        () -> heading.getWidth() / session.look().get().scale()
                                > 9.2 * screen.question().length() + 10 * symbols(latex.getValue()),
                        heading.widthProperty(),
                        session.look(),
                        latex));
        return heading;
    }

    /** A command counts as one, and braces as none. */
    private static int symbols(String latex) {
        return latex.replaceAll("\\\\[a-zA-Z]+", "x").replaceAll("[{}^_ ]", "").length();
    }

    private static Node verdict(ScreenId screen, ObservableValue<Verdict> verdict) {
        Label badge = Widgets.styled(new Label(), "badge");
        badge.setMinWidth(USE_PREF_SIZE);
        Label text =
                Widgets.withId(Widgets.described(Widgets.stretched(new Label()), "", ""), screen.id() + "-verdict");
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        text.accessibleTextProperty().bind(text.textProperty());
        text.getTooltip().textProperty().bind(text.textProperty());
        Label detail = Widgets.withId(Widgets.paragraph("", "detail"), screen.id() + "-reason");
        Hyperlink why = Widgets.withId(
                Widgets.described(new Hyperlink(), "Why?", "Shows the formula or the figures behind the verdict."),
                screen.id() + "-why");
        why.setMinWidth(USE_PREF_SIZE);
        BooleanProperty unfolded = new SimpleBooleanProperty();
        why.textProperty().bind(unfolded.map(open -> open ? "Hide" : "Why?"));
        why.setOnAction(event -> {
            unfolded.set(!unfolded.get());
            why.setVisited(false);
        });
        Widgets.shownWhile(why, verdict.map(now -> !now.detail().isEmpty()));
        detail.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> unfolded.get() ? verdict.getValue().detail() : "", unfolded, verdict));
        Widgets.onValue(verdict, now -> {
            badge.setText(now.badge());
            text.setText(now.text());
            for (Verdict.Tone tone : Verdict.Tone.values()) {
                badge.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass(tone.name().toLowerCase(Locale.ROOT)), tone == now.tone());
            }
        });
        // The strut keeps two lines' room whatever is said, so that the plots do not jump while a slider moves.
        Region strut = Widgets.styled(new Region(), "strut");
        return Widgets.styled(
                new VBox(Widgets.row(Widgets.withId(badge, screen.id() + "-badge"), text, why, strut), detail),
                "verdict");
    }
}
