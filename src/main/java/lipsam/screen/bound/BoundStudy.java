package lipsam.screen.bound;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.Condition;
import lipsam.lipschitz.bound.SlopeOutline;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.TypedPsi;
import lipsam.screen.BoundVerdict;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.Settings;

/**
 * One architecture's bound, beside the paper's formulas for it.
 *
 * @param looseBound Lip(ψ)·√(L² + 1), from the slopes that a search found
 */
public record BoundStudy(
        Settings settings,
        Certificate bound,
        SlopeOutline outline,
        OptionalDouble closedForm,
        double looseBound,
        List<Condition> conditions) {
    public static BoundStudy of(Settings settings) {
        Psi psi = BoundSettings.psi(settings);
        double lipschitz = settings.get(MaskSettings.LIPSCHITZ);
        Certificate bound = Certificate.of(psi, lipschitz);
        return new BoundStudy(
                settings,
                bound,
                SlopeOutline.of(psi),
                psi instanceof TypedPsi
                        ? OptionalDouble.empty()
                        : settings.get(BoundSettings.ARCHITECTURE).closedForm(lipschitz),
                SlopeOutline.looseBound(psi, lipschitz, bound),
                psi instanceof TypedPsi typed ? List.of(Condition.zeroPreserving(typed)) : List.of());
    }

    public Verdict verdict(SwarmSearch.Progress search) {
        String known = (bound.isProven()
                        ? "No network can make this modifier stretch a change more than B = "
                                + Numbers.roundedUp(bound.upper(), 6)
                        : "The most that a network can make this modifier stretch a change seems to be B = "
                                + Numbers.significant(bound.upper(), 6))
                + " times.";
        String detail = bound.isProven()
                ? "B lies between " + Numbers.roundedDown(bound.lower(), 11) + " and "
                        + Numbers.roundedUp(bound.upper(), 11) + ". " + bound.reason()
                : bound.reason();
        if (search.finished() == 0 || !bound.isProven() || bound.isWide()) {
            return BoundVerdict.of(bound, known).because(detail);
        }
        DoubleSummaryStatistics gaps =
                Arrays.stream(search.shortfalls(bound.upper())).summaryStatistics();
        return BoundVerdict.of(
                        bound,
                        known + " The swarms ended " + Numbers.significant(100 * gaps.getMin(), 2) + " % to "
                                + Numbers.significant(100 * gaps.getMax(), 2) + " % short of it.")
                .because(detail);
    }
}
