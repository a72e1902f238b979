package lipsam.screen;

import java.util.List;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;

/** How things are shown. Undo leaves these alone. */
public final class ViewSettings {
    public static final ChoiceParameter<ScreenId> SCREEN = new ChoiceParameter<>(
            "view.screen", "Screen", ScreenId.MASK, List.of(ScreenId.values()), "The screen on show.");
    public static final FlagParameter DARK =
            new FlagParameter("view.dark", "Dark theme", false, "Light text on a dark background.");

    public static final NumberParameter STAGE = NumberParameter.of(
            "view.stage",
            "Stage",
            1,
            1,
            8,
            NumberParameter.Scale.WHOLE,
            "The stage of Restore's loop that is pointed at, counted from the data step.");

    public static final List<Parameter<?>> ALL = List.of(SCREEN, DARK, STAGE);

    private ViewSettings() {}
}
