package lipsam.restore.damage.box;

import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DamageKind;

/** A damage that harms some samples, and leaves the others as they were. */
public interface BoxKind extends DamageKind {
    @Override
    default Conditions.Fit fit() {
        return Conditions.Fit.EXACT;
    }

    @Override
    default boolean isLocal() {
        return true;
    }
}
