package lipsam.io.audio;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** One frame of MPEG audio, with its four-byte header (ISO/IEC 11172-3 and 13818-3). */
record MpegFrame(byte[] bytes) {
    /** A frame's first three bytes: the sync word, a version, a layer and a stated bit rate. */
    static final String START = "\\xFF[\\xE2\\xE3\\xF2-\\xF7\\xFA-\\xFD\\xFF][\\x10-\\xEB]";

    private static final int[] RATES = {44_100, 48_000, 32_000};

    /** In kbit/s: layers I, II and III of MPEG-1, then layer I and the other two of MPEG-2. */
    private static final int[][] BIT_RATES = {
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448, 0},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256, 0},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0}
    };

    /** Reads only the header, from characters that stand for bytes. */
    static MpegFrame headerIn(String text, int at) {
        String header = text.length() < at + 4 ? "\0\0\0\0" : text.substring(at, at + 4);
        return new MpegFrame(header.getBytes(StandardCharsets.ISO_8859_1));
    }

    boolean isValid() {
        return field(21, 11) == 0x7FF && field(19, 2) != 1 && layer() < 4 && field(10, 2) < 3 && kilobits() > 0;
    }

    /** Whether both are valid and can belong to one stream. */
    boolean matches(MpegFrame other) {
        return isValid()
                && other.isValid()
                && layer() == other.layer()
                && rate() == other.rate()
                && channels() == other.channels();
    }

    int layer() {
        return 4 - field(17, 2);
    }

    int rate() {
        return RATES[field(10, 2)] >> (isMpeg1() ? 0 : field(19, 2) == 2 ? 1 : 2);
    }

    int channels() {
        return field(6, 2) == 3 ? 1 : 2;
    }

    /** How many samples of each channel it decodes to. */
    int samples() {
        return layer() == 1 ? 384 : layer() == 2 || isMpeg1() ? 1152 : 576;
    }

    /** The whole frame's length in bytes. */
    int length() {
        int slot = layer() == 1 ? 4 : 1;
        return (samples() / 8 / slot * 1000 * kilobits() / rate() + field(9, 1)) * slot;
    }

    /** How many bytes of its data lie in earlier frames, which only layer III allows. */
    int borrowed() {
        int bits = ByteBuffer.wrap(bytes).getChar(headerLength());
        return layer() < 3 ? 0 : bits >> (isMpeg1() ? 7 : 8);
    }

    /** How many bytes it has for its own data and that of later frames. */
    int room() {
        int sideInformation = isMpeg1() ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17);
        return length() - headerLength() - sideInformation;
    }

    private int headerLength() {
        return field(16, 1) == 0 ? 6 : 4;
    }

    private boolean isMpeg1() {
        return field(19, 2) == 3;
    }

    private int kilobits() {
        return BIT_RATES[isMpeg1() ? layer() - 1 : Math.min(4, layer() + 2)][field(12, 4)];
    }

    private int field(int shift, int bits) {
        return (ByteBuffer.wrap(bytes).getInt(0) >>> shift) & ((1 << bits) - 1);
    }
}
