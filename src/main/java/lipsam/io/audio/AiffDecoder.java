package lipsam.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** AIFF and uncompressed or companded AIFF-C. */
final class AiffDecoder {
    private static final Map<String, String> TEXT_CHUNKS =
            Map.of("NAME", "title", "AUTH", "artist", "(c) ", "copyright", "ANNO", "comment");

    private record Layout(Pcm pcm, int rate, int channels, long frames) {}

    private AiffDecoder() {}

    /** Returns false, before any samples, if they are compressed. */
    static boolean decode(ByteReader in, AudioSink sink) throws IOException {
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
                if (layout == null) {
                    return false;
                }
            } else if (chunk.equals("SSND")) {
                long offset = in.unsignedInt();
                dataStart = in.position() + 4 + offset;
                dataSize = size == 0 ? Pcm.TO_THE_END : Math.max(0, size - 8 - offset);
            } else {
                readTags(chunk, size, in, sink);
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
                readTrailingTags(in, sink);
                return true;
            }
            in.moveTo(Math.max(in.position(), end));
        }
    }

    /** Whatever is wrong after the samples takes nothing from them. */
    private static void readTrailingTags(ByteReader in, AudioSink sink) throws IOException {
        try {
            while (!sink.isFull()) {
                in.moveTo(in.position() + in.position() % 2);
                String chunk = in.tag();
                long size = in.unsignedInt();
                long end = in.position() + size;
                readTags(chunk, size, in, sink);
                in.moveTo(end);
            }
        } catch (EOFException end) {
            // Nothing else marks the last chunk.
        }
    }

    private static void readTags(String chunk, long size, ByteReader in, AudioSink sink) throws IOException {
        String name = TEXT_CHUNKS.get(chunk);
        if (size <= WavChunks.LARGEST && (name != null || chunk.equalsIgnoreCase("id3 "))) {
            byte[] bytes = in.fields((int) size).array();
            sink.tag(name == null ? Id3.read(bytes) : Tags.of(Map.of(name, WavChunks.text(bytes, 0, bytes.length))));
        }
    }

    private static @Nullable Layout layout(ByteReader in, boolean compressed) throws IOException {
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
            default -> null;
        };
        return pcm == null
                ? null
                : new Layout(pcm, (int) Math.rint(rate), fields.getChar(0), Integer.toUnsignedLong(fields.getInt(2)));
    }
}
