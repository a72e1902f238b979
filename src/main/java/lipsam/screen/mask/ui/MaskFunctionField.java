package lipsam.screen.mask.ui;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.lipschitz.modifier.BuiltInMask;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;

/** The controls of the shared mask function: a list of built-in ones, the formula, and the sigmoid's slope. */
public final class MaskFunctionField {

    private MaskFunctionField() {}

    public static Region of(Session session) {
        Fields fields = new Fields(session);
        SettingsStore settings = session.settings;
        Function<Settings, OptionalDouble> readSlope = now -> BuiltInMask.sigmoidSlope(now.get(MaskSettings.G));
        return Widgets.styled(
                new VBox(
                        Widgets.withId(
                                fields.list(
                                        "Function",
                                        "A built-in g. Edit its formula to make your own.",
                                        List.of(BuiltInMask.values()),
                                        BuiltInMask::label,
                                        now -> BuiltInMask.recognise(now.get(MaskSettings.G)),
                                        mask -> settings.change(now -> now.with(MaskSettings.G, mask.formula()))),
                                "mask-function"),
                        fields.formula(MaskSettings.G),
                        fields.when(
                                now -> readSlope.apply(now).isPresent(),
                                fields.number(
                                        MaskSettings.SIGMOID_SLOPE,
                                        settings.property()
                                                .map(now -> readSlope.apply(now).orElse(1)),
                                        value -> settings.set(MaskSettings.G, BuiltInMask.sigmoid(value))))),
                "section");
    }
}
