package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/** What FFmpeg leaves unchecked in FLAC: that no block is missing, and the file's MD5 of its samples. */
final class FlacCheck {
    private static final int STREAM_INFO_BYTES = 34;

    private final MessageDigest digest = md5();
    private final byte[] signature = new byte[16];
    private final int bits;
    private final long statedFrames;
    /** A file that was trimmed without re-encoding keeps the numbers of its samples, so this may be above 0. */
    private long first = -1;

    FlacCheck(AVCodecParameters stream) {
        if (stream.extradata_size() < STREAM_INFO_BYTES) {
            throw Refusals.damaged("its stream information is missing");
        }
        ByteBuffer info = ByteBuffer.allocate(STREAM_INFO_BYTES);
        stream.extradata().get(info.array());
        long packed = info.getLong(10);
        bits = (int) ((packed >>> 36) & 31) + 1;
        statedFrames = packed & ((1L << 36) - 1);
        info.get(18, signature);
    }

    int bits() {
        return bits;
    }

    /** @param frames how many came before the packet */
    void requireInOrder(AVPacket packet, long frames) {
        if (first < 0) {
            first = Math.max(0, packet.pts());
        }
        if (packet.pts() != AV_NOPTS_VALUE && packet.pts() != first + frames) {
            throw Refusals.badBlock(frames);
        }
    }

    void add(double[] samples) {
        int width = (bits + 7) / 8;
        double scale = Math.scalb(1.0, bits - 1);
        byte[] bytes = new byte[samples.length * width];
        for (int i = 0; i < samples.length; i++) {
            int sample = (int) (samples[i] * scale);
            for (int part = 0; part < width; part++) {
                bytes[i * width + part] = (byte) (sample >> (8 * part));
            }
        }
        digest.update(bytes);
    }

    /** False if the file is cut off. One that is all there must match its checksum. */
    boolean isComplete(long frames) {
        // A trimmed file also keeps the length and the MD5 of the whole, which say nothing about the part.
        if (first > 0) {
            return true;
        }
        if (frames >= statedFrames
                && !Arrays.equals(signature, new byte[16])
                && !Arrays.equals(signature, digest.digest())) {
            throw Refusals.damaged("its samples do not match its checksum");
        }
        return frames >= statedFrames;
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
