package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lipsam.core.Evidence;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.lipschitz.modifier.EstimatorPsi;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.Slopes;
import lipsam.lipschitz.modifier.TypedPsi;

/**
 * What is known about an architecture's worst-case Lipschitz constant B.
 *
 * @param lower attained by the witness
 * @param upper proven if the evidence says so, else an estimate; infinite if there is no bound
 * @param reason why the bound is proven, only estimated or missing, in a sentence
 * @param ellipse the tightest one around the slope set
 * @param noise the largest rounding error met in the values of a mask function, as a share of the upper end
 */
public record Certificate(
        double lower, double upper, Evidence evidence, String reason, Witness witness, Ellipse ellipse, double noise) {
    private static final int MOST_PROOFS = 6;
    /** Covers the rounding in a witness's slopes, so that the lower end stays below B. */
    private static final double WITNESS_ROUNDING = 1 - 1e-13;

    /** An interval is wide once its ends differ by more than this share of the upper one. */
    private static final double WIDE = 1e-4;
    /** A denoiser divides the mask by B. More noise than this would keep its steps from falling to a solver's tolerance. */
    private static final double MOST_NOISE = 1e-10;
    /** A bound below this stands for zero: squares of such slopes leave the range of a double. */
    private static final double NEGLIGIBLE = 1e-290;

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

    /** Whether the proof holds but did not close in on B, so that the upper end may be far too cautious. */
    public boolean isWide() {
        return isProven() && !vanishes() && upper - lower > WIDE * upper;
    }

    /** Whether floating point computes the mask too coarsely for the bound to describe the numbers that run. */
    public boolean isNoisy() {
        return noise > MOST_NOISE;
    }

    /** Whether B is zero for every purpose, so that nothing can be divided by it. */
    public boolean vanishes() {
        return upper <= NEGLIGIBLE;
    }

    /** What a reader of the bound must also know, in sentences. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (isNoisy()) {
            warnings.add("Rounding errors in g reach " + Numbers.significant(noise, 2)
                    + "·B, so a run has no guarantee: avoid subtracting nearly equal numbers, or lower b.");
        }
        if (isWide()) {
            warnings.add("The proven interval is wide: B may be as low as " + Numbers.roundedDown(lower, 6)
                    + ", so a denoiser may be needlessly weak.");
        }
        return List.copyOf(warnings);
    }

    /** Such as "17.2351 (proven)". */
    public String describe() {
        if (isWide()) {
            return Numbers.roundedDown(lower, 6) + " to " + Numbers.roundedUp(upper, 6) + " (proven, but wide)";
        }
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
                new Ellipse(infinity, infinity),
                0);
    }

    Certificate asEstimate(String why) {
        return new Certificate(lower, lower, Evidence.ESTIMATED, why, witness, ellipse, noise);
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
        double lower = mixture.value(lipschitz) * WITNESS_ROUNDING;
        return new Certificate(
                lower,
                // A proof that its own witness refutes is no proof.
                lower <= upper ? upper : Double.POSITIVE_INFINITY,
                Evidence.PROVEN,
                "Interval arithmetic shows that the ellipse holds every slope pair.",
                mixture.witness(lipschitz),
                mixture.ellipse(lipschitz),
                0);
    }

    private Certificate withNoiseOf(MaskPsi psi) {
        double share = vanishes() ? 0 : MaskNoise.largest(psi) / upper;
        return new Certificate(lower, upper, evidence, reason, witness, ellipse, share);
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
        Certificate attempt = prove(MaskSlopes.certain(psi), lipschitz);
        if (attempt.isBounded()) {
            return attempt.withNoiseOf(psi);
        }
        return MaskFaults.atAPoint(psi.h(), psi.b())
                .or(() -> MaskFaults.inWitness(psi, attempt.witness))
                .map(Certificate::none)
                .orElseGet(
                        () -> attempt.asEstimate(
                                "Interval arithmetic cannot enclose this formula everywhere, so B is the largest value that a search found."));
    }
}
