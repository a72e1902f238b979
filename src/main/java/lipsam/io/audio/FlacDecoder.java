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
import org.jflac.frame.Frame;

/**
 * FLAC through jFLAC. The library passes over frames that it cannot decode, so every frame's number is checked, and at the
 * end the file's MD5 of its samples.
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
        sink.begin(new AudioFormat("FLAC, " + bits + "-bit", (int) (packed >>> 44), channels, total));
        FLACDecoder decoder =
                new EndingDecoder(new SequenceInputStream(new ByteArrayInputStream(start.array()), in.stream()));
        decoder.readMetadata();
        MessageDigest digest = md5();
        long frames = 0;
        for (Frame frame = decoder.readNextFrame(); frame != null && !sink.isFull(); frame = decoder.readNextFrame()) {
            if (frame.header.sampleNumber != frames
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
        if (sink.isFull()) {
            return;
        }
        if (frames < total) {
            sink.warn(Refusals.CUT_OFF);
        } else if (!Arrays.equals(signature, new byte[16]) && !Arrays.equals(signature, digest.digest())) {
            throw Refusals.damaged("its samples do not match its checksum");
        }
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

    /** At the end of a damaged file the library would try the same bad frame for ever. */
    private static final class EndingDecoder extends FLACDecoder {
        private long failedAt = -1;

        EndingDecoder(InputStream in) {
            super(in);
        }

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
