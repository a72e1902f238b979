package lipsam.restore.damage.room;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lipsam.signal.Signals;

/**
 * A recording's power in each band, and the part of it that the room does not explain. Powers are at the solvers' level,
 * so white noise of variance σ² is σ² in every band.
 */
record NoiseSpectrum(Bands bands, List<Fingerprint.Band> seen, double[] noise) {
    /** A band in which the room passes less than this is not inverted. */
    private static final double WEAK_ROOM = 0.01;
    /** The speech in a band can be told from the recording if the room passes at least this much of it. */
    private static final double PASSING_ROOM = 0.1;
    /** A voice's own thumps can be this many times as strong as the rest of it. */
    private static final double SPEECH_HEADROOM = 10;
    /** Speech is given at least this share of a band, so that no band is switched off altogether. */
    private static final double LEAST_SPEECH_SHARE = 0.05;
    /** Noise is never taken to be quieter than this: −60 dB. */
    private static final double QUIETEST = 1e-6 * Signals.LEVEL * Signals.LEVEL;

    /** The least noise that the recording leaves possible, and all of a band that the room hardly passes. */
    static NoiseSpectrum least(Bands bands, List<Fingerprint.Band> seen) {
        return new NoiseSpectrum(bands, seen, bands.each(index -> {
            Fingerprint.Band band = seen.get(index);
            double blocked = Math.pow(WEAK_ROOM / (WEAK_ROOM + band.room()), 2);
            return Math.max(QUIETEST, Math.max(band.least(), blocked) * band.recording());
        }));
    }

    /**
     * Only the noise that is beyond doubt. Where the room passes little, that is what not even speech stronger than in any
     * other band could explain.
     */
    NoiseSpectrum certain() {
        double strongestSpeech = SPEECH_HEADROOM
                * seen.stream()
                        .mapToDouble(band -> band.recording() / Math.max(band.room(), PASSING_ROOM))
                        .max()
                        .orElseThrow();
        return new NoiseSpectrum(bands, seen, bands.each(index -> {
            Fingerprint.Band band = seen.get(index);
            return Math.max(
                    QUIETEST,
                    Math.max(band.least() * band.recording(), band.recording() - strongestSpeech * band.room()));
        }));
    }

    /** With each band raised to another estimate, where that is higher. */
    NoiseSpectrum atLeast(double[] other) {
        return new NoiseSpectrum(bands, seen, bands.each(band -> Math.max(noise[band], other[band])));
    }

    /** N, over cycles per sample. */
    DoubleUnaryOperator noiseCurve() {
        return bands.curve(noise);
    }

    DoubleUnaryOperator recordingCurve() {
        return bands.curve(bands.each(band -> seen.get(band).recording()));
    }

    /** S, the power of the speech before the room. */
    DoubleUnaryOperator speechCurve() {
        return bands.curve(bands.each(index -> {
            Fingerprint.Band band = seen.get(index);
            return Math.max(band.recording() - noise[index], LEAST_SPEECH_SHARE * band.recording())
                    / (band.room() + WEAK_ROOM);
        }));
    }

    /** All of the noise, over all of the recording. */
    double share() {
        return bands.mean(noise) / bands.mean(bands.each(band -> seen.get(band).recording()));
    }
}
