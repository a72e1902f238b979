package lipsam.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** AIFF and uncompressed or companded AIFF-C. */
final class AiffDecoder {
    private record Layout(Pcm pcm, int rate, int channels, long frames) {}

    private AiffDecoder() {}

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        in.fields(8);
        boolean compressed = in.tag().equals("AIFC");
        Layout layout = null;
        long dataStart = -1;
        long dataSize = 0;
        while (true) {
            String chunk = in.tag();
            long size = in.unsignedInt();
            long end = in.position() + size + size % 2;
            if (chunk.equals("COMM")) {
                layout = layout(in, compressed);
            } else if (chunk.equals("SSND")) {
                long offset = in.unsignedInt();
                dataStart = in.position() + 4 + offset;
                dataSize = size == 0 ? Pcm.TO_THE_END : Math.max(0, size - 8 - offset);
            }
            if (layout != null && dataStart >= 0) {
                in.moveTo(dataStart);
                long counted = layout.frames * layout.channels * layout.pcm.width();
                layout.pcm.decode(
                        in,
                        compressed ? "AIFF-C" : "AIFF",
                        layout.rate,
                        layout.channels,
                        counted > 0 ? counted : dataSize,
                        sink);
                return;
            }
            in.moveTo(Math.max(in.position(), end));
        }
    }

    private static Layout layout(ByteReader in, boolean compressed) throws IOException {
        ByteBuffer fields = in.fields(18);
        int width = (fields.getChar(6) + 7) / 8;
        // The rate is an 80-bit float: a biased exponent, then 64 bits of mantissa with an explicit leading one.
        double rate = Math.scalb((double) (fields.getLong(10) >>> 11), fields.getShort(8) - 16383 - 52);
        String codec = compressed ? in.tag() : "NONE";
        ByteOrder big = ByteOrder.BIG_ENDIAN;
        Pcm pcm = switch (codec.toLowerCase(Locale.ROOT)) {
            case "none", "twos", "in24", "in32" -> new Pcm(Pcm.Coding.SIGNED, width, big);
            case "sowt" -> new Pcm(Pcm.Coding.SIGNED, width, ByteOrder.LITTLE_ENDIAN);
            case "raw " -> new Pcm(Pcm.Coding.UNSIGNED, width, big);
            case "fl32" -> new Pcm(Pcm.Coding.FLOAT, Float.BYTES, big);
            case "fl64" -> new Pcm(Pcm.Coding.FLOAT, Double.BYTES, big);
            case "ulaw" -> new Pcm(Pcm.Coding.MU_LAW, 1, big);
            case "alaw" -> new Pcm(Pcm.Coding.A_LAW, 1, big);
            default -> throw Refusals.unsupported("the AIFF-C codec '" + codec.replaceAll("\\P{Print}", "?") + "'");
        };
        return new Layout(pcm, (int) Math.rint(rate), fields.getChar(0), Integer.toUnsignedLong(fields.getInt(2)));
    }
}
