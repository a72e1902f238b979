package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.LOGARITHMIC;

import java.util.List;
import lipsam.screen.ScreenId;
import lipsam.screen.continuity.ContinuityFigures;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/** The quantities of the Continuity screen. */
final class ContinuitySubject extends Subject {
    private static final Quantity BOUND = Quantity.proven("continuity.bound", "Bound B", LOGARITHMIC);

    ContinuitySubject() {
        super(ScreenId.CONTINUITY, ContinuitySettings.INPUTS, List.of(plane()));
    }

    @Override
    public String latex(Settings settings) {
        return ContinuityStudy.of(settings).latex();
    }

    @Override
    boolean uses(Settings settings, NumberParameter number) {
        return number.equals(MaskSettings.LIPSCHITZ)
                ? !settings.get(ContinuitySettings.SPECIMEN).isExample()
                : !MaskSettings.SHARED.contains(number)
                        || ContinuitySettings.architecture(settings).usesMask();
    }

    private static Study<ContinuityStudy> plane() {
        return new Study<>(ContinuityStudy::of)
                .giving(
                        Quantity.observed("continuity.ratio", "Distance ratio", LOGARITHMIC)
                                .heldUnder(BOUND),
                        ContinuityStudy::ratio)
                .giving(BOUND, study -> study.bound().upper())
                .finding(study -> Reading.NOTHING
                        .provenIf(study.bound().isProven())
                        .sketchedBy(() -> ContinuityFigures.section(study)));
    }
}
