package lipsam.screen.mask;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.chart.SignalFigures;
import lipsam.core.Numbers;
import lipsam.prior.denoiser.Stages;
import lipsam.setting.NumberParameter;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;

/** The mask on real speech: what goes in, what decides, and what comes out. */
public final class SpeechFigures {
    /** The cloud's axis ends at this amplitude. Few bins are louder. */
    private static final double LOUDEST = 4 * Signals.LEVEL;

    private SpeechFigures() {}

    public static Chart noisy(SpeechStudy study) {
        return levels("Noisy speech", study.speech().noisy());
    }

    public static Chart masked(SpeechStudy study) {
        return levels("Masked speech", study.masked());
    }

    public static Chart kept(SpeechStudy study) {
        return SignalFigures.shares(
                "The mask",
                SignalFigures.gathered(study.kept(), Framing.PAPER, Signals.RATE, new Span(0, study.masked().length)),
                0);
    }

    /** Its axes do not follow a or b, so that the line moves under the pointer. */
    public static Chart cloud(SpeechStudy study) {
        NumberParameter.Range offsets = MaskSettings.B.slider();
        Scale x = Scale.linear("amplitude x of a bin", 0, LOUDEST);
        Scale y = Scale.around(
                "network's output", study.speech().signals().network(), new double[] {offsets.low(), offsets.high()});
        double percent = study.overriddenPercent();
        return new Chart("Every bin (drag the line)", x, y)
                .with(
                        bins(Numbers.format("network decides: %.0f %%", 100 - percent), Ink.GREY, study, false),
                        bins(Numbers.format("line overrides: %.0f %%", percent), Ink.RED, study, true))
                .with(MaskFigures.draggedLine(MaskSettings.mask(study.settings()), x, y));
    }

    private static Mark bins(String name, Ink ink, SpeechStudy study, boolean overridden) {
        Stages signals = study.speech().signals();
        int[] bins = IntStream.range(0, study.kept().length)
                .filter(i -> study.overridden().get(i) == overridden)
                .toArray();
        return new Mark.Dots(
                name,
                ink,
                Mark.Symbol.SQUARE,
                1,
                Arrays.stream(bins).mapToDouble(i -> signals.amplitudes()[i]).toArray(),
                Arrays.stream(bins).mapToDouble(i -> signals.network()[i]).toArray());
    }

    private static Chart levels(String title, double[] samples) {
        return SignalFigures.levels(
                title,
                Spectrogram.of(Audio.mono(Signals.RATE, samples), 0, new Span(0, samples.length), Signals.LEVEL),
                0);
    }
}
