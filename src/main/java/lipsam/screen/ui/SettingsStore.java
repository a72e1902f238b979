package lipsam.screen.ui;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lipsam.screen.ViewSettings;
import lipsam.setting.FormulaParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The current settings, with undo and redo. Used on the JavaFX thread only. */
public final class SettingsStore {
    private static final int MOST_UNDO_STEPS = 200;
    /** Changes from one control that follow each other within this time are one gesture. */
    private static final long GESTURE_NANOS = 700_000_000;

    private final ReadOnlyObjectWrapper<Settings> current = new ReadOnlyObjectWrapper<>(Settings.INITIAL);
    private final ObservableList<Settings> past = FXCollections.observableArrayList();
    private final ObservableList<Settings> future = FXCollections.observableArrayList();
    private final BinaryOperator<Settings> reconcile;
    private Object lastGesture = "";
    private long lastChange;

    /** @param reconcile carries a change, given as the settings before and after it, over to those that follow from it */
    public SettingsStore(Settings start, BinaryOperator<Settings> reconcile) {
        this.reconcile = reconcile;
        current.set(reconcile.apply(start, start));
    }

    public ReadOnlyObjectProperty<Settings> property() {
        return current.getReadOnlyProperty();
    }

    public Settings get() {
        return current.get();
    }

    public <T> T get(Parameter<T> parameter) {
        return get().get(parameter);
    }

    public <T> void set(Parameter<T> parameter, T value) {
        boolean continuous = parameter instanceof NumberParameter || parameter instanceof FormulaParameter;
        change(continuous ? parameter : new Object(), settings -> settings.with(parameter, value));
    }

    /** One step of undo. */
    public void change(UnaryOperator<Settings> edit) {
        change(new Object(), edit);
    }

    /** Changes with an equal {@code gesture}, such as those of one drag, are undone together. */
    public void change(Object gesture, UnaryOperator<Settings> edit) {
        commit(gesture, reconcile.apply(get(), edit.apply(get())));
    }

    /** Takes whole settings as they are, such as a workspace's. */
    public void replace(Settings settings) {
        commit(new Object(), reconcile.apply(settings, settings));
    }

    /** Calls the listener now, and whenever this part of the settings changes. */
    public <T> void follow(Function<Settings, T> part, Consumer<T> listener) {
        listener.accept(part.apply(get()));
        current.addListener((property, before, after) -> {
            if (!part.apply(before).equals(part.apply(after))) {
                listener.accept(part.apply(after));
            }
        });
    }

    public BooleanBinding cannotUndo() {
        return Bindings.isEmpty(past);
    }

    public BooleanBinding cannotRedo() {
        return Bindings.isEmpty(future);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void commit(Object gesture, Settings next) {
        if (!next.withFrom(get(), ViewSettings.ALL).equals(get())) {
            if (!gesture.equals(lastGesture) || System.nanoTime() - lastChange > GESTURE_NANOS) {
                past.add(get());
                past.remove(0, Math.max(0, past.size() - MOST_UNDO_STEPS));
            }
            future.clear();
            lastGesture = gesture;
            lastChange = System.nanoTime();
        }
        if (!next.equals(get())) {
            current.set(next);
        }
    }

    private void travel(List<Settings> from, List<Settings> to) {
        if (!from.isEmpty()) {
            to.add(get());
            lastGesture = "";
            current.set(from.remove(from.size() - 1).withFrom(get(), ViewSettings.ALL));
        }
    }
}
