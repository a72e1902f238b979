package lipsam.screen.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import lipsam.core.Evidence;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.Condition;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Slopes;
import lipsam.screen.BoundVerdict;
import lipsam.screen.Verdict;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * A mask acting on one amplitude x, with and without its line.
 *
 * @param network M(x)
 * @param plain without the line: AM-M
 * @param repaired with it
 * @param clipped without the line, but with the input clipped first, if that is asked for
 */
public record MaskStudy(
        Settings settings,
        double[] x,
        double[] network,
        Response plain,
        Response repaired,
        Optional<Response> clipped,
        Certificate bound,
        List<Condition> conditions) {
    private static final int POINTS = 1601;

    /** The mask's value, the new amplitude and its slope, at each x. */
    public record Response(double[] mask, double[] amplitude, double[] slope) {
        public double steepest() {
            return Arrays.stream(slope)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(Double.NaN);
        }
    }

    public static MaskStudy of(Settings settings) {
        Mask mask = MaskSettings.mask(settings);
        MaskPsi psi = (MaskPsi) settings.get(MaskSettings.FORM).psi(mask);
        double lipschitz = settings.get(MaskSettings.LIPSCHITZ);
        Formula network = MaskSettings.NETWORK.parse(settings.get(MaskSettings.NETWORK));
        Formula networkSlope = network.derivative();
        double[] x = Signals.evenly(0, settings.get(MaskSettings.RANGE), POINTS);
        sharpenKinks(x, at -> network.at(at) > psi.line(at));
        double[] u = Signals.map(x, network::at);
        double[] rise = Signals.map(x, networkSlope::at);
        List<Condition> conditions = new ArrayList<>(Condition.onMask(mask.function()));
        conditions.add(withinConstant(network, u, rise, lipschitz));
        MaskPsi plain = psi.withLine(mask.a(), Double.NEGATIVE_INFINITY);
        Response unrepaired = respond(plain, x, u, rise);
        double level = settings.get(MaskSettings.CLIP_LEVEL);
        return new MaskStudy(
                settings,
                x,
                u,
                unrepaired,
                respond(psi, x, u, rise),
                settings.get(MaskSettings.CLIPPED)
                        ? Optional.of(clip(unrepaired, x, level, plain.value(network.at(level), level)))
                        : Optional.empty(),
                Certificate.of(psi, lipschitz),
                conditions);
    }

    /** g. */
    public Formula function() {
        return MaskSettings.mask(settings).function();
    }

    public Architecture form() {
        return settings.get(MaskSettings.FORM);
    }

    /** The new amplitude as a function of the old one, typeset. */
    public static String latex(Architecture form) {
        return "\\mathcal{A}(x)="
                + form.latex()
                        .replace("u,", "\\mathcal{M}(x),")
                        .replace("av", "ax")
                        .replace(",v", ",x");
    }

    public Verdict verdict() {
        String constant = "L = " + Numbers.brief(settings.get(MaskSettings.LIPSCHITZ));
        if (bound.isBounded() && !conditions.get(conditions.size() - 1).holds()) {
            return new Verdict(
                    Verdict.Tone.CAUTION,
                    "Not covered",
                    "The bound does not cover this network. M is steeper than " + constant
                            + " or has no value somewhere, so B = " + Numbers.brief(bound.upper())
                            + " does not apply to it. Raise L, or change M.");
        }
        return BoundVerdict.of(
                bound,
                "The line keeps the output from changing too steeply. No network with " + constant
                        + " gives a slope above B = "
                        + Numbers.roundedUp(bound.upper(), 6) + ". Observed here: "
                        + Numbers.brief(repaired.steepest()) + " with the line, " + Numbers.brief(plain.steepest())
                        + " without.");
    }

    /** The slope peaks just where the line takes over, so the points on both sides of each crossing move up to it. */
    private static void sharpenKinks(double[] x, DoublePredicate networkWins) {
        for (int i = 2; i < x.length - 1; i++) {
            boolean before = networkWins.test(x[i - 1]);
            if (before != networkWins.test(x[i])) {
                for (int halving = 0; halving < 20; halving++) {
                    double middle = (x[i - 1] + x[i]) / 2;
                    x[networkWins.test(middle) == before ? i - 1 : i] = middle;
                }
            }
        }
    }

    private static Response respond(MaskPsi psi, double[] x, double[] u, double[] rise) {
        Response response = new Response(new double[x.length], new double[x.length], new double[x.length]);
        for (int i = 0; i < x.length; i++) {
            Slopes slopes = psi.slopes(u[i], x[i]);
            response.mask[i] = psi.gain(u[i], x[i]);
            response.amplitude[i] = response.mask[i] * x[i];
            response.slope[i] = slopes.p() * rise[i] + slopes.q();
        }
        return response;
    }

    /** The response to min(x, level). Beyond the level the output stays at its ceiling, so it is no longer g times x. */
    private static Response clip(Response plain, double[] x, double level, double ceiling) {
        Response response = new Response(plain.mask.clone(), plain.amplitude.clone(), plain.slope.clone());
        for (int i = 0; i < x.length; i++) {
            if (x[i] > level) {
                response.mask[i] = ceiling / x[i];
                response.amplitude[i] = ceiling;
                response.slope[i] = 0;
            }
        }
        return response;
    }

    /** A derivative can have values where M has none, so M itself is checked too. */
    private static Condition withinConstant(Formula network, double[] values, double[] slopes, double lipschitz) {
        String statement = "M is no steeper than L";
        double most = lipschitz * (1 + 1e-14);
        Interval amplitudes = new Interval(0, Double.POSITIVE_INFINITY);
        if (!network.over(amplitudes).isUndefined()
                && network.derivative().over(amplitudes).abs().high() <= most) {
            return new Condition(statement, true, Evidence.PROVEN);
        }
        boolean holds = Arrays.stream(values).allMatch(Double::isFinite) && Signals.peak(slopes) <= most;
        return new Condition(statement, holds, Evidence.OBSERVED);
    }
}
