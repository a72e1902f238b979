package lipsam.restore.damage.room.measure;

import java.util.Arrays;
import lipsam.core.InputException;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;

/** The sweep and then speech in one sound, so that both pass through the same loudspeaker, room and microphone. */
public final class RoomTrial {
    /** Lets the chirp's echoes die away before the speech. */
    private static final double PAUSE_SECONDS = 1;
    /** The speech is kept with this much of its decay, which holds what is known of its last sounds. */
    private static final double DECAY_SECONDS = 1;

    private final Audio played;
    private final Audio speech;
    private final int speechStart;

    /** @param sample its first channel is played, as loud at its peak as the sweep */
    public RoomTrial(Audio sample) {
        Audio sweep = Sweep.audio();
        double[] words = Signals.withoutMean(
                Resampler.convert(sample.channel(0), Sweep.RATE).read(0));
        speech = Audio.mono(
                Sweep.RATE,
                Arrays.copyOf(
                        Signals.scaled(words, Sweep.AMPLITUDE / Signals.peak(words)),
                        words.length + sweep.framesIn(DECAY_SECONDS)));
        speechStart = sweep.frames() + sweep.framesIn(PAUSE_SECONDS);
        float[] samples = Arrays.copyOf(sweep.channels()[0], speechStart + speech.frames());
        System.arraycopy(speech.channels()[0], 0, samples, speechStart, speech.frames());
        played = new Audio(Sweep.RATE, new float[][] {samples});
    }

    public Audio played() {
        return played;
    }

    /** The speech as it is played, with the silence after it. */
    public Audio reference() {
        return speech;
    }

    /** The part of a take that is the reference convolved with the measured response, on the player's clock. */
    public Audio speechIn(Audio take, Measurement measured) {
        Clock clock = new Clock(measured.drift(), 1);
        Audio timed = clock.needsCorrection() ? clock.corrected(take) : take;
        int start = timed.framesIn(measured.delaySeconds() + speechStart / (double) Sweep.RATE);
        if (start + timed.framesIn(speech.seconds() - DECAY_SECONDS) > timed.frames()) {
            throw new InputException("The take ends before the speech does, since the sound came late."
                    + " Use a loudspeaker with a cable, and try again.");
        }
        return timed.excerpt(start, Math.min(timed.frames(), start + timed.framesIn(speech.seconds())));
    }
}
