package lipsam.lipschitz.modifier;

/** The pair (p, q) = (∂ψ/∂u, ∂ψ/∂v): how an output amplitude follows the network, and how it follows its own input. */
public record Slopes(double p, double q) {}
