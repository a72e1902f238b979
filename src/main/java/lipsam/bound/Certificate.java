package lipsam.bound;

import java.util.List;
import java.util.Optional;
import lipsam.core.Evidence;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.modifier.EstimatorPsi;
import lipsam.modifier.Mask;
import lipsam.modifier.MaskPsi;
import lipsam.modifier.Psi;
import lipsam.modifier.Slopes;
import lipsam.modifier.TypedPsi;

/**
 * What is known about an architecture's worst-case Lipschitz constant B.
 *
 * @param lower attained by the witness
 * @param upper proven if the evidence says so, else an estimate; infinite if there is no bound
 * @param reason why the bound is proven, only estimated or missing, in a sentence
 * @param ellipse the tightest one around the slope set
 */
public record Certificate(
        double lower, double upper, Evidence evidence, String reason, Witness witness, Ellipse ellipse) {
    private static final int MOST_PROOFS = 6;
    /** Covers the rounding in a witness's slopes, so that the lower end stays below B. */
    private static final double WITNESS_ROUNDING = 1 - 1e-13;

    private static final Memo<List<Object>, Certificate> RECENT = new Memo<>(32);

    /** Remembers recent results, since several views ask for the same one. */
    public static Certificate of(Psi psi, double lipschitz) {
        return RECENT.get(List.of(psi, lipschitz), () -> compute(psi, lipschitz));
    }

    public static Certificate compute(Psi psi, double lipschitz) {
        requireLipschitz(lipschitz);
        if (psi instanceof TypedPsi typed) {
            return TypedBound.estimate(typed, lipschitz);
        }
        if (psi instanceof MaskPsi mask) {
            return ofMask(mask, lipschitz);
        }
        return psi == EstimatorPsi.PLAIN
                ? none("ψ(u, 0) is not 0, so the output jumps when the input passes through zero.")
                : prove(FiniteSlopes.of(((EstimatorPsi) psi).pieces()), lipschitz);
    }

    public boolean isBounded() {
        return Double.isFinite(upper);
    }

    public boolean isProven() {
        return isBounded() && evidence == Evidence.PROVEN;
    }

    /** Such as "17.2351 (proven)". */
    public String describe() {
        return isBounded() ? Numbers.significant(upper, 6) + " (" + evidence.word() + ")" : "none";
    }

    static void requireLipschitz(double lipschitz) {
        if (!(lipschitz >= 0 && lipschitz <= Mask.LARGEST)) {
            throw new InputException(
                    "The Lipschitz constant L is " + Numbers.brief(lipschitz) + ": choose it between 0 and 1e12.");
        }
    }

    static Certificate none(String reason) {
        Slopes flat = new Slopes(0, 0);
        double infinity = Double.POSITIVE_INFINITY;
        return new Certificate(
                infinity,
                infinity,
                Evidence.OBSERVED,
                reason,
                new Witness(flat, flat, new double[4]),
                new Ellipse(infinity, infinity));
    }

    Certificate asEstimate(String why) {
        return new Certificate(lower, lower, Evidence.ESTIMATED, why, witness, ellipse);
    }

    static Certificate prove(SlopeSet slopes, double lipschitz) {
        WorstCase worst = new WorstCase(slopes, lipschitz);
        double upper = Double.POSITIVE_INFINITY;
        for (int proof = 0; proof < MOST_PROOFS; proof++) {
            SlopeSet.Check check = slopes.check(worst.mixture().ellipse(lipschitz), lipschitz);
            upper = check.upper() < upper ? check.upper() : upper;
            if (check.outside().isEmpty()) {
                break;
            }
            worst.add(check.outside());
        }
        Mixture mixture = worst.mixture();
        return new Certificate(
                Math.min(upper, mixture.value(lipschitz) * WITNESS_ROUNDING),
                upper,
                Evidence.PROVEN,
                "Interval arithmetic shows that the ellipse holds every slope pair.",
                mixture.witness(lipschitz),
                mixture.ellipse(lipschitz));
    }

    private static Certificate ofMask(MaskPsi psi, double lipschitz) {
        if (!psi.hasLine()) {
            return none("Without the line ax + b, the slope x·g′(M(x)) can grow with x for ever.");
        }
        Optional<String> growth = MaskFaults.inTail(psi.h());
        // A proof outranks sampling, but is not worth trying when the tail has no enclosure.
        if (growth.isPresent() && !MaskFaults.hasEnclosedTail(psi.h())) {
            return none(growth.get());
        }
        Certificate attempt = prove(new MaskSlopes(psi), lipschitz);
        if (attempt.isBounded()) {
            return attempt;
        }
        return MaskFaults.atAPoint(psi.h(), psi.b())
                .map(Certificate::none)
                .orElseGet(
                        () -> attempt.asEstimate(
                                "Interval arithmetic cannot enclose this formula everywhere, so B is the largest value that a search found."));
    }
}
