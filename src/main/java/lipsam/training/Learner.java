package lipsam.training;

import java.util.List;
import lipsam.prior.Model;

/** A model being trained. */
interface Learner {
    /** A clean crop, and the seed of everything that is done to it. */
    record Example(double[] clean, long seed) {}

    List<Variable> variables();

    /** The mean loss over a batch. Leaves its gradient in the variables. */
    double gradient(List<Example> batch);

    /** The model as it stands. */
    Model model();

    /** Degrades a clean crop as training does, and restores it with a model. */
    Demonstration demonstrate(Model model, Example example);
}
