package lipsam.restore.solver;

import java.util.List;
import java.util.Optional;
import lipsam.io.model.ShippedModels;
import lipsam.prior.EnergyPrior;
import lipsam.prior.Model;
import lipsam.prior.energy.Energy;
import lipsam.prior.energy.Majoriser;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Lowers J(x) = F₀(x)/σ² + E(x) by majorisation: replace the energy E by its tangent, and let the data term lower the
 * quadratic that results.
 *
 * <p>An exact fit has no noise, so σ² only says how small a coefficient must be to count as zero. It starts large and falls
 * to a floor, which lowers J too.
 */
public final class Descent implements Solver {
    public static final SolverKind KIND = new SolverKind(
            "descent",
            "Descent (ours)",
            "Descent",
            "Ours, and the best: lowers an energy that is proven never to rise.",
            SolverKind.Prior.ENERGY,
            List.of(Tuning.ITERATIONS),
            true,
            Descent::new);

    private static final double TOLERANCE = 1e-4;
    private static final int MOST_ROUNDS = 80;
    private static final int FEWEST_ROUNDS = 15;
    /** Late rounds mend only the last second, which in a long recording is not worth a pass over all of it. */
    private static final double ROUNDS_TIMES_SAMPLES = 800.0 * Signals.RATE;

    private static final int LIVE_ROUNDS = 30;
    private static final int LIVE_EXACT_ROUNDS = 15;
    private static final int NOISE_ROUNDS = 10;

    private final Optional<Model> model;
    private final Energy energy;
    private final Stopping stopping;
    private final Conditions conditions;
    private final Annealing annealing;

    /** How many rounds use a σ² above the floor. */
    private final int fallingRounds;

    /** The usual tolerance waits for the floor, since small steps before it mean little. One that was asked for does not. */
    private final boolean settlesEarly;

    private Descent(Optional<Model> given, Tuning stated, Conditions conditions) {
        this.conditions = conditions;
        annealing = new Annealing(conditions.density());
        // The shipped prior learned in rooms. Elsewhere, energies with nothing learned do better.
        model = conditions.fit() == Conditions.Fit.FILTERED
                ? given.or(() -> Optional.of(ShippedModels.prior()))
                : given;
        energy = model.map(prior -> Energy.learned((EnergyPrior) prior, conditions.rate()))
                .orElseGet(
                        () -> isExact() ? Energy.sparse(conditions.window()) : Energy.denoising(conditions.window()));
        long samples = Math.round(conditions.seconds() * conditions.rate());
        int rounds = switch (conditions.fit()) {
            case FILTERED -> (int) Math.min(MOST_ROUNDS, Math.max(FEWEST_ROUNDS, ROUNDS_TIMES_SAMPLES / samples));
            case DIRECT -> NOISE_ROUNDS;
            case EXACT -> annealing.roundsFor(samples);
        };
        stopping = stated.stopping(rounds, TOLERANCE);
        fallingRounds = isExact() ? Math.min(stopping.iterations(), annealing.mostRounds()) - 1 : 0;
        settlesEarly = stated.values().containsKey(Tuning.TOLERANCE);
    }

    @Override
    public SolverKind kind() {
        return KIND;
    }

    @Override
    public Tuning tuning() {
        return Tuning.RECOMMENDED.with(Tuning.ITERATIONS, stopping.iterations());
    }

    @Override
    public Stopping stopping() {
        return stopping;
    }

    @Override
    public Tuning liveTuning() {
        return tuning().with(
                        Tuning.ITERATIONS,
                        Math.min(stopping.iterations(), isExact() ? LIVE_EXACT_ROUNDS : LIVE_ROUNDS));
    }

    @Override
    public Guarantee guarantee() {
        return guaranteeAfter(stopping.iterations());
    }

    /** Only rounds at one σ² approach a stationary point. */
    @Override
    public Guarantee guaranteeAfter(int rounds) {
        int atFloor = rounds - fallingRounds;
        String limit = ", and the iterates approach stationary points. There may be more than one.";
        if (fallingRounds > 0) {
            limit = atFloor > 1
                    ? ". Only the last " + atFloor + " rounds, with σ² at its floor, head for a stationary point."
                    : ". The run ends " + (atFloor == 1 ? "as" : "before")
                            + " σ² reaches its floor, so the result need not be near a limit.";
        }
        return new Guarantee(Guarantee.Kind.DESCENT, "The energy never rises" + limit);
    }

    @Override
    public String latex() {
        return "J(x)=F_0(x)/\\sigma^2+\\textstyle\\frac{1}{2}\\sum c\\,\\log(\\varepsilon\\sigma^2+W*|Gx|^2)";
    }

    @Override
    public Optional<Model> model() {
        return model;
    }

    @Override
    public double baselineGamma() {
        return RidgeFilter.recommendedGamma(conditions);
    }

    /** Under an exact fit an earlier solution is no use, since σ² starts again from the top. */
    @Override
    public Iteration start(DataTerm data, double @Nullable [] warmStart) {
        DataTerm.WeightedFit fit = data.weightedFit(energy.framing());
        return new Rounds(data, fit, warmStart == null || isExact() ? fit.start() : warmStart.clone());
    }

    /** What each weight would leave of a coefficient under plain noise: 1/(1 + w). */
    @Override
    public Passed passed(DataTerm data, double[] state) {
        Majoriser majoriser = majoriserFor(data);
        majoriser.moveTo(state, data.variance());
        return Passed.of(
                Signals.map(majoriser.weights(), weight -> 1 / (1 + weight)), energy.framing(), conditions.rate(), 1);
    }

    private Majoriser majoriserFor(DataTerm data) {
        return new Majoriser(energy.withNoiseShape(data::noiseShape), data.length());
    }

    private boolean isExact() {
        return conditions.fit() == Conditions.Fit.EXACT;
    }

    private final class Rounds implements Iteration {
        private final DataTerm.WeightedFit fit;
        private final Majoriser majoriser;
        private final double dataVariance;

        private final double[] estimate;
        private int round;
        private double value;

        Rounds(DataTerm data, DataTerm.WeightedFit fit, double[] start) {
            this.fit = fit;
            majoriser = majoriserFor(data);
            dataVariance = data.variance();
            estimate = start;
            takeTangent(fit.value(start));
        }

        @Override
        public void advance() {
            round++;
            takeTangent(fit.lower(estimate, majoriser.weights()));
        }

        private void takeTangent(double misfit) {
            double variance = isExact() ? annealing.variance(round, fallingRounds, dataVariance) : dataVariance;
            value = misfit / variance + majoriser.moveTo(estimate, variance);
        }

        @Override
        public double[] estimate() {
            return estimate;
        }

        @Override
        public boolean maySettle() {
            return settlesEarly || round > fallingRounds;
        }

        @Override
        public double energy() {
            return value;
        }
    }
}
