package lipsam.lipschitz.bound;

/**
 * The region (p/width)² + (q/height)² ≤ 1. If it holds the slope set, then B² ≤ (L·width)² + height², by Cauchy–Schwarz.
 */
public record Ellipse(double width, double height) {
    /** A half-axis is never zero, so that its reciprocal exists. */
    private static final double THINNEST = 1e-300;

    public Ellipse {
        width = Math.max(width, THINNEST);
        height = Math.max(height, THINNEST);
    }

    /** At most 1 inside. */
    double measure(double p, double q) {
        return p / width * (p / width) + q / height * (q / height);
    }
}
