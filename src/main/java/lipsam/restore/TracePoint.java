package lipsam.restore;

import lipsam.restore.solver.Measures;

/**
 * One iteration of a run.
 *
 * @param score see {@link Score}; NaN with no reference
 */
public record TracePoint(int iteration, Measures measures, double score) {
    public double step() {
        return measures.step();
    }

    public double energy() {
        return measures.energy();
    }
}
