package lipsam.io.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import lipsam.core.InputException;

/**
 * What a NumPy, MATLAB or text file holds, as audio. Single values and time axes may give the rate, and every other series
 * is a channel, so that the choice of a channel also chooses among several arrays.
 */
final class NumberFile {
    /** Also the limit after unpacking. Such a file is read whole, unlike audio. */
    static final int MOST_BYTES = 128 << 20;

    /** Beside a longer array, a shorter one than this is a note, such as a microphone's position. */
    private static final int LEAST_FRAMES = 16;

    private static final int BLOCK_SAMPLES = 8192;

    private final List<NamedSamples> all = new ArrayList<>();
    private final NavigableSet<Integer> rates = new TreeSet<>();
    private int mentionedRate = AudioFormat.NO_RATE;
    private long numbers;

    static byte[] readRest(ByteReader in) throws IOException {
        requireWithinLimit(in.knownRemaining());
        byte[] bytes = in.stream().readNBytes(MOST_BYTES + 1);
        requireWithinLimit(bytes.length);
        return bytes;
    }

    static void requireWithinLimit(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new InputException("it holds more than " + (MOST_BYTES >> 20)
                    + " MB, the limit for a file of numbers. Save the one response that you need.");
        }
    }

    static void requireFewChannels(int count) {
        if (count > AudioFormat.MOST_CHANNELS) {
            throw Refusals.unsupported(
                    "more than " + AudioFormat.MOST_CHANNELS + " rows, columns or arrays",
                    "Save the one response that you need.");
        }
    }

    /** Called before numbers are unpacked, since one stored byte may become eight. */
    void reserve(long count) {
        numbers += count;
        requireWithinLimit(numbers * Float.BYTES);
    }

    void add(List<NamedSamples> parts) {
        for (NamedSamples part : parts) {
            all.add(part);
            if (part.values().length == 1) {
                state(StatedRate.ofScalar(part.name(), part.values()[0]));
            }
        }
    }

    void state(OptionalInt rate) {
        rate.ifPresent(rates::add);
    }

    /** A rate that serves only if none is stated. */
    void mention(OptionalInt rate) {
        mentionedRate = rate.orElse(AudioFormat.NO_RATE);
    }

    void sendTo(AudioSink sink, String encoding) {
        List<NamedSamples> channels = withoutAxes(withoutNotes());
        requireFewChannels(channels.size());
        if (rates.size() > 1) {
            throw new InputException("it states several sample rates, " + rates
                    + " Hz. Save the one response that you need, with its own rate.");
        }
        int frames = longest(channels);
        sink.begin(new AudioFormat(
                encoding,
                rates.isEmpty() ? mentionedRate : rates.first(),
                channels.size(),
                frames,
                channels.stream()
                        .map(series -> new AudioFormat.Array(series.name(), series.values().length))
                        .toList()));
        int blockFrames = BLOCK_SAMPLES / channels.size();
        double[] block = new double[BLOCK_SAMPLES];
        for (int start = 0; start < frames && !sink.isFull(); start += blockFrames) {
            int count = Math.min(blockFrames, frames - start);
            for (int channel = 0; channel < channels.size(); channel++) {
                double[] values = channels.get(channel).values();
                for (int n = 0; n < count; n++) {
                    block[n * channels.size() + channel] = start + n < values.length ? values[start + n] : 0;
                }
            }
            sink.accept(block, count);
        }
    }

    private List<NamedSamples> withoutNotes() {
        int longest = longest(all);
        if (longest < 2) {
            throw new InputException("it holds no array of real numbers. Save the samples as a plain vector.");
        }
        return all.stream()
                .filter(series -> series.values().length >= Math.min(longest, LEAST_FRAMES))
                .toList();
    }

    /** An axis is called time, or rises beside a series of its own length that does not. */
    private List<NamedSamples> withoutAxes(List<NamedSamples> candidates) {
        requireFewChannels(candidates.size() - 1);
        List<NamedSamples> sounds = candidates.stream()
                .filter(series -> !StatedRate.isCalledTime(series) && !StatedRate.rises(series.values()))
                .toList();
        List<NamedSamples> channels = new ArrayList<>();
        for (NamedSamples series : candidates) {
            if (!sounds.contains(series)
                    && sounds.stream().anyMatch(sound -> sound.values().length == series.values().length)) {
                state(StatedRate.ofAxis(series));
            } else {
                channels.add(series);
            }
        }
        return channels;
    }

    private static int longest(List<NamedSamples> list) {
        return list.stream().mapToInt(series -> series.values().length).max().orElse(0);
    }
}
