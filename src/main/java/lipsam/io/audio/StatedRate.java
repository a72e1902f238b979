package lipsam.io.audio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lipsam.core.InputException;

/** The ways in which a file of numbers states its sample rate: under a name, as an interval, or by a time axis. */
final class StatedRate {
    /** A lower rate holds no speech, so it is taken as a sign of an unknown unit. */
    private static final int LOWEST_RATE = 1000;

    private static final List<Integer> USUAL_RATES = List.of(
            8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 88_200, 96_000, 176_400, 192_000);

    /** What a rate is called, whatever stands between its words. */
    static final String RATE_NAME = "f_?s|sr|srate|(?:sampl(?:e|ing)[ _-]?)?rate|sampl(?:e|ing)[ _-]?freq(?:uency)?";

    static final String INTERVAL_NAME = "dt|sampl(?:e|ing)[ _-]?(?:interval|period)";

    private static final Pattern RATE = Pattern.compile("(?i)(.*\\.)?(" + RATE_NAME + ")(_?hz)?");
    private static final Pattern INTERVAL = Pattern.compile("(?i)(.*\\.)?(" + INTERVAL_NAME + ")");
    private static final Pattern TIME = Pattern.compile("(?i)(t|time|zeit|temps|tiempo|seconds)([ _/(\\[].*)?");

    private StatedRate() {}

    /** From one value with a name such as {@code fs} or {@code air_info.fs}. */
    static OptionalInt ofScalar(String name, double value) {
        return RATE.matcher(name).matches()
                ? rounded(value, 0)
                : INTERVAL.matcher(name).matches() ? rounded(1 / value, 0) : OptionalInt.empty();
    }

    static boolean isCalledTime(NamedSamples series) {
        return TIME.matcher(series.name()).matches();
    }

    /** Whether it only rises, as times and sample numbers do and sound does not. */
    static boolean rises(double[] values) {
        int rises = 0;
        for (int n = 1; n < values.length; n++) {
            if (!(values[n] >= values[n - 1])) {
                return false;
            }
            rises += values[n] > values[n - 1] ? 1 : 0;
        }
        return rises >= 2;
    }

    /**
     * Empty for sample numbers, and for times in a unit that is neither named nor seconds.
     *
     * @throws InputException if the steps are uneven by more than rounding explains
     */
    static OptionalInt ofAxis(NamedSamples axis) {
        double[] times = axis.values();
        int steps = times.length - 1;
        double span = times[steps] - times[0];
        double step = span / steps;
        double[] rises = new double[steps];
        Arrays.setAll(rises, n -> times[n + 1] - times[n]);
        DoubleSummaryStatistics range = Arrays.stream(rises).summaryStatistics();
        // Times that were printed with too few digits repeat, and then leap by one unit of their last digit.
        boolean coarse = range.getMin() == 0;
        double allowed = 1.01 * Math.max(step, coarse ? Math.min(range.getMax(), span / 50) : 0);
        DoublePredicate leaps = rise -> !coarse && rise > 1.95 * step;
        boolean leapsAreRare = Arrays.stream(rises).filter(leaps).count() <= 1 + steps / 100;
        double[] errors = new double[steps];
        Arrays.setAll(errors, n -> Math.abs(times[n + 1] - times[0] - (n + 1) * step));
        OptionalInt uneven = IntStream.concat(
                        IntStream.range(0, steps)
                                .filter(n -> !(rises[n] >= 0) || (leapsAreRare && leaps.test(rises[n]))),
                        IntStream.range(0, steps).filter(n -> errors[n] > allowed))
                .findFirst();
        if (uneven.isPresent()) {
            throw new InputException("its times in '" + axis.name() + "' are not evenly spaced near sample "
                    + (uneven.getAsInt() + 2) + ". Export one sample to a row, in order and with no row left out.");
        }
        double worst = Arrays.stream(errors).max().orElse(0);
        return step == 1 || span == 0
                ? OptionalInt.empty()
                : rounded(1 / (step * secondsPer(axis.name())), 2 * worst / span);
    }

    /** The unit that a label such as "Time (ms)" names; a second if it names none. */
    static double secondsPer(String label) {
        List<String> words = List.of(label.toLowerCase(Locale.ROOT).split("\\P{L}+", -1));
        if (words.stream().anyMatch(word -> word.matches("ms|msec|millisecond(s)?"))) {
            return 1e-3;
        }
        return words.stream().anyMatch(word -> word.matches("[uµμ]s(ec)?|microsecond(s)?")) ? 1e-6 : 1;
    }

    /** The usual rate that lies within the relative uncertainty, or else the nearest whole one. */
    static OptionalInt rounded(double hertz, double uncertainty) {
        int usual = USUAL_RATES.stream()
                .min(Comparator.comparingDouble(rate -> Math.abs(rate - hertz)))
                .orElseThrow();
        double rate = Math.abs(usual - hertz) <= Math.min(uncertainty, 0.02) * hertz ? usual : Math.rint(hertz);
        return rate >= LOWEST_RATE && rate <= AudioFormat.HIGHEST_RATE
                ? OptionalInt.of((int) rate)
                : OptionalInt.empty();
    }
}
