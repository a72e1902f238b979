package lipsam.io.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.io.Source;
import org.jspecify.annotations.Nullable;

/** What every reader of audio needs: the format, a count of frames, the warnings, and no sample that is not a number. */
abstract class CheckedSink implements AudioSink {
    /** Far above any recording, and low enough for sums of squares and for a float file. */
    private static final double LARGEST_SAMPLE = 1e30;

    private final Source source;
    private final OptionalInt assumedRate;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable AudioFormat format;
    private Tags tags = Tags.NONE;
    private long frames;

    /** @param assumedRate in hertz, for a file that states none */
    CheckedSink(Source source, OptionalInt assumedRate) {
        int rate = assumedRate.orElse(1);
        if (rate < 1 || rate > AudioFormat.HIGHEST_RATE) {
            throw source.refusal("its sample rate is given as " + rate + " Hz. Give one from 1 to "
                    + AudioFormat.HIGHEST_RATE + " Hz, such as 48000.");
        }
        this.source = source;
        this.assumedRate = assumedRate;
    }

    abstract void prepare(AudioFormat found);

    abstract void take(double[] samples, int count);

    final void read() {
        Decoders.decode(source, this);
    }

    @Override
    public final void begin(AudioFormat found) {
        format = found.rate() == AudioFormat.NO_RATE ? found.withRate(assumedRate.orElse(AudioFormat.NO_RATE)) : found;
        if (assumedRate.isPresent() && assumedRate.getAsInt() != format.rate()) {
            warn("it states a rate of " + format.rate() + " Hz, which was used instead of the " + assumedRate.getAsInt()
                    + " Hz given.");
        }
        prepare(format);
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

    @Override
    public final void tag(Tags more) {
        tags = tags.and(more);
    }

    final Tags tags() {
        return tags.countedAt(format().rate());
    }

    final Source source() {
        return source;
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
