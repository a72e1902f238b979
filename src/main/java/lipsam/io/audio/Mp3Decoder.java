package lipsam.io.audio;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MPEG audio through JLayer. The delay and padding that an encoder's tag states are removed, so samples line up. */
final class Mp3Decoder {
    /** Every layer III decoder lags by this many samples. */
    private static final int DECODER_DELAY = 529;
    /** The tag stands after the side information, which is at most 32 bytes. */
    private static final Pattern TAG = Pattern.compile("(?s).{13,38}?(Xing|Info)");

    /** What the silent first frame says about the rest. */
    private record Tag(long frames, int delay, int padding) {}

    private Mp3Decoder() {}

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        Optional<Tag> tag = tag(in.peek(256));
        Bitstream stream = new Bitstream(new WithoutTrailer(in.stream()));
        try {
            Header header = stream.readFrame();
            if (header == null) {
                throw Refusals.undecodable("MPEG audio");
            }
            AudioFormat format = format(header);
            sink.begin(format);
            long start = tag.map(found -> found.delay > 0 ? found.delay + DECODER_DELAY : 0)
                    .orElse(0);
            int frameLength = header.version() == Header.MPEG1 ? 1152 : 576;
            long total = tag.map(found -> found.frames * frameLength).orElse(0L);
            long end = total
                    - tag.map(found -> Math.max(0, found.padding - DECODER_DELAY))
                            .orElse(0);
            if (start == 0) {
                sink.warn(Refusals.mayStartLate(header.layer()));
            }
            if (tag.isPresent()) {
                stream.closeFrame();
                header = stream.readFrame();
            }
            long position = 0;
            for (Decoder decoder = new Decoder(); header != null && !sink.isFull(); header = stream.readFrame()) {
                if (!format(header).equals(format)) {
                    throw Refusals.unsupported("MPEG audio whose rate or channels change on the way");
                }
                SampleBuffer block = (SampleBuffer) decoder.decodeFrame(header, stream);
                // Tags of joined files count the first part only, so just its padding is dropped.
                position += emit(block, start - position, position < total ? end - position : Long.MAX_VALUE, sink);
                stream.closeFrame();
            }
            if (position < end && !sink.isFull()) {
                sink.warn(Refusals.CUT_OFF);
            }
        } catch (JavaLayerException fault) {
            throw Refusals.undecodable("MPEG audio");
        }
    }

    private static AudioFormat format(Header header) {
        // The standard forbids this, but some encoders write it, and the library would decode it as noise.
        if (header.layer() == 2 && header.mode() != Header.SINGLE_CHANNEL && header.bitrate() < 64_000) {
            throw Refusals.unsupported("MPEG-1 layer II in stereo under 64 kbit/s");
        }
        return new AudioFormat(
                "MPEG layer " + header.layer_string(),
                header.frequency(),
                header.mode() == Header.SINGLE_CHANNEL ? 1 : 2,
                0);
    }

    /** Passes on the block's frames from {@code start} up to {@code end}, and returns how many it has in all. */
    private static int emit(SampleBuffer block, long start, long end, AudioSink sink) {
        int channels = block.getChannelCount();
        int frames = block.getBufferLength() / channels;
        int from = (int) Math.max(0, Math.min(frames, start));
        int to = (int) Math.max(from, Math.min(frames, end));
        sink.accept(
                IntStream.range(from * channels, to * channels)
                        .mapToDouble(i -> block.getBuffer()[i] / 32768.0)
                        .toArray(),
                to - from);
        return frames;
    }

    /** Ends before a closing ID3v1 tag, which would make the library drop the last frame. */
    private static final class WithoutTrailer extends FilterInputStream {
        private static final int TRAILER = 128;

        WithoutTrailer(InputStream markable) {
            super(markable);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            in.mark(length + TRAILER);
            byte[] ahead = in.readNBytes(length + TRAILER);
            in.reset();
            int audio = ahead.length - TRAILER;
            boolean ending = audio >= 0
                    && audio < length
                    && new String(ahead, audio, 3, StandardCharsets.ISO_8859_1).equals("TAG");
            return ending && audio == 0 ? -1 : in.read(bytes, offset, ending ? audio : length);
        }
    }

    private static Optional<Tag> tag(String firstFrame) {
        Matcher match = TAG.matcher(firstFrame);
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(firstFrame.getBytes(StandardCharsets.ISO_8859_1), 256));
        int flags = fields.getInt(match.end());
        long frames = (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(fields.getInt(match.end() + 4));
        // Frame count, byte count, seek table and quality are each optional; the encoder's own fields follow them.
        int encoder = match.end() + 4 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 0b100) == 0 ? 0 : 100);
        int gaps = firstFrame.startsWith("LAME", encoder) || firstFrame.startsWith("Lav", encoder)
                ? fields.getInt(encoder + 20)
                : 0;
        return Optional.of(new Tag(frames, (gaps >> 12) & 0xFFF, gaps & 0xFFF));
    }
}
