package lipsam.recovery;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.denoiser.EnergyPrior;
import lipsam.signal.Boundary;
import lipsam.signal.Fourier;
import lipsam.signal.Room;
import lipsam.signal.Signals;

/**
 * Estimates a recording's noise level by MacKay's rule: σ² is the misfit over the degrees of freedom that the fit left,
 * and a random probe measures those. The fit is the descent solver's, so pauses and gaps between harmonics all count.
 */
public final class NoiseEstimate {
    private static final int MOST_SAMPLES = 4 * Signals.RATE;
    private static final double START_DB = -30;
    private static final double QUIETEST_DB = -70;
    private static final int UPDATES = 10;
    private static final int ROUNDS_PER_UPDATE = 3;
    private static final int SOLVER_STEPS = 16;

    private NoiseEstimate() {}

    /** In dB relative to the recording. Of a long one, the loudest four seconds are used. */
    public static double of(double[] recording, Room room, Boundary boundary, EnergyPrior prior) {
        Problem whole = new Problem(recording, room, boundary);
        Problem problem = whole;
        if (recording.length > MOST_SAMPLES) {
            int start = Signals.loudestStretch(recording, MOST_SAMPLES);
            problem = new Problem(Arrays.copyOfRange(recording, start, start + MOST_SAMPLES), room, Boundary.OPEN);
        }
        return estimate(problem, prior) + 2 * Signals.decibels(whole.gain() / problem.gain());
    }

    private static double estimate(Problem problem, EnergyPrior prior) {
        int observed = problem.observedLength();
        double[] probe = Arrays.copyOf(Signals.gaussian(observed, new SplittableRandom(0)), problem.length());
        double[] probeProjection = problem.backProjection(probe);
        double[] projection = problem.backProjection(problem.observation());
        Fourier fourier = problem.fourier();
        NormalEquations equations = new NormalEquations(problem);
        double noiseDb = START_DB;
        double[] x = fourier.spectrumOf(
                RidgeFilter.forNoise(Signals.powerRatio(noiseDb)).solve(problem));
        double[] response = fourier.newSpectrum();
        for (int update = 0; update < UPDATES; update++) {
            Majoriser majoriser =
                    new Majoriser(prior, new Descent(prior, Signals.powerRatio(noiseDb)).variance(), problem.length());
            for (int round = 0; round < ROUNDS_PER_UPDATE; round++) {
                majoriser.touch(fourier.signalOf(x));
                equations.useWeights(majoriser.weights());
                equations.improve(x, projection, SOLVER_STEPS);
            }
            equations.improve(response, probeProjection, 2 * SOLVER_STEPS);
            double freedom = observed * (1 - Signals.dot(probeProjection, response) / Signals.dot(probe, probe));
            double found =
                    Signals.decibels(equations.misfit(x) / Math.max(1, freedom) / (Signals.LEVEL * Signals.LEVEL));
            noiseDb = Math.max(QUIETEST_DB, Math.min(0, found));
        }
        return noiseDb;
    }
}
