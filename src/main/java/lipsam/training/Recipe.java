package lipsam.training;

import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.prior.ModelKind;

/**
 * What to train and how.
 *
 * @param snrDb of the Gaussian noise that a denoiser learns to remove; the prior ignores it
 * @param rate Adam's highest learning rate, from which it decays as a cosine
 * @param varied whether crops get a random speed, tone colour and background, which the paper's did not
 */
public record Recipe(ModelKind kind, double snrDb, int steps, int batch, double rate, long seed, boolean varied) {
    public static final int PAPER_BATCH = 32;
    public static final double PAPER_RATE = 0.001;
    public static final int MOST_BATCH = 1024;
    public static final int MOST_STEPS = 1_000_000;

    public Recipe {
        if (!(snrDb >= -20 && snrDb <= 60)) {
            throw new InputException(
                    "The training SNR (snr-db) is " + Numbers.brief(snrDb) + " dB: choose it between -20 and 60.");
        }
        if (steps < 1 || steps > MOST_STEPS) {
            throw new InputException(
                    "The number of steps is " + steps + ": choose it between 1 and " + MOST_STEPS + ".");
        }
        if (batch < 1 || batch > MOST_BATCH) {
            throw new InputException("The batch is " + batch + ": choose it between 1 and " + MOST_BATCH + ".");
        }
        if (!(rate > 0 && rate <= 0.1)) {
            throw new InputException(
                    "The learning rate is " + Numbers.brief(rate) + ": choose it above 0 and up to 0.1.");
        }
    }

    /** How the shipped models were made. */
    public static Recipe standard(ModelKind kind, double snrDb) {
        return switch (kind) {
            case SOFT_THRESHOLD -> new Recipe(kind, snrDb, 500, PAPER_BATCH, PAPER_RATE, 1, true);
            case ENERGY_PRIOR -> new Recipe(kind, snrDb, 400, 8, PAPER_RATE, 1, true);
            default -> new Recipe(kind, snrDb, 6000, PAPER_BATCH, PAPER_RATE, 1, true);
        };
    }
}
