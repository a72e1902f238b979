package lipsam.io.audio;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The chunks in which WAV keeps its tags: the INFO list, ID3, and the broadcast header of EBU Tech 3285. */
final class WavChunks {
    /** A larger chunk holds something other than tags, and is passed over. */
    static final int LARGEST = 16 << 20;

    /** Markers, loops and production notes. They hold for a result too, since it keeps the timing. */
    private static final Set<String> KEPT = Set.of("cue ", "smpl", "inst", "acid", "iXML", "axml", "cart");

    private static final Map<String, String> INFO_NAMES = Map.ofEntries(
            Map.entry("INAM", "title"),
            Map.entry("IART", "artist"),
            Map.entry("IPRD", "album"),
            Map.entry("ICMT", "comment"),
            Map.entry("ICOP", "copyright"),
            Map.entry("ICRD", "date"),
            Map.entry("IGNR", "genre"),
            Map.entry("ILNG", "language"),
            Map.entry("ITRK", "track"),
            Map.entry("ITCH", "encoded_by"),
            Map.entry("ISMP", "timecode"),
            Map.entry("ISFT", "encoder"));

    private record Field(String name, int at, int length) {}

    private static final List<Field> BROADCAST_FIELDS = List.of(
            new Field("description", 0, 256),
            new Field("originator", 256, 32),
            new Field("originator_reference", 288, 32),
            new Field("origination_date", 320, 10),
            new Field("origination_time", 330, 8));
    private static final int TIME_REFERENCE_AT = 338;
    private static final int BROADCAST_BYTES = 602;

    private WavChunks() {}

    static boolean holdsTags(String id, long size) {
        return size <= LARGEST && (KEPT.contains(id) || id.matches("LIST|bext|id3 |ID3 "));
    }

    static Tags read(String id, byte[] bytes) {
        if (id.equals("bext")) {
            return bytes.length < BROADCAST_BYTES
                    ? Tags.NONE
                    : readBroadcast(bytes).withChunk(id, bytes);
        }
        if (id.equalsIgnoreCase("id3 ")) {
            return Id3.read(bytes).withChunk("id3 ", bytes);
        }
        return id.equals("LIST") && !text(bytes, 0, 4).equals("adtl")
                ? readInfo(bytes)
                : Tags.NONE.withChunk(id, bytes);
    }

    /** Empty if there are no tags. */
    static byte[] write(Tags tags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Map<String, String> rest = new LinkedHashMap<>(tags.fields());
        if (tags.timeReference().isPresent()) {
            out.writeBytes(chunk("bext", broadcast(tags)));
            rest.remove(Tags.TIME_REFERENCE);
            BROADCAST_FIELDS.forEach(field -> rest.remove(field.name));
        }
        ByteArrayOutputStream info = new ByteArrayOutputStream();
        rest.forEach((name, value) -> infoId(name).ifPresent(id -> info.writeBytes(chunk(id, utf8(value + "\0")))));
        if (info.size() > 0) {
            out.writeBytes(chunk(
                    "LIST",
                    ByteBuffer.allocate(4 + info.size())
                            .put(utf8("INFO"))
                            .put(info.toByteArray())
                            .array()));
        }
        if (stored(tags, "id3 ").isEmpty()
                && rest.keySet().stream().anyMatch(name -> infoId(name).isEmpty())) {
            out.writeBytes(chunk("id3 ", Id3.write(rest)));
        }
        tags.chunks().stream()
                .filter(chunk -> !chunk.id().equals("bext"))
                .forEach(chunk -> out.writeBytes(chunk(chunk.id(), chunk.bytes())));
        return out.toByteArray();
    }

    static byte[] chunk(String id, byte[] content) {
        return ByteBuffer.allocate(8 + content.length + content.length % 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(utf8(id))
                .putInt(content.length)
                .put(content)
                .array();
    }

    /** A field that ends at a zero, in UTF-8 or else Latin-1. */
    static String text(byte[] bytes, int at, int length) {
        int end = at;
        while (end < Math.min(bytes.length, at + length) && bytes[end] != 0) {
            end++;
        }
        return PlainText.narrow(Arrays.copyOfRange(bytes, at, end)).strip();
    }

    private static Tags readInfo(byte[] bytes) {
        Map<String, String> fields = new LinkedHashMap<>();
        ByteBuffer list = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = text(bytes, 0, 4).equals("INFO") ? 4 : bytes.length;
        while (at + 8 <= bytes.length && Integer.compareUnsigned(list.getInt(at + 4), bytes.length - at - 8) <= 0) {
            int size = list.getInt(at + 4);
            String id = text(bytes, at, 4).replace("IPRT", "ITRK");
            fields.put(INFO_NAMES.getOrDefault(id, id), text(bytes, at + 8, size));
            at += 8 + size;
            // Some writers forget the padding.
            at += at < bytes.length && bytes[at] == 0 ? size % 2 : 0;
        }
        return Tags.of(fields);
    }

    /** A field with no name of its own goes by its INFO identifier, as in FFmpeg. */
    private static Optional<String> infoId(String name) {
        return INFO_NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(name.toUpperCase(Locale.ROOT)).filter(id -> id.matches("I[A-Z0-9]{3}")));
    }

    private static Tags readBroadcast(byte[] bytes) {
        Map<String, String> fields = new LinkedHashMap<>();
        BROADCAST_FIELDS.forEach(field -> fields.put(field.name, text(bytes, field.at, field.length)));
        long first = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(TIME_REFERENCE_AT);
        fields.put(Tags.TIME_REFERENCE, Long.toUnsignedString(first));
        return Tags.of(fields);
    }

    private static byte[] broadcast(Tags tags) {
        byte[] bytes = stored(tags, "bext").map(byte[]::clone).orElseGet(() -> {
            byte[] blank = new byte[BROADCAST_BYTES];
            for (Field field : BROADCAST_FIELDS) {
                byte[] text = utf8(tags.fields().getOrDefault(field.name, ""));
                System.arraycopy(text, 0, blank, field.at, Math.min(text.length, field.length));
            }
            return blank;
        });
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(TIME_REFERENCE_AT, tags.timeReference().orElse(0));
        return bytes;
    }

    private static Optional<byte[]> stored(Tags tags, String id) {
        return tags.chunks().stream()
                .filter(chunk -> chunk.id().equals(id))
                .map(Tags.Chunk::bytes)
                .findFirst();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
