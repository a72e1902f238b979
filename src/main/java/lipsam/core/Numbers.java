package lipsam.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text. They are written with a point in every locale, and read with a point or a comma. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Numbers() {}

    /** {@link String#format} in the root locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    public static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** Four significant digits with no trailing zeros: 0.005, 6711, 1.2e-11. */
    public static String brief(double value) {
        return significant(value, 4);
    }

    /** For a sentence: three digits, or from 1000 on four, where three would end in a false zero. */
    public static String worded(double value) {
        return significant(value, Math.abs(value) >= 1000 ? 4 : 3).replace('-', '−');
    }

    public static String significant(double value, int digits) {
        return rounded(value, new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    /** Rounds up, so that the text of an upper bound is still an upper bound. */
    public static String roundedUp(double value, int digits) {
        return rounded(value, new MathContext(digits, RoundingMode.CEILING));
    }

    public static String roundedDown(double value, int digits) {
        return rounded(value, new MathContext(digits, RoundingMode.FLOOR));
    }

    /** Reads a finite number, accepting a decimal comma and a typographic minus. */
    public static OptionalDouble parse(String text) {
        String plain = text.strip().replace(',', '.').replace('−', '-');
        if (!DECIMAL.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static String rounded(double value, MathContext precision) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).round(precision).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(6, precision.getPrecision())) {
            return decimal.toPlainString();
        }
        return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
