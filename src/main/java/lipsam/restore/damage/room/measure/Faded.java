package lipsam.restore.damage.room.measure;

import java.util.Arrays;
import lipsam.core.Cancellation;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;

/**
 * A response whose octaves each end where they sink into the noise of the take.
 *
 * @param speechBand the octaves up to 4 kHz alone
 * @param snrDb the estimated energy of the response over that of the noise left in it, in the octaves of speech
 * @param smeared whether a strong octave of speech comes long after the direct sound, as it does in no room
 */
record Faded(double[] taps, double[] speechBand, double snrDb, boolean smeared) {
    /** The customary octave bands, which have a centre at 1 kHz. */
    private static final double LOWEST_CENTRE_HERTZ = 31.25;

    /** The customary octaves of speech, up to the top of the paper's band. */
    private static final double LOWEST_SPEECH_HERTZ = 125;

    /** Half the paper's rate. */
    private static final double HIGHEST_SPEECH_HERTZ = 4000;

    /** A judgement: a few periods of the lowest octave of speech, so that the end does not click. */
    private static final double FADE_SECONDS = 0.02;

    /**
     * Even above the noise, a tail ends where a second of it holds this share of its octave's energy. That loses about
     * −45 dB of the room, and drops the faint late chirps into which a digital limiter's harmonics alias.
     */
    private static final double FAINT_SHARE = 1e-4;
    /** The same for an octave that holds next to nothing, as a share of the whole response. */
    private static final double SILENT_SHARE = 1e-6;

    /** Even a cathedral delivers a third of each octave's energy in this time. */
    private static final double EARLY_SECONDS = 0.25;

    /** A judgement: an octave is strong above this share of the whole, and late if less than this share of it is early. */
    private static final double SLIGHT_SHARE = 0.02;

    /** @param raw its last fifth is taken for noise */
    static Faded of(double[] raw, int rate) {
        // The padding keeps the filters' ringing before the direct sound from wrapping round into the noise.
        Fourier fourier = Fourier.of(Fourier.fastLength(raw.length + rate / 2));
        double[] padded = Arrays.copyOf(raw, fourier.length());
        int fade = (int) (FADE_SECONDS * rate) + 1;
        int octaves = (int) Math.max(1, Math.ceil(octaveOf(rate / 2.0)));
        double silence = SILENT_SHARE * Signals.dot(raw, raw) / rate;
        double[] taps = new double[raw.length];
        double[] speechBand = new double[raw.length];
        double sound = 0;
        double noise = 0;
        int length = 0;
        boolean smeared = false;
        for (int octave = 0; octave <= octaves; octave++) {
            Cancellation.check();
            int centre = octave;
            // Neighbouring gains add up to 1, so the octaves add up to the response.
            double[] band = Arrays.copyOf(
                    fourier.equalise(
                            padded, cycles -> Ramp.at(1 - Math.abs(Math.max(0, octaveOf(cycles * rate)) - centre))),
                    raw.length);
            double floor = Math.pow(Signals.rms(Arrays.copyOfRange(band, raw.length * 4 / 5, raw.length)), 2);
            double faint = Math.max(silence, FAINT_SHARE * Signals.dot(band, band) / rate);
            int end = Math.min(raw.length, bestEnd(band, Math.max(floor, faint)) + 2 * fade);
            Arrays.setAll(band, i -> band[i] * Ramp.at((end - i) / (double) fade));
            Signals.addScaled(taps, 1, band);
            length = Math.max(length, end);
            double hertz = LOWEST_CENTRE_HERTZ * (1 << octave);
            if (hertz <= HIGHEST_SPEECH_HERTZ) {
                Signals.addScaled(speechBand, 1, band);
            }
            if (hertz >= LOWEST_SPEECH_HERTZ && hertz <= HIGHEST_SPEECH_HERTZ) {
                double energy = Signals.dot(band, band);
                double early = Signals.dot(band, 0, band, 0, Math.min(end, (int) (EARLY_SECONDS * rate)));
                smeared |= energy > SLIGHT_SHARE * Signals.dot(raw, raw) && early < SLIGHT_SHARE * energy;
                sound += energy;
                noise += floor * end;
            }
        }
        return new Faded(
                Arrays.copyOf(taps, length),
                Arrays.copyOf(speechBand, length),
                Signals.decibels(sound / noise),
                smeared);
    }

    private static double octaveOf(double hertz) {
        return Math.log(hertz / LOWEST_CENTRE_HERTZ) / Math.log(2);
    }

    /**
     * A tap is worth keeping if it holds more room than noise, so the end maximises Σ(tap² − 2·floor). Unlike the first
     * dip under the floor, that keeps a late echo.
     */
    private static int bestEnd(double[] band, double floor) {
        double worth = 0;
        double most = 0;
        int end = 0;
        for (int i = 0; i < band.length; i++) {
            worth += band[i] * band[i] - 2 * floor;
            if (worth > most) {
                most = worth;
                end = i + 1;
            }
        }
        return end;
    }
}
