package lipsam.screen.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.InputException;
import lipsam.screen.ViewSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;

class SettingsStoreTest {
    private final SettingsStore store = new SettingsStore(Settings.INITIAL, (before, after) -> after);

    @Test
    void oneDragIsOneStepOfUndoAndAnotherControlIsAnother() {
        store.set(MaskSettings.A, 0.3);
        store.set(MaskSettings.A, 0.4);
        store.set(MaskSettings.B, 2.0);
        store.undo();
        assertThat(store.get()).isEqualTo(Settings.INITIAL.with(MaskSettings.A, 0.4));
        store.undo();
        assertThat(store.get()).isEqualTo(Settings.INITIAL);
        assertThat(store.cannotUndo().get()).isTrue();
        store.redo();
        assertThat(store.get(MaskSettings.A)).isEqualTo(0.4);
    }

    @Test
    void aNewChangeForgetsWhatCouldBeRedone() {
        store.set(MaskSettings.A, 0.3);
        store.undo();
        store.set(MaskSettings.B, 2.0);
        assertThat(store.cannotRedo().get()).isTrue();
    }

    @Test
    void undoLeavesTheViewAlone() {
        store.set(MaskSettings.A, 0.3);
        store.set(ViewSettings.DARK, true);
        store.undo();
        assertThat(store.get()).isEqualTo(Settings.INITIAL.with(ViewSettings.DARK, true));
    }

    @Test
    void aFollowerHearsOnlyItsOwnPart() {
        List<Double> heard = new ArrayList<>();
        store.follow(now -> now.get(MaskSettings.B), heard::add);
        store.set(MaskSettings.A, 0.3);
        store.set(MaskSettings.B, 2.0);
        assertThat(heard).containsExactly(MaskSettings.B.initial(), 2.0);
    }

    @Test
    void aRefusedValueChangesNothing() {
        assertThatThrownBy(() -> store.set(MaskSettings.A, -1.0)).isInstanceOf(InputException.class);
        assertThat(store.get()).isEqualTo(Settings.INITIAL);
        assertThat(store.cannotUndo().get()).isTrue();
    }

    @Test
    void whatFollowsFromAChangeIsUndoneWithIt() {
        SettingsStore linked = new SettingsStore(
                Settings.INITIAL,
                (before, after) ->
                        after.differs(before, List.of(MaskSettings.A)) ? after.with(MaskSettings.B, 5.0) : after);
        linked.set(MaskSettings.A, 0.3);
        assertThat(linked.get(MaskSettings.B)).isEqualTo(5);
        linked.undo();
        assertThat(linked.get()).isEqualTo(Settings.INITIAL);
    }
}
