package lipsam.lipschitz.bound;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lipsam.core.Evidence;
import lipsam.core.Memo;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.formula.Supremum;
import lipsam.lipschitz.modifier.TypedPsi;

/** One of the conditions that the paper's theorems put on an architecture, and whether it holds. */
public record Condition(String statement, boolean holds, Evidence evidence) {
    private static final double TOLERANCE = 1e-2;
    private static final double ROUNDING = 1e-14;
    private static final Memo<Formula, List<Condition>> RECENT = new Memo<>(16);

    /** What LipsAM-M asks of g on the whole real line. The bound itself needs these only for the t that occur. */
    public static List<Condition> onMask(Formula g) {
        return RECENT.get(g, () -> {
            boolean defined = Supremum.isDefined(g, 0) && Supremum.isDefined(g.mirrored(), 0);
            if (!defined && (MaskFaults.hasGap(g, 0) || MaskFaults.hasGap(g.mirrored(), 0))) {
                return List.of(new Condition("g has a value for every t", false, Evidence.OBSERVED));
            }
            // A derivative can have values where g has none, or jumps, and then proves nothing about g.
            return List.of(
                    bounded("g is bounded", g, defined, () -> false),
                    nonNegative(g),
                    bounded(
                            "g is Lipschitz continuous",
                            g.derivative(),
                            defined,
                            () -> MaskFaults.atAPoint(g, -100).isPresent()),
                    bounded("|t·g′(t)| is bounded", Formula.IDENTITY.times(g.derivative()), defined, () -> false));
        });
    }

    /** ψ(u, 0) = 0 for every u. */
    public static Condition zeroPreserving(TypedPsi psi) {
        String statement = "ψ(u, 0) = 0";
        if (psi.formula().over(Interval.ALL, Interval.ZERO).isZero()) {
            return new Condition(statement, true, Evidence.PROVEN);
        }
        boolean holds = line().allMatch(u -> Math.abs(psi.value(u, 0)) <= ROUNDING);
        return new Condition(statement, holds, holds ? Evidence.ESTIMATED : Evidence.OBSERVED);
    }

    private static Condition bounded(String statement, Formula f, boolean provable, BooleanSupplier hasLocalFault) {
        List<Formula> sides = List.of(f, f.mirrored());
        if (provable
                && sides.stream()
                        .allMatch(side -> Double.isFinite(
                                        side.beyond(Supremum.horizon(0)).abs().high())
                                && Double.isFinite(Supremum.of(side.squared(), 0, 0, TOLERANCE)
                                        .upper()))) {
            return new Condition(statement, true, Evidence.PROVEN);
        }
        boolean fails = sides.stream().anyMatch(MaskFaults::grows)
                || hasLocalFault.getAsBoolean()
                || line().anyMatch(t -> Double.isInfinite(f.at(t)));
        return new Condition(statement, !fails, fails ? Evidence.OBSERVED : Evidence.ESTIMATED);
    }

    private static Condition nonNegative(Formula g) {
        String statement = "g is never negative";
        if (line().anyMatch(t -> g.at(t) < -ROUNDING)) {
            return new Condition(statement, false, Evidence.OBSERVED);
        }
        boolean proven = g.over(Interval.ALL).low() >= -ROUNDING;
        return new Condition(statement, true, proven ? Evidence.PROVEN : Evidence.ESTIMATED);
    }

    /** Points from −100 to 100, closest together at zero. */
    private static DoubleStream line() {
        return IntStream.rangeClosed(-200, 200).mapToDouble(i -> i * Math.abs(i) / 400.0);
    }
}
