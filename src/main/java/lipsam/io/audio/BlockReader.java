package lipsam.io.audio;

import java.util.OptionalInt;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.signal.Audio;

/** Reads a recording of up to four hours once through, a block at a time. */
public final class BlockReader extends CheckedSink {
    public static final int MOST_HOURS = 4;

    /** Recorders and encoders overshoot a round length a little. */
    private static final int SPARE_SECONDS = 1;

    /** Is given the blocks. */
    public interface Receiver {
        /** Returns how many frames each block but the last is to have. */
        int begin(AudioFormat format);

        void accept(Audio block);
    }

    private final Receiver receiver;
    private float[][] block = new float[0][];
    private int blockFrames;
    private int filled;

    private BlockReader(Source source, Receiver receiver) {
        super(source, OptionalInt.empty());
        this.receiver = receiver;
    }

    public static void read(Source source, Receiver receiver) {
        finished(source, receiver);
    }

    /** Whether {@link #read} takes a file of this format and length. */
    public static boolean takes(AudioFormat format, long frames) {
        return format.rate() != AudioFormat.NO_RATE
                && format.rate() <= AudioFile.HIGHEST_RATE
                && frames <= (3600L * MOST_HOURS + SPARE_SECONDS) * format.rate();
    }

    static BlockReader finished(Source source, Receiver receiver) {
        BlockReader reader = new BlockReader(source, receiver);
        reader.read();
        if (reader.filled > 0) {
            receiver.accept(new Audio(reader.format().rate(), reader.block).excerpt(0, reader.filled));
        }
        return reader;
    }

    @Override
    void prepare(AudioFormat format) {
        AudioFile.requireUsualRate(source(), format);
        requireWithinLimit(format.leastFrames());
        blockFrames = receiver.begin(format);
    }

    @Override
    void take(double[] samples, int count) {
        requireWithinLimit(frames());
        int channels = format().channels();
        for (int done = 0; done < count; ) {
            if (filled == 0) {
                block = new float[channels][blockFrames];
            }
            int part = Math.min(count - done, blockFrames - filled);
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < part; i++) {
                    block[channel][filled + i] = (float) samples[(done + i) * channels + channel];
                }
            }
            done += part;
            filled = (filled + part) % blockFrames;
            if (filled == 0) {
                receiver.accept(new Audio(format().rate(), block));
            }
        }
    }

    private void requireWithinLimit(long frames) {
        if (!takes(format(), frames)) {
            throw new InputException(
                    "it is longer than " + MOST_HOURS + " hours, which is the limit. Cut it into shorter parts.");
        }
    }
}
