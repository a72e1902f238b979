package lipsam.screen;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Role;
import lipsam.signal.Signals;

/**
 * The loudest stretch of some speech, in white noise, at the level that the networks were trained on.
 *
 * @param start its first sample in the whole clip
 */
public record SpeechExcerpt(double[] clean, double[] noisy, int start) {
    private static final long NOISE_SEED = 1;

    /** The noise is relative to the speech, and −∞ dB adds none. */
    public static SpeechExcerpt of(Clip speech, double mostSeconds, double noiseDb) {
        double[] whole = speech.requireSound(Role.SPEECH).samples();
        int length = Math.min(whole.length, Signals.samples(mostSeconds));
        int start = Signals.loudestStretch(Signals.withoutMean(whole), length);
        double[] stretch = Arrays.copyOfRange(whole, start, start + length);
        if (Arrays.stream(stretch).allMatch(sample -> sample == stretch[0])) {
            throw speech.source().refusal("it holds one constant value, and no sound. Choose another file.");
        }
        double[] clean = Signals.withoutMean(stretch);
        double[] noisy = Signals.withNoise(clean, noiseDb, new SplittableRandom(NOISE_SEED));
        return new SpeechExcerpt(clean, noisy, start).scaled(Signals.LEVEL / Signals.rms(noisy));
    }

    public SpeechExcerpt louderBy(double decibels) {
        return scaled(Math.sqrt(Signals.powerRatio(decibels)));
    }

    private SpeechExcerpt scaled(double gain) {
        return new SpeechExcerpt(Signals.scaled(clean, gain), Signals.scaled(noisy, gain), start);
    }
}
