package lipsam.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lipsam.prior.EnergyPrior;
import lipsam.prior.energy.BorderedGrid;
import lipsam.prior.energy.Energy;
import lipsam.prior.energy.Majoriser;
import lipsam.prior.energy.Smoothing;
import lipsam.restore.damage.Majorisation;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomFit;
import lipsam.restore.damage.room.RoomTerm;
import lipsam.signal.Framing;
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
    private static final int BINS = Framing.PAPER.bins();

    final double[] byKernels = new double[EnergyPrior.TERMS * EnergyPrior.TAPS];
    final double[] byC = new double[EnergyPrior.TERMS * BINS];
    final double[] byEpsilon = new double[EnergyPrior.TERMS * BINS];
    final double loss;

    private final EnergyPrior prior;
    private final Energy energy;
    private final Stft stft;

    /** @param unrolled how many of the last rounds the gradient passes through */
    record Schedule(int rounds, int unrolled, int solverSteps) {}

    PriorGradient(EnergyPrior prior, RandomScene scene, Boundary boundary, Schedule schedule) {
        this.prior = prior;
        energy = Energy.learned(prior, Signals.RATE);
        RoomTerm term = scene.term(boundary);
        stft = new Stft(energy.framing(), term.length());
        Majoriser majoriser = new Majoriser(energy, term.length());
        RoomFit fit = term.weightedFit(energy.framing());

        List<double[]> estimates = new ArrayList<>(List.of(fit.start()));
        double[] estimate = estimates.get(0).clone();
        Majorisation loop =
                new Majorisation(majoriser, round -> term.variance(), fit.afresh(schedule.solverSteps), estimate);
        while (loop.rounds() < schedule.rounds) {
            loop.advance();
            estimates.add(estimate.clone());
        }
        loss = -SiSnr.of(estimates.get(schedule.rounds), scene.clean());

        double[] byEstimate = Arrays.copyOf(
                lossGradient(Arrays.copyOf(estimates.get(schedule.rounds), scene.clean().length), scene.clean()),
                term.length());
        for (int round = schedule.rounds - 1; round >= schedule.rounds - schedule.unrolled; round--) {
            majoriser.moveTo(estimates.get(round), term.variance());
            fit.useWeights(majoriser.weights());
            double[] adjoint = fit.improved(new double[term.length()], byEstimate, schedule.solverSteps);
            double[] byPower = throughWeights(byWeights(adjoint, estimates.get(round + 1)), majoriser.power());
            double[] coefficients = stft.analyse(estimates.get(round));
            Arrays.setAll(coefficients, i -> 2 * byPower[i >> 1] * coefficients[i] / term.variance());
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

    private BorderedGrid byWeights(double[] adjoint, double[] solution) {
        double[] lambda = stft.analyse(adjoint);
        double[] z = stft.analyse(solution);
        BorderedGrid field = new BorderedGrid(energy, stft.frames());
        for (int i = 0; i < z.length / 2; i++) {
            field.values()[field.start(i / BINS) + i % BINS] =
                    -(lambda[2 * i] * z[2 * i] + lambda[2 * i + 1] * z[2 * i + 1]);
        }
        return field;
    }

    /** Back through w = Σ Wᵀ ∗ r with r = c/s and s = ε + W ∗ p. Adds to the parameters' gradients and returns p̄. */
    private double[] throughWeights(BorderedGrid byWeights, BorderedGrid power) {
        int frames = stft.frames();
        double[] byPower = new double[frames * BINS];

        BorderedGrid ratios = new BorderedGrid(energy, frames);
        BorderedGrid bySmoothed = new BorderedGrid(energy, frames);
        for (int term = 0; term < EnergyPrior.TERMS; term++) {
            Smoothing kernel = energy.terms().get(term).kernel();
            BorderedGrid.Band forward = power.band(kernel, 1);
            double[] smoothed = power.convolved(forward, frames);
            double[] byRatios = byWeights.convolved(forward, frames);
            for (int frame = 0; frame < frames; frame++) {

                for (int bin = 0, at = power.start(frame), own = term * BINS; bin < BINS; bin++, at++, own++) {
                    double reciprocal = 1 / (prior.epsilon()[own] + smoothed[at]);
                    ratios.values()[at] = prior.c()[own] * reciprocal;
                    bySmoothed.values()[at] = -byRatios[at] * ratios.values()[at] * reciprocal;
                    byC[own] += byRatios[at] * reciprocal;
                    byEpsilon[own] += bySmoothed.values()[at];
                }
            }
            for (int tap = 0, from = power.start(0), count = power.start(frames) - from;
                    tap < EnergyPrior.TAPS;
                    tap++) {
                int shifted = from + power.offset(kernel, tap);
                byKernels[term * EnergyPrior.TAPS + tap] +=
                        Signals.dot(ratios.values(), from, byWeights.values(), shifted, count)
                                + Signals.dot(bySmoothed.values(), from, power.values(), shifted, count);
            }
            double[] spread = bySmoothed.convolved(power.band(kernel, -1), frames);
            for (int i = 0; i < byPower.length; i++) {
                byPower[i] += spread[power.start(i / BINS) + i % BINS];
            }
        }
        return byPower;
    }
}
