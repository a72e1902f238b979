package lipsam.restore.damage.gaps;

import java.util.List;
import lipsam.restore.damage.box.Predictor;
import lipsam.restore.damage.box.Staircase;
import lipsam.restore.damage.box.Suspect;
import lipsam.restore.damage.box.Trial;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** Tells a few lost samples from the zeros that a wave meets by chance: their neighbours predict other values. */
final class Pinholes {
    /**
     * For the contrast of a trial repair, in dB. A chance zero has 0 dB on average, and 9 dB is about three standard
     * deviations. The other two were chosen by trial on 400 clean clips.
     */
    private static final Suspect.Standard STANDARD = new Suspect.Standard(26, 18, 9);
    /** See {@link Predictor#fit}: 60 dB down. */
    private static final double FLOOR = 1e-6;
    /** The bends of the wave are measured over this many samples on each side, which gives their RMS to a fifth. */
    private static final int NEIGHBOURS = 8;
    /** Zeros get a trial if the wave bends this many times more at them than usual. That spares nearly all chance ones. */
    private static final double SHARP = 2.5;

    private Pinholes() {}

    /** @param faintest zeros next to a fainter sample may be rounding, or the end of a silence */
    static List<Span> among(List<Span> zeros, Audio channel, double faintest) {
        List<Suspect> suspects = zeros.stream()
                .filter(run -> run.start() > NEIGHBOURS + 2 && run.end() + NEIGHBOURS + 2 < channel.frames())
                .filter(run -> isSharp(channel.channels()[0], run, faintest))
                .filter(run -> !Staircase.surrounds(channel, run, place -> false))
                .map(run -> new Suspect(
                        run, Trial.of(channel, run, FLOOR).refitted(FLOOR).contrast()))
                .toList();
        return STANDARD.met(suspects, channel.rate()).stream()
                .map(Suspect::span)
                .toList();
    }

    private static boolean isSharp(float[] samples, Span run, double faintest) {
        if (Math.min(Math.abs(samples[run.start() - 1]), Math.abs(samples[run.end()])) < faintest) {
            return false;
        }
        double usual = 0;
        for (int distance = 1; distance <= NEIGHBOURS; distance++) {
            usual += Math.pow(bend(samples, run.start() - 1 - distance), 2)
                    + Math.pow(bend(samples, run.end() + distance), 2);
        }
        double sharpest = Math.max(Math.abs(bend(samples, run.start())), Math.abs(bend(samples, run.end() - 1)));
        return sharpest > SHARP * Math.sqrt(usual / (2 * NEIGHBOURS));
    }

    private static double bend(float[] samples, int place) {
        return samples[place - 1] - 2.0 * samples[place] + samples[place + 1];
    }
}
