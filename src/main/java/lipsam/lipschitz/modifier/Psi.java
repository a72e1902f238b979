package lipsam.lipschitz.modifier;

/** The function ψ(u, v) of an architecture: the new amplitude, from the network's output u and the old amplitude v. */
public sealed interface Psi permits EstimatorPsi, MaskPsi, TypedPsi {
    double value(double u, double v);

    /** At a kink, the slopes on one side. */
    Slopes slopes(double u, double v);

    /** What a coefficient of amplitude v is multiplied by. The sign of zero is zero. */
    default double gain(double u, double v) {
        return v > 0 ? value(u, v) / v : 0;
    }
}
