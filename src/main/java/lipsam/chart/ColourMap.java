package lipsam.chart;

/** Perceptually uniform colour maps: paths through Ottosson's Oklab space along which lightness rises evenly. */
public enum ColourMap {
    /** Black through purple and orange to pale yellow, for levels. */
    EMBER(0.12, 0.97, 275, 465, 0.185),
    /** Deep blue through teal to pale green, for shares and bounds. */
    SEA(0.26, 0.95, 290, 110, 0.11);

    private static final int STEPS = 256;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
    private final int[] colours = new int[STEPS];

    ColourMap(double darkest, double lightest, double firstHue, double lastHue, double mostChroma) {
        for (int i = 0; i < STEPS; i++) {
            double share = i / (STEPS - 1.0);
            double hue = Math.toRadians(firstHue + share * (lastHue - firstHue));
            double chroma = mostChroma * Math.sin(Math.PI * (0.08 + 0.78 * share));
            colours[i] = rgb(darkest + share * (lightest - darkest), chroma * Math.cos(hue), chroma * Math.sin(hue));
        }
    }

    /** For a share from 0 to 1; others take the nearer end, and NaN the lower. */
    int argb(double share) {
        return colours[Math.max(0, Math.min(STEPS - 1, (int) (share * STEPS)))];
    }

    private static int rgb(double lightness, double a, double b) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return 0xFF << 24
                | channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int channel(double linear) {
        double clamped = Math.max(0, Math.min(1, linear));
        return (int) Math.round(
                255 * (clamped <= 0.0031308 ? 12.92 * clamped : 1.055 * Math.pow(clamped, 1 / 2.4) - 0.055));
    }
}
