package lipsam.restore.damage.box;

import java.util.BitSet;
import java.util.function.IntFunction;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.setting.Settings;

/** A damage that harms some samples, and leaves the others as they were. */
public interface BoxKind extends DamageKind {
    /**
     * Finds the damaged samples.
     *
     * @param explained those of each channel that another kind has marked, and this one should not take for its own
     */
    Marks mark(Excerpt recording, IntFunction<BitSet> explained, Settings settings, Remarks remarks);

    @Override
    default Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        return Boxes.damage(recording.audio(), mark(recording, channel -> new BitSet(), settings, remarks));
    }

    @Override
    default Conditions.Fit fit() {
        return Conditions.Fit.EXACT;
    }

    @Override
    default boolean isLocal() {
        return true;
    }
}
