package lipsam.screen.ui;

import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import lipsam.screen.ViewSettings;
import lipsam.setting.FormulaParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The current settings, with undo and redo. Used on the JavaFX thread only. */
public final class SettingsStore {
    private final ReadOnlyObjectWrapper<Settings> current = new ReadOnlyObjectWrapper<>(Settings.INITIAL);
    private final History<Settings> history = new History<>();
    private final BinaryOperator<Settings> reconcile;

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
        return history.cannotUndo();
    }

    public BooleanBinding cannotRedo() {
        return history.cannotRedo();
    }

    public void undo() {
        history.undo(get()).ifPresent(this::goBackTo);
    }

    public void redo() {
        history.redo(get()).ifPresent(this::goBackTo);
    }

    private void commit(Object gesture, Settings next) {
        if (!next.withFrom(get(), ViewSettings.ALL).equals(get())) {
            history.leave(get(), gesture);
        }
        if (!next.equals(get())) {
            current.set(next);
        }
    }

    private void goBackTo(Settings earlier) {
        current.set(earlier.withFrom(get(), ViewSettings.ALL));
    }
}
