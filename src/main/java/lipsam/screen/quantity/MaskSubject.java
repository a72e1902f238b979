package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.LESS_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.LOGARITHMIC;
import static lipsam.screen.quantity.Quantity.Trait.MORE_IS_BETTER;

import java.util.List;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.mask.SpeechFigures;
import lipsam.screen.mask.SpeechStudy;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** The quantities of the Mask screen. */
final class MaskSubject extends Subject {
    /** A change of shape is measured up to this amplitude. */
    private static final double SHAPE_RANGE = 10;

    private static final Quantity BOUND = Quantity.proven("mask.bound", "Bound B", LESS_IS_BETTER, LOGARITHMIC);

    MaskSubject() {
        super(
                ScreenId.MASK,
                MaskSettings.ALL.stream()
                        .filter(each -> !each.equals(MaskSettings.PAGE) && !each.equals(MaskSettings.CLIPPED))
                        .toList(),
                List.of(curves(), speech()));
        add(Quantity.observed("mask.shape-change", "Change of the mask's shape"), MaskSubject::shapeChange);
    }

    @Override
    public String latex(Settings settings) {
        return "\\psi=" + settings.get(MaskSettings.FORM).latex();
    }

    @Override
    boolean uses(Settings settings, NumberParameter number) {
        return number.equals(MaskSettings.A)
                || number.equals(MaskSettings.B)
                || MaskSettings.SOUND.contains(number) == MaskSettings.showsSpeech(settings);
    }

    private static Study<MaskStudy> curves() {
        return new Study<>(settings -> MaskStudy.of(settings.with(MaskSettings.CLIPPED, true)))
                .onPage(MaskSettings.PAGE, MaskSettings.Page.CURVES)
                .giving(
                        Quantity.observed("mask.steepest", "Steepest slope", LESS_IS_BETTER, LOGARITHMIC)
                                .heldUnder(BOUND),
                        study -> study.repaired().steepest())
                .giving(BOUND, study -> study.bound().upper())
                .giving(
                        Quantity.observed("mask.steepest-without-line", "Steepest without the line", LOGARITHMIC),
                        study -> study.plain().steepest())
                .giving(
                        Quantity.observed("mask.steepest-clipped", "Steepest with clipped input", LOGARITHMIC),
                        study -> study.clipped().orElseThrow().steepest())
                .finding(study -> {
                    Settings settings = study.settings().with(MaskSettings.CLIPPED, false);
                    return Reading.NOTHING
                            .provenIf(study.verdict().tone() == Verdict.Tone.GOOD)
                            .sketchedBy(() -> MaskFigures.mask(MaskStudy.of(settings)));
                });
    }

    private static Study<SpeechStudy> speech() {
        return new Study<>(SpeechStudy::of)
                .onPage(MaskSettings.PAGE, MaskSettings.Page.SPEECH)
                .giving(
                        Quantity.observed("mask.speech-gain", "Gain on speech", MORE_IS_BETTER)
                                .in("dB"),
                        SpeechStudy::gainDb)
                .giving(
                        Quantity.proven("mask.speech-bound", "B on speech", LESS_IS_BETTER, LOGARITHMIC),
                        study -> study.bound().upper())
                .giving(
                        Quantity.observed("mask.overridden-percent", "Bins that the line decides")
                                .in("%"),
                        SpeechStudy::overriddenPercent)
                .finding(study -> {
                    Settings settings = study.settings();
                    return Reading.NOTHING
                            .provenIf(study.bound().isProven())
                            .sketchedBy(() -> SpeechFigures.kept(SpeechStudy.of(settings)));
                });
    }

    private static double shapeChange(Settings start, Settings now) {
        double[] change = shape(now);
        Signals.addScaled(change, -1, shape(start));
        return Signals.peak(change);
    }

    private static double[] shape(Settings settings) {
        return MaskStudy.of(settings.with(MaskSettings.RANGE, SHAPE_RANGE))
                .repaired()
                .mask();
    }
}
