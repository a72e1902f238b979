package lipsam.io.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import lipsam.io.Source;
import lipsam.signal.Audio;
import org.jspecify.annotations.Nullable;

/** A file that is to be repaired: in memory if it is short enough, and otherwise in scratch files beside the output. */
public record Recording(Source source, Track track, AudioFormat format, Tags tags, List<String> warnings)
        implements AutoCloseable {
    /**
     * Refuses a file as soon as it is clear that the output cannot hold it, or that the disk is too small.
     *
     * @param mostInMemory samples, counted over all channels
     * @param progress told the share that is read, for a file that does not fit the memory
     */
    public static Recording read(
            Source source, Role role, AudioOutput output, long mostInMemory, DoubleConsumer progress) {
        Collector collector = new Collector(output, mostInMemory, progress);
        try {
            BlockReader reader = BlockReader.finished(source, collector);
            if (reader.frames() == 0) {
                throw source.refusal("it holds no samples. Choose another file.");
            }
            if (!collector.sounds) {
                throw role.refuseSilence(source, "Choose another file.");
            }
            return new Recording(
                    source, collector.track(reader.format()), reader.format(), reader.tags(), reader.warnings());
        } catch (RuntimeException | OutOfMemoryError fault) {
            collector.discard();
            throw fault;
        }
    }

    @Override
    public void close() {
        if (track instanceof ScratchTrack scratch) {
            scratch.close();
        }
    }

    private static final class Collector implements BlockReader.Receiver {
        private static final int BLOCK_SAMPLES = 1 << 18;

        private final AudioOutput output;
        private final long mostInMemory;
        private final DoubleConsumer progress;
        private final List<Audio> blocks = new ArrayList<>();
        private @Nullable ScratchTrack scratch;
        private long leastFrames;
        private long frames;
        private boolean sounds;

        Collector(AudioOutput output, long mostInMemory, DoubleConsumer progress) {
            this.output = output;
            this.mostInMemory = mostInMemory;
            this.progress = progress;
        }

        @Override
        public int begin(AudioFormat format) {
            leastFrames = format.leastFrames();
            output.requireChannels(format.channels());
            requireRoom(format, leastFrames, 0);
            return BLOCK_SAMPLES / format.channels();
        }

        @Override
        public void accept(Audio block) {
            blocks.add(block);
            sounds = sounds || block.peak() > 0;
            frames += block.frames();
            if (Math.max(frames, leastFrames) * block.channelCount() > mostInMemory) {
                if (scratch == null) {
                    scratch = new ScratchTrack(
                            Scratch.folderFor(output.file()),
                            block.rate(),
                            block.channelCount(),
                            ScratchTrack.SEGMENT_BYTES);
                }
                for (Audio each : blocks) {
                    scratch.write(scratch.frames(), each);
                }
                blocks.clear();
                progress.accept(frames / (double) Math.max(frames, leastFrames));
            }
        }

        Track track(AudioFormat format) {
            requireRoom(format, frames, scratch == null ? 0 : frames * format.channels() * Float.BYTES);
            if (scratch != null) {
                return scratch;
            }
            float[][] all = new float[format.channels()][(int) frames];
            int at = 0;
            for (Audio block : blocks) {
                for (int channel = 0; channel < all.length; channel++) {
                    System.arraycopy(block.channels()[channel], 0, all[channel], at, block.frames());
                }
                at += block.frames();
            }
            return Track.of(new Audio(format.rate(), all));
        }

        void discard() {
            if (scratch != null) {
                scratch.close();
            }
        }

        /** The scratch files shrink while the output grows, so the larger of the two counts, and one more of those files. */
        private void requireRoom(AudioFormat format, long length, long bytesTaken) {
            long samples = length * format.channels();
            long scratchBytes = samples > mostInMemory ? samples * Float.BYTES : 0;
            long outputBytes = output.bytesFor(format.rate(), format.channels(), length);
            output.requireRoom(Math.max(scratchBytes, outputBytes + Math.min(scratchBytes, ScratchTrack.SEGMENT_BYTES))
                    - bytesTaken);
        }
    }
}
