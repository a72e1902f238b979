package lipsam.signal;

import java.util.Arrays;
import lipsam.core.Cancellation;
import lipsam.core.Cores;

/**
 * Lowers ½·xᵀAx − bᵀx for a symmetric, positive semi-definite A, with a diagonal preconditioner. No step raises it, so a
 * caller may stop after any number of them.
 */
public final class ConjugateGradients {
    /** image = A·x. */
    @FunctionalInterface
    public interface Operator {
        void apply(double[] x, double[] image);
    }

    private final Operator operator;
    private final double[] preconditioner;
    private final double[] residual;
    private final double[] direction;
    private final double[] image;

    public ConjugateGradients(int length, Operator operator) {
        this.operator = operator;
        preconditioner = Signals.filled(length, 1);
        residual = new double[length];
        direction = new double[length];
        image = new double[length];
    }

    /** For the caller to fill with about 1/Aᵢᵢ. A zero holds that element of x where it is. */
    public double[] preconditioner() {
        return preconditioner;
    }

    /** b − Ax. It must be right before the steps, whether the caller fills it or {@link #startFrom} does. */
    public double[] residual() {
        return residual;
    }

    public ConjugateGradients startFrom(double[] x, double[] b) {
        operator.apply(x, image);
        System.arraycopy(b, 0, residual, 0, b.length);
        Signals.addScaled(residual, -1, image);
        return this;
    }

    /** Takes steps from x, in place. */
    public void improve(double[] x, int steps) {
        Arrays.fill(direction, 0);
        iterate(x, step(x, 0), steps, 0);
    }

    /**
     * Like {@link #improve}, but the first step goes along an earlier move, which is then replaced by this one. When the
     * system changes a little between calls, a plain restart would forget the directions in which progress is slow.
     */
    public void resume(double[] x, int steps, double[] move) {
        for (int i = 0; i < x.length; i++) {
            direction[i] = preconditioner[i] == 0 ? 0 : move[i];
        }
        System.arraycopy(x, 0, move, 0, x.length);
        operator.apply(direction, image);
        double curvature = Signals.dot(direction, image);
        double size = step(x, curvature > 0 ? Signals.dot(residual, direction) / curvature : 0);
        double overlap = Cores.sum(x.length, Signals.SPAN, (start, end) -> weighted(image, start, end));
        // The next direction is the preconditioned residual plus this multiple of the move. That makes the two
        // conjugate, so the next step does not undo this one.
        double multiple = curvature > 0 ? -overlap / curvature : 0;
        iterate(x, size, steps - 1, multiple);
        for (int i = 0; i < x.length; i++) {
            move[i] = x[i] - move[i];
        }
    }

    private void iterate(double[] x, double firstSize, int steps, double firstMemory) {
        double size = firstSize;
        double memory = firstMemory;
        for (int step = 0; step < steps && size > 0; step++) {
            Cancellation.check();
            turn(memory);
            operator.apply(direction, image);
            double curvature = Signals.dot(direction, image);
            if (!(curvature > 0)) {
                return;
            }
            double previous = size;
            size = step(x, size / curvature);
            memory = size / previous;
        }
    }

    /** Moves x and the residual, and returns the residual's preconditioned square. */
    private double step(double[] x, double length) {
        return Cores.sum(x.length, Signals.SPAN, (start, end) -> {
            for (int i = start; i < end; i++) {
                x[i] += length * direction[i];
                residual[i] -= length * image[i];
            }
            return weighted(residual, start, end);
        });
    }

    /** Σ preconditioner·residual·other, with two running sums, since one would wait on each addition. */
    private double weighted(double[] other, int start, int end) {
        double even = 0;
        double odd = 0;
        int i = start;
        for (; i + 1 < end; i += 2) {
            even += preconditioner[i] * residual[i] * other[i];
            odd += preconditioner[i + 1] * residual[i + 1] * other[i + 1];
        }
        return even + odd + (i < end ? preconditioner[i] * residual[i] * other[i] : 0);
    }

    private void turn(double memory) {
        Cores.spans(direction.length, Signals.SPAN, (start, end) -> {
            for (int i = start; i < end; i++) {
                direction[i] = preconditioner[i] * residual[i] + memory * direction[i];
            }
        });
    }
}
