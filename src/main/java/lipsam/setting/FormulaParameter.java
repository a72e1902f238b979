package lipsam.setting;

import java.util.List;
import lipsam.lipschitz.formula.Formula;

/** A typed formula in the given variables. */
public record FormulaParameter(String key, String label, String initial, List<String> variables, String help)
        implements Parameter<String> {
    public Formula parse(String text) {
        return Formula.parse(text, variables.toArray(String[]::new));
    }

    @Override
    public void check(String text) {
        parse(text);
    }
}
