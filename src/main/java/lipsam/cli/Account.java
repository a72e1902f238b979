package lipsam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.AudioSummary;
import lipsam.io.audio.Track;
import lipsam.restore.Score;

/** Tells a person what a repair did, or what a file holds, in a few plain sentences. */
final class Account {
    private Account() {}

    static List<String> of(ChainReport done, AudioOutput output, Track result) {
        List<String> sentences = new ArrayList<>();
        for (StepReport step : done.steps) {
            if (step.changed()) {
                sentences.add(work(step)
                        + (step.guarantee().holds()
                                ? ""
                                : " " + step.guarantee().reason())
                        + score(step));
            }
        }
        sentences.add(Numbers.format(
                "The result is in %s (%s, %s). That took %s.",
                output.file(),
                output.describe(),
                shape(result.channels(), result.seconds()),
                Progress.roughly(done.seconds())));
        return sentences;
    }

    /** @param damage as {@code inspect} reports it */
    static List<String> of(Path file, AudioSummary audio, List<Map<String, Object>> damage) {
        AudioFormat format = audio.format();
        List<String> sentences = new ArrayList<>();
        sentences.add(file + " holds " + format.encoding() + ": " + format.rate() + " Hz, "
                + shape(format.channels(), audio.frames() / (double) format.rate()) + ".");
        damage.forEach(entry -> sentences.add(entry.get("summary") + " '" + entry.get("command") + "' repairs that."));
        if (damage.isEmpty()) {
            sentences.add("No damage was found.");
        } else if (damage.stream()
                        .filter(entry -> !"dereverb".equals(entry.get("command")))
                        .count()
                > 1) {
            sentences.add("'repair' takes all but an echo in one step.");
        }
        return sentences;
    }

    private static String shape(int channels, double seconds) {
        return (channels == 1 ? "mono" : channels == 2 ? "stereo" : channels + " channels") + ", "
                + (seconds < 60 ? Progress.roughly(seconds) : Progress.clockTime(seconds));
    }

    private static String work(StepReport step) {
        int iterations = step.trace().size() - 1;
        return Numbers.format(
                "The %s solver repaired the %s in %s.",
                String.valueOf(step.values().get("solver")),
                Named.listed(List.of(step.damage()), ""),
                iterations == 1 ? "one iteration" : iterations + " iterations");
    }

    private static String score(StepReport step) {
        Score score = Score.of(step.damage());
        double value = step.trace().get(step.trace().size() - 1).score();
        if (!Double.isFinite(value)) {
            return "";
        }
        return score == Score.SDR_GAIN
                ? Numbers.format(
                        " Against the reference, the error on the damaged samples %s by %.1f dB.",
                        value < 0 ? "rose" : "fell", Math.abs(value))
                : Numbers.format(
                        " Against the reference, SI-SNR went from %.1f to %.1f dB.",
                        Objects.requireNonNull(step.values().get("observed_si_snr")), value);
    }
}
