package lipsam.io.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javazoom.jl.decoder.SubbandSynthesis;
import org.jflac.io.BitInputStream;

/**
 * MPEG-2 layer II at 16, 22.05 and 24 kHz (ISO/IEC 13818-3). JLayer has the wrong frame size and tables for these rates,
 * so only its filter bank is used.
 */
final class LowRateMp2Decoder {
    /** A frame's first three bytes, with a defined bit rate and sample rate. */
    static final String START = "\\xFF[\\xF4\\xF5][\\x10-\\xEB]";

    private static final int[] RATES = {22_050, 24_000, 16_000, 0};
    private static final int[] KILOBITS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160};
    private static final int JOINT_STEREO = 1;
    private static final int MONO = 3;
    private static final int CODED_BANDS = 30;
    /** A frame is twelve granules, each with three values of every band. Four granules share a scale factor. */
    private static final int GRANULES = 12;

    private static final int FRAME_LENGTH = GRANULES * 3 * SubbandSynthesis.BANDS;

    // Table B.1: the quantiser's number of levels for each allocation, in bands 0 to 3, 4 to 10 and 11 to 29.
    private static final int[] LOW_LEVELS = {0, 3, 5, 7, 9, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191, 16_383};
    private static final int[] MIDDLE_LEVELS = {0, 3, 5, 9, 15, 31, 63, 127};
    private static final int[] HIGH_LEVELS = {0, 3, 5, 9};

    private final SubbandSynthesis[] filters = {new SubbandSynthesis(), new SubbandSynthesis()};

    private record Header(int word) {
        AudioFormat format() {
            return new AudioFormat("MPEG layer II", RATES[(word >> 10) & 3], mode() == MONO ? 1 : 2, 0);
        }

        int mode() {
            return (word >> 6) & 3;
        }

        int bytesAfter() {
            return FRAME_LENGTH / 8 * 1000 * KILOBITS[(word >> 12) & 15] / format().rate() + ((word >> 9) & 1) - 4;
        }

        int checksumBytes() {
            return (word & 0x10000) == 0 ? 2 : 0;
        }

        /** From this band on, two channels share their values and differ only in scale. */
        int firstSharedBand() {
            return mode() == JOINT_STEREO ? 4 * (((word >> 4) & 3) + 1) : CODED_BANDS;
        }
    }

    private LowRateMp2Decoder() {}

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        AudioFormat format = new Header(
                        ByteBuffer.wrap(Arrays.copyOf(in.peek(4).getBytes(StandardCharsets.ISO_8859_1), 4))
                                .getInt())
                .format();
        sink.begin(format);
        sink.warn(Refusals.mayStartLate(2));
        LowRateMp2Decoder decoder = new LowRateMp2Decoder();
        while (!sink.isFull() && in.peek(4).matches("(?s)" + START + ".")) {
            Header header = new Header(in.fields(4).getInt());
            if (!header.format().equals(format)) {
                throw Refusals.unsupported("MPEG audio whose rate or channels change on the way");
            }
            byte[] frame = new byte[header.bytesAfter()];
            if (in.fill(frame, frame.length) < frame.length) {
                sink.warn(Refusals.CUT_OFF);
                return;
            }
            try {
                sink.accept(decoder.samples(header, frame), FRAME_LENGTH);
            } catch (EOFException fault) {
                throw Refusals.damaged("an MPEG frame is too short for what it says it holds");
            }
            Decoders.skipTags(in);
        }
        if (!sink.isFull() && !in.peek(3).matches("|TAG|APE")) {
            sink.warn("its MPEG frames break off at byte " + in.position() + ", so only what comes before was read.");
        }
    }

    private double[] samples(Header header, byte[] frame) throws IOException {
        BitInputStream bits = new BitInputStream(new ByteArrayInputStream(frame, header.checksumBytes(), frame.length));
        int channels = header.format().channels();
        int[][] levels = levels(bits, channels, header.firstSharedBand());
        double[][][] scales = scales(bits, levels);
        double[] samples = new double[FRAME_LENGTH * channels];
        int[] codes = new int[3];
        for (int granule = 0; granule < GRANULES; granule++) {
            float[][][] values = new float[channels][3][SubbandSynthesis.BANDS];
            for (int band = 0; band < CODED_BANDS; band++) {
                for (int channel = 0; channel < channels; channel++) {
                    int count = levels[band][channel];
                    if (count > 0 && (channel == 0 || band < header.firstSharedBand())) {
                        readCodes(bits, count, codes);
                    }
                    for (int i = 0; count > 0 && i < 3; i++) {
                        values[channel][i][band] =
                                (float) (scales[band][channel][granule / 4] * (2 * codes[i] + 1 - count) / count);
                    }
                }
            }
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < 3; i++) {
                    float[] block = filters[channel].next(values[channel][i]);
                    for (int n = 0; n < block.length; n++) {
                        samples[((3 * granule + i) * block.length + n) * channels + channel] = block[n];
                    }
                }
            }
        }
        return samples;
    }

    /** By band and channel; 0 where a band is silent. */
    private static int[][] levels(BitInputStream bits, int channels, int firstSharedBand) throws IOException {
        int[][] levels = new int[CODED_BANDS][channels];
        for (int band = 0; band < CODED_BANDS; band++) {
            int[] table = band < 4 ? LOW_LEVELS : band < 11 ? MIDDLE_LEVELS : HIGH_LEVELS;
            for (int channel = 0; channel < channels; channel++) {
                levels[band][channel] = channel > 0 && band >= firstSharedBand
                        ? levels[band][0]
                        : table[bits.readRawUInt(Integer.numberOfTrailingZeros(table.length))];
            }
        }
        return levels;
    }

    /** By band, channel and third of the frame. Index i stands for 2^(1 − i/3). */
    private static double[][][] scales(BitInputStream bits, int[][] levels) throws IOException {
        int channels = levels[0].length;
        int[][] sharing = new int[CODED_BANDS][channels];
        for (int band = 0; band < CODED_BANDS; band++) {
            for (int channel = 0; channel < channels; channel++) {
                sharing[band][channel] = levels[band][channel] > 0 ? bits.readRawUInt(2) : 0;
            }
        }
        double[][][] scales = new double[CODED_BANDS][channels][3];
        for (int band = 0; band < CODED_BANDS; band++) {
            for (int channel = 0; channel < channels; channel++) {
                double[] thirds = scales[band][channel];
                int pattern = sharing[band][channel];
                for (int third = 0; levels[band][channel] > 0 && third < 3; third++) {
                    // The patterns 0 to 3 are abc, aab, aaa and abb.
                    boolean repeats = third > 0 && (pattern == 2 || pattern == 2 * third - 1);
                    thirds[third] = repeats ? thirds[third - 1] : Math.pow(2, 1 - bits.readRawUInt(6) / 3.0);
                }
            }
        }
        return scales;
    }

    /** With 3, 5 or 9 levels, three codes are the digits of one number. */
    private static void readCodes(BitInputStream bits, int levels, int[] codes) throws IOException {
        if (levels == 3 || levels == 5 || levels == 9) {
            int packed = bits.readRawUInt(width(levels * levels * levels));
            for (int i = 0; i < 3; i++, packed /= levels) {
                codes[i] = packed % levels;
            }
        } else {
            for (int i = 0; i < 3; i++) {
                codes[i] = bits.readRawUInt(width(levels));
            }
        }
    }

    private static int width(int possibilities) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(possibilities - 1);
    }
}
