package lipsam.cli;

import java.util.stream.IntStream;
import lipsam.io.audio.Track;
import lipsam.restore.Reference;
import lipsam.restore.Score;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Scores a long recording against its reference a block at a time, by the formulas of {@link Reference}. */
final class LongScore {
    private final Track clean;
    private final int lag;

    /** The lag is found in the first block that has sound. */
    LongScore(Track clean, Track recording, Blocks blocks) {
        this.clean = clean;
        lag = IntStream.range(0, blocks.count())
                .filter(block -> blocks.heardFrom(block) < clean.frames()
                        && blocks.read(recording, block).loudness() > 0)
                .map(block -> Reference.of(
                                clean.read(blocks.heardFrom(block), Math.min(clean.frames(), blocks.heardTo(block))),
                                blocks.read(recording, block))
                        .lag())
                .findFirst()
                .orElse(0);
    }

    int lag() {
        return lag;
    }

    Tally tally() {
        return new Tally();
    }

    double siSnr(Track sound, Blocks blocks) {
        Tally tally = tally();
        for (int block = 0; block < blocks.count(); block++) {
            Audio part = sound.read(blocks.start(block), blocks.start(block + 1));
            tally.add(blocks.start(block), part, part);
        }
        return tally.after(Score.SI_SNR);
    }

    /** Sums over one step's input and result. The samples that it changed count as the damaged ones. */
    final class Tally {
        private final Sums untouched = new Sums();
        private final Sums input = new Sums();
        private final Sums result = new Sums();

        void add(long start, Audio before, Audio after) {
            long from = Math.max(0, start + lag);
            long to = Math.min(clean.frames(), start + lag + before.frames());
            if (to <= from) {
                return;
            }
            Audio reference = clean.read(from, to);
            int offset = (int) (from - start - lag);
            for (int channel = 0; channel < before.channelCount(); channel++) {
                float[] s = reference.channels()[Math.min(channel, reference.channelCount() - 1)];
                float[] y = before.channels()[channel];
                float[] x = after.channels()[channel];
                for (int i = 0; i < s.length; i++) {
                    if (x[offset + i] == y[offset + i]) {
                        untouched.add(s[i], x[offset + i]);
                    } else {
                        input.add(s[i], y[offset + i]);
                        result.add(s[i], x[offset + i]);
                    }
                }
            }
        }

        int lag() {
            return lag;
        }

        double observedSiSnr() {
            return siSnr(input);
        }

        double after(Score score) {
            if (score == Score.SI_SNR) {
                return siSnr(result);
            }
            double gain = untouched.clean > 0 ? untouched.product / untouched.clean : 1;
            return Signals.decibels(input.error(gain) / result.error(gain));
        }

        private double siSnr(Sums changed) {
            double energy = untouched.clean + changed.clean;
            double gain = (untouched.product + changed.product) / energy;
            return Signals.decibels(gain * gain * energy / (untouched.error(gain) + changed.error(gain)));
        }
    }

    /** ‖s‖², ⟨x, s⟩ and ‖x‖². */
    private static final class Sums {
        private double clean;
        private double product;
        private double signal;

        void add(double s, double x) {
            clean += s * s;
            product += x * s;
            signal += x * x;
        }

        /** ‖x − gain·s‖², which rounding must not make negative. */
        double error(double gain) {
            return Math.max(0, signal - 2 * gain * product + gain * gain * clean);
        }
    }
}
