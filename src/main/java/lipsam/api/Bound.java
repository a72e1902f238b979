package lipsam.api;

import java.util.List;
import java.util.function.Supplier;
import lipsam.core.Named;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.TypedPsi;
import lipsam.prior.DenoiserModel;

/** The worst-case Lipschitz constant B of an amplitude modifier, over all networks of Lipschitz constant L. */
public final class Bound {
    private final Certificate certificate;

    private Bound(Supplier<Psi> psi, double lipschitz) {
        certificate = LipsamException.translating(() -> Certificate.compute(psi.get(), lipschitz));
    }

    /** With the paper's mask: g = sigmoid, a = 1 and b = 0. */
    public static Bound of(String architecture, double lipschitz) {
        Mask usual = DenoiserModel.PAPER_MASK;
        return of(architecture, lipschitz, usual.g(), usual.a(), usual.b());
    }

    /**
     * With a mask function and the line ax + b. An estimating architecture ignores them.
     *
     * @param architecture {@code lipsam-e}, {@code rem-lipsam-e}, {@code lipsam-m}, {@code rem-lipsam-m} or {@code corem-lipsam-m};
     *     or {@code am-e} or {@code am-m}, which have no bound
     * @param g a formula in t, such as {@code sigmoid(4*t)}
     */
    public static Bound of(String architecture, double lipschitz, String g, double a, double b) {
        return new Bound(
                () -> Named.parse(List.of(Architecture.values()), architecture).psi(new Mask(g, a, b)), lipschitz);
    }

    /** Estimates it for a modifier of your own: a formula in the network's output u and the amplitude v. */
    public static Bound ofFormula(String psi, double lipschitz) {
        return new Bound(() -> TypedPsi.parse(psi), lipschitz);
    }

    /** A value that some network attains. */
    public double lower() {
        return certificate.lower();
    }

    /** Infinite if there is no bound, and only an estimate unless {@link #isProven()}. */
    public double upper() {
        return certificate.upper();
    }

    public boolean isProven() {
        return certificate.isProven();
    }

    /** Why the bound is proven, only estimated or missing, and anything else that its reader must know. */
    public String reason() {
        return (certificate.reason() + " " + String.join(" ", certificate.warnings())).strip();
    }

    @Override
    public String toString() {
        return certificate.describe();
    }
}
