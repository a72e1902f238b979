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
    /** (cos θ, sin θ)/2 for each pair. */
    private final double[] turns;

    VectorFourierBlock(int length) {
        half = length / 2;
        reversalShift = Integer.numberOfLeadingZeros(half) + 1;
        re = new double[half * LANES];
        im = new double[half * LANES];
        butterflies = new Butterflies(re, im);
        turns = new double[half];
        for (int pair = 0; pair < half / 2; pair++) {
            // Reversing the bits twice undoes it, so this is the pair's k.
            int k = slot(lowRow(pair)) / LANES;
            turns[2 * pair] = Math.cos(Math.PI * k / half) / 2;
            turns[2 * pair + 1] = Math.sin(Math.PI * k / half) / 2;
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

    /** Pairs go in the order of memory. Bins below M/2 have the even rows, and bin M/2, its own partner, has row 1. */
    private static int lowRow(int pair) {
        return Math.max(1, 2 * pair);
    }

    /** Negating a bin flips all bits of its row below the highest. */
    private static int highRow(int pair) {
        return lowRow(pair) ^ (Integer.highestOneBit(lowRow(pair)) - 1);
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
        for (int i = 0; i < re.length / 2; i += STEP) {
            int pair = i / LANES, p = lowRow(pair) * LANES + i % LANES, q = highRow(pair) * LANES + i % LANES;
            DoubleVector cos = broadcast(SPECIES, direction * turns[2 * pair]),
                    sin = broadcast(SPECIES, turns[2 * pair + 1]);
            DoubleVector pr = fromArray(SPECIES, re, p),
                    pi = fromArray(SPECIES, im, p),
                    qr = fromArray(SPECIES, re, q),
                    qi = fromArray(SPECIES, im, q);
            DoubleVector meanRe = pr.add(qr).mul(broadcast(SPECIES, 0.5)),
                    meanIm = pi.sub(qi).mul(broadcast(SPECIES, 0.5));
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
        for (int i = 0; i < re.length / 2; i += STEP) {
            int pair = i / LANES, p = lowRow(pair) * LANES + i % LANES, q = highRow(pair) * LANES + i % LANES;
            DoubleVector low = fromArray(SPECIES, gains, p), high = fromArray(SPECIES, gains, q);
            DoubleVector mean = low.add(high).mul(broadcast(SPECIES, 0.5)), difference = low.sub(high);
            DoubleVector across = difference.mul(broadcast(SPECIES, turns[2 * pair])),
                    tilt = difference.mul(broadcast(SPECIES, turns[2 * pair + 1]));
            DoubleVector ownLow = mean.sub(tilt), ownHigh = mean.add(tilt);
            DoubleVector pr = fromArray(SPECIES, re, p),
                    pi = fromArray(SPECIES, im, p),
                    qr = fromArray(SPECIES, re, q),
                    qi = fromArray(SPECIES, im, q);
            pr.mul(ownLow).add(qi.mul(across)).intoArray(re, p);
            pi.mul(ownLow).add(qr.mul(across)).intoArray(im, p);
            qr.mul(ownHigh).add(pi.mul(across)).intoArray(re, q);
            qi.mul(ownHigh).add(pr.mul(across)).intoArray(im, q);
        }
    }
}
