package lipsam.restore.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import lipsam.prior.Prior;
import lipsam.prior.energy.Energy;
import lipsam.prior.energy.Majoriser;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Majorisation;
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
            SolverKind.Uses.ENERGY,
            List.of(Tuning.ITERATIONS),
            true,
            Descent::new);

    private static final double TOLERANCE = 1e-4;

    private final Optional<Prior> prior;
    private final Energy energy;
    private final Stopping stopping;
    private final Conditions conditions;
    private final Defaults.Rounds usual;

    /** How many rounds use a σ² above the floor. */
    private final int fallingRounds;

    /** The usual tolerance waits for the floor, since small steps before it mean little. One that was asked for does not. */
    private final boolean settlesEarly;

    private Descent(Optional<Prior> given, Tuning stated, Conditions conditions) {
        this.conditions = conditions;
        usual = Defaults.of(conditions).descent();
        prior = given.or(usual::prior);
        energy = given.flatMap(own -> own.energy(conditions.rate())).orElse(usual.energy());
        stopping = stated.stopping(usual.count(), TOLERANCE);
        fallingRounds = usual.annealing()
                .map(annealing -> Math.min(stopping.iterations(), annealing.mostRounds()) - 1)
                .orElse(0);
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
        return tuning().with(Tuning.ITERATIONS, Math.min(stopping.iterations(), usual.live()));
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
    public Optional<Prior> prior() {
        return prior;
    }

    @Override
    public double baselineGamma() {
        return Defaults.of(conditions).ridgeGamma();
    }

    /** Under annealing an earlier solution is no use, since σ² starts again from the top. */
    @Override
    public Iteration start(DataTerm data, double @Nullable [] warmStart) {
        Optional<DataTerm.OwnDescent> own = data.ownDescent();
        if (own.isPresent()) {
            return new OwnRounds(own.get());
        }
        DataTerm.WeightedFit fit = data.weightedFit(energy.framing());
        return new Rounds(
                data, fit, warmStart == null || usual.annealing().isPresent() ? fit.start() : warmStart.clone());
    }

    /** What each weight would leave of a coefficient under plain noise: 1/(1 + w). */
    @Override
    public Passed passed(DataTerm data, double[] state) {
        Majoriser majoriser = Majorisation.majoriserFor(energy, data);
        majoriser.moveTo(state, data.variance());
        return Passed.of(
                Signals.map(majoriser.weights(), weight -> 1 / (1 + weight)), energy.framing(), conditions.rate(), 1);
    }

    private record OwnRounds(DataTerm.OwnDescent descent) implements Iteration {
        @Override
        public void advance() {
            descent.advance();
        }

        @Override
        public double[] estimate() {
            return descent.estimate();
        }

        @Override
        public double energy() {
            return descent.energy();
        }
    }

    private final class Rounds implements Iteration {
        private final Majorisation loop;
        private final double[] estimate;
        private double value;

        Rounds(DataTerm data, DataTerm.WeightedFit fit, double[] start) {
            estimate = start;
            IntToDoubleFunction variance = round -> usual.annealing()
                    .map(annealing -> annealing.variance(round, fallingRounds, data.variance()))
                    .orElse(data.variance());
            loop = new Majorisation(Majorisation.majoriserFor(energy, data), variance, fit::lower, estimate);
            value = loop.value(fit.value(start));
        }

        @Override
        public void advance() {
            value = loop.value(loop.advance());
        }

        @Override
        public double[] estimate() {
            return estimate;
        }

        @Override
        public boolean maySettle() {
            return settlesEarly || loop.rounds() > fallingRounds;
        }

        @Override
        public double energy() {
            return value;
        }
    }
}
