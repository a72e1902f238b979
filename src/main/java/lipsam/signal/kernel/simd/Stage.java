package lipsam.signal.kernel.simd;

import static lipsam.signal.kernel.LaneFourier.LANES;
import static lipsam.signal.kernel.LaneFourier.ROW;

import java.util.Arrays;

/**
 * One pass of a complex FFT over a block.
 *
 * <p>Of K groups, the one with residue κ holds the signal's polynomial modulo xⁿ − e^(−2πi·κ/K), and so all bins that leave
 * κ when divided by K. A pass of radix p turns the group's parts by the powers of r = e^(−2πi·κ/(pK)), and transforms across
 * them. Part j then has residue κ + jK. The turn is the same throughout a part, so no value ever has to change its lane.
 */
final class Stage {
    final int radix;
    final int groups;
    /** The complex values in one part of a group. */
    final int part;

    /** For each group, r, r² and so on: as (re, im) in radix 4, and otherwise as a row of a block. */
    private final double[] turns;

    Stage(int radix, int[] residues, int part) {
        this.radix = radix;
        this.part = part;
        groups = residues.length;
        int width = radix == 4 ? 1 : LANES;
        turns = new double[groups * (radix - 1) * 2 * width];
        for (int group = 0, at = 0; group < groups; group++) {
            for (int power = 1; power < radix; power++, at += 2 * width) {
                double angle = -2 * Math.PI * power * residues[group] / (radix * groups);
                Arrays.fill(turns, at, at + width, Math.cos(angle));
                Arrays.fill(turns, at + width, at + 2 * width, Math.sin(angle));
            }
        }
    }

    /** Positions count the values of the groups' first parts alone. A direction of −1 gives the adjoint. */
    void apply(double[] block, int from, int to, int direction) {
        if (radix != 4) {
            for (int group = from / part; group * part < to; group++) {
                int skipped = (radix - 1) * group * part;
                applyWithin(
                        block,
                        group,
                        skipped + Math.max(from, group * part),
                        skipped + Math.min(to, (group + 1) * part),
                        direction);
            }
        } else if (direction > 0) {
            Butterflies.splitFour(block, from, to, part, turns);
        } else {
            Butterflies.joinFour(block, from, to, part, turns);
        }
    }

    /** These radices have few passes, so their turns are not worth a loop that does both. */
    private void applyWithin(double[] block, int group, int from, int to, int direction) {
        if (direction > 0) {
            turn(block, group, from, to, direction);
        }
        switch (radix) {
            case 2 -> Butterflies.two(block, from, to, part);
            case 3 -> Butterflies.three(block, from, to, part, direction);
            default -> Butterflies.five(block, from, to, part, direction);
        }
        if (direction < 0) {
            turn(block, group, from, to, direction);
        }
    }

    /** The first group has r = 1. */
    private void turn(double[] block, int group, int from, int to, int direction) {
        for (int power = 1; power < radix && group > 0; power++) {
            int row = (group * (radix - 1) + power - 1) * ROW;
            Butterflies.turn(block, from + power * part, to + power * part, turns, row, LANES - 1, direction);
        }
    }
}
