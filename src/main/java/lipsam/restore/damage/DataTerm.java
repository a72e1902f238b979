package lipsam.restore.damage;

import java.util.Optional;
import lipsam.signal.Framing;

/**
 * What one piece of a recording says about the clean signal x: a convex function F₀(x), in the solvers' units. The solvers
 * know a damage through this alone.
 */
public interface DataTerm {
    /** Solves one kind of problem again and again. One thread uses it at a time. */
    @FunctionalInterface
    interface Minimiser {
        /** result = argmin F₀(x) + ½·weight·‖x‖² − scale·⟨v, x⟩. The result must be another array than v. */
        void solve(double scale, double[] v, double[] result);
    }

    /** The descent solver's view. One thread uses it at a time. */
    interface WeightedFit {
        /** A first estimate, at which F₀ is finite. */
        double[] start();

        /** F₀(x). */
        double value(double[] x);

        /** Moves x so that F₀(x) + ½·Σ w·|Gx|² does not rise, and returns the new F₀(x). */
        double lower(double[] x, double[] weights);
    }

    /** A descent over other unknowns than the signal itself, on an energy of the same kind. */
    interface OwnDescent {
        /** One round, in which the energy does not rise. */
        void advance();

        /** The signal that the unknowns give. The next round overwrites it. */
        double[] estimate();

        double energy();
    }

    /** y, as long as the signals that solvers work on. Not to be changed. */
    double[] observation();

    /** σ², the power of what the damage adds to each observed sample. */
    double variance();

    /** The noise's power at a frequency in cycles per sample, over σ², as the clean signal meets it. */
    default double noiseShape(double frequency) {
        return 1;
    }

    /**
     * The term that a {@link #minimiser} solves exactly. It is this one, unless unobserved samples must first be filled
     * in by a ridge filter with this γ.
     */
    default DataTerm completed(double gamma) {
        return this;
    }

    Minimiser minimiser(double weight);

    WeightedFit weightedFit(Framing framing);

    /** Starts the descent that takes the place of the usual one, if the term has its own. */
    default Optional<OwnDescent> ownDescent() {
        return Optional.empty();
    }

    /** An estimate in the recording's own units, from the piece's first sample on. Several channels follow one another. */
    double[] toOutput(double[] estimate);

    /** The most by which {@link #toOutput} stretches a distance. */
    double outputGain();

    default int length() {
        return observation().length;
    }
}
