package lipsam.signal.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lipsam.signal.kernel.simd.DoubleTiles.SPECIES;

import jdk.incubator.vector.DoubleVector;
import lipsam.signal.kernel.FourierBlock;

/**
 * The complex FFT of every lane of a block, in radix 4, with the bins in bit-reversed order.
 *
 * <p>A group of n elements holds the signal's polynomial modulo xⁿ − r⁴. A pass splits it into its remainders modulo
 * xⁿᐟ⁴ − r·(1, −1, −i, i). The turn r is the same throughout a group, so no value ever has to change its lane.
 */
final class Butterflies {
    private static final int LANES = FourierBlock.LANES;
    private static final int STEP = DoubleTiles.LANES;
    /** A group of this many values fits the first-level cache, so it is finished before the next is begun. */
    private static final int CACHED = 2048;

    private final double[] re;
    private final double[] im;
    /** (re, im) of r, r² and r³ for each group. */
    private final double[] turns;
    /** A length that is no power of four is halved first. */
    private final int largestGroup;

    Butterflies(double[] re, double[] im) {
        this.re = re;
        this.im = im;
        int length = re.length / LANES;
        largestGroup = re.length >> (Integer.numberOfTrailingZeros(length) % 2);
        turns = new double[6 * (length / 4)];
        for (int group = 0; group < length / 4; group++) {
            double angle = -Math.PI / 2 * Math.scalb((double) Integer.toUnsignedLong(Integer.reverse(group)), -32);
            for (int power = 1; power <= 3; power++) {
                turns[6 * group + 2 * power - 2] = Math.cos(power * angle);
                turns[6 * group + 2 * power - 1] = Math.sin(power * angle);
            }
        }
    }

    void forward() {
        halve();
        for (int start = 0; start < re.length; start += largestGroup) {
            forward(start, largestGroup);
        }
    }

    /** Unscaled, so it gives the signal times its length. */
    void inverse() {
        for (int start = 0; start < re.length; start += largestGroup) {
            inverse(start, largestGroup);
        }
        halve();
    }

    private void forward(int start, int size) {
        if (size > CACHED) {
            split(re, im, turns, start, size, size / 4);
            for (int part = 0; part < 4; part++) {
                forward(start + part * (size / 4), size / 4);
            }
        } else {
            for (int quarter = size / 4; quarter >= LANES; quarter /= 4) {
                split(re, im, turns, start, size, quarter);
            }
        }
    }

    private void inverse(int start, int size) {
        if (size > CACHED) {
            for (int part = 0; part < 4; part++) {
                inverse(start + part * (size / 4), size / 4);
            }
            join(re, im, turns, start, size, size / 4);
        } else {
            for (int quarter = LANES; quarter < size; quarter *= 4) {
                join(re, im, turns, start, size, quarter);
            }
        }
    }

    /** The radix-2 pass, which is its own inverse. */
    private void halve() {
        if (largestGroup < re.length) {
            halve(re, im, largestGroup);
        }
    }

    private static void halve(double[] re, double[] im, int half) {
        for (int i = 0; i < half; i += STEP) {
            DoubleVector ar = fromArray(SPECIES, re, i),
                    br = fromArray(SPECIES, re, half + i),
                    ai = fromArray(SPECIES, im, i),
                    bi = fromArray(SPECIES, im, half + i);
            ar.add(br).intoArray(re, i);
            ar.sub(br).intoArray(re, half + i);
            ai.add(bi).intoArray(im, i);
            ai.sub(bi).intoArray(im, half + i);
        }
    }

