package lipsam.screen.continuity;

import java.util.Arrays;
import java.util.Comparator;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Psi;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * An amplitude modifier on the complex plane, and the distance ratio of two points.
 *
 * <p>The architectures use the network 0.8 + L·sin x (estimators) or L·sin x (masks). The permutation's second input
 * is held at 1, and counts towards the distance of the outputs.
 */
public record ContinuityStudy(
        Specimen specimen,
        Architecture architecture,
        Psi psi,
        double lipschitz,
        Complex z,
        Complex w,
        Certificate bound) {
    private static final double ESTIMATOR_BIAS = 0.8;
    private static final int SEARCH_POINTS = 2000;

    public static ContinuityStudy of(Settings settings) {
        Specimen specimen = settings.get(ContinuitySettings.SPECIMEN);
        Architecture architecture = ContinuitySettings.architecture(settings);
        Psi psi = architecture.psi(MaskSettings.mask(settings));
        double lipschitz = specimen.isExample() ? 1 : settings.get(MaskSettings.LIPSCHITZ);
        return new ContinuityStudy(
                specimen,
                architecture,
                psi,
                lipschitz,
                polar(
                        radius(specimen) * settings.get(ContinuitySettings.Z_SIZE),
                        settings.get(ContinuitySettings.Z_ANGLE)),
                polar(
                        radius(specimen) * settings.get(ContinuitySettings.W_SIZE),
                        settings.get(ContinuitySettings.W_ANGLE)),
                Certificate.of(psi, lipschitz));
    }

    /** Estimators fail at zero and masks far from it, so they are shown at different scales. */
    public static double radius(Specimen specimen) {
        return specimen.usesMask() ? 40 : 2;
    }

    public double radius() {
        return radius(specimen);
    }

    public Complex image(Complex point) {
        double x = point.norm();
        double u = switch (specimen) {
            case BIAS -> x + 1;
            case PERMUTATION -> 1;
            default -> lipschitz * Math.sin(x) + (specimen.usesMask() ? 0 : ESTIMATOR_BIAS);
        };
        return point.multiply(psi.gain(u, x));
    }

    /** ‖D(a) − D(b)‖ / ‖a − b‖; NaN where the points coincide. */
    public double ratio(Complex a, Complex b) {
        double second = specimen == Specimen.PERMUTATION ? psi.value(a.norm(), 1) - psi.value(b.norm(), 1) : 0;
        return Math.hypot(image(a).subtract(image(b)).norm(), second)
                / a.subtract(b).norm();
    }

    public double ratio() {
        return ratio(z, w);
    }

    /** Moves the points to the pair in view with the largest ratio: across zero, or side by side on one ray. */
    public Settings withWorstPair(Settings settings) {
        double gap = 0.002;
        double size = Arrays.stream(Signals.evenly(0, 1 - gap, SEARCH_POINTS))
                .boxed()
                .max(Comparator.comparingDouble(at -> radialRatio(at, at + gap)))
                .orElseThrow();
        boolean across = radialRatio(-gap, gap) > radialRatio(size, size + gap);
        return settings.with(ContinuitySettings.Z_SIZE, across ? gap : size)
                .with(ContinuitySettings.Z_ANGLE, 30.0)
                .with(ContinuitySettings.W_SIZE, across ? gap : size + gap)
                .with(ContinuitySettings.W_ANGLE, across ? -150.0 : 30.0);
    }

    public Verdict verdict() {
        String observed = Double.isNaN(ratio())
                ? "The two points coincide, so there is no ratio. "
                : "Observed: the outputs are " + Numbers.significant(ratio(), 3)
                        + " times as far apart as the inputs. ";
        if (!bound.isBounded()) {
            return new Verdict(Verdict.Tone.BAD, "No bound", observed + bound.reason());
        }
        return Verdict.of(bound, observed + "No pair can exceed B = " + Numbers.roundedUp(bound.upper(), 6) + ".");
    }

    /** The amplitude part, typeset. */
    public String latex() {
        String network = switch (specimen) {
            case BIAS -> "v+1";
            case PERMUTATION -> "|z_2|=1";
            default -> (specimen.usesMask() ? "" : ESTIMATOR_BIAS + "+") + "L\\sin v";
        };
        return "\\mathcal{D}(z)=" + architecture.latex() + "\\cdot\\mathrm{sign}(z),\\quad v=|z|,\\quad u=" + network;
    }

    private double radialRatio(double from, double to) {
        double ratio = ratio(new Complex(from * radius()), new Complex(to * radius()));
        return Double.isNaN(ratio) ? 0 : ratio;
    }

    private static Complex polar(double size, double degrees) {
        return new Complex(size * Math.cos(Math.toRadians(degrees)), size * Math.sin(Math.toRadians(degrees)));
    }
}
