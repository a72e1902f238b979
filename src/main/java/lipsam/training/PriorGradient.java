package lipsam.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lipsam.denoiser.EnergyPrior;
import lipsam.recovery.Descent;
import lipsam.recovery.Field;
import lipsam.recovery.Majoriser;
import lipsam.recovery.NormalEquations;
import lipsam.recovery.Problem;
import lipsam.signal.Boundary;
import lipsam.signal.Fourier;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/**
 * The gradient of −SI-SNR by the prior's parameters, through rounds of the descent solver.
 *
 * <p>A round solves A(w)·x = Hᵀy. Treating that solve as exact, its adjoint λ = A⁻¹·x̄ gives w̄ = −Re(conj(Gλ) ⊙ Gx), so
 * nothing has to pass through the conjugate-gradient steps.
 */
final class PriorGradient {
    private static final int BINS = Stft.BINS;

    final double[] byKernels = new double[EnergyPrior.TERMS * EnergyPrior.TAPS];
    final double[] byC = new double[EnergyPrior.TERMS * BINS];
    final double[] byEpsilon = new double[EnergyPrior.TERMS * BINS];
    final double loss;

    private final EnergyPrior prior;
    private final Stft stft;

    /** @param unrolled how many of the last rounds the gradient passes through */
    record Schedule(int rounds, int unrolled, int solverSteps) {}

    PriorGradient(EnergyPrior prior, RandomScene scene, Boundary boundary, Schedule schedule) {
        this.prior = prior;
        Problem problem = scene.problem(boundary);
        Fourier fourier = problem.fourier();
        Descent solver = new Descent(prior, Signals.powerRatio(scene.noiseDb()));
        stft = new Stft(problem.length());
        Majoriser majoriser = new Majoriser(prior, solver.variance(), problem.length());
        NormalEquations equations = new NormalEquations(problem);
        double[] projection = problem.backProjection(problem.observation());
        List<double[]> estimates = new ArrayList<>(List.of(solver.baseline().solve(problem)));
        for (int round = 0; round < schedule.rounds; round++) {
            majoriser.touch(estimates.get(round));
            equations.useWeights(majoriser.weights());
            double[] x = fourier.spectrumOf(estimates.get(round));
            equations.improve(x, projection, schedule.solverSteps);
            estimates.add(fourier.signalOf(x));
        }
        loss = -SiSnr.of(estimates.get(schedule.rounds), scene.clean());
        double[] byEstimate = Arrays.copyOf(
                lossGradient(Arrays.copyOf(estimates.get(schedule.rounds), problem.observedLength()), scene.clean()),
                problem.length());
        for (int round = schedule.rounds - 1; round >= schedule.rounds - schedule.unrolled; round--) {
            majoriser.touch(estimates.get(round));
            equations.useWeights(majoriser.weights());
            double[] adjoint = fourier.newSpectrum();
            equations.improve(adjoint, fourier.spectrumOf(byEstimate), schedule.solverSteps);
            double[] byPower =
                    throughWeights(byWeights(fourier.signalOf(adjoint), estimates.get(round + 1)), majoriser.power());
            double[] coefficients = stft.analyse(estimates.get(round));
            Arrays.setAll(coefficients, i -> 2 * byPower[i >> 1] * coefficients[i] / solver.variance());
            byEstimate = stft.synthesise(coefficients);
        }
    }

    /** With t the projection of x on the clean signal and e = x − t, it is (20/ln 10)·(e/‖e‖² − t/‖t‖²). */
    private static double[] lossGradient(double[] estimate, double[] clean) {
        double[] target = Signals.scaled(clean, Signals.dot(estimate, clean) / Signals.dot(clean, clean));
        double[] error = estimate.clone();
        Signals.addScaled(error, -1, target);
        double[] gradient = Signals.scaled(error, 20 / Math.log(10) / Signals.dot(error, error));
        Signals.addScaled(gradient, -20 / Math.log(10) / Signals.dot(target, target), target);
        return gradient;
    }

    private Field byWeights(double[] adjoint, double[] solution) {
        double[] lambda = stft.analyse(adjoint);
        double[] z = stft.analyse(solution);
        Field field = new Field(stft.frames());
        for (int i = 0; i < z.length / 2; i++) {
            field.values()[Field.start(i / BINS) + i % BINS] =
                    -(lambda[2 * i] * z[2 * i] + lambda[2 * i + 1] * z[2 * i + 1]);
        }
        return field;
    }

    /** Back through w = Σ Wᵀ ∗ r with r = c/s and s = ε + W ∗ p. Adds to the parameters' gradients and returns p̄. */
    private double[] throughWeights(Field byWeights, Field power) {
        int frames = stft.frames();
        double[] byPower = new double[frames * BINS];
        double[] smoothed = new double[Field.ROW];
        double[] row = new double[Field.ROW];
        Field ratios = new Field(frames);
        Field bySmoothed = new Field(frames);
        for (int term = 0; term < EnergyPrior.TERMS; term++) {
            double[] kernel = prior.kernel(term);
            for (int frame = 0; frame < frames; frame++) {
                power.smooth(kernel, frame, smoothed);
                byWeights.smooth(kernel, frame, row);
                for (int bin = 0, at = Field.start(frame), own = term * BINS; bin < BINS; bin++, at++, own++) {
                    double reciprocal = 1 / (prior.epsilon()[own] + smoothed[bin]);
                    ratios.values()[at] = prior.c()[own] * reciprocal;
                    bySmoothed.values()[at] = -row[bin] * ratios.values()[at] * reciprocal;
                    byC[own] += row[bin] * reciprocal;
                    byEpsilon[own] += bySmoothed.values()[at];
                }
            }
            for (int tap = 0, from = Field.start(0), count = Field.start(frames) - from;
                    tap < EnergyPrior.TAPS;
                    tap++) {
                byKernels[term * EnergyPrior.TAPS + tap] += Signals.dot(
                                ratios.values(), from, byWeights.values(), from + Field.offset(tap), count)
                        + Signals.dot(bySmoothed.values(), from, power.values(), from + Field.offset(tap), count);
            }
            for (int frame = 0; frame < frames; frame++) {
                bySmoothed.spread(kernel, frame, row);
                for (int bin = 0; bin < BINS; bin++) {
                    byPower[frame * BINS + bin] += row[bin];
                }
            }
        }
        return byPower;
    }
}
