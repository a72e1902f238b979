package lipsam.core;

/** Kingma and Ba's optimiser, with their default decay rates. It minimises. */
public final class Adam {
    private static final double MOMENTUM = 0.9;
    private static final double MEMORY = 0.999;
    private static final double EPSILON = 1e-8;

    private final double[] mean;
    private final double[] meanSquare;
    private int steps;

    public Adam(int size) {
        mean = new double[size];
        meanSquare = new double[size];
    }

    public void step(double[] values, double[] gradient, double rate) {
        steps++;
        double onMean = rate / (1 - Math.pow(MOMENTUM, steps));
        double onSquare = 1 / (1 - Math.pow(MEMORY, steps));
        for (int i = 0; i < values.length; i++) {
            mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i];
            meanSquare[i] = MEMORY * meanSquare[i] + (1 - MEMORY) * gradient[i] * gradient[i];
            values[i] -= onMean * mean[i] / (Math.sqrt(onSquare * meanSquare[i]) + EPSILON);
        }
    }
}
