package lipsam.screen.take.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import lipsam.chart.Chart;
import lipsam.screen.take.TakeFigures;
import lipsam.screen.take.Takes;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Records a few seconds, shows them, and hands their file on. */
final class RecordPage {
    private static final int MOST_SECONDS = 10;

    private final Desk desk;
    private final ObjectProperty<Optional<Takes.Take>> take = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Chart>> chart = new SimpleObjectProperty<>(Optional.of(TakeFigures.NO_TAKE));

    /** @param purpose what the take will be, such as "reference" */
    RecordPage(Session session, Microphones microphones, String purpose, Consumer<Path> onUse) {
        desk = new Desk(session, microphones);
        Button record = desk.recording("take-record", "Record", Feather.MIC, "Starts recording.", recorder -> {
            Takes.Take made = desk.takes.keep(recorder.take(MOST_SECONDS));
            Chart figure = TakeFigures.take(made);
            return () -> {
                take.set(Optional.of(made));
                chart.set(Optional.of(figure));
                desk.warn(made.warnings());
            };
        });
        Button stop = Widgets.button("take-stop", "Stop", Feather.SQUARE, "Ends the take, and keeps it.", desk::finish);
        stop.disableProperty().bind(Bindings.not(desk.isBusy()));
        Button use = Widgets.button(
                "take-use",
                "Use this take",
                Feather.CHECK,
                "Makes it the " + purpose + " on Restore.",
                () -> take.get().ifPresent(made -> {
                    desk.close();
                    onUse.accept(made.file());
                }));
        use.disableProperty().bind(take.isEqualTo(Optional.empty()).or(desk.isBusy()));
        Label kept = Widgets.withId(Widgets.paragraph("", "note"), "take-summary");
        kept.textProperty()
                .bind(take.map(
                        now -> now.map(made -> "Kept as " + made.file() + ".").orElse("")));
        desk.layOut(
                "Record a take",
                use,
                List.of(Widgets.row(
                        record,
                        stop,
                        Widgets.paragraph("Press Record and speak. The take ends when you press Stop, or after "
                                + MOST_SECONDS + " seconds."))),
                List.of(Widgets.grid(1, new ChartView(session, "plot-take").showing(chart, shown -> shown)), kept));
    }

    void open() {
        desk.open();
    }
}
