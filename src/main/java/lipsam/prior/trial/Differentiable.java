package lipsam.prior.trial;

import java.util.function.UnaryOperator;
import lipsam.signal.Signals;

/** A map between vectors, with its backward pass. It changes no array that it is given, and threads may share it. */
@FunctionalInterface
interface Differentiable {
    /**
     * The map at one point.
     *
     * @param pullBack multiplies by the transposed Jacobian there
     */
    record Pass(double[] output, UnaryOperator<double[]> pullBack) {}

    Pass at(double[] input);

    /** The chain rule. */
    default Differentiable then(Differentiable next) {
        return input -> {
            Pass first = at(input);
            Pass second = next.at(first.output);
            return new Pass(second.output, back -> first.pullBack.apply(second.pullBack.apply(back)));
        };
    }

    /** A map whose Jacobian is the same everywhere. */
    static Differentiable affine(UnaryOperator<double[]> map, UnaryOperator<double[]> transposed) {
        return input -> new Pass(map.apply(input), transposed);
    }

    static Differentiable scaling(double factor) {
        UnaryOperator<double[]> scale = values -> factor == 1 ? values : Signals.scaled(values, factor);
        return affine(scale, scale);
    }
}
