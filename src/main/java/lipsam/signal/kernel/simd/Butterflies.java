package lipsam.signal.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lipsam.signal.kernel.LaneFourier.LANES;
import static lipsam.signal.kernel.simd.Vectors.SPECIES;
import static lipsam.signal.kernel.simd.Vectors.STEP;
import static lipsam.signal.kernel.simd.Vectors.real;

import jdk.incubator.vector.DoubleVector;

/**
 * The inner loops of a {@link Stage}. Each takes transforms of 2, 3, 4 or 5 values that lie a part apart. Positions and
 * parts count complex values, and a direction of −1 gives the adjoint.
 */
final class Butterflies {
    private static final double SIN_THIRD = Math.sin(2 * Math.PI / 3);
    private static final double COS_FIFTH = Math.cos(2 * Math.PI / 5);
    private static final double SIN_FIFTH = Math.sin(2 * Math.PI / 5);
    private static final double COS_TWO_FIFTHS = Math.cos(4 * Math.PI / 5);
    private static final double SIN_TWO_FIFTHS = Math.sin(4 * Math.PI / 5);

    private Butterflies() {}

    /** Multiplies values by turns that start at {@code first}. A mask of LANES − 1 repeats one row of them. */
    static void turn(double[] block, int from, int to, double[] turns, int first, int mask, double direction) {
        for (int i = from; i < to; i += STEP) {
            int a = real(i), t = first + real(i & mask);
            DoubleVector cos = fromArray(SPECIES, turns, t),
                    sin = fromArray(SPECIES, turns, t + LANES).mul(broadcast(SPECIES, direction));
            DoubleVector x = fromArray(SPECIES, block, a), y = fromArray(SPECIES, block, a + LANES);
            x.mul(cos).sub(y.mul(sin)).intoArray(block, a);
            x.mul(sin).add(y.mul(cos)).intoArray(block, a + LANES);
        }
    }

    static void two(double[] block, int from, int to, int part) {
        for (int a = 2 * from; a < 2 * to; a += STEP) {
            DoubleVector x = fromArray(SPECIES, block, a), y = fromArray(SPECIES, block, a + 2 * part);
            x.add(y).intoArray(block, a);
            x.sub(y).intoArray(block, a + 2 * part);
        }
    }

    static void three(double[] block, int from, int to, int part, double direction) {
        for (int i = from; i < to; i += STEP) {
            int a = real(i), b = a + 2 * part, c = b + 2 * part;
            DoubleVector half = broadcast(SPECIES, 0.5), sin = broadcast(SPECIES, direction * SIN_THIRD);
            DoubleVector ar = fromArray(SPECIES, block, a), ai = fromArray(SPECIES, block, a + LANES);
            DoubleVector br = fromArray(SPECIES, block, b), bi = fromArray(SPECIES, block, b + LANES);
            DoubleVector cr = fromArray(SPECIES, block, c), ci = fromArray(SPECIES, block, c + LANES);
            DoubleVector sumRe = br.add(cr), sumIm = bi.add(ci);
            DoubleVector restRe = ar.sub(sumRe.mul(half)), restIm = ai.sub(sumIm.mul(half));
            DoubleVector skewRe = br.sub(cr).mul(sin), skewIm = bi.sub(ci).mul(sin);
            ar.add(sumRe).intoArray(block, a);
            ai.add(sumIm).intoArray(block, a + LANES);
            restRe.add(skewIm).intoArray(block, b);
            restIm.sub(skewRe).intoArray(block, b + LANES);
            restRe.sub(skewIm).intoArray(block, c);
            restIm.add(skewRe).intoArray(block, c + LANES);
        }
    }

    static void five(double[] block, int from, int to, int part, double direction) {
        for (int i = from; i < to; i += STEP) {
            int a = real(i), b = a + 2 * part, c = b + 2 * part, d = c + 2 * part, e = d + 2 * part;
            DoubleVector cos1 = broadcast(SPECIES, COS_FIFTH), sin1 = broadcast(SPECIES, direction * SIN_FIFTH);
            DoubleVector cos2 = broadcast(SPECIES, COS_TWO_FIFTHS),
                    sin2 = broadcast(SPECIES, direction * SIN_TWO_FIFTHS);
            DoubleVector x = fromArray(SPECIES, block, b), y = fromArray(SPECIES, block, e);
            DoubleVector outerRe = x.add(y), outerSkewRe = x.sub(y);
            x = fromArray(SPECIES, block, b + LANES);
            y = fromArray(SPECIES, block, e + LANES);
            DoubleVector outerIm = x.add(y), outerSkewIm = x.sub(y);
            x = fromArray(SPECIES, block, c);
            y = fromArray(SPECIES, block, d);
            DoubleVector innerRe = x.add(y), innerSkewRe = x.sub(y);
            x = fromArray(SPECIES, block, c + LANES);
            y = fromArray(SPECIES, block, d + LANES);
            DoubleVector innerIm = x.add(y), innerSkewIm = x.sub(y);
            DoubleVector ar = fromArray(SPECIES, block, a), ai = fromArray(SPECIES, block, a + LANES);
            ar.add(outerRe).add(innerRe).intoArray(block, a);
            ai.add(outerIm).add(innerIm).intoArray(block, a + LANES);
            x = ar.add(outerRe.mul(cos1)).add(innerRe.mul(cos2));
            y = outerSkewIm.mul(sin1).add(innerSkewIm.mul(sin2));
            x.add(y).intoArray(block, b);
            x.sub(y).intoArray(block, e);
            x = ai.add(outerIm.mul(cos1)).add(innerIm.mul(cos2));
            y = outerSkewRe.mul(sin1).add(innerSkewRe.mul(sin2));
            x.sub(y).intoArray(block, b + LANES);
            x.add(y).intoArray(block, e + LANES);
            x = ar.add(outerRe.mul(cos2)).add(innerRe.mul(cos1));
            y = outerSkewIm.mul(sin2).sub(innerSkewIm.mul(sin1));
            x.add(y).intoArray(block, c);
            x.sub(y).intoArray(block, d);
            x = ai.add(outerIm.mul(cos2)).add(innerIm.mul(cos1));
            y = outerSkewRe.mul(sin2).sub(innerSkewRe.mul(sin1));
            x.sub(y).intoArray(block, c + LANES);
            x.add(y).intoArray(block, d + LANES);
        }
    }

