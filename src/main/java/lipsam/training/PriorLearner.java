package lipsam.training;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.prior.EnergyPrior;
import lipsam.prior.Model;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomTerm;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.Tuning;
import lipsam.signal.Framing;
import lipsam.signal.Signals;

/**
 * The energy prior, learning to raise SI-SNR in random rooms.
 *
 * <p>Kernels are a softmax, and c and ε are exponentials, so every step gives a valid prior. Each logarithm is one level
 * per term plus a curve over frequency through a few knots, which keeps it from fitting the corpus's voices bin by bin.
 */
final class PriorLearner implements Learner {
    private static final int BINS = Framing.PAPER.bins();
    private static final int TERMS = EnergyPrior.TERMS;
    private static final int TAPS = EnergyPrior.TAPS;
    private static final int KNOTS = 12;

    /** One scene in this many has the open boundary, which costs about three times as much. */
    private static final int OPEN_SHARE = 3;
    /** The paper's learning rate of 0.001 suits a network; these logarithms have whole units to travel. */
    private static final double PACE = 40;

    private final PriorGradient.Schedule schedule;
    private final Variable kernelLogits = new Variable(TERMS * TAPS, 2 * PACE);
    private final Curves c;
    private final Curves epsilon;

    PriorLearner(PriorGradient.Schedule schedule) {
        this.schedule = schedule;
        EnergyPrior start = EnergyPrior.untrained();
        Arrays.setAll(kernelLogits.values, i -> Math.log(start.kernels()[i]));
        c = new Curves(start.c()[0]);
        epsilon = new Curves(start.epsilon()[0]);
    }

    @Override
    public List<Variable> variables() {
        return List.of(kernelLogits, c.levels, c.knots, epsilon.levels, epsilon.knots);
    }

    @Override
    public double gradient(List<Example> batch) {
        EnergyPrior prior = model();
        PriorGradient[] gradients = new PriorGradient[batch.size()];
        Cores.each(
                batch.size(),
                i -> gradients[i] = new PriorGradient(
                        prior,
                        RandomScene.of(batch.get(i).clean(), batch.get(i).seed()),
                        i % OPEN_SHARE == 1 ? Boundary.OPEN : Boundary.CIRCULAR,
                        schedule));
        variables().forEach(variable -> Arrays.fill(variable.gradient, 0));
        double weight = 1.0 / batch.size();
        double[] kernels = prior.kernels();
        for (PriorGradient example : gradients) {
            for (int i = 0; i < kernels.length; i++) {
                int first = i - i % TAPS;
                kernelLogits.gradient[i] += weight
                        * kernels[i]
                        * (example.byKernels[i] - Signals.dot(kernels, first, example.byKernels, first, TAPS));
            }
            c.backward(example.byC, prior.c(), weight);
            epsilon.backward(example.byEpsilon, prior.epsilon(), weight);
        }
        return weight
                * Arrays.stream(gradients).mapToDouble(example -> example.loss).sum();
    }

    @Override
    public EnergyPrior model() {
        return new EnergyPrior(
                Arrays.stream(kernelLogits.values).map(Math::exp).toArray(), c.values(), epsilon.values(), Map.of());
    }

    /** The prior is given the ridge solution, so its gain is the gain over that baseline. */
    @Override
    public Demonstration demonstrate(Model model, Example example) {
        RandomScene scene = RandomScene.of(example.clean(), example.seed());
        RoomTerm term = scene.term(Boundary.CIRCULAR);
        Solver solver = Descent.KIND.create(() -> Optional.of(model), Tuning.RECOMMENDED, term.conditions());
        PieceRun run = new PieceRun(solver, term, solver.stopping(), null);
        double[] ridge = term.toOutput(run.estimate());
        return new Demonstration(
                scene.clean(), ridge, term.toOutput(run.finish().estimate()));
    }

    /** A positive curve over the bins for each term. Knots are closest at low frequencies, where speech varies most. */
    private static final class Curves {
        final Variable levels = new Variable(TERMS, PACE);
        final Variable knots = new Variable(TERMS * KNOTS, PACE / 2);

        Curves(double start) {
            Arrays.fill(levels.values, Math.log(start));
        }

        double[] values() {
            return IntStream.range(0, TERMS * BINS)
                    .mapToDouble(i -> {
                        int knot = i / BINS * KNOTS + (int) place(i);
                        return Math.exp(levels.values[i / BINS]
                                + (1 - place(i) % 1) * knots.values[knot]
                                + place(i) % 1 * knots.values[knot + 1]);
                    })
                    .toArray();
        }

        void backward(double[] byValues, double[] values, double weight) {
            for (int i = 0; i < values.length; i++) {
                double byLogarithm = weight * byValues[i] * values[i];
                int knot = i / BINS * KNOTS + (int) place(i);
                levels.gradient[i / BINS] += byLogarithm;
                knots.gradient[knot] += (1 - place(i) % 1) * byLogarithm;
                knots.gradient[knot + 1] += place(i) % 1 * byLogarithm;
            }
        }

        private static double place(int index) {
            return (KNOTS - 1) * Math.sqrt(index % BINS / (double) BINS);
        }
    }
}
