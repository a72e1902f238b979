package lipsam.screen.continuity;

import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.prior.trial.Budget;
import lipsam.prior.trial.Ceiling;
import lipsam.screen.Verdict;

/** What the page of real networks says. Every sentence follows from the figures that it quotes. */
public final class TrialWords {
    public static final String LATEX = "\\|R(y+d)-R(y)\\|\\,/\\,\\|d\\|\\le\\mathrm{Lip}(R)";

    private TrialWords() {}

    /** Three digits, in words that can be read out. */
    static String ratio(double observed) {
        double rounded = Double.parseDouble(Numbers.format("%.2e", observed));
        if (rounded >= 1e6 && rounded < 1e9) {
            return Numbers.significant(rounded / 1e6, 3) + " million";
        }
        return rounded >= 1e3 && rounded < 1e6
                ? Numbers.format("%,.0f", rounded).replace(',', '\u202f')
                : Numbers.significant(rounded, 3);
    }

    /** Empty unless a search has passed a ceiling. */
    public static Optional<String> breach(String what, Ceiling ceiling, double observed) {
        if (!ceiling.isPassedBy(observed)) {
            return Optional.empty();
        }
        String facts =
                what + " reached " + Numbers.significant(observed, 7) + ", above its " + ceiling.describe() + ". ";
        return Optional.of(
                ceiling.isProven()
                        ? "THIS IS A BUG in the workbench. " + facts + "Do not trust that bound, and please report it."
                        : facts + "That estimate is too low, so no guarantee can rest on it.");
    }

    static Verdict verdict(TrialStudy study) {
        return new Verdict(
                Verdict.Tone.NEUTRAL,
                study.isFinished() ? "Observed" : "Searching",
                "The worst change found comes out " + result(study.left()) + ", and " + result(study.right())
                        + ". Each is a lower bound: a steeper pair may exist.");
    }

    static String race(Standing side) {
        String found = side.unrepaired()
                .map(before -> repair(side, before))
                .orElse("A random change comes out " + ratio(side.random()) + " times as large, and the worst "
                        + ratio(side.observed()) + " times. The model " + gain(side.gainDb()) + ".");
        return (found + " " + String.join(" ", side.contestant().defendant().warnings())).strip();
    }

    static String loudness(TrialStudy study, int side) {
        double out = study.outputLevelDb(side);
        return "The input is at " + decibels(study.settings().get(TrialSettings.LOUDNESS))
                + (Double.isFinite(out) ? " and the output at " + decibels(out) : " and the output is silent")
                + ", where 0\u00a0dB is the training level. The model "
                + gain(study.sides().get(side).gainDb()) + ".";
    }

    static String budget(Standing side, Budget budget) {
        Budget.Part modifier = budget.modifier();
        if (budget.network().isEmpty()) {
            return "This model has no network, so nothing is lost in one. Its modifier reaches "
                    + ratio(modifier.observed()) + " of a " + modifier.ceiling().describe() + ".";
        }
        Budget.Part network = budget.network().get();
        String lipschitz = Numbers.roundedUp(network.ceiling().value(), 3);
        if (!modifier.ceiling().exists()) {
            return "Every layer has a proven bound, and so has the network: L = " + lipschitz
                    + ". The modifier has none"
                    + (side.unrepaired().isEmpty()
                            ? ", so neither has the residual. Try the repair layer."
                            : ", even repaired.");
        }
        String bound = Numbers.roundedUp(modifier.ceiling().value(), 3);
        return side.unrepaired().isPresent()
                ? "The layers' bounds multiply to L = " + lipschitz + ", where the network reaches "
                        + ratio(network.observed()) + ". B = " + bound
                        + " must then cover every network with that L, and"
                        + " this modifier reaches " + ratio(modifier.observed()) + "."
                : "B = " + bound + " covers the worst network with L = " + lipschitz + ". This one reaches "
                        + ratio(network.observed()) + ", but takes the modifier only to " + ratio(modifier.observed())
                        + ". The residual is then scaled by C/B = " + Numbers.significant(budget.scale(), 3)
                        + ", and reaches " + ratio(budget.residual().observed()) + ".";
    }

    private static String repair(Standing side, Standing before) {
        Ceiling ceiling = side.ceiling();
        double cost = side.repairCostDb();
        return "The repair takes the ratio from " + ratio(before.observed()) + " to " + ratio(side.observed())
                + ", and "
                + Numbers.format(cost < -0.005 ? "gains %.2f\u00a0dB. " : "costs %.2f\u00a0dB. ", Math.abs(cost))
                + (ceiling.exists()
                        ? "A bound can now be " + ceiling.evidence().word() + ": "
                                + Numbers.roundedUp(ceiling.value(), 3)
                                + ", which is " + ratio(ceiling.value() / side.observed()) + " times what was found"
                                + (ceiling.value() < 1 ? "." : ", and not under 1.")
                        : "Still no bound can be proven.");
    }

    private static String result(Standing side) {
        return ratio(side.observed()) + " times as large from "
                + side.contestant().name() + " (" + side.ceiling().describe() + ")";
    }

    private static String gain(double decibels) {
        return (decibels < 0 ? "raises" : "lowers") + " the error by " + decibels(Math.abs(decibels));
    }

    private static String decibels(double value) {
        return Numbers.format("%.1f\u00a0dB", Math.rint(10 * value) / 10 + 0.0).replace('-', '−');
    }
}
