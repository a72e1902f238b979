package lipsam.screen.restore.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import lipsam.core.Named;
import lipsam.io.sound.Mixer;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Finding;
import lipsam.scene.RepairAll;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.ui.Player;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.FlagParameter;
import lipsam.signal.Audio;
import org.kordamp.ikonli.feather.Feather;

/** The steps of Repair all. Each can be switched off, opened on the screen, and heard. */
final class StepList extends VBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Session session;
    private final RestoreModel model;
    private final Player player;

    StepList(Session session, RestoreModel model, RestoreActions actions) {
        this.session = session;
        this.model = model;
        player = new Player(session);
        setId("restore-steps");
        getStyleClass().add("steps");
        ObservableValue<Boolean> waiting = model.steps.map(List::isEmpty);
        getChildren().add(Widgets.row(Widgets.stretched(new Label("As recorded")), listen("recorded", 0, waiting)));
        Damages.FOUND_UNAIDED.forEach(kind -> getChildren().add(row(kind)));
        Label rest = Widgets.withId(Widgets.paragraph("", "note"), "restore-steps-rest");
        rest.textProperty().bind(model.steps.map(StepList::rest));
        Button save = Widgets.button(
                "restore-steps-save",
                "Save the result…",
                Feather.DOWNLOAD,
                "Saves the sound after the last step that is switched on.",
                () -> actions.exportAudio(
                        "Save the repaired sound",
                        model.steps.get().get(model.steps.get().size() - 1).output()));
        save.disableProperty().bind(waiting);
        getChildren().addAll(rest, Widgets.styled(save, Styles.SMALL));
        model.steps.addListener(changed -> player.stop());
    }

    private Node row(DamageKind kind) {
        int place = Damages.FOUND_UNAIDED.indexOf(kind);
        ObservableValue<Optional<RepairAll.Step>> step =
                model.steps.map(steps -> steps.stream().skip(place).findFirst());
        FlagParameter flag = RepairAll.switchFor(kind);
        CheckBox on =
                Widgets.withId(Widgets.described(new CheckBox(), flag.label(), flag.help()), Widgets.idOf(flag.key()));
        session.settings.follow(now -> now.get(flag), on::setSelected);
        on.setOnAction(event -> session.settings.set(flag, on.isSelected()));
        Button open = Widgets.withId(
                Widgets.described(
                        new Button(kind.label()),
                        "Open the step for " + kind.label(),
                        "Shows this step on the plots, starting from the result of the steps before it."),
                "restore-step-" + kind.id());
        open.setOnAction(event -> session.showAndRun(ScreenId.RESTORE, now -> RestoreEdits.withDamage(now, kind)));
        Label summary = Widgets.paragraph("", "note");
        summary.textProperty().bind(step.map(now -> now.map(StepList::summary).orElse("")));
        VBox row = Widgets.styled(
                new VBox(
                        Widgets.row(
                                on,
                                Widgets.styled(open, Styles.FLAT, Styles.ACCENT),
                                Widgets.spacer(),
                                listen(
                                        kind.id(),
                                        place + 1,
                                        step.map(now -> now.flatMap(RepairAll.Step::guarantee)
                                                .isEmpty()))),
                        summary),
                "step");
        session.settings.follow(
                now -> now.get(Damages.KIND), chosen -> row.pseudoClassStateChanged(CHOSEN, chosen.equals(kind)));
        // While the steps are worked out again, the rows stay, so that the pointer does not lose its place.
        BooleanProperty found = new SimpleBooleanProperty();
        Widgets.onValue(
                step, now -> now.ifPresent(known -> found.set(known.finding().isPresent())));
        return Widgets.shownWhile(row, found);
    }

    private static String summary(RepairAll.Step step) {
        return Stream.concat(step.finding().map(Finding::summary).stream(), step.warnings().stream())
                .collect(Collectors.joining(" "));
    }

    private static String rest(List<RepairAll.Step> steps) {
        List<DamageKind> absent = steps.stream()
                .filter(step -> step.finding().isEmpty())
                .map(RepairAll.Step::kind)
                .toList();
        return steps.isEmpty()
                ? "Working…"
                : absent.isEmpty() ? "" : "No clear sign of " + Named.listed(absent, "or") + ".";
    }

    private Node listen(String name, int version, ObservableValue<Boolean> missing) {
        ToggleButton button = player.button(new Player.Version(name, missing), version, this::play);
        button.setText("");
        String help = version == 0 ? "Plays the recording." : "Plays the sound after this step.";
        return Widgets.styled(
                Widgets.described(button, help, help + " While it plays, click another to compare."),
                Styles.BUTTON_ICON,
                Styles.SMALL);
    }

    private void play(int version) {
        if (!player.switchTo(version)) {
            List<Audio> outputs =
                    model.steps.get().stream().map(RepairAll.Step::output).toList();
            model.study.get().map(study -> study.scene().input()).ifPresent(input -> {
                session.silence();
                player.start(
                        version,
                        () -> new Mixer(
                                Stream.concat(Stream.of(input.recorded()), outputs.stream())
                                        .toList(),
                                version),
                        input.startTime());
            });
        }
    }
}