    /**
     * Radix 4 with its turns, across many groups. Positions count the values of the groups' first parts alone.
     *
     * @param turns (re, im) of r, r² and r³ for each group
     * @param part a power of two
     */
    static void splitFour(double[] block, int from, int to, int part, double[] turns) {
        int shift = Integer.numberOfTrailingZeros(part);
        for (int i = from; i < to; i += STEP) {
            int t = 6 * (i >> shift), a = real(i + 3 * (i & -part)), b = a + 2 * part, c = b + 2 * part;
            int d = c + 2 * part;
            DoubleVector cos = broadcast(SPECIES, turns[t]), sin = broadcast(SPECIES, turns[t + 1]);
            DoubleVector x = fromArray(SPECIES, block, b), y = fromArray(SPECIES, block, b + LANES);
            DoubleVector br = x.mul(cos).sub(y.mul(sin)), bi = x.mul(sin).add(y.mul(cos));
            cos = broadcast(SPECIES, turns[t + 2]);
            sin = broadcast(SPECIES, turns[t + 3]);
            x = fromArray(SPECIES, block, c);
            y = fromArray(SPECIES, block, c + LANES);
            DoubleVector cr = x.mul(cos).sub(y.mul(sin)), ci = x.mul(sin).add(y.mul(cos));
            cos = broadcast(SPECIES, turns[t + 4]);
            sin = broadcast(SPECIES, turns[t + 5]);
            x = fromArray(SPECIES, block, d);
            y = fromArray(SPECIES, block, d + LANES);
            DoubleVector dr = x.mul(cos).sub(y.mul(sin)), di = x.mul(sin).add(y.mul(cos));
            x = fromArray(SPECIES, block, a);
            y = fromArray(SPECIES, block, a + LANES);
            DoubleVector sumRe = x.add(cr), sumIm = y.add(ci), restRe = x.sub(cr), restIm = y.sub(ci);
            DoubleVector oddRe = br.add(dr), oddIm = bi.add(di), skewRe = br.sub(dr), skewIm = bi.sub(di);
            sumRe.add(oddRe).intoArray(block, a);
            sumIm.add(oddIm).intoArray(block, a + LANES);
            restRe.add(skewIm).intoArray(block, b);
            restIm.sub(skewRe).intoArray(block, b + LANES);
            sumRe.sub(oddRe).intoArray(block, c);
            sumIm.sub(oddIm).intoArray(block, c + LANES);
            restRe.sub(skewIm).intoArray(block, d);
            restIm.add(skewRe).intoArray(block, d + LANES);
        }
    }

    /** The adjoint of {@link #splitFour}. */
    static void joinFour(double[] block, int from, int to, int part, double[] turns) {
        int shift = Integer.numberOfTrailingZeros(part);
        for (int i = from; i < to; i += STEP) {
            int t = 6 * (i >> shift), a = real(i + 3 * (i & -part)), b = a + 2 * part, c = b + 2 * part;
            int d = c + 2 * part;
            DoubleVector ar = fromArray(SPECIES, block, a), ai = fromArray(SPECIES, block, a + LANES);
            DoubleVector br = fromArray(SPECIES, block, b), bi = fromArray(SPECIES, block, b + LANES);
            DoubleVector cr = fromArray(SPECIES, block, c), ci = fromArray(SPECIES, block, c + LANES);
            DoubleVector dr = fromArray(SPECIES, block, d), di = fromArray(SPECIES, block, d + LANES);
            DoubleVector cos1 = broadcast(SPECIES, turns[t]), sin1 = broadcast(SPECIES, turns[t + 1]);
            DoubleVector cos2 = broadcast(SPECIES, turns[t + 2]), sin2 = broadcast(SPECIES, turns[t + 3]);
            DoubleVector cos3 = broadcast(SPECIES, turns[t + 4]), sin3 = broadcast(SPECIES, turns[t + 5]);
            DoubleVector sumRe = ar.add(cr), sumIm = ai.add(ci), oddRe = ar.sub(cr), oddIm = ai.sub(ci);
            DoubleVector restRe = br.add(dr), restIm = bi.add(di), skewRe = di.sub(bi), skewIm = br.sub(dr);
            sumRe.add(restRe).intoArray(block, a);
            sumIm.add(restIm).intoArray(block, a + LANES);
            DoubleVector x = oddRe.add(skewRe), y = oddIm.add(skewIm);
            x.mul(cos1).add(y.mul(sin1)).intoArray(block, b);
            y.mul(cos1).sub(x.mul(sin1)).intoArray(block, b + LANES);
            x = sumRe.sub(restRe);
            y = sumIm.sub(restIm);
            x.mul(cos2).add(y.mul(sin2)).intoArray(block, c);
            y.mul(cos2).sub(x.mul(sin2)).intoArray(block, c + LANES);
            x = oddRe.sub(skewRe);
            y = oddIm.sub(skewIm);
            x.mul(cos3).add(y.mul(sin3)).intoArray(block, d);
            y.mul(cos3).sub(x.mul(sin3)).intoArray(block, d + LANES);
        }
    }
}
