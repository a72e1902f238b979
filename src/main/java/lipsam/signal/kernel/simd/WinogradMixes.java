package lipsam.signal.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lipsam.signal.kernel.simd.Vectors.SPECIES;
import static lipsam.signal.kernel.simd.Vectors.STEP;

import jdk.incubator.vector.DoubleVector;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernel.Doubles;

/** The matrices of {@link Kernel#mixInputs} and {@link Kernel#mixOutputs}, with their common sums taken once. */
final class WinogradMixes {
    private WinogradMixes() {}

    static void inputs(int columns, Doubles source, Doubles target) {
        double[] in = source.data(), out = target.data();
        int down = source.stride(), next = target.stride();
        for (int i = 0; i < columns; i += STEP) {
            int from = source.offset() + i, to = target.offset() + i;
            DoubleVector four = broadcast(SPECIES, 4);
            DoubleVector d0 = fromArray(SPECIES, in, from), d1 = fromArray(SPECIES, in, from + down);
            DoubleVector d2 = fromArray(SPECIES, in, from + 2 * down), d3 = fromArray(SPECIES, in, from + 3 * down);
            DoubleVector d4 = fromArray(SPECIES, in, from + 4 * down), d5 = fromArray(SPECIES, in, from + 5 * down);
            DoubleVector evenAtOne = d4.sub(d2.mul(four)), oddAtOne = d3.sub(d1.mul(four));
            DoubleVector evenAtTwo = d4.sub(d2), rise = d3.sub(d1), oddAtTwo = rise.add(rise);
            d0.sub(d2).mul(four).add(evenAtTwo).intoArray(out, to);
            evenAtOne.add(oddAtOne).intoArray(out, to + next);
            evenAtOne.sub(oddAtOne).intoArray(out, to + 2 * next);
            evenAtTwo.add(oddAtTwo).intoArray(out, to + 3 * next);
            evenAtTwo.sub(oddAtTwo).intoArray(out, to + 4 * next);
            d5.sub(d3).sub(rise.mul(four)).intoArray(out, to + 5 * next);
        }
    }

    /** The leak is a mix of y and |y|, since a maximum that honours NaN takes several instructions. */
    static void outputs(int columns, Doubles source, Doubles target, double slope) {
        double[] in = source.data(), out = target.data();
        int down = source.stride(), next = target.stride();
        for (int i = 0; i < columns; i += STEP) {
            int from = source.offset() + i, to = target.offset() + i;
            DoubleVector own = broadcast(SPECIES, (1 + slope) / 2), size = broadcast(SPECIES, (1 - slope) / 2);
            DoubleVector m1 = fromArray(SPECIES, in, from + down), m2 = fromArray(SPECIES, in, from + 2 * down);
            DoubleVector m3 = fromArray(SPECIES, in, from + 3 * down), m4 = fromArray(SPECIES, in, from + 4 * down);
            DoubleVector evenAtOne = m1.add(m2), oddAtOne = m1.sub(m2), evenAtTwo = m3.add(m4), oddAtTwo = m3.sub(m4);
            DoubleVector y = fromArray(SPECIES, in, from).add(evenAtOne).add(evenAtTwo);
            y.mul(own).add(y.abs().mul(size)).intoArray(out, to);
            y = oddAtOne.add(oddAtTwo.add(oddAtTwo));
            y.mul(own).add(y.abs().mul(size)).intoArray(out, to + next);
            y = evenAtOne.add(evenAtTwo.mul(broadcast(SPECIES, 4)));
            y.mul(own).add(y.abs().mul(size)).intoArray(out, to + 2 * next);
            y = oddAtOne.add(oddAtTwo.mul(broadcast(SPECIES, 8))).add(fromArray(SPECIES, in, from + 5 * down));
            y.mul(own).add(y.abs().mul(size)).intoArray(out, to + 3 * next);
        }
    }
}
