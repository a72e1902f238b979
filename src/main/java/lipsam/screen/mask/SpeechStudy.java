package lipsam.screen.mask;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.screen.BoundVerdict;
import lipsam.screen.Verdict;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/**
 * The shared g, a and b at work on noisy speech, behind the shipped masking network.
 *
 * @param kept the share of each bin that is let through, frame by frame
 * @param overridden the bins at which the line lies above the network's output
 */
public record SpeechStudy(
        Settings settings, NoisySpeech speech, double[] kept, BitSet overridden, double[] masked, Certificate bound) {
    public static SpeechStudy of(Settings settings) {
        NoisySpeech speech = NoisySpeech.of(settings);
        Architecture form = settings.get(MaskSettings.FORM);
        MaskPsi psi = (MaskPsi) form.psi(MaskSettings.mask(settings));
        Certificate bound = Certificate.of(psi, speech.trained().lipschitz());
        // The residual form estimates the noise, which is scaled by C/B and then taken off.
        double scale = bound.isBounded() && !bound.vanishes() ? speech.trained().c() / bound.upper() : 0;
        double[] network = speech.signals().network();
        double[] amplitudes = speech.signals().amplitudes();
        double[] coefficients = speech.signals().coefficients().clone();
        double[] kept = new double[network.length];
        BitSet overridden = new BitSet(kept.length);
        for (int i = 0; i < kept.length; i++) {
            double gain = psi.gain(network[i], amplitudes[i]);
            double share = form == Architecture.COREM_LIPSAM_M ? 1 - scale * gain : gain;
            // A bin at which g has no value is silenced, so that the rest can still be heard.
            kept[i] = Double.isFinite(share) ? share : 0;
            overridden.set(i, psi.line(amplitudes[i]) > network[i]);
            coefficients[2 * i] *= kept[i];
            coefficients[2 * i + 1] *= kept[i];
        }
        return new SpeechStudy(
                settings,
                speech,
                kept,
                overridden,
                new Stft(Framing.PAPER, speech.noisy().length).synthesise(coefficients),
                bound);
    }

    /** The clean, the noisy and the masked speech. */
    public List<Audio> sounds() {
        return Stream.of(speech.clean(), speech.noisy(), masked)
                .map(samples -> Audio.mono(Signals.RATE, samples))
                .toList();
    }

    public double overriddenPercent() {
        return 100.0 * overridden.cardinality() / kept.length;
    }

    /** The rise in SI-SNR; NaN if the mask lets nothing through. */
    public double gainDb() {
        return SiSnr.of(masked, speech.clean()) - SiSnr.of(speech.noisy(), speech.clean());
    }

    public Verdict verdict() {
        double gainDb = gainDb();
        String gain = Double.isFinite(gainDb)
                ? Numbers.format("the mask %s %.1f dB", gainDb < 0 ? "loses" : "gains", Math.abs(gainDb))
                : "the mask lets nothing through";
        String observed = Numbers.format(
                "On this speech %s, and the line overrides the network in %.0f %% of the bins (observed).",
                gain, overriddenPercent());
        return bound.isBounded()
                ? BoundVerdict.of(
                                bound,
                                observed + " No change of the input is stretched more than B = "
                                        + Numbers.roundedUp(bound.upper(), 4) + " times.")
                        .because("That is the bound for this network's L = "
                                + Numbers.significant(speech.trained().lipschitz(), 3) + ".")
                : Verdict.of(bound, observed);
    }

    /** The settings with the g, a and b that the network was trained with. */
    public Settings withTrainedMask(Settings now) {
        Mask mask = speech.trained().mask();
        return now.with(MaskSettings.G, mask.g()).with(MaskSettings.A, mask.a()).with(MaskSettings.B, mask.b());
    }
}
