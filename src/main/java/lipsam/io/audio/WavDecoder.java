package lipsam.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** WAV, with its variants RIFX, RF64 and BW64. Java Sound misses those, and miscounts piped files. */
final class WavDecoder {
    private static final int EXTENSIBLE = 0xFFFE;
    /** What writers put in place of a size that they cannot know. */
    private static final Set<Long> PLACEHOLDERS = Set.of(0L, 0x7FFFFFFFL, 0x80000000L, 0xFFFFFFFFL);

    private static final String CHUNK_NAME = "[A-Za-z][A-Za-z0-9_ ]{3}";

    private record Layout(Pcm pcm, int rate, int channels, int speakers) {}

    private WavDecoder() {}

    /** Returns false, before any samples, if they are compressed. */
    static boolean decode(ByteReader in, AudioSink sink) throws IOException {
        String magic = in.tag();
        in.setOrder(magic.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.fields(8);
        Layout layout = null;
        long longSize = 0;
        long dataStart = -1;
        long dataSize = 0;
        while (true) {
            String chunk = in.tag();
            long size = in.unsignedInt();
            long start = in.position();
            if (chunk.equals("ds64")) {
                longSize = in.fields(16).getLong(8);
            } else if (chunk.equals("fmt ")) {
                layout = layout(in, size);
                if (layout == null) {
                    return false;
                }
            } else if (chunk.equals("data")) {
                dataStart = start;
                dataSize = size == 0xFFFFFFFFL && longSize > 0 ? longSize : isUnknown(size, in) ? Pcm.TO_THE_END : size;
            } else {
                readTags(chunk, size, in, sink);
            }
            if (layout != null && dataStart >= 0) {
                in.moveTo(dataStart);
                sink.tag(Tags.NONE.withSpeakers(layout.speakers));
                layout.pcm.decode(
                        in, magic.equals("RIFF") ? "WAV" : magic, layout.rate, layout.channels, dataSize, sink);
                if (dataSize != Pcm.TO_THE_END && !sink.isFull()) {
                    readTrailingTags(dataStart, dataSize, in, sink);
                }
                return true;
            }
            leaveChunk(start, size, in);
        }
    }

    private static void leaveChunk(long start, long size, ByteReader in) throws IOException {
        in.moveTo(Math.max(in.position(), start + size));
        // An odd chunk is padded to an even length, though some writers forget to.
        if (size % 2 == 1 && !in.peek(4).matches(CHUNK_NAME)) {
            in.fields(1);
        }
    }

    /** Whatever is wrong after the samples takes nothing from them. */
    private static void readTrailingTags(long dataStart, long dataSize, ByteReader in, AudioSink sink)
            throws IOException {
        try {
            leaveChunk(dataStart, dataSize, in);
            while (in.peek(4).matches(CHUNK_NAME)) {
                String chunk = in.tag();
                long size = in.unsignedInt();
                long start = in.position();
                readTags(chunk, size, in, sink);
                leaveChunk(start, size, in);
            }
        } catch (EOFException cutOff) {
            // The tags before the cut are kept.
        }
    }

    /** RIFX would store the numbers inside them in the other order. */
    private static void readTags(String chunk, long size, ByteReader in, AudioSink sink) throws IOException {
        if (in.order() == ByteOrder.LITTLE_ENDIAN && WavChunks.holdsTags(chunk, size)) {
            sink.tag(WavChunks.read(chunk, in.fields((int) size).array()));
        }
    }

    private static boolean isUnknown(long size, ByteReader in) throws IOException {
        boolean reallyEmpty = size == 0 && in.peek(4).matches("LIST|id3 |ID3 ");
        // SoX rounds its placeholder 0x7FFFF000 down to whole frames.
        return !reallyEmpty && (PLACEHOLDERS.contains(size) || (size > 0x7FFFE000L && size <= 0x7FFFF000L));
    }

    private static @Nullable Layout layout(ByteReader in, long size) throws IOException {
        if (size < 16) {
            throw Refusals.damaged("its format chunk is too short");
        }
        ByteBuffer fields = in.fields((int) Math.min(size, 40));
        int code = fields.getChar(0);
        int channels = fields.getChar(2);
        int frameBytes = fields.getChar(12);
        int bits = fields.getChar(14);
        int speakers = 0;
        if (code == EXTENSIBLE && size >= 40) {
            speakers = fields.getInt(20) & Tags.WAV_SPEAKERS;
            // Writers of RIFX disagree on how the sub-format's first field is ordered; one of its halves is zero.
            code = fields.getChar(24) | fields.getChar(26);
        }
        Pcm.Coding coding = switch (code) {
            case 1 -> bits <= 8 ? Pcm.Coding.UNSIGNED : Pcm.Coding.SIGNED;
            case 3 -> Pcm.Coding.FLOAT;
            case 6 -> Pcm.Coding.A_LAW;
            case 7 -> Pcm.Coding.MU_LAW;
            default -> null;
        };
        if (coding == null) {
            return null;
        }
        int least = (bits + 7) / 8;
        int width = channels == 0 ? 0 : frameBytes / channels;
        if (width == 0 || width * channels != frameBytes || !(width == least || (least == 3 && width == 4))) {
            throw Refusals.damaged(
                    channels + " channels of " + bits + " bits do not make frames of " + frameBytes + " bytes");
        }
        return new Layout(new Pcm(coding, width, in.order()), fields.getInt(4), channels, speakers);
    }
}
