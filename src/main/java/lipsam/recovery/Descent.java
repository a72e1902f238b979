package lipsam.recovery;

import java.util.Arrays;
import lipsam.denoiser.EnergyPrior;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;
import lipsam.signal.Spectrogram;
import lipsam.signal.Stft;
import org.jspecify.annotations.Nullable;

/**
 * Lowers J(x) = ‖Hx − y‖²/(2σ²) + prior(x) by majorisation: replace the prior by its tangent, and take a few
 * conjugate-gradient steps on the quadratic that results.
 *
 * @param noiseRatio n, where σ² = n·mean(y²)
 */
public record Descent(EnergyPrior prior, double noiseRatio) implements Solver {
    public static final int STEPS_PER_ROUND = 8;

    @Override
    public SolverKind kind() {
        return SolverKind.DESCENT;
    }

    public double variance() {
        return noiseRatio * Signals.LEVEL * Signals.LEVEL;
    }

    @Override
    public Guarantee guarantee(Problem problem) {
        return new Guarantee(
                Guarantee.Kind.DESCENT,
                "The energy never rises, and the iterates approach stationary points. There may be more than one.");
    }

    @Override
    public RidgeFilter baseline() {
        return RidgeFilter.forNoise(noiseRatio);
    }

    @Override
    public Iteration start(Problem problem, double @Nullable [] warmStart) {
        return new Rounds(this, problem, warmStart == null ? baseline().solve(problem) : warmStart.clone());
    }

    /** What each weight would leave of a coefficient if there were no room: 1/(1 + w). */
    @Override
    public Spectrogram.Frames mask(double[] state) {
        Majoriser majoriser = new Majoriser(prior, variance(), state.length);
        majoriser.touch(state);
        return (frame, bins) -> Arrays.setAll(bins, bin -> 1 / (1 + majoriser.weights()[frame * Stft.BINS + bin]));
    }

    private static final class Rounds implements Iteration {
        private final Fourier fourier;
        private final double variance;
        private final Majoriser majoriser;
        private final NormalEquations equations;
        private final double[] backProjection;
        private final double[] spectrum;
        private final double[] lastMove;
        private final double[] estimate;
        private double energy;

        Rounds(Descent solver, Problem problem, double[] start) {
            fourier = problem.fourier();
            variance = solver.variance();
            majoriser = new Majoriser(solver.prior, variance, problem.length());
            equations = new NormalEquations(problem);
            backProjection = problem.backProjection(problem.observation());
            estimate = start;
            spectrum = fourier.spectrumOf(start);
            lastMove = fourier.newSpectrum();
            measure(equations.misfit(spectrum));
        }

        @Override
        public void advance() {
            equations.useWeights(majoriser.weights());
            fourier.forward(estimate, spectrum);
            equations.resume(spectrum, backProjection, STEPS_PER_ROUND, lastMove);
            double misfit = equations.misfit(spectrum);
            fourier.inverse(spectrum, estimate);
            measure(misfit);
        }

        private void measure(double misfit) {
            energy = misfit / (2 * variance) + majoriser.touch(estimate);
        }

        @Override
        public double[] estimate() {
            return estimate;
        }

        @Override
        public double energy() {
            return energy;
        }
    }
}
