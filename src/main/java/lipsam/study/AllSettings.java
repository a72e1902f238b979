package lipsam.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** Every parameter of the workbench. */
public final class AllSettings {
    public static final ChoiceParameter<ScreenId> SCREEN = new ChoiceParameter<>(
            "view.screen", "Screen", ScreenId.MASK, List.of(ScreenId.values()), "The screen on show.");
    public static final FlagParameter DARK =
            new FlagParameter("view.dark", "Dark theme", false, "Light text on a dark background.");

    /** How things are shown. Undo leaves these alone. */
    public static final List<Parameter<?>> VIEW = List.of(SCREEN, DARK);

    public static final List<Parameter<?>> ALL = Stream.concat(
                    VIEW.stream(), Arrays.stream(ScreenId.values()).flatMap(screen -> screen.parameters().stream()))
            .toList();

    private AllSettings() {}

    public static Optional<Parameter<?>> find(String key) {
        return ALL.stream().filter(parameter -> parameter.key().equals(key)).findFirst();
    }

    /** Carries a change over to the settings that follow from it. */
    public static Settings reconcile(Settings before, Settings after) {
        return RestoreEdits.reconcile(before, ContinuitySettings.reconcile(before, after));
    }
}
