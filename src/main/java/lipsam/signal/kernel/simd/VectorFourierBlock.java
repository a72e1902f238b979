package lipsam.signal.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lipsam.signal.kernel.simd.DoubleTiles.SPECIES;

import jdk.incubator.vector.DoubleVector;
import lipsam.signal.kernel.FourierBlock;

/**
 * Real transforms of length 2M through the complex transform Z of z = even + i·odd. With θ = πk/M, bin k of the real signal
 * is (Zₖ + Z̄ⱼ)/2 − i·e^(−iθ)·(Zₖ − Z̄ⱼ)/2 for j = M − k, so bins k and j are always worked on together.
 */
final class VectorFourierBlock implements FourierBlock {
    private static final int STEP = DoubleTiles.LANES;

    private final int half;
    private final int reversalShift;
    private final Butterflies butterflies;
    private final double[] re;
    private final double[] im;
    /** (cos θ, sin θ)/2 for k up to M/2. */
    private final double[] turns;

    VectorFourierBlock(int length) {
        half = length / 2;
        reversalShift = Integer.numberOfLeadingZeros(half) + 1;
        re = new double[half * LANES];
        im = new double[half * LANES];
        butterflies = new Butterflies(re, im);
        turns = new double[half + 2];
        for (int k = 0; k <= half / 2; k++) {
            turns[2 * k] = Math.cos(Math.PI * k / half) / 2;
            turns[2 * k + 1] = Math.sin(Math.PI * k / half) / 2;
        }
    }

    @Override
    public double[] even() {
        return re;
    }

    @Override
    public double[] odd() {
        return im;
    }

    @Override
    public int slot(int bin) {
        return (Integer.reverse(bin) >>> reversalShift) * LANES;
    }

    @Override
    public void read(double[] signal, int[] starts, double[] taper) {
        for (int lane = 0; lane < LANES; lane += STEP) {
            Transposition.intoLanes(signal, starts, taper, re, im, lane);
        }
    }

    @Override
    public void addTo(double[] signal, int start, double[] taper, int lane, int from, int to) {
        int whole = to - (to - from) % LANES;
        for (int place = 0; place < LANES; place += STEP) {
            Transposition.addFromLane(re, im, lane, taper, signal, start, from, whole, place);
        }
        FourierBlock.super.addTo(signal, start, taper, lane, whole, to);
    }

    @Override
    public void forward() {
        butterflies.forward();
        mixOuterBins(1);
        mixPairs(1);
    }

    @Override
    public void inverse() {
        mixOuterBins(0.5);
        mixPairs(-1);
        butterflies.inverse();
    }

    @Override
    public void filter(double[] gains) {
        butterflies.forward();
        mixOuterBins(1);
        for (int lane = 0; lane < LANES; lane++) {
            re[lane] *= gains[lane];
            im[lane] *= gains[re.length + lane];
        }
        mixOuterBins(0.5);
        filterPairs(gains);
        butterflies.inverse();
    }

    private void mixOuterBins(double scale) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = re[lane] + im[lane];
            im[lane] = scale * (re[lane] - im[lane]);
            re[lane] = scale * sum;
        }
    }

    /** From Z to the real signal's bins for a direction of 1, and back for −1. */
    private void mixPairs(double direction) {
        for (int i = LANES; i < (half / 2 + 1) * LANES; i += STEP) {
            int k = i / LANES, p = slot(k) + i % LANES, q = slot(half - k) + i % LANES;
            DoubleVector cos = broadcast(SPECIES, direction * turns[2 * k]), sin = broadcast(SPECIES, turns[2 * k + 1]);
            DoubleVector pr = fromArray(SPECIES, re, p), pi = fromArray(SPECIES, im, p), qr = fromArray(SPECIES, re, q), qi = fromArray(SPECIES, im, q);
            DoubleVector meanRe = pr.add(qr).mul(broadcast(SPECIES, 0.5)), meanIm = pi.sub(qi).mul(broadcast(SPECIES, 0.5));
            DoubleVector dr = pr.sub(qr), di = pi.add(qi);
            DoubleVector turnedRe = di.mul(cos).sub(dr.mul(sin));
            DoubleVector turnedIm = dr.mul(cos).add(di.mul(sin));
            meanRe.add(turnedRe).intoArray(re, p);
            meanIm.sub(turnedIm).intoArray(im, p);
            meanRe.sub(turnedRe).intoArray(re, q);
            broadcast(SPECIES, 0).sub(meanIm.add(turnedIm)).intoArray(im, q);
        }
    }

    /** Mixing, the gains and unmixing in one: Zₖ ← (s − d·sin θ)·Zₖ + i·d·cos θ·Z̄ⱼ, for gains s ± d. */
    private void filterPairs(double[] gains) {
        for (int i = LANES; i < (half / 2 + 1) * LANES; i += STEP) {
            int k = i / LANES, p = slot(k) + i % LANES, q = slot(half - k) + i % LANES;
            DoubleVector low = fromArray(SPECIES, gains, i), high = fromArray(SPECIES, gains, (half - k) * LANES + i % LANES);
            DoubleVector mean = low.add(high).mul(broadcast(SPECIES, 0.5)), difference = low.sub(high);
            DoubleVector across = difference.mul(broadcast(SPECIES, turns[2 * k])), tilt = difference.mul(broadcast(SPECIES, turns[2 * k + 1]));
            DoubleVector ownLow = mean.sub(tilt), ownHigh = mean.add(tilt);
            DoubleVector pr = fromArray(SPECIES, re, p), pi = fromArray(SPECIES, im, p), qr = fromArray(SPECIES, re, q), qi = fromArray(SPECIES, im, q);
            pr.mul(ownLow).add(qi.mul(across)).intoArray(re, p);
            pi.mul(ownLow).add(qr.mul(across)).intoArray(im, p);
            qr.mul(ownHigh).add(pi.mul(across)).intoArray(re, q);
            qi.mul(ownHigh).add(pr.mul(across)).intoArray(im, q);
        }
    }
}
