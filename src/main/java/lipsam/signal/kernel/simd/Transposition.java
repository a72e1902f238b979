package lipsam.signal.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lipsam.signal.kernel.LaneFourier.LANES;
import static lipsam.signal.kernel.simd.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Moves samples between a signal and the lanes of a block. Eight scattered values become a vector as the sum of each times
 * a unit vector, which is quicker than storing them one by one and needs no shuffle.
 */
final class Transposition {
    /** Unit vector j starts at element 7 − j. */
    private static final double[] UNITS = {0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0};

    private Transposition() {}

    /** Fills one vector's worth of lanes, from {@code lane} on. */
    static void intoLanes(double[] signal, int[] starts, double[] taper, double[] block, int lane) {
        DoubleVector u0 = fromArray(SPECIES, UNITS, lane + 7),
                u1 = fromArray(SPECIES, UNITS, lane + 6),
                u2 = fromArray(SPECIES, UNITS, lane + 5);
        DoubleVector u3 = fromArray(SPECIES, UNITS, lane + 4),
                u4 = fromArray(SPECIES, UNITS, lane + 3),
                u5 = fromArray(SPECIES, UNITS, lane + 2);
        DoubleVector u6 = fromArray(SPECIES, UNITS, lane + 1), u7 = fromArray(SPECIES, UNITS, lane);
        int s0 = starts[0], s1 = starts[1], s2 = starts[2], s3 = starts[3];
        int s4 = starts[4], s5 = starts[5], s6 = starts[6], s7 = starts[7];
        for (int n = 0; n < taper.length; n++) {
            DoubleVector low = u0.mul(broadcast(SPECIES, signal[s0 + n])),
                    high = u4.mul(broadcast(SPECIES, signal[s4 + n]));
            low = low.add(u1.mul(broadcast(SPECIES, signal[s1 + n])));
            low = low.add(u2.mul(broadcast(SPECIES, signal[s2 + n])));
            low = low.add(u3.mul(broadcast(SPECIES, signal[s3 + n])));
            high = high.add(u5.mul(broadcast(SPECIES, signal[s5 + n])));
            high = high.add(u6.mul(broadcast(SPECIES, signal[s6 + n])));
            high = high.add(u7.mul(broadcast(SPECIES, signal[s7 + n])));
            low.add(high).mul(broadcast(SPECIES, taper[n])).intoArray(block, n * LANES + lane);
        }
    }

    /** Of every eight samples between {@code from} and {@code to}, adds one vector's worth, from {@code place} on. */
    static void addFromLane(
            double[] block, int lane, double[] taper, int from, int to, double[] signal, int start, int place) {
        DoubleVector u0 = fromArray(SPECIES, UNITS, place + 7),
                u1 = fromArray(SPECIES, UNITS, place + 6),
                u2 = fromArray(SPECIES, UNITS, place + 5);
        DoubleVector u3 = fromArray(SPECIES, UNITS, place + 4),
                u4 = fromArray(SPECIES, UNITS, place + 3),
                u5 = fromArray(SPECIES, UNITS, place + 2);
        DoubleVector u6 = fromArray(SPECIES, UNITS, place + 1), u7 = fromArray(SPECIES, UNITS, place);
        for (int at = from * LANES + lane, end = to * LANES, n = from + place;
                at < end;
                at += LANES * LANES, n += LANES) {
            DoubleVector low = u0.mul(broadcast(SPECIES, block[at])),
                    high = u4.mul(broadcast(SPECIES, block[at + 4 * LANES]));
            low = low.add(u1.mul(broadcast(SPECIES, block[at + LANES])));
            low = low.add(u2.mul(broadcast(SPECIES, block[at + 2 * LANES])));
            low = low.add(u3.mul(broadcast(SPECIES, block[at + 3 * LANES])));
            high = high.add(u5.mul(broadcast(SPECIES, block[at + 5 * LANES])));
            high = high.add(u6.mul(broadcast(SPECIES, block[at + 6 * LANES])));
            high = high.add(u7.mul(broadcast(SPECIES, block[at + 7 * LANES])));
            low.add(high)
                    .mul(fromArray(SPECIES, taper, n))
                    .add(fromArray(SPECIES, signal, start + n))
                    .intoArray(signal, start + n);
        }
    }
}