    /** Splits each group of four quarters among {@code size} values. */
    private static void split(double[] re, double[] im, double[] turns, int start, int size, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int i = start / 4, end = (start + size) / 4; i < end; i += STEP) {
            int t = 6 * (i >> shift), a = i + 3 * (i & -quarter), b = a + quarter, c = b + quarter, d = c + quarter;
            DoubleVector cos = broadcast(SPECIES, turns[t]),
                    sin = broadcast(SPECIES, turns[t + 1]),
                    x = fromArray(SPECIES, re, b),
                    y = fromArray(SPECIES, im, b);
            DoubleVector br = x.mul(cos).sub(y.mul(sin)), bi = x.mul(sin).add(y.mul(cos));
            cos = broadcast(SPECIES, turns[t + 2]);
            sin = broadcast(SPECIES, turns[t + 3]);
            x = fromArray(SPECIES, re, c);
            y = fromArray(SPECIES, im, c);
            DoubleVector cr = x.mul(cos).sub(y.mul(sin)), ci = x.mul(sin).add(y.mul(cos));
            cos = broadcast(SPECIES, turns[t + 4]);
            sin = broadcast(SPECIES, turns[t + 5]);
            x = fromArray(SPECIES, re, d);
            y = fromArray(SPECIES, im, d);
            DoubleVector dr = x.mul(cos).sub(y.mul(sin)), di = x.mul(sin).add(y.mul(cos));
            x = fromArray(SPECIES, re, a);
            y = fromArray(SPECIES, im, a);
            DoubleVector sumRe = x.add(cr), sumIm = y.add(ci), restRe = x.sub(cr), restIm = y.sub(ci);
            DoubleVector oddRe = br.add(dr), oddIm = bi.add(di), skewRe = br.sub(dr), skewIm = bi.sub(di);
            sumRe.add(oddRe).intoArray(re, a);
            sumIm.add(oddIm).intoArray(im, a);
            sumRe.sub(oddRe).intoArray(re, b);
            sumIm.sub(oddIm).intoArray(im, b);
            restRe.add(skewIm).intoArray(re, c);
            restIm.sub(skewRe).intoArray(im, c);
            restRe.sub(skewIm).intoArray(re, d);
            restIm.add(skewRe).intoArray(im, d);
        }
    }

    /** The adjoint of {@link #split}. */
    private static void join(double[] re, double[] im, double[] turns, int start, int size, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int i = start / 4, end = (start + size) / 4; i < end; i += STEP) {
            int t = 6 * (i >> shift), a = i + 3 * (i & -quarter), b = a + quarter, c = b + quarter, d = c + quarter;
            DoubleVector ar = fromArray(SPECIES, re, a),
                    ai = fromArray(SPECIES, im, a),
                    br = fromArray(SPECIES, re, b),
                    bi = fromArray(SPECIES, im, b);
            DoubleVector cr = fromArray(SPECIES, re, c),
                    ci = fromArray(SPECIES, im, c),
                    dr = fromArray(SPECIES, re, d),
                    di = fromArray(SPECIES, im, d);
            DoubleVector cos1 = broadcast(SPECIES, turns[t]), sin1 = broadcast(SPECIES, turns[t + 1]);
            DoubleVector cos2 = broadcast(SPECIES, turns[t + 2]), sin2 = broadcast(SPECIES, turns[t + 3]);
            DoubleVector cos3 = broadcast(SPECIES, turns[t + 4]), sin3 = broadcast(SPECIES, turns[t + 5]);
            DoubleVector sumRe = ar.add(br), sumIm = ai.add(bi), oddRe = ar.sub(br), oddIm = ai.sub(bi);
            DoubleVector restRe = cr.add(dr), restIm = ci.add(di), skewRe = di.sub(ci), skewIm = cr.sub(dr);
            sumRe.add(restRe).intoArray(re, a);
            sumIm.add(restIm).intoArray(im, a);
            DoubleVector x = oddRe.add(skewRe), y = oddIm.add(skewIm);
            x.mul(cos1).add(y.mul(sin1)).intoArray(re, b);
            y.mul(cos1).sub(x.mul(sin1)).intoArray(im, b);
            x = sumRe.sub(restRe);
            y = sumIm.sub(restIm);
            x.mul(cos2).add(y.mul(sin2)).intoArray(re, c);
            y.mul(cos2).sub(x.mul(sin2)).intoArray(im, c);
            x = oddRe.sub(skewRe);
            y = oddIm.sub(skewIm);
            x.mul(cos3).add(y.mul(sin3)).intoArray(re, d);
            y.mul(cos3).sub(x.mul(sin3)).intoArray(im, d);
        }
    }
}
