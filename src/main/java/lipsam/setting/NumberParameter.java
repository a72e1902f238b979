package lipsam.setting;

import lipsam.core.InputException;
import lipsam.core.Numbers;

/**
 * A number. The slider covers the useful range; the field accepts anything allowed.
 *
 * @param unit shown after the label; may be empty
 */
public record NumberParameter(
        String key, String label, String unit, String help, Double initial, Range slider, Range allowed, Scale scale)
        implements Parameter<Double> {
    /** Both ends belong to it. */
    public record Range(double low, double high) {
        public double clamp(double value) {
            return Math.max(low, Math.min(high, value));
        }
    }

    /** How the slider moves. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        WHOLE,
        WHOLE_LOGARITHMIC
    }

    public static NumberParameter of(
            String key, String label, double initial, double low, double high, Scale scale, String help) {
        return new NumberParameter(key, label, "", help, initial, new Range(low, high), new Range(low, high), scale);
    }

    public static NumberParameter seed(String key, String help) {
        return of(key, "Seed", 1, 1, 100, Scale.WHOLE, help).allowing(0, Integer.MAX_VALUE);
    }

    public NumberParameter allowing(double low, double high) {
        return new NumberParameter(key, label, unit, help, initial, slider, new Range(low, high), scale);
    }

    public NumberParameter in(String newUnit) {
        return new NumberParameter(key, label, newUnit, help, initial, slider, allowed, scale);
    }

    public boolean isWhole() {
        return scale == Scale.WHOLE || scale == Scale.WHOLE_LOGARITHMIC;
    }

    @Override
    public void check(Double value) {
        if (!(value >= allowed.low && value <= allowed.high) || (isWhole() && value != Math.rint(value))) {
            throw new InputException("Use a " + (isWhole() ? "whole " : "") + "number from "
                    + Numbers.significant(allowed.low, 10) + " to " + Numbers.significant(allowed.high, 10) + ".");
        }
    }

    /** Where a value lies on the slider, from 0 to 1. */
    public double position(double value) {
        return (warp(slider.clamp(value)) - warp(slider.low)) / (warp(slider.high) - warp(slider.low));
    }

    public double valueAt(double position) {
        double warped = warp(slider.low) + position * (warp(slider.high) - warp(slider.low));
        return tidy(slider.clamp(isLogarithmic() ? Math.exp(warped) : warped));
    }

    /** Rounds a value that came from the pointer to what a person would type, within what is allowed. */
    public double tidy(double value) {
        double unit = isWhole()
                ? 1
                : Math.pow(
                        10,
                        Math.floor(Math.log10(
                                        isLogarithmic()
                                                ? Math.max(Math.abs(value), 1e-300)
                                                : (slider.high - slider.low) / 3))
                                - 2);
        return allowed.clamp(Double.parseDouble(Numbers.significant(Math.rint(value / unit) * unit, 12)));
    }

    public boolean isLogarithmic() {
        return scale == Scale.LOGARITHMIC || scale == Scale.WHOLE_LOGARITHMIC;
    }

    private double warp(double value) {
        return isLogarithmic() ? Math.log(value) : value;
    }
}
