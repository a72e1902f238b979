package lipsam.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lipsam.io.FileFaults;
import lipsam.signal.Audio;

/**
 * Sound that is too long for the memory, kept in scratch files and repaired in place. There are several files, so that
 * their room can be given back bit by bit while the result is written.
 */
public final class ScratchTrack implements Track, AutoCloseable {
    static final long SEGMENT_BYTES = 128 << 20;

    private static final int BUFFER_BYTES = 1 << 20;

    private interface Transfer {
        void run(FileChannel file, ByteBuffer buffer, int frame, int count) throws IOException;
    }

    private final Path folder;
    private final int rate;
    private final int channels;
    private final int segmentFrames;
    private final List<FileChannel> segments = new ArrayList<>();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.nativeOrder());
    private long frames;
    /** NaN after a change. */
    private double peak = Double.NaN;

    ScratchTrack(Path folder, int rate, int channels, long segmentBytes) {
        this.folder = folder;
        this.rate = rate;
        this.channels = channels;
        segmentFrames = (int) (segmentBytes / Float.BYTES / channels);
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public long frames() {
        return frames;
    }

    @Override
    public double peak() {
        if (Double.isNaN(peak)) {
            peak = 0;
            int step = BUFFER_BYTES / Float.BYTES / channels;
            for (long from = 0; from < frames; from += step) {
                peak = Math.max(peak, read(from, Math.min(frames, from + step)).peak());
            }
        }
        return peak;
    }

    @Override
    public Audio read(long from, long to) {
        float[][] samples = new float[channels][(int) (to - from)];
        transfer(from, samples[0].length, (file, bytes, frame, count) -> {
            while (bytes.hasRemaining()) {
                if (file.read(bytes) < 0) {
                    throw new EOFException("a scratch file was cut short");
                }
            }
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < count; i++) {
                    samples[channel][frame + i] = bytes.getFloat((i * channels + channel) * Float.BYTES);
                }
            }
        });
        return new Audio(rate, samples);
    }

    /** Replaces the sound from this frame on, or adds to its end. */
    public void write(long from, Audio audio) {
        transfer(from, audio.frames(), (file, bytes, frame, count) -> {
            for (int channel = 0; channel < channels; channel++) {
                float[] samples = audio.channels()[channel];
                for (int i = 0; i < count; i++) {
                    bytes.putFloat((i * channels + channel) * Float.BYTES, samples[frame + i]);
                }
            }
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        });
        frames = Math.max(frames, from + audio.frames());
        peak = Double.NaN;
    }

    @Override
    public void discardBefore(long frame) {
        close(segments.subList(0, (int) Math.max(0, Math.min(segments.size(), frame / segmentFrames))));
    }

    @Override
    public void close() {
        close(segments);
    }

    /** A buffer at a time, with the file in its place and the buffer's limit set. */
    private void transfer(long from, int length, Transfer transfer) {
        int frameBytes = channels * Float.BYTES;
        try {
            for (int done = 0; done < length; ) {
                int segment = (int) ((from + done) / segmentFrames);
                int within = (int) ((from + done) % segmentFrames);
                int count = Math.min(Math.min(length - done, segmentFrames - within), BUFFER_BYTES / frameBytes);
                if (segment == segments.size()) {
                    segments.add(Scratch.open(folder));
                }
                FileChannel file = segments.get(segment).position((long) within * frameBytes);
                transfer.run(file, buffer.clear().limit(count * frameBytes), done, count);
                done += count;
            }
        } catch (IOException fault) {
            throw FileFaults.cannotWrite(folder.resolve("(scratch file)"), fault);
        }
    }

    private static void close(List<FileChannel> files) {
        for (FileChannel file : files) {
            try {
                file.close();
            } catch (IOException unimportant) {
                // Its content is not needed again.
            }
        }
    }
}
