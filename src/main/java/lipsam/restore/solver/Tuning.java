package lipsam.restore.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import lipsam.lipschitz.modifier.Mask;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/** Values for a solver's parameters. For one that is left out, the solver uses what it recommends. */
public record Tuning(Map<NumberParameter, Double> values) {
    public static final Tuning RECOMMENDED = new Tuning(Map.of());

    public static final NumberParameter GAMMA = NumberParameter.of(
                    "restore.gamma",
                    "Ridge weight γ",
                    2e-4,
                    1e-6,
                    1,
                    NumberParameter.Scale.LOGARITHMIC,
                    "Makes the data term strongly convex, at the price of shrinking the signal. Type 0 to remove it.")
            .allowing(0, 1e15);
    public static final NumberParameter ALPHA = NumberParameter.of(
                    "restore.alpha",
                    "Data weight α",
                    2500,
                    0.1,
                    1e8,
                    NumberParameter.Scale.LOGARITHMIC,
                    "How much the data counts against the denoiser.")
            .allowing(1e-15, 1e15);
    public static final NumberParameter STRENGTH = NumberParameter.of(
                    "restore.strength",
                    "Strength s",
                    4,
                    0.1,
                    30,
                    NumberParameter.Scale.LOGARITHMIC,
                    "Replaces R by s·R(·/s): more denoising at the same Lipschitz constant. The paper has s = 1.")
            .allowing(1 / Mask.LARGEST, Mask.LARGEST);
    public static final NumberParameter ITERATIONS = NumberParameter.of(
                    "restore.iterations",
                    "Most iterations",
                    80,
                    1,
                    5000,
                    NumberParameter.Scale.WHOLE_LOGARITHMIC,
                    "The run stops here if it has not settled.")
            .allowing(1, 1_000_000);
    /** For the command line alone: the window always takes the solver's own. */
    public static final NumberParameter TOLERANCE = NumberParameter.of(
                    "restore.tolerance",
                    "Tolerance",
                    0,
                    0,
                    1,
                    NumberParameter.Scale.LINEAR,
                    "A run has settled at a step of this share of the estimate's norm.")
            .allowing(0, Double.POSITIVE_INFINITY);

    /** The values that settings hold for these parameters. */
    public static Tuning from(Settings settings, List<NumberParameter> parameters) {
        return new Tuning(
                parameters.stream().collect(Collectors.toUnmodifiableMap(Function.identity(), settings::get)));
    }

    public Tuning with(NumberParameter parameter, double value) {
        Map<NumberParameter, Double> more = new HashMap<>(values);
        more.put(parameter, value);
        return new Tuning(Map.copyOf(more));
    }

    /** With a value that a caller gave, or a refusal. A number of iterations that comes with no tolerance is met exactly. */
    public Tuning stating(NumberParameter parameter, double value) {
        parameter.check(value);
        Tuning more = with(parameter, value);
        return parameter.equals(ITERATIONS) && !values.containsKey(TOLERANCE) ? more.with(TOLERANCE, 0) : more;
    }

    /** Whether it fixes the weights that would otherwise follow from the noise. */
    public boolean statesWeights() {
        return values.containsKey(GAMMA) || values.containsKey(ALPHA);
    }

    public double or(NumberParameter parameter, double recommended) {
        return values.getOrDefault(parameter, recommended);
    }

    /** Writes the values into settings, as far as those allow them. */
    public Settings applyTo(Settings settings) {
        Settings result = settings;
        for (Map.Entry<NumberParameter, Double> value : values.entrySet()) {
            result = result.with(value.getKey(), value.getKey().allowed().clamp(value.getValue()));
        }
        return result;
    }

    Stopping stopping(int iterations, double tolerance) {
        return new Stopping((int) or(ITERATIONS, iterations), or(TOLERANCE, tolerance));
    }
}
