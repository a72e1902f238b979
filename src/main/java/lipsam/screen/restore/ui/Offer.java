package lipsam.screen.restore.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.scene.RepairAll;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.Findings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Says what was found in a file, and offers to repair all of it, or one damage, or to damage the file for an experiment. */
final class Offer {
    /** A look at the file cannot rule these out. */
    private static final List<DamageKind> ALWAYS_OFFERED = List.of(RoomDamage.ROOM, EchoDamage.ECHO, NoiseDamage.NOISE);

    private final Session session;
    private final RestoreModel model;

    private Offer(Session session, RestoreModel model) {
        this.session = session;
        this.model = model;
    }

    static Node of(Session session, RestoreModel model) {
        return new Offer(session, model).banner();
    }

    private Node banner() {
        Label text = Widgets.withId(Widgets.paragraph(""), "restore-findings");
        text.textProperty()
                .bind(model.findings.map(now -> now.map(Findings::text).orElse("")));
        FlowPane choices = Widgets.styled(new FlowPane(), "choices");
        Widgets.onValue(
                model.findings,
                now -> now.ifPresent(found -> choices.getChildren().setAll(choices(found))));
        Button close = Widgets.iconButton(
                "restore-findings-close",
                "Dismiss",
                Feather.X,
                "Keeps the repair that is set up.",
                () -> model.offering.set(false));
        return Widgets.shownWhile(
                Widgets.styled(
                        Widgets.row(
                                Widgets.stretched(Widgets.styled(new VBox(text, choices), "section")),
                                Widgets.styled(close, Styles.FLAT)),
                        "findings"),
                model.offering);
    }

    private List<Node> choices(Findings found) {
        List<Node> choices = new ArrayList<>();
        boolean repairable = Damages.FOUND_UNAIDED.stream().anyMatch(found::has);
        if (repairable) {
            choices.add(Widgets.styled(
                    Widgets.button("restore-repair-everything", "Repair all", Feather.ZAP, RepairAll.ON.help(), () -> {
                        model.offering.set(false);
                        model.awaitsLastStep = true;
                        session.settings.change(
                                now -> RestoreEdits.withRepairAll(found.repairing(now, found.likeliest()), true));
                    }),
                    Styles.ACCENT));
        }
        choices.add(new Label(repairable ? "or only:" : "Repair:"));
        Damages.ALL.stream()
                .filter(damage -> found.has(damage) || ALWAYS_OFFERED.contains(damage))
                .sorted(Comparator.comparing(damage -> !found.has(damage)))
                .forEach(damage -> choices.add(button(
                        "restore-repair-" + damage.id(),
                        damage.label(),
                        Feather.TOOL,
                        damage.help(),
                        now -> found.repairing(now, damage))));
        choices.add(button(
                "restore-experiment",
                "Damage it instead",
                Feather.SCISSORS,
                "Takes the file for clean sound, and simulates a damage on it.",
                found::experimenting));
        choices.forEach(choice -> Widgets.styled(choice, Styles.SMALL));
        return choices;
    }

    private Button button(String id, String text, Ikon icon, String help, UnaryOperator<Settings> edit) {
        return Widgets.button(id, text, icon, help, () -> {
            model.offering.set(false);
            session.showAndRun(ScreenId.RESTORE, edit);
        });
    }
}
