package lipsam.prior.denoiser;

/**
 * What one pass of a denoiser makes of a signal. All but the last go frame by frame, with a value for each bin.
 *
 * @param coefficients z = Gx, as (re, im)
 * @param amplitudes v = |z|/strength
 * @param network M(L·v), or the constant that stands in for a network
 * @param noiseShares ψ(M, v)/v: the share of each coefficient that is taken for noise, before the scaling by C/B
 * @param passedShares the share that is let through
 */
public record Stages(
        double[] coefficients,
        double[] amplitudes,
        double[] network,
        double[] noiseShares,
        double[] passedShares,
        double[] denoised) {}
