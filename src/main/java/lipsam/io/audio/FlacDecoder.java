package lipsam.io.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.jflac.ChannelData;
import org.jflac.FLACDecoder;
import org.jflac.FrameDecodeException;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;

/**
 * FLAC through jFLAC. The library passes over frames that it cannot decode, and silences those that fail
 * their checksum, so both are watched for. At the end the file's MD5 of its samples is checked.
 */
final class FlacDecoder {
    private static final int STREAM_INFO_BYTES = 34;
    private static final int LAST_BLOCK = 0x80;

    private FlacDecoder() {}

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        ByteBuffer start = ByteBuffer.allocate(8 + STREAM_INFO_BYTES).put(in.fields(8 + STREAM_INFO_BYTES));
        skipMetadata(in, start);
        long packed = start.getLong(18);
        // Shown no length, the library reads to the end even where the stated one is too short.
        start.putLong(18, packed & -(1L << 36));
        int channels = (int) ((packed >>> 41) & 7) + 1;
        int bits = (int) ((packed >>> 36) & 31) + 1;
        long total = packed & ((1L << 36) - 1);
        if (bits > 24) {
            throw Refusals.unsupported(bits + "-bit FLAC");
        }
        sink.begin(new AudioFormat(
                "FLAC, " + bits + "-bit",
                (int) (packed >>> 44),
                channels,
                Math.min(total, leastFrames(start, in.knownRemaining()))));
        WatchedDecoder decoder =
                new WatchedDecoder(new SequenceInputStream(new ByteArrayInputStream(start.array()), in.stream()));
        decoder.readMetadata();
        MessageDigest digest = md5();
        long first = 0;
        long frames = 0;
        for (Frame frame = decoder.readNextFrame(); frame != null && !sink.isFull(); frame = decoder.readNextFrame()) {
            // A file that was trimmed without re-encoding keeps the numbers of its blocks. One that lost its first
            // block to damage differs in that the library had to search for the next.
            if (frames == 0 && !decoder.lostPlace) {
                first = frame.header.sampleNumber;
            }
            if (decoder.failedChecksum
                    || frame.header.sampleNumber != first + frames
                    || frame.header.channels != channels
                    || frame.header.bitsPerSample != bits) {
                throw Refusals.damaged("a block near sample " + frames + " cannot be decoded");
            }
            sink.accept(
                    interleave(decoder.getChannelData(), channels, frame.header.blockSize, bits, digest),
                    frame.header.blockSize);
            frames += frame.header.blockSize;
        }
        byte[] signature = Arrays.copyOfRange(start.array(), 26, 42);
        // A trimmed file also keeps the length and the MD5 of the whole, which say nothing about the part.
        if (sink.isFull() || first > 0) {
            return;
        }
        if (frames < total) {
            sink.warn(Refusals.CUT_OFF);
        } else if (!Arrays.equals(signature, new byte[16]) && !Arrays.equals(signature, digest.digest())) {
            throw Refusals.damaged("its samples do not match its checksum");
        }
    }

    /** What the bytes hold if every block is of the largest size. The stated length may be that of a longer file. */
    private static long leastFrames(ByteBuffer start, long bytes) {
        int largestBlockBytes = start.getInt(14) & 0xFFFFFF;
        return largestBlockBytes == 0 ? 0 : bytes / largestBlockBytes * start.getChar(8);
    }

    /** The library allocates whatever a tag or picture claims, so it is shown the stream information alone. */
    private static void skipMetadata(ByteReader in, ByteBuffer start) throws IOException {
        if ((start.getInt(4) & 0x7FFFFFFF) != STREAM_INFO_BYTES) {
            throw Refusals.damaged("its stream information is missing");
        }
        for (int header = start.getInt(4); header >= 0; ) {
            header = in.fields(4).getInt();
            in.moveTo(in.position() + (header & 0xFFFFFF));
        }
        start.put(4, (byte) LAST_BLOCK);
    }

    private static double[] interleave(ChannelData[] data, int channels, int frames, int bits, MessageDigest digest) {
        int width = (bits + 7) / 8;
        double[] samples = new double[frames * channels];
        byte[] bytes = new byte[samples.length * width];
        for (int i = 0; i < samples.length; i++) {
            int sample = data[i % channels].getOutput()[i / channels];
            samples[i] = sample / (double) (1 << (bits - 1));
            for (int part = 0; part < width; part++) {
                bytes[i * width + part] = (byte) (sample >> (8 * part));
            }
        }
        digest.update(bytes);
        return samples;
    }

    /** Notes the faults that the library only tells its listeners. */
    private static final class WatchedDecoder extends FLACDecoder implements FrameListener {
        private long failedAt = -1;
        private boolean lostPlace;
        private boolean failedChecksum;

        WatchedDecoder(InputStream in) {
            super(in);
            addFrameListener(this);
        }

        @Override
        public void processError(String message) {
            lostPlace = true;
            failedChecksum |= message.startsWith("CRC Error");
        }

        @Override
        public void processMetadata(Metadata metadata) {}

        @Override
        public void processFrame(Frame frame) {}

        /** At the end of a damaged file the library would try the same bad frame for ever. */
        @Override
        public void readFrame() throws IOException, FrameDecodeException {
            try {
                super.readFrame();
            } catch (FrameDecodeException fault) {
                if (failedAt == getTotalBytesRead()) {
                    throw new EOFException();
                }
                failedAt = getTotalBytesRead();
                throw fault;
            }
        }
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
