package lipsam.lipschitz.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Splits a formula at its kinks into smooth pieces, as they are asked for. A derivative often meets one kink several
 * times. Plain intervals would let each meeting choose its own side, and never close in on the true slope.
 */
final class Pieces {
    /** An interval with more pieces than this is better halved first. */
    private static final int MOST_AT_ONCE = 8;
    /** Bounds the memory that all the pieces take together, in steps of formula. */
    private static final int MOST_STEPS = 400_000;

    private final Node root;
    private int stored;
    private long work;

    /** A formula with no kink, and its derivative. */
    record Smooth(Formula value, Formula slope) {}

    Pieces(Formula formula) {
        root = new Node(formula);
    }

    /** At almost every point of the span, the formula equals one of these. Empty if they are too many or unknown. */
    List<Smooth> on(Interval span) {
        List<Smooth> found = new ArrayList<>();
        return root.collect(span, found) ? found : List.of();
    }

    /** The steps of formula that were evaluated to choose between the sides. */
    long work() {
        return work;
    }

    private final class Node {
        private final Formula formula;
        private final Optional<Formula> sign;
        private @Nullable Smooth smooth;
        private @Nullable Node positive;
        private @Nullable Node negative;

        Node(Formula formula) {
            this.formula = formula;
            sign = formula.firstKink();
            stored += formula.size();
        }

        boolean collect(Interval span, List<Smooth> found) {
            if (sign.isEmpty()) {
                smooth = smooth == null ? new Smooth(formula, formula.derivative()) : smooth;
                found.add(smooth);
                return found.size() <= MOST_AT_ONCE;
            }
            if (positive == null || negative == null) {
                if (stored > MOST_STEPS) {
                    return false;
                }
                positive = new Node(formula.beside(true));
                negative = new Node(formula.beside(false));
            }
            work += sign.get().size();
            Interval side = sign.get().over(span);
            if (side.low() >= 0 || side.high() <= 0) {
                return (side.low() >= 0 ? positive : negative).collect(span, found);
            }
            return !side.isUndefined() && positive.collect(span, found) && negative.collect(span, found);
        }
    }
}
