package lipsam.io.audio;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The text of ID3 tags, which stand before MP3 and inside WAV and AIFF. It is read in Java, so that WAV needs no FFmpeg. */
final class Id3 {
    static final int TRAILER_BYTES = 128;

    private static final int HEADER = 10;
    private static final int UNSYNCHRONISED = 0x80;
    private static final int EXTENDED = 0x40;
    private static final int FOOTER = 0x10;
    private static final List<Charset> ENCODINGS = List.of(
            StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16, StandardCharsets.UTF_16BE, StandardCharsets.UTF_8);

    /** A field's name, then its frames in versions 2.4, 2.3 and 2.2. */
    private static final List<List<String>> FRAMES = Stream.of(
                    "title TIT2 TT2",
                    "artist TPE1 TP1",
                    "album TALB TAL",
                    "album_artist TPE2 TP2",
                    "performer TPE3 TP3",
                    "composer TCOM TCM",
                    "date TDRC TYER TYE",
                    "genre TCON TCO",
                    "track TRCK TRK",
                    "disc TPOS TPA",
                    "copyright TCOP TCR",
                    "publisher TPUB TPB",
                    "language TLAN TLA",
                    "encoded_by TENC TEN",
                    "grouping TIT1 TT1",
                    "encoder TSSE TSS")
            .map(row -> List.of(row.split(" ")))
            .toList();

    private Id3() {}

    /** Consumes the tags that stand here, with the zeros after them. */
    static Tags readLeading(ByteReader in) throws IOException {
        Tags tags = Tags.NONE;
        while (in.peek(3).equals("ID3")) {
            long end = in.position() + length(in.peek(HEADER));
            if (end - in.position() <= WavChunks.LARGEST) {
                tags = tags.and(read(in.fields((int) (end - in.position())).array()));
            }
            in.moveTo(end);
            while (in.peek(1).equals("\0")) {
                in.fields(1);
            }
        }
        return tags;
    }

    /** Version 2. A tag that is damaged gives the fields before the damage. */
    static Tags read(byte[] tag) {
        if (tag.length < HEADER + 4) {
            return Tags.NONE;
        }
        int version = tag[3];
        ByteBuffer bytes = ByteBuffer.wrap((tag[5] & UNSYNCHRONISED) != 0 && version < 4 ? resynchronised(tag) : tag);
        int idBytes = version == 2 ? 3 : 4;
        int headerBytes = version == 2 ? 6 : 10;
        long at = HEADER;
        if ((tag[5] & EXTENDED) != 0 && bytes.limit() >= HEADER + 4) {
            at += version == 4
                    ? sevenBitNumber(bytes.getInt(HEADER))
                    : 4 + Integer.toUnsignedLong(bytes.getInt(HEADER));
        }
        Map<String, String> fields = new LinkedHashMap<>();
        while (at + headerBytes < bytes.limit()) {
            int start = (int) at + headerBytes;
            String id = new String(bytes.array(), (int) at, idBytes, StandardCharsets.ISO_8859_1);
            int word = bytes.getInt(start - (version == 2 ? 4 : 6));
            int size = version == 2 ? word & 0xFFFFFF : version == 4 ? sevenBitNumber(word) : word;
            if (!id.matches("[A-Z0-9]+") || size < 0 || size > bytes.limit() - start) {
                break;
            }
            // A frame with flags for its format is compressed or encrypted.
            if (size > 1 && (version == 2 || bytes.get(start - 1) == 0)) {
                readFrame(id, Arrays.copyOfRange(bytes.array(), start, start + size), fields);
            }
            at = (long) start + size;
        }
        return Tags.of(fields);
    }

    /** Version 1: the last bytes of an MP3 file, in fields of fixed width. */
    static Tags readTrailer(byte[] tag) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("title", WavChunks.text(tag, 3, 30));
        fields.put("artist", WavChunks.text(tag, 33, 30));
        fields.put("album", WavChunks.text(tag, 63, 30));
        fields.put("date", WavChunks.text(tag, 93, 4));
        fields.put("comment", WavChunks.text(tag, 97, 30));
        return Tags.of(fields);
    }

    /** Version 2.4, in UTF-8. */
    static byte[] write(Map<String, String> fields) {
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        fields.forEach((name, value) -> {
            Optional<String> id = FRAMES.stream()
                    .filter(row -> row.get(0).equals(name))
                    .map(row -> row.get(1))
                    .findFirst();
            byte[] text = ("\3" + (id.isPresent() ? "" : name + "\0") + value).getBytes(StandardCharsets.UTF_8);
            frames.writeBytes(ByteBuffer.allocate(HEADER)
                    .put(id.orElse("TXXX").getBytes(StandardCharsets.US_ASCII))
                    .putInt(sevenBitWord(text.length))
                    .array());
            frames.writeBytes(text);
        });
        return ByteBuffer.allocate(HEADER + frames.size())
                .put("ID3\4\0\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(sevenBitWord(frames.size()))
                .put(frames.toByteArray())
                .array();
    }

    private static void readFrame(String id, byte[] frame, Map<String, String> fields) {
        boolean comment = id.matches("COMM?");
        // A comment names its language in three letters.
        int start = comment ? 4 : 1;
        if (!(comment || id.startsWith("T")) || frame[0] < 0 || frame[0] >= ENCODINGS.size() || frame.length <= start) {
            return;
        }
        List<String> parts = List.of(new String(frame, start, frame.length - start, ENCODINGS.get(frame[0]))
                .replace("\uFEFF", "")
                .split("\0"));
        if (comment || id.matches("TXXX?")) {
            if (parts.size() > 1) {
                fields.put(parts.get(0).isEmpty() ? "comment" : parts.get(0), parts.get(1));
            }
        } else {
            String name = FRAMES.stream()
                    .filter(row -> row.contains(id))
                    .map(row -> row.get(0))
                    .findFirst()
                    .orElse(id);
            fields.put(name, String.join("; ", parts));
        }
    }

    private static long length(String header) throws EOFException {
        if (header.length() < HEADER) {
            throw new EOFException();
        }
        ByteBuffer bytes = ByteBuffer.wrap(header.getBytes(StandardCharsets.ISO_8859_1));
        return HEADER + sevenBitNumber(bytes.getInt(6)) + ((bytes.get(5) & FOOTER) == 0 ? 0L : HEADER);
    }

    /** Takes out the zero that was put after each 0xFF, so that no player would mistake it for a frame of sound. */
    private static byte[] resynchronised(byte[] tag) {
        return new String(tag, StandardCharsets.ISO_8859_1)
                .replace("\u00FF\0", "\u00FF")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    // For the same reason, sizes have seven bits to the byte.

    private static int sevenBitNumber(int word) {
        return (word & 0x7F)
                | ((word >> 1) & (0x7F << 7))
                | ((word >> 2) & (0x7F << 14))
                | ((word >> 3) & (0x7F << 21));
    }

    private static int sevenBitWord(int number) {
        return (number & 0x7F)
                | ((number & (0x7F << 7)) << 1)
                | ((number & (0x7F << 14)) << 2)
                | ((number & (0x7F << 21)) << 3);
    }
}
