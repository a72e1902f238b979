package lipsam.screen.compare.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import lipsam.core.Numbers;
import lipsam.restore.solver.Status;
import lipsam.screen.compare.Outcome;
import lipsam.screen.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** Every run of an experiment, sortable. A click or Enter opens one. */
final class OutcomeTable {
    private OutcomeTable() {}

    static TableView<Outcome> of(ObservableList<Outcome> outcomes, Consumer<Outcome> open) {
        SortedList<Outcome> sorted = new SortedList<>(outcomes);
        TableView<Outcome> table =
                Widgets.withId(Widgets.styled(new TableView<>(sorted), Styles.DENSE, Styles.STRIPED), "compare-table");
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setAccessibleText("Runs of the experiment. Press Enter to open one on Restore.");
        table.setPlaceholder(new Label("Each run appears here. Click one to open it on Restore."));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        add(table, "Method", 190, run -> run.method().family(), Function.identity());
        add(table, "Variant", 125, run -> run.method().variant(), Function.identity());
        add(table, "Speech", 140, Outcome::speech, Function.identity());
        add(table, "Room", 160, Outcome::room, Function.identity());
        add(table, "Guarantee", 135, run -> run.guarantee().label(), Function.identity());
        add(
                table,
                "Last Δx",
                80,
                run -> run.status() == Status.DIVERGED ? Double.POSITIVE_INFINITY : run.lastStep(),
                step -> step.isInfinite() ? "diverged" : step.isNaN() ? "–" : Numbers.significant(step, 2));
        add(table, "Score", 95, Outcome::decibels, value -> Numbers.format("%.2f dB", value));
        table.setRowFactory(view -> {
            TableRow<Outcome> row = new TableRow<>();
            row.setCursor(Cursor.HAND);
            row.setOnMouseClicked(event -> {
                if (!row.isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    open.accept(row.getItem());
                }
            });
            return row;
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(open);
            }
        });
        return table;
    }

    private static <T> void add(
            TableView<Outcome> table,
            String title,
            double width,
            Function<Outcome, T> value,
            Function<T, String> text) {
        TableColumn<Outcome, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? "" : text.apply(item));
            }
        });
        table.getColumns().add(column);
    }
}
