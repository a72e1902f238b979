package lipsam.restore.damage.echo;

import lipsam.restore.damage.Sustain;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * Whether a recording is speech in an echoing room, from a brief trial on a few frequencies of its loudest stretch.
 *
 * @param predictable the share of the sound there that its own past predicts, beyond what chance does
 * @param holdsNotes whether it is music, which is predictable with no room at all
 */
record Reverberance(double predictable, boolean holdsNotes) {
    /** As long as a usual take. A judgement, for speed. */
    private static final double EXAMINED_SECONDS = 10;
    /** Speech is strong here, and its pitch moves these harmonics across the bins. */
    private static final double LOWEST_HERTZ = 400, HIGHEST_HERTZ = 1200;
    /** What sound so long ago seems to predict is chance: most rooms have fallen by 30 dB or more. */
    private static final double CHANCE_SECONDS = 0.6;
    /** The second round already finds most of the echo. */
    private static final int ROUNDS = 2;
    /** Dry speech gave less, even in noise. Simulated rooms gave more, unless their RT60 was under 0.2 s. */
    private static final double DRY = 0.02;
    /** Simulated rooms gave more from an RT60 of about 0.3 s on, and dry speech over echoing babble did not. */
    private static final double PLAIN = 0.04;

    static Reverberance of(Audio audio) {
        int channel = audio.loudestChannel();
        int length = Math.min(audio.frames(), audio.framesIn(EXAMINED_SECONDS));
        int start = audio.loudestStretch(channel, length);
        Subbands subbands = new Subbands(audio.rate(), length);
        double[] stretch = Signals.withoutMean(audio.read(channel, start, start + length));
        return new Reverberance(
                predicted(subbands, stretch, Prediction.DELAY_SECONDS) - predicted(subbands, stretch, CHANCE_SECONDS),
                Sustain.holdsNotes(audio, channel));
    }

    private static double predicted(Subbands subbands, double[] stretch, double delaySeconds) {
        int from = Math.min(subbands.bins() - 1, subbands.binOf(LOWEST_HERTZ));
        Prediction trial = new Prediction(subbands, stretch, from, subbands.binOf(HIGHEST_HERTZ), delaySeconds);
        for (int round = 0; round < ROUNDS; round++) {
            trial.advance();
        }
        double sum = 0;
        for (int band = 0; band < trial.bands(); band++) {
            sum += Signals.mean(Subbands.power(trial.predictor(band).predicted()));
        }
        return sum / trial.bands();
    }

    boolean isDry() {
        return predictable < DRY;
    }

    boolean isPlainlyReverberantSpeech() {
        return predictable > PLAIN && !holdsNotes;
    }
}
