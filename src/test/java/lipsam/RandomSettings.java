package lipsam;

import java.util.List;
import java.util.SplittableRandom;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.FormulaParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;

/** Values that a user could give a parameter, the ends of its range among them. */
public final class RandomSettings {
    private static final List<String> FORMULAS =
            List.of("sigmoid(3*#)", "(1+sin(#))/2", "1/max(-#,1)", "0", "1/#", "sqrt(#)", "exp(#)", "tanh(#)^2", "#");

    private RandomSettings() {}

    /** With {@code extreme}, numbers may leave the slider's range for the ends of what is allowed. */
    public static Settings change(Settings settings, Parameter<?> parameter, SplittableRandom random, boolean extreme) {
        if (parameter instanceof NumberParameter number) {
            return settings.with(
                    number,
                    extreme && random.nextInt(3) == 0
                            ? (random.nextBoolean()
                                    ? number.allowed().low()
                                    : number.allowed().high())
                            : number.valueAt(random.nextDouble()));
        }
        if (parameter instanceof ChoiceParameter<?> choice) {
            return choice.parseInto(settings, any(choice.choices(), random).id());
        }
        if (parameter instanceof FormulaParameter formula) {
            return settings.with(formula, any(FORMULAS, random).replace("#", any(formula.variables(), random)));
        }
        if (parameter instanceof PickParameter pick) {
            return settings.with(pick, any(pick.offered(), random));
        }
        return parameter instanceof FlagParameter flag ? settings.with(flag, !settings.get(flag)) : settings;
    }

    public static <T> T any(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }
}
