package lipsam.screen.continuity;

import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Memo;
import lipsam.io.Picks;
import lipsam.prior.trial.Budget;
import lipsam.prior.trial.Climb;
import lipsam.screen.SpeechExcerpt;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * A race between two real networks, so far.
 *
 * @param key equal for the same race
 * @param speech at the chosen loudness
 * @param sides the left model, then the right
 */
public record TrialStudy(Object key, Settings settings, SpeechExcerpt speech, List<Standing> sides) {
    private static final Memo<Object, TrialStudy> FINISHED = new Memo<>(2);
    private static final Memo<Object, Budget> BUDGETS = new Memo<>(4);

    /** The race at its end. */
    public static TrialStudy of(Settings settings) {
        return FINISHED.get(keyOf(settings), () -> new Race(settings).finish());
    }

    public static Object keyOf(Settings settings) {
        return Picks.key(settings, TrialSettings.INPUTS);
    }

    public Standing left() {
        return sides.get(0);
    }

    public Standing right() {
        return sides.get(1);
    }

    public boolean isFinished() {
        return left().search().isFinished();
    }

    /** Searches each part of one side's model. The race must have finished. */
    public Budget budget(int side) {
        Standing standing = sides.get(side);
        return BUDGETS.get(
                List.of(key, side),
                () -> Budget.of(
                        standing.contestant().defendant(),
                        standing.search().best(),
                        settings.whole(TrialSettings.SEED)));
    }

    /** The worst change, and what it changes in the residual. */
    List<Audio> changes(int side) {
        Climb.Pair best = sides.get(side).search().best();
        return sounds(best.change(), best.response());
    }

    /** The speech before and after one side's denoiser. */
    List<Audio> inputAndOutput(int side) {
        return sounds(speech.noisy(), sides.get(side).output());
    }

    /** In dB above the training level. */
    public double outputLevelDb(int side) {
        return 2 * Signals.decibels(Signals.rms(sides.get(side).output()) / Signals.LEVEL);
    }

    private static List<Audio> sounds(double[] in, double[] out) {
        return Stream.of(in, out)
                .map(samples -> Audio.mono(Signals.RATE, samples))
                .toList();
    }
}
