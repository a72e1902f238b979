package lipsam.api;

/** What is known of a run's convergence. It says nothing of how the result sounds. */
public final class Guarantee {
    private final lipsam.restore.solver.Guarantee own;

    Guarantee(lipsam.restore.solver.Guarantee own) {
        this.own = own;
    }

    /** One of {@code unique-fixed-point}, {@code convergent}, {@code descent} and {@code none}. */
    public String kind() {
        return own.kind().id();
    }

    /** Whether there is a guarantee, and the workbench has proven all that it rests on. */
    public boolean isProven() {
        return own.holds() && !own.assumed();
    }

    /** Whether there is a guarantee that rests on a constant which you stated, and which the run did not contradict. */
    public boolean isAssumed() {
        return own.assumed();
    }

    public String reason() {
        return own.reason();
    }

    @Override
    public String toString() {
        return own.kind().label() + ". " + own.reason();
    }
}
