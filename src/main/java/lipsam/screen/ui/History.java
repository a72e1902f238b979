package lipsam.screen.ui;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The states that undo and redo go back to. Used on the JavaFX thread only. */
public final class History<T> {
    private static final int MOST_STEPS = 200;
    /** Changes from one control that follow each other within this time are one gesture. */
    private static final long GESTURE_NANOS = 700_000_000;

    private final ObservableList<T> past = FXCollections.observableArrayList();
    private final ObservableList<T> future = FXCollections.observableArrayList();
    private Object lastGesture = "";
    private long lastChange;

    /** Notes the state before a change. Changes with an equal {@code gesture} are undone together. */
    public void leave(T before, Object gesture) {
        if (!gesture.equals(lastGesture) || System.nanoTime() - lastChange > GESTURE_NANOS) {
            past.add(before);
            past.remove(0, Math.max(0, past.size() - MOST_STEPS));
        }
        future.clear();
        lastGesture = gesture;
        lastChange = System.nanoTime();
    }

    public Optional<T> undo(T now) {
        return travel(now, past, future);
    }

    public Optional<T> redo(T now) {
        return travel(now, future, past);
    }

    public BooleanBinding cannotUndo() {
        return Bindings.isEmpty(past);
    }

    public BooleanBinding cannotRedo() {
        return Bindings.isEmpty(future);
    }

    public void clear() {
        past.clear();
        future.clear();
        lastGesture = "";
    }

    private Optional<T> travel(T now, List<T> from, List<T> to) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        to.add(now);
        lastGesture = "";
        return Optional.of(from.remove(from.size() - 1));
    }
}
