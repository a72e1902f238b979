package lipsam.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lipsam.core.Cores;
import lipsam.lipschitz.bound.FastBound;
import lipsam.lipschitz.formula.RealFunctions;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.Weights;
import lipsam.prior.network.Layer;
import lipsam.signal.Signals;

/** One of the paper's five denoisers, learning to remove Gaussian noise by the time-domain mean squared error. */
final class DenoiserLearner implements Learner {
    /** A fixed number, so that sums are formed in the same order on every machine. */
    private static final int WORKERS = 4;

    /** Factors on the learning rate. The rescaling shrinks a step in the raw weights, so those go faster. */
    private static final double BIAS_PACE = 10;

    private static final double RESCALED_PACE = 1.5;
    private static final double A_LOW = 0.1;
    private static final double A_HIGH = 1;
    private static final double B_LOW = -5;
    private static final double B_HIGH = 5;
    /** Where each scalar lies: s_L, s_a, s_b and log τ. */
    private static final int S_L = 0, S_A = 1, S_B = 2, LOG_TAU = 3;

    private final ModelKind kind;
    private final double snrDb;
    private final List<TrainedLayer> layers = new ArrayList<>();
    private final Variable scalars = new Variable(4, 10);
    private final List<Backpropagation> workers;
    private final MaskPsi sigmoidMask = (MaskPsi) Architecture.COREM_LIPSAM_M.psi(DenoiserModel.PAPER_MASK);

    DenoiserLearner(ModelKind kind, double snrDb) {
        this.kind = kind;
        this.snrDb = snrDb;
        double threshold = 0.8 * Signals.LEVEL * Math.sqrt(Signals.powerRatio(-snrDb));
        scalars.values[LOG_TAU] = Math.log(threshold);
        for (int position = 0; kind.hasNetwork() && position < Layer.COUNT; position++) {
            layers.add(startingLayer(position, threshold));
        }
        workers = Stream.generate(() -> new Backpropagation(layers))
                .limit(WORKERS)
                .toList();
    }

    @Override
    public List<Variable> variables() {
        return Stream.concat(layers.stream().flatMap(layer -> Stream.of(layer.weights, layer.bias)), Stream.of(scalars))
                .toList();
    }

    @Override
    public double gradient(List<Example> batch) {
        FastBound bound = bound();
        Head head = new Head(kind, kind.isControlled() ? DenoiserModel.PAPER_C / bound.value() : 1, a(), b());
        Cores.each(layers.size(), i -> layers.get(i).prepare(i == 0 ? lipschitz() : 1));
        Cores.each(WORKERS, number -> {
            Backpropagation worker = workers.get(number);
            worker.reset();
            for (int i = number; i < batch.size(); i += WORKERS) {
                worker.add(batch.get(i).clean(), noisy(batch.get(i)), head, tau(), 1.0 / Corpus.CROP / batch.size());
            }
        });
        double[] byInputScale = new double[Layer.COUNT];
        Cores.each(
                layers.size(),
                i -> byInputScale[i] = layers.get(i)
                        .collect(workers.stream()
                                .map(worker -> worker.layerSums.get(i))
                                .toList()));

        double byBound = -sum(worker -> worker.headSums.byScale) * head.scale() / bound.value();
        if (kind.isControlled()) {
            scalars.gradient[S_L] = (byInputScale[0] + byBound * bound.byLipschitz()) * slope(S_L);
        }
        scalars.gradient[S_A] =
                (sum(worker -> worker.headSums.byA) + byBound * bound.byA()) * (A_HIGH - A_LOW) * slope(S_A);
        scalars.gradient[S_B] =
                (sum(worker -> worker.headSums.byB) + byBound * bound.byB()) * (B_HIGH - B_LOW) * slope(S_B);
        scalars.gradient[LOG_TAU] = layers.isEmpty() ? sum(worker -> worker.byThreshold) * tau() : 0;
        return sum(worker -> worker.loss);
    }

    @Override
    public Model model() {
        if (layers.isEmpty()) {
            return DenoiserModel.softThreshold(tau());
        }
        Weights weights = new Weights(layers.stream().map(TrainedLayer::export).toList(), kind.isControlled());
        return new DenoiserModel(
                kind,
                weights,
                lipschitz(),
                DenoiserModel.PAPER_C,
                new Mask(DenoiserModel.PAPER_MASK.g(), a(), b()),
                0,
                Map.of());
    }

    @Override
    public Demonstration demonstrate(Model model, Example example) {
        double[] noisy = noisy(example);
        return new Demonstration(
                example.clean(), noisy, model.denoiser().orElseThrow().denoise(noisy));
    }

    /** Every network starts as something like a soft threshold, with no dead units. */
    private TrainedLayer startingLayer(int position, double threshold) {
        boolean first = position == 0;
        boolean last = position == Layer.COUNT - 1;
        double pace = kind.isControlled() ? RESCALED_PACE : 1;
        double size = threshold / 2.5;
        double gain = 1;
        double offset = 0;
        if (kind == ModelKind.REM_AM_E && (first || last)) {
            // τ − net(τ − |z|)
            gain = -1;
            offset = threshold;
        } else if (kind == ModelKind.COREM_LIPSAM_E && last) {
            gain = -1;
            offset = 7 * size;
        } else if (kind == ModelKind.REM_AM_M && (first || last)) {
            gain = first ? 1 / threshold : -1;
            offset = first ? 0 : 2;
        }
        return new TrainedLayer(
                position, kind.isControlled(), gain, offset, pace, BIAS_PACE * (kind.usesMask() ? 1 : size));
    }

    /** B and its exact gradient, which stand in for the paper's spline table. */
    private FastBound bound() {
        double hypotenuse = Math.hypot(lipschitz(), 1);
        return kind == ModelKind.COREM_LIPSAM_M
                ? FastBound.of(sigmoidMask.withLine(a(), b()), lipschitz())
                : new FastBound(hypotenuse, lipschitz() / hypotenuse, 0, 0);
    }

    private double[] noisy(Example example) {
        return Signals.withNoise(example.clean(), -snrDb, new SplittableRandom(example.seed()));
    }

    private double lipschitz() {
        return kind.isControlled() ? RealFunctions.sigmoid(scalars.values[S_L]) : 1;
    }

    private double a() {
        return A_LOW + (A_HIGH - A_LOW) * RealFunctions.sigmoid(scalars.values[S_A]);
    }

    private double b() {
        return B_LOW + (B_HIGH - B_LOW) * RealFunctions.sigmoid(scalars.values[S_B]);
    }

    private double tau() {
        return Math.exp(scalars.values[LOG_TAU]);
    }

    private double slope(int scalar) {
        return RealFunctions.sigmoid(scalars.values[scalar]) * RealFunctions.sigmoid(-scalars.values[scalar]);
    }

    private double sum(ToDoubleFunction<Backpropagation> part) {
        return workers.stream().mapToDouble(part).sum();
    }
}
