package lipsam.screen.quantity;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lipsam.core.Evidence;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * A number that follows from settings. A yes or no is 1 or 0.
 *
 * @param name its key in lessons and commands, such as {@code mask.bound}
 * @param naming its label, which may depend on the settings
 * @param provenBy the key of what a theorem gives in its place
 */
public record Quantity(
        String name,
        Function<Settings, String> naming,
        String unit,
        Evidence evidence,
        Set<Trait> traits,
        Optional<String> provenBy)
        implements Named {
    /** Stands where a quantity may be left out. */
    public static final Quantity NONE = observed("none", "None");

    /** How it is ranked, drawn and offered. */
    public enum Trait {
        MORE_IS_BETTER,
        LESS_IS_BETTER,
        LOGARITHMIC,
        YES_OR_NO,
        /** The window does not offer it, since another quantity or a control says the same. */
        UNLISTED
    }

    static Quantity observed(String key, String label, Trait... traits) {
        return of(key, label, Evidence.OBSERVED, traits);
    }

    /** One that a proof gives, wherever a proof applies. */
    static Quantity proven(String key, String label, Trait... traits) {
        return of(key, label, Evidence.PROVEN, traits);
    }

    static Quantity estimated(String key, String label, Trait... traits) {
        return of(key, label, Evidence.ESTIMATED, traits);
    }

    static Quantity ofSetting(NumberParameter setting, Trait... traits) {
        return observed(setting.key(), setting.label(), traits).in(setting.unit());
    }

    Quantity in(String newUnit) {
        return new Quantity(name, naming, newUnit, evidence, traits, provenBy);
    }

    Quantity heldUnder(Quantity bound) {
        return new Quantity(name, naming, unit, evidence, traits, Optional.of(bound.name));
    }

    Quantity named(Function<Settings, String> newNaming) {
        return new Quantity(name, newNaming, unit, evidence, traits, provenBy);
    }

    @Override
    public String label() {
        return naming.apply(Settings.INITIAL);
    }

    /** With its unit, as an axis names it. */
    public String title(Settings settings) {
        return naming.apply(settings) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** 1 if more is better, −1 if less is, and 0 if neither. */
    public int sense() {
        return is(Trait.MORE_IS_BETTER) ? 1 : is(Trait.LESS_IS_BETTER) ? -1 : 0;
    }

    /** A value with no unit. A proven one is an upper bound, and is rounded up. */
    public String number(double value) {
        return evidence == Evidence.PROVEN ? Numbers.roundedUp(value, 4) : Numbers.worded(value);
    }

    /** A value as a sentence quotes it, with its unit. */
    public String worded(double value) {
        if (Double.isNaN(value) || is(Trait.YES_OR_NO)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "yes" : "no";
        }
        String number = unit.equals("dB") && Double.isFinite(value)
                ? Numbers.format("%.1f", Math.rint(10 * value) / 10 + 0.0)
                : number(value);
        return number.replace('-', '−') + (unit.isEmpty() ? "" : " " + unit);
    }

    @Override
    public String toString() {
        return name;
    }

    private static Quantity of(String key, String label, Evidence evidence, Trait... traits) {
        return new Quantity(key, settings -> label, "", evidence, Set.of(traits), Optional.empty());
    }
}
