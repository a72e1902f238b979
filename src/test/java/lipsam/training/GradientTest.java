package lipsam.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import lipsam.Fixtures;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every gradient against finite differences of the finished model, which runs in double precision on other code. */
class GradientTest {
    private static final double STEP = 1e-5;
    private static final List<Learner.Example> BATCH = List.of(
            new Learner.Example(Fixtures.speech(0, Corpus.CROP), 1),
            new Learner.Example(Fixtures.speech(3, Corpus.CROP), 2));

    @ParameterizedTest
    @EnumSource(names = "ENERGY_PRIOR", mode = EnumSource.Mode.EXCLUDE)
    void ofEachDenoiser(ModelKind kind) {
        DenoiserLearner learner = new DenoiserLearner(kind, 10);
        shake(learner, 0.002);
        DoubleSupplier loss = () -> {
            Model model = learner.model();
            return BATCH.stream()
                    .map(example -> learner.demonstrate(model, example))
                    .mapToDouble(
                            result -> Math.pow(Signals.distance(result.restored(), result.clean()), 2) / Corpus.CROP)
                    .average()
                    .orElseThrow();
        };
        assertThat(learner.gradient(BATCH)).isCloseTo(loss.getAsDouble(), withinPercentage(1e-3));
        for (Variable variable : learner.variables()) {
            if (variable.values.length == 4) {
                for (int scalar = 0; scalar < 4; scalar++) {
                    double[] axis = new double[4];
                    axis[scalar] = 1;
                    assertSlope(variable, axis, loss);
                }
            } else {
                assertSlope(variable, direction(variable), loss);
            }
        }
    }

    @Test
    void ofThePrior() {
        // The gradient treats each solve as exact, so the check solves it fully.
        PriorLearner learner = new PriorLearner(new PriorGradient.Schedule(2, 2, 250));
        shake(learner, 0.3);
        List<Learner.Example> batch = BATCH.stream()
                .map(example -> new Learner.Example(Arrays.copyOf(example.clean(), 1024), example.seed()))
                .limit(1)
                .toList();
        for (Variable variable : learner.variables()) {
            learner.gradient(batch);
            assertSlope(variable, direction(variable), () -> learner.gradient(batch));
        }
    }

    private static void shake(Learner learner, double size) {
        for (Variable variable : learner.variables()) {
            Signals.addScaled(
                    variable.values,
                    variable.values.length > 1000 ? size : 0.3,
                    Fixtures.noise(variable.values.length, learner.variables().indexOf(variable)));
        }
    }

    /** Half along the gradient and half at random, so that neither a wrong size nor a missing part hides. */
    private static double[] direction(Variable variable) {
        double[] random = Fixtures.noise(variable.values.length, 99);
        double[] direction = Signals.scaled(random, 1 / Signals.norm(random));
        Signals.addScaled(direction, 1 / Signals.norm(variable.gradient), variable.gradient);
        return direction;
    }

    /** Both ends are rounded to floats, as the model's weights are, so the step can be short enough to pass few kinks. */
    private static void assertSlope(Variable variable, double[] direction, DoubleSupplier loss) {
        double[] gradient = variable.gradient.clone();
        double[] centre = variable.values.clone();
        Arrays.setAll(variable.values, i -> (float) (centre[i] + STEP * direction[i]));
        double measured = loss.getAsDouble();
        double claimed = Signals.dot(gradient, variable.values);
        Arrays.setAll(variable.values, i -> (float) (centre[i] - STEP * direction[i]));
        measured -= loss.getAsDouble();
        claimed -= Signals.dot(gradient, variable.values);
        Arrays.setAll(variable.values, i -> centre[i]);
        assertThat(claimed / STEP)
                .as("%d values", direction.length)
                .isCloseTo(measured / STEP, within(0.01 * Math.abs(measured / STEP) + 1e-7));
    }
}
