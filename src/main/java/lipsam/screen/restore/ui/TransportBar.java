package lipsam.screen.restore.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import lipsam.core.Numbers;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Run, pause, step and scrub, with the pins and the live switch. */
final class TransportBar {
    private TransportBar() {}

    static Node of(Session session, RestoreModel model, Screen screen, Transport transport, RestoreActions actions) {
        Button run = Widgets.styled(
                Widgets.button(
                        "restore-run",
                        "Run",
                        Feather.PLAY,
                        "Runs the solver and shows its iterations (F5).",
                        screen::run),
                Styles.ACCENT,
                "run");
        Widgets.onValue(model.playing, playing -> {
            run.setText(playing ? "Pause" : "Run");
            run.setAccessibleText(run.getText());
            run.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
        });
        Button back = Widgets.iconButton(
                "restore-back", "Step back", Feather.SKIP_BACK, "Shows the iteration before.", transport::stepBack);
        back.disableProperty().bind(model.hasNoRun);
        Region live = new Fields(session).flag(RestoreSettings.LIVE);
        live.setMinWidth(Region.USE_PREF_SIZE);
        HBox extras = Widgets.shownWhile(
                Widgets.row(live, pins(session, model, actions), export(model, actions)), session.showsEverything());
        return Widgets.styled(
                Widgets.row(
                        run,
                        back,
                        Widgets.iconButton(
                                "restore-step",
                                "Step",
                                Feather.SKIP_FORWARD,
                                "Shows the next iteration (F6).",
                                screen::step),
                        Widgets.iconButton(
                                "restore-stop",
                                "Stop",
                                Feather.SQUARE,
                                "Stops the solver and the sound (F7).",
                                screen::stop),
                        scrubber(model, transport),
                        extras),
                "transport");
    }

    private static Node scrubber(RestoreModel model, Transport transport) {
        Slider slider = Widgets.withId(
                Widgets.stretched(Widgets.described(
                        new Slider(0, 1, 0),
                        "Iteration",
                        "Scrubs through the iterations. Of a long recording, only some are kept.")),
                "restore-scrub");
        TextField number = Widgets.withId(
                Widgets.styled(
                        Widgets.described(new TextField(), "Iteration", "The iteration on show."), "number", "short"),
                "restore-iteration");
        BooleanProperty showing = new SimpleBooleanProperty();
        Runnable show = () -> {
            showing.set(true);
            slider.setMax(Math.max(1, model.lastIteration()));
            // The playhead snaps to kept iterations, and the thumb must still be able to pass between them.
            if (!slider.isValueChanging()) {
                slider.setValue(model.playhead.get());
            }
            number.setText(Integer.toString(model.playhead.get()));
            showing.set(false);
        };
        Stream.of(model.run, model.playhead).forEach(property -> Widgets.onValue(property, value -> show.run()));
        slider.setBlockIncrement(1);
        slider.setMinWidth(40);
        slider.valueProperty().addListener((property, before, after) -> {
            if (!showing.get()) {
                transport.moveTo((int) Math.round(after.doubleValue()));
            }
        });
        number.setOnAction(event -> {
            Numbers.parse(number.getText()).ifPresent(iteration -> transport.moveTo((int) iteration));
            show.run();
        });
        HBox both = Widgets.stretched(Widgets.row(slider, number));
        both.disableProperty().bind(model.hasNoRun);
        return both;
    }

    private static Node pins(Session session, RestoreModel model, RestoreActions actions) {
        SplitMenuButton pins = Widgets.withId(
                Widgets.described(
                        new SplitMenuButton(),
                        "Pin this run",
                        "Keeps this run's curves on the plots. The arrow lists the pinned runs."),
                "restore-pins");
        pins.setMinWidth(Region.USE_PREF_SIZE);
        pins.setOnAction(event -> actions.pin());
        session.settings.follow(now -> now.get(RestoreSettings.PINS), pinned -> {
            pins.setText(pinned.isEmpty() ? "Pin" : "Pin (" + pinned.size() + ")");
            pins.getItems().clear();
            for (int i = 0; i < pinned.size(); i++) {
                Settings pin = pinned.get(i);
                pins.getItems()
                        .addAll(
                                Widgets.item(
                                        "Go to pin " + (i + 1) + ": "
                                                + pin.get(RestoreSettings.SOLVER)
                                                        .label(),
                                        () -> actions.revisit(pin)),
                                Widgets.item("Remove pin " + (i + 1), () -> actions.unpin(pin)));
            }
            MenuItem clear =
                    Widgets.item("Remove all pins", () -> session.settings.set(RestoreSettings.PINS, List.of()));
            clear.setDisable(pinned.isEmpty());
            pins.getItems().add(clear);
        });
        pins.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.study.get().isEmpty()
                                && session.settings.get(RestoreSettings.PINS).isEmpty(),
                        model.study,
                        session.settings.property()));
        return pins;
    }

    private static Node export(RestoreModel model, RestoreActions actions) {
        MenuButton export = new MenuButton(
                "",
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item("Save the restored audio…", actions::exportAudio),
                Widgets.item("Save the run as an animated GIF…", actions::exportAnimation));
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.disableProperty().bind(model.hasNoRun);
        return Widgets.withId(
                Widgets.described(export, "Export", "Saves the restored audio, or the run as an animation."),
                "restore-export");
    }
}
