package lipsam.training;

import lipsam.core.Adam;

/** Numbers that are learned, with their gradient and their optimiser. */
final class Variable {
    final double[] values;
    final double[] gradient;

    private final double pace;
    private final Adam adam;

    /** @param pace a factor on the learning rate */
    Variable(int size, double pace) {
        this.pace = pace;
        values = new double[size];
        gradient = new double[size];
        adam = new Adam(size);
    }

    void descend(double rate) {
        adam.step(values, gradient, pace * rate);
    }
}
