package lipsam.io.audio;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.io.Source;
import org.jspecify.annotations.Nullable;

/** What every reader of audio needs: the format, a count of frames, the warnings, and no sample that is not a number. */
abstract class CheckedSink implements AudioSink {
    /** Far above any recording, and low enough for sums of squares and for a float file. */
    private static final double LARGEST_SAMPLE = 1e30;

    private final Source source;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable AudioFormat format;
    private long frames;

    CheckedSink(Source source) {
        this.source = source;
    }

    abstract void prepare(AudioFormat found);

    abstract void take(double[] samples, int count);

    final void read() {
        Decoders.decode(source, this);
    }

    @Override
    public final void begin(AudioFormat found) {
        format = found;
        prepare(found);
    }

    @Override
    public final void accept(double[] samples, int count) {
        Cancellation.check();
        int channels = format().channels();
        for (int i = 0; i < count * channels; i++) {
            if (!(Math.abs(samples[i]) <= LARGEST_SAMPLE)) {
                throw new InputException("sample " + (frames + i / channels + 1) + " of channel " + (i % channels + 1)
                        + " is " + (Double.isNaN(samples[i]) ? "NaN (not a number)" : "infinite or absurdly large")
                        + ". Repair the step that made the file.");
            }
        }
        frames += count;
        take(samples, count);
    }

    @Override
    public final void warn(String warning) {
        warnings.add(source + ": " + warning);
    }

    final AudioFormat format() {
        if (format == null) {
            throw source.refusal("it ends before any audio begins. Copy or export it again.");
        }
        return format;
    }

    final long frames() {
        return frames;
    }

    final List<String> warnings() {
        return List.copyOf(warnings);
    }
}
