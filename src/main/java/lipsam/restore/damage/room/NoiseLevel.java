package lipsam.restore.damage.room;

import lipsam.io.model.ShippedModels;
import lipsam.prior.energy.Energy;
import lipsam.restore.damage.Majorisation;
import lipsam.signal.Signals;

/**
 * The power of the noise itself. The spectrum that a run is weighed by is no measure of it: that is kept high on purpose, and
 * counts a band that the room hardly passes as all noise.
 *
 * <p>Where that spectrum is loud and the recording bears it out, its total is the answer. Otherwise the noise may lie
 * under the spectrum's floors. It is then taken for white, and MacKay's rule follows it down.
 */
final class NoiseLevel {
    /** In simulated rooms a free update lowered a true spectrum by at most 2.1 dB, and one on its floors by over 4.5 dB. */
    private static final double BORNE_OUT = 0.5;

    /** The first release's limit, −70 dB. Below it the misfit is the solver's own. */
    private static final double QUIETEST = 1e-7;

    /** The rule starts from −30 dB. From below the truth it can run away downwards. */
    private static final double START = 1e-3;

    /** The first release's counts. With half as many steps, faint noise came out up to 8 dB too high. */
    private static final int MOST_UPDATES = 10;

    /** Rounds of descent before each update. */
    private static final int ROUNDS_PER_UPDATE = 3;

    /** Conjugate-gradient steps in each round. The probe takes twice as many. */
    private static final int STEPS = 16;

    /** A change of under 0.2 dB is far less than the estimate's own error. */
    private static final double SETTLED_DB = 0.2;

    private NoiseLevel() {}

    /**
     * Over the recording's power.
     *
     * @param recording at the solvers' level
     */
    static double of(double[] recording, Room room, Boundary boundary, NoiseSpectrum assumed) {
        if (assumed.share() > START) {
            double free = NoiseEstimate.freelyUpdated(recording, room, boundary, assumed)
                    .share();
            if (free > BORNE_OUT * assumed.share()) {
                return free;
            }
        }
        return white(recording, room, boundary);
    }

    private static double white(double[] recording, Room room, Boundary boundary) {
        Energy prior = ShippedModels.prior().energy(room.rate()).orElseThrow();
        RoomTerm first = RoomTerm.white(recording, 1, room, boundary, START);
        RoomFit fit = first.weightedFit(prior.framing());
        double[] estimate = fit.start();
        double[] probe = NoiseEstimate.probe(first);
        double[] probeFit = new double[probe.length];
        double ratio = START;
        for (int update = 0; update < MOST_UPDATES; update++) {
            RoomTerm term = RoomTerm.white(recording, 1, room, boundary, ratio);
            Majorisation.run(prior, term, fit.afresh(STEPS), estimate, ROUNDS_PER_UPDATE);
            probeFit = fit.improved(probeFit, fit.backProjection(probe), 2 * STEPS);
            double freedom = Math.max(1, Signals.dot(probe, term.misfit(probe, probeFit)));
            double before = ratio;
            ratio = Math.max(QUIETEST, 2 * fit.value(estimate) / freedom / (Signals.LEVEL * Signals.LEVEL));
            if (Math.abs(Signals.decibels(ratio / before)) < SETTLED_DB) {
                break;
            }
        }
        return ratio;
    }
}
