package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.LESS_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.LOGARITHMIC;
import static lipsam.screen.quantity.Quantity.Trait.UNLISTED;

import java.util.List;
import lipsam.chart.Chart;
import lipsam.prior.trial.Budget;
import lipsam.screen.ScreenId;
import lipsam.screen.continuity.ContinuityFigures;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.TrialPage;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialStudy;
import lipsam.screen.continuity.TrialWords;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The quantities of the Continuity screen. */
final class ContinuitySubject extends Subject {
    private static final Quantity BOUND = Quantity.proven("continuity.bound", "Bound B", LOGARITHMIC);

    ContinuitySubject() {
        super(
                ScreenId.CONTINUITY,
                Parameter.join(ContinuitySettings.INPUTS, TrialSettings.INPUTS),
                List.of(plane(), race(), budget()));
    }

    @Override
    public String latex(Settings settings) {
        return ContinuitySettings.showsNetworks(settings)
                ? TrialWords.LATEX
                : ContinuityStudy.of(settings).latex();
    }

    @Override
    boolean uses(Settings settings, NumberParameter number) {
        if (ContinuitySettings.showsNetworks(settings) || TrialSettings.INPUTS.contains(number)) {
            boolean isLine = number.equals(TrialSettings.A) || number.equals(TrialSettings.B);
            return ContinuitySettings.showsNetworks(settings)
                    && TrialSettings.INPUTS.contains(number)
                    && (!isLine || settings.get(TrialSettings.REPAIRED));
        }
        return number.equals(MaskSettings.LIPSCHITZ)
                ? !settings.get(ContinuitySettings.SPECIMEN).isExample()
                : !MaskSettings.SHARED.contains(number)
                        || ContinuitySettings.architecture(settings).usesMask();
    }

    private static Study<ContinuityStudy> plane() {
        return new Study<>(ContinuityStudy::of)
                .onPage(ContinuitySettings.PAGE, ContinuitySettings.Page.PLANE)
                .giving(
                        Quantity.observed("continuity.ratio", "Distance ratio", LOGARITHMIC)
                                .heldUnder(BOUND),
                        ContinuityStudy::ratio)
                .giving(BOUND, study -> study.bound().upper())
                .finding(study -> Reading.NOTHING
                        .provenIf(study.bound().isProven())
                        .sketchedBy(() -> ContinuityFigures.section(study)));
    }

    private static Study<TrialStudy> race() {
        Quantity left = Quantity.proven("continuity.ceiling", "Left model's ceiling", LOGARITHMIC);
        Quantity right = Quantity.proven("continuity.rival-ceiling", "Right model's ceiling", LOGARITHMIC);
        return new Study<>(TrialStudy::of)
                .onPage(ContinuitySettings.PAGE, ContinuitySettings.Page.NETWORKS)
                .asSearch()
                .giving(
                        Quantity.observed("continuity.steepest", "Left model's steepest ratio", LOGARITHMIC)
                                .heldUnder(left),
                        study -> study.left().observed())
                .giving(left, study -> study.left().ceiling().provenValue())
                .giving(
                        Quantity.observed("continuity.random-ratio", "Its ratio for a random change", LOGARITHMIC),
                        study -> study.left().random())
                .giving(
                        Quantity.observed("continuity.output-db", "Its output level")
                                .in("dB"),
                        study -> study.outputLevelDb(0))
                .giving(
                        Quantity.observed("continuity.repair-cost", "What its repair costs", LESS_IS_BETTER)
                                .in("dB"),
                        study -> study.left().repairCostDb())
                .giving(
                        Quantity.observed(
                                "continuity.unrepaired-steepest",
                                "Its steepest ratio unrepaired",
                                LOGARITHMIC,
                                UNLISTED),
                        study -> study.left().unrepaired().orElse(study.left()).observed())
                .giving(
                        Quantity.observed("continuity.rival-steepest", "Right model's steepest ratio", LOGARITHMIC)
                                .heldUnder(right),
                        study -> study.right().observed())
                .giving(right, study -> study.right().ceiling().provenValue())
                .finding(study -> {
                    Chart climb = TrialPage.race(study).chart("climb");
                    return Reading.NOTHING.sketchedBy(() -> climb);
                });
    }

    /** Of the right model. */
    private static Study<Budget> budget() {
        return new Study<>(settings -> TrialStudy.of(settings).budget(1))
                .onPage(ContinuitySettings.PAGE, ContinuitySettings.Page.NETWORKS)
                .asSearch()
                .giving(
                        Quantity.observed("continuity.rival-modifier", "Right modifier's steepest ratio", UNLISTED),
                        budget -> budget.modifier().observed())
                .giving(
                        Quantity.proven("continuity.rival-modifier-ceiling", "Right modifier's ceiling", UNLISTED),
                        budget -> budget.modifier().ceiling().provenValue())
                .giving(
                        Quantity.observed(
                                "continuity.rival-network-share",
                                "Share of its ceiling that the right network reaches",
                                UNLISTED),
                        budget -> budget.network()
                                .map(part -> part.observed() / part.ceiling().value())
                                .orElse(Double.NaN));
    }
}
