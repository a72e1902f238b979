package lipsam.signal.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lipsam.signal.kernel.simd.Vectors.SPECIES;
import static lipsam.signal.kernel.simd.Vectors.STEP;

import jdk.incubator.vector.DoubleVector;
import lipsam.core.Cores;
import lipsam.signal.kernel.LaneFourier;

/**
 * Real transforms of length 2M through the complex transform Z of z = even + i·odd samples. With θ = πk/M, bin k of the real
 * signal is (Zₖ + Z̄ⱼ)/2 − i·e^(−iθ)·(Zₖ − Z̄ⱼ)/2 for j = M − k, so bins k and j are always worked on together.
 */
final class VectorLaneFourier implements LaneFourier {
    private static final int PAIRS_PER_SPAN = 2048;

    private final ComplexFourier complex;
    private final int[] slots;
    /** The slots of k and j for each pair, in the order of memory. */
    private final int[] pairs;
    /** (cos θ, sin θ)/2 for each pair. */
    private final double[] turns;

    VectorLaneFourier(int length) {
        int half = length / 2;
        complex = new ComplexFourier(half);
        slots = new int[half];
        for (int row = 0; row < half; row++) {
            slots[complex.binOfRow[row]] = row * ROW;
        }
        pairs = new int[half / 2 * 2];
        turns = new double[pairs.length];
        for (int row = 1, at = 0; row < half; row++) {
            int k = complex.binOfRow[row];
            if (slots[k] <= slots[half - k]) {
                pairs[at] = slots[k];
                turns[at++] = Math.cos(Math.PI * k / half) / 2;
                pairs[at] = slots[half - k];
                turns[at++] = Math.sin(Math.PI * k / half) / 2;
            }
        }
    }

    @Override
    public int slot(int bin) {
        return slots[bin];
    }

    @Override
    public void forward(double[] block) {
        complex.forward(block);
        mixOuterBins(block, 1);
        Cores.spans(pairs.length / 2, PAIRS_PER_SPAN, (from, to) -> mixPairs(block, from, to, 1));
    }

    @Override
    public void inverse(double[] block) {
        mixOuterBins(block, 0.5);
        Cores.spans(pairs.length / 2, PAIRS_PER_SPAN, (from, to) -> mixPairs(block, from, to, -1));
        complex.inverse(block);
    }

    @Override
    public void filter(double[] block, double[] gains) {
        complex.forward(block);
        mixOuterBins(block, 1);
        for (int lane = 0; lane < LANES; lane++) {
            block[lane] *= gains[lane];
            block[LANES + lane] *= gains[slots.length * LANES + lane];
        }
        mixOuterBins(block, 0.5);
        filterPairs(block, gains);
        complex.inverse(block);
    }

    private static void mixOuterBins(double[] block, double scale) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = block[lane] + block[LANES + lane];
            block[LANES + lane] = scale * (block[lane] - block[LANES + lane]);
            block[lane] = scale * sum;
        }
    }

    /** From Z to the real signal's bins for a direction of 1, and back for −1. */
    private void mixPairs(double[] block, int from, int to, double direction) {
        for (int i = from * LANES; i < to * LANES; i += STEP) {
            int at = 2 * (i >> 3), p = pairs[at] + (i & 7), q = pairs[at + 1] + (i & 7);
            DoubleVector cos = broadcast(SPECIES, direction * turns[at]),
                    sin = broadcast(SPECIES, turns[at + 1]),
                    half = broadcast(SPECIES, 0.5);
            DoubleVector pr = fromArray(SPECIES, block, p), pi = fromArray(SPECIES, block, p + LANES);
            DoubleVector qr = fromArray(SPECIES, block, q), qi = fromArray(SPECIES, block, q + LANES);
            DoubleVector meanRe = pr.add(qr).mul(half), meanIm = pi.sub(qi).mul(half);
            DoubleVector dr = pr.sub(qr), di = pi.add(qi);
            DoubleVector turnedRe = di.mul(cos).sub(dr.mul(sin));
            DoubleVector turnedIm = dr.mul(cos).add(di.mul(sin));
            meanRe.add(turnedRe).intoArray(block, p);
            meanIm.sub(turnedIm).intoArray(block, p + LANES);
            meanRe.sub(turnedRe).intoArray(block, q);
            broadcast(SPECIES, 0).sub(meanIm.add(turnedIm)).intoArray(block, q + LANES);
        }
    }

    /** Mixing, the gains and unmixing in one: Zₖ ← (s − d·sin θ)·Zₖ + i·d·cos θ·Z̄ⱼ, for gains s ± d. */
    private void filterPairs(double[] block, double[] gains) {
        for (int i = 0, end = pairs.length / 2 * LANES; i < end; i += STEP) {
            int at = 2 * (i >> 3), p = pairs[at] + (i & 7), q = pairs[at + 1] + (i & 7);
            DoubleVector low = fromArray(SPECIES, gains, p - (pairs[at] >> 1)),
                    high = fromArray(SPECIES, gains, q - (pairs[at + 1] >> 1));
            DoubleVector mean = low.add(high).mul(broadcast(SPECIES, 0.5)), difference = low.sub(high);
            DoubleVector across = difference.mul(broadcast(SPECIES, turns[at])),
                    tilt = difference.mul(broadcast(SPECIES, turns[at + 1]));
            DoubleVector ownLow = mean.sub(tilt), ownHigh = mean.add(tilt);
            DoubleVector pr = fromArray(SPECIES, block, p), pi = fromArray(SPECIES, block, p + LANES);
            DoubleVector qr = fromArray(SPECIES, block, q), qi = fromArray(SPECIES, block, q + LANES);
            pr.mul(ownLow).add(qi.mul(across)).intoArray(block, p);
            pi.mul(ownLow).add(qr.mul(across)).intoArray(block, p + LANES);
            qr.mul(ownHigh).add(pi.mul(across)).intoArray(block, q);
            qi.mul(ownHigh).add(pr.mul(across)).intoArray(block, q + LANES);
        }
    }
}
