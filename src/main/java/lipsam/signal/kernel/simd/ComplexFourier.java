package lipsam.signal.kernel.simd;

import static lipsam.signal.kernel.LaneFourier.LANES;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.Cores;

/** The complex FFT of every lane of a block: the order of its stages, and their sharing among caches and cores. */
final class ComplexFourier {
    /** A group of this many complex values fits the first-level cache, so it gets all its stages at once. */
    private static final int CACHED = 2048;
    /** Below this many complex values, moving half to another core costs more than it saves. */
    private static final int SHARED = 1 << 15;

    private static final int FEWEST_SHARED_GROUPS = 8;

    /** Which bin each row of the block ends up with. */
    final int[] binOfRow;

    private final Stage[] stages;
    /** So many stages run over the whole block, after which there are enough groups for the cores. */
    private final int wholeStages;

    /** For a length with no prime factor above 5. Radix 4 comes last, since it needs parts that are powers of two. */
    ComplexFourier(int length) {
        List<Stage> planned = new ArrayList<>();
        int[] residues = {0};
        while (residues.length < length) {
            int rest = length / residues.length;
            int radix = rest % 5 == 0 ? 5 : rest % 3 == 0 ? 3 : Integer.numberOfTrailingZeros(rest) % 2 == 1 ? 2 : 4;
            planned.add(new Stage(radix, residues, rest / radix * LANES));
            int[] next = new int[radix * residues.length];
            for (int group = 0; group < next.length; group++) {
                next[group] = residues[group / radix] + group % radix * residues.length;
            }
            residues = next;
        }
        binOfRow = residues;
        stages = planned.toArray(new Stage[0]);
        int whole = 0;
        while (length * LANES >= SHARED && stages[whole].groups < FEWEST_SHARED_GROUPS) {
            whole++;
        }
        wholeStages = whole;
    }

    void forward(double[] block) {
        for (int depth = 0; depth < wholeStages; depth++) {
            applyToWhole(block, stages[depth], 1);
        }
        applyToGroups(block, 1);
    }

    /** Unscaled, so it gives the signal times its length. */
    void inverse(double[] block) {
        applyToGroups(block, -1);
        for (int depth = wholeStages - 1; depth >= 0; depth--) {
            applyToWhole(block, stages[depth], -1);
        }
    }

    private static void applyToWhole(double[] block, Stage stage, int direction) {
        Cores.spans(stage.groups * stage.part, CACHED, (from, to) -> stage.apply(block, from, to, direction));
    }

    private void applyToGroups(double[] block, int direction) {
        if (wholeStages == 0) {
            finish(block, 0, 0, direction);
        } else {
            Cores.each(stages[wholeStages].groups, group -> finish(block, wholeStages, group, direction));
        }
    }

    /** Applies one stage and all later ones to one of its groups, or undoes them. */
    private void finish(double[] block, int depth, int group, int direction) {
        Stage stage = stages[depth];
        int size = stage.radix * stage.part;
        if (size <= CACHED) {
            for (int i = depth; i < stages.length; i++) {
                Stage next = stages[direction > 0 ? i : stages.length - 1 - i + depth];
                next.apply(block, group * size / next.radix, (group + 1) * size / next.radix, direction);
            }
            return;
        }
        if (direction > 0) {
            stage.apply(block, group * stage.part, (group + 1) * stage.part, direction);
        }
        for (int part = 0; part < stage.radix; part++) {
            finish(block, depth + 1, group * stage.radix + part, direction);
        }
        if (direction < 0) {
            stage.apply(block, group * stage.part, (group + 1) * stage.part, direction);
        }
    }
}
