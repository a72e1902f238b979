package lipsam.restore.damage;

import java.util.function.IntToDoubleFunction;
import lipsam.prior.energy.Energy;
import lipsam.prior.energy.Majoriser;

/**
 * Descent's loop. Each round replaces the energy E by its tangent at the estimate, and lowers the quadratic that results.
 * The tangent lies above E, so J = F₀/σ² + E cannot rise.
 */
public final class Majorisation {
    /** Moves x so that F₀(x) + ½·Σ w·|Gx|² does not rise, and returns the new F₀(x). */
    @FunctionalInterface
    public interface Lowering {
        double lower(double[] x, double[] weights);
    }

    private final Majoriser majoriser;
    private final IntToDoubleFunction variance;
    private final Lowering lowering;
    private final double[] estimate;
    private int rounds;

    /** NaN until the tangent at the estimate has been taken. */
    private double energy = Double.NaN;

    /**
     * @param variance σ² after so many rounds. It must not rise.
     * @param start is moved in place
     */
    public Majorisation(Majoriser majoriser, IntToDoubleFunction variance, Lowering lowering, double[] start) {
        this.majoriser = majoriser;
        this.variance = variance;
        this.lowering = lowering;
        estimate = start;
    }

    /** Takes so many rounds at a term's own σ², and moves x in place. */
    public static void run(Energy energy, DataTerm term, Lowering lowering, double[] x, int rounds) {
        Majorisation loop = new Majorisation(majoriserFor(energy, term), round -> term.variance(), lowering, x);
        while (loop.rounds < rounds) {
            loop.advance();
        }
    }

    public static Majoriser majoriserFor(Energy energy, DataTerm term) {
        return new Majoriser(energy.withNoiseShape(term::noiseShape), term.length());
    }

    /** One round. Returns the new F₀. */
    public double advance() {
        takeTangent();
        energy = Double.NaN;
        rounds++;
        return lowering.lower(estimate, majoriser.weights());
    }

    /** J at the estimate, where F₀ is as given. */
    public double value(double misfit) {
        takeTangent();
        return misfit / variance.applyAsDouble(rounds) + energy;
    }

    public int rounds() {
        return rounds;
    }

    private void takeTangent() {
        if (Double.isNaN(energy)) {
            energy = majoriser.moveTo(estimate, variance.applyAsDouble(rounds));
        }
    }
}
