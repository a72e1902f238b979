package lipsam.screen.continuity;

import java.util.Optional;
import lipsam.prior.trial.Ceiling;
import lipsam.prior.trial.Climb;

/**
 * Where one model stands in a race.
 *
 * @param output the speech after the denoiser
 * @param gainDb how much that lowers its error
 * @param unrepaired the same weights without the repair layer, if that has been added
 */
public record Standing(
        Contestant contestant,
        Ceiling ceiling,
        Climb.Progress search,
        double[] output,
        double gainDb,
        Optional<Standing> unrepaired) {
    public double observed() {
        return search.observed();
    }

    /** The ratio of the random change that the search started from. */
    public double random() {
        return search.highest()[0];
    }

    /** What the repair layer takes from the gain; negative if it adds to it, and 0 without one. */
    public double repairCostDb() {
        return unrepaired.map(before -> before.gainDb - gainDb).orElse(0.0);
    }
}
