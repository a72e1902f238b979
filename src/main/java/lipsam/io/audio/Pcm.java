package lipsam.io.audio;

import java.io.IOException;
import java.nio.ByteOrder;

/**
 * Samples stored one after another, as WAV, AIFF and AU all do.
 *
 * @param width bytes per sample; narrower integers are stored in its high bits
 */
record Pcm(Coding coding, int width, ByteOrder order) {
    static final long TO_THE_END = Long.MAX_VALUE;

    enum Coding {
        SIGNED,
        UNSIGNED,
        FLOAT,
        MU_LAW,
        A_LAW
    }

    Pcm {
        boolean possible = switch (coding) {
            case SIGNED, UNSIGNED -> width >= 1 && width <= Long.BYTES;
            case FLOAT -> width == Float.BYTES || width == Double.BYTES;
            case MU_LAW, A_LAW -> width == 1;
        };
        if (!possible) {
            throw Refusals.damaged("its samples are said to be " + width + " bytes wide");
        }
    }

    /** Reads {@code size} bytes, or {@link #TO_THE_END}. Nothing is allocated from the claimed size. */
    void decode(ByteReader in, String container, int rate, int channels, long size, AudioSink sink) throws IOException {
        int frameBytes = width * Math.max(1, Math.min(channels, Short.MAX_VALUE));
        sink.begin(new AudioFormat(
                container + ", " + describe(), rate, channels, Math.min(size, in.knownRemaining()) / frameBytes));
        int blockFrames = Math.max(1, 8192 / channels);
        byte[] bytes = new byte[blockFrames * frameBytes];
        double[] samples = new double[blockFrames * channels];
        for (long left = size / frameBytes; left > 0 && !sink.isFull(); left -= blockFrames) {
            int wanted = (int) Math.min(blockFrames, left);
            int frames = in.fill(bytes, wanted * frameBytes) / frameBytes;
            for (int i = 0; i < frames * channels; i++) {
                samples[i] = sample(bytes, i * width);
            }
            sink.accept(samples, frames);
            if (frames < wanted) {
                if (size != TO_THE_END) {
                    sink.warn(Refusals.CUT_OFF);
                }
                return;
            }
        }
    }

    private String describe() {
        return switch (coding) {
            case SIGNED, UNSIGNED -> 8 * width + "-bit integer";
            case FLOAT -> 8 * width + "-bit float";
            case MU_LAW -> "µ-law";
            case A_LAW -> "A-law";
        };
    }

    double sample(byte[] bytes, int at) {
        long bits = 0;
        for (int i = 0; i < width; i++) {
            bits = (bits << 8) | (bytes[order == ByteOrder.BIG_ENDIAN ? at + i : at + width - 1 - i] & 0xFF);
        }
        long high = bits << (Long.SIZE - 8 * width);
        return switch (coding) {
            case SIGNED -> 0x1p-63 * (double) high;
            case UNSIGNED -> 0x1p-63 * (double) (high ^ Long.MIN_VALUE);
            case FLOAT -> width == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
            case MU_LAW -> muLaw(~(int) bits) / 8192.0;
            case A_LAW -> aLaw((int) bits ^ 0x55) / 4096.0;
        };
    }

    // ITU-T G.711: a sign bit, three bits of segment and four of step.

    private static int muLaw(int code) {
        int size = ((2 * (code & 15) + 33) << ((code >> 4) & 7)) - 33;
        return (code & 0x80) == 0 ? size : -size;
    }

    private static int aLaw(int code) {
        int segment = (code >> 4) & 7;
        int size = segment == 0 ? 2 * (code & 15) + 1 : (2 * (code & 15) + 33) << (segment - 1);
        return (code & 0x80) == 0 ? -size : size;
    }
}
