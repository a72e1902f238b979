package lipsam.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lipsam.core.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * MP3 and MP2 files. FFmpeg decodes the frames, but they are found here, since its own reader loses a frame after each tag
 * inside a joined file, and pads one that is cut. The delay and padding that the encoder states are removed.
 */
final class MpegDecoder {
    /** Every layer III decoder lags by this many samples. */
    private static final int DECODER_DELAY = 529;
    /** The encoder's tag stands after the side information, which is at most 32 bytes. */
    private static final Pattern ENCODER_TAG = Pattern.compile("(?s).{13,38}?(Xing|Info)");
    /** A smaller file is decoded in a moment, so its frames need not be counted beforehand. */
    private static final long LARGE_BYTES = 1 << 20;

    private static final List<String> TAG_STARTS = List.of("ID3", "TAG", "APE", "LYR");

    /** What a silent first frame says about the rest. */
    private record EncoderTag(long frames, int delay, int padding) {}

    private final ByteReader in;
    private final MpegFrame first;
    private Tags trailer = Tags.NONE;
    private long firstBreak = -1;
    private boolean cutOff;

    private MpegDecoder(ByteReader in) throws IOException {
        this.in = in;
        first = MpegFrame.headerIn(in.peek(4), 0);
    }

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        MpegDecoder stream = new MpegDecoder(in);
        if (!stream.first.isValid()) {
            throw Refusals.undecodable("MPEG audio");
        }
        try (PacketDecoder decoder = PacketDecoder.ofMpeg(stream.first.layer())) {
            stream.read(decoder, sink);
        }
    }

    private void read(PacketDecoder decoder, AudioSink sink) throws IOException {
        Optional<EncoderTag> tag = encoderTag(in.peek(256));
        long start = tag.map(found -> found.delay > 0 ? found.delay + DECODER_DELAY : 0)
                .orElse(0);
        long total = tag.map(found -> found.frames * first.samples()).orElse(0L);
        long end = total
                - tag.map(found -> Math.max(0, found.padding - DECODER_DELAY)).orElse(0);
        sink.begin(new AudioFormat(
                "MPEG layer " + "I".repeat(first.layer()), first.rate(), first.channels(), leastFrames()));
        if (start == 0) {
            sink.warn(Refusals.mayStartLate(List.of("240", "480", "1,100").get(first.layer() - 1)));
        }
        if (tag.isPresent()) {
            next();
        }
        long position = 0;
        long reservoir = 0;
        int lost = 0;
        for (MpegFrame frame = next(); frame != null && !sink.isFull(); frame = next()) {
            List<PacketDecoder.Block> decoded = new ArrayList<>();
            decoder.decode(frame.bytes(), decoded::add);
            // In a file that was cut from a longer one, the first frames lack their data.
            if (position > 0 || frame.borrowed() <= reservoir) {
                lost += decoded.isEmpty() ? 1 : 0;
                // Tags of joined files count the first part only, so just its padding is dropped.
                PacketDecoder.Block block = (decoded.isEmpty() ? silence() : decoded.get(0))
                        .part(start - position, position < total ? end - position : Long.MAX_VALUE);
                sink.accept(block.samples(), block.frames());
                position += first.samples();
            }
            reservoir += frame.room();
        }
        if (lost > 0) {
            sink.warn(Refusals.readAsSilence(lost));
        }
        if (firstBreak >= 0) {
            sink.warn("its MPEG frames break off at byte " + firstBreak
                    + " and start again later, so sound may be missing there.");
        }
        if ((cutOff || position < end) && !sink.isFull()) {
            sink.warn(Refusals.CUT_OFF);
        }
        sink.tag(trailer);
    }

    private PacketDecoder.Block silence() {
        return new PacketDecoder.Block(
                first.rate(), first.channels(), 0, new double[first.samples() * first.channels()]);
    }

    private long leastFrames() throws IOException {
        if (in.knownRemaining() < LARGE_BYTES) {
            return 0;
        }
        try (ByteReader again = in.another()) {
            MpegDecoder counter = new MpegDecoder(again);
            long count = 0;
            while (counter.next() != null) {
                count++;
            }
            // The tag, the delay and the padding take less than a second.
            return Math.max(0, count * first.samples() - first.rate());
        }
    }

    /** Passes over tags and other bytes that are no frame. Null at the end. */
    private @Nullable MpegFrame next() throws IOException {
        for (long lostAt = -1; lostAt < 0 ? skipTags() : in.peek(4).length() == 4; in.fields(1)) {
            Cancellation.check();
            MpegFrame header = MpegFrame.headerIn(in.peek(4), 0);
            if (header.isValid() && isFrame(header, lostAt < 0)) {
                if (!header.matches(first)) {
                    throw Refusals.unsupported("MPEG audio whose rate or channels change on the way");
                }
                firstBreak = firstBreak < 0 ? lostAt : firstBreak;
                byte[] bytes = new byte[header.length()];
                cutOff = in.fill(bytes, bytes.length) < bytes.length;
                return cutOff ? null : new MpegFrame(bytes);
            }
            lostAt = lostAt < 0 ? in.position() : lostAt;
        }
        return null;
    }

    /** Any bytes may look like a header, so another must follow. After a good frame, a tag or the end may follow instead. */
    private boolean isFrame(MpegFrame header, boolean inStep) throws IOException {
        String ahead = in.peek(header.length() + 4);
        MpegFrame following = MpegFrame.headerIn(ahead, header.length());
        return inStep
                ? ahead.length() < header.length() + 4
                        || following.isValid()
                        || TAG_STARTS.stream().anyMatch(tag -> ahead.startsWith(tag, header.length()))
                : header.matches(following);
    }

    /** Returns false if nothing follows them. */
    private boolean skipTags() throws IOException {
        try {
            if (in.peek(3).equals("TAG")) {
                trailer = Id3.readTrailer(in.fields(Id3.TRAILER_BYTES).array());
            }
            Id3.readLeading(in);
            return in.peek(4).length() == 4;
        } catch (EOFException endsInATag) {
            return false;
        }
    }

    private static Optional<EncoderTag> encoderTag(String firstFrame) {
        Matcher match = ENCODER_TAG.matcher(firstFrame);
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
        return Optional.of(new EncoderTag(frames, (gaps >> 12) & 0xFFF, gaps & 0xFFF));
    }
}
