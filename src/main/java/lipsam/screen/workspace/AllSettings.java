package lipsam.screen.workspace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.screen.ViewSettings;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Questions;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.train.TrainSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/**
 * Every parameter of the workbench. A parameter's initial value is what a file means by leaving it out, so it never changes.
 * What a new window shows is {@link #OPENING}.
 */
public final class AllSettings {
    public static final List<Parameter<?>> ALL = Stream.of(
                    ViewSettings.ALL,
                    ContinuitySettings.ALL,
                    MaskSettings.ALL,
                    BoundSettings.ALL,
                    RestoreSettings.ALL,
                    ExploreSettings.ALL,
                    TrainSettings.ALL,
                    CompareSettings.ALL)
            .flatMap(List::stream)
            .toList();

    public static final Settings OPENING =
            RestoreSettings.OPENING.and(Questions.OPENING).applyTo(Settings.INITIAL);

    private AllSettings() {}

    public static Optional<Parameter<?>> find(String key) {
        return ALL.stream().filter(parameter -> parameter.key().equals(key)).findFirst();
    }

    /** Carries a change over to the settings that follow from it. */
    public static Settings reconcile(Settings before, Settings after) {
        return ContinuitySettings.reconcile(before, after);
    }
}
