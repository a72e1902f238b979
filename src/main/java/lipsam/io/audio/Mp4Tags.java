package lipsam.io.audio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds to an M4A file the tags that have no box of their own, such as the time reference, as iTunes's free-form items.
 * FFmpeg can write them only in a form that hides the title and all else from most players.
 */
final class Mp4Tags {
    /** These have boxes of their own. */
    private static final Set<String> USUAL = Set.of(
            "title",
            "artist",
            "album_artist",
            "composer",
            "album",
            "date",
            "comment",
            "genre",
            "copyright",
            "grouping",
            "lyrics",
            "description",
            "track",
            "disc",
            "creation_time");

    /** The boxes around the list of tags. FFmpeg writes each as the last in the one before. */
    private static final List<String> PATH = List.of("moov", "udta", "meta", "ilst");

    private Mp4Tags() {}

    /** What FFmpeg is to write. Given more, such as a location, it would put further boxes after the list. */
    static Map<String, String> usual(Map<String, String> fields) {
        Map<String, String> usual = new LinkedHashMap<>(fields);
        usual.keySet().retainAll(USUAL);
        return usual;
    }

    static void addOthers(FileChannel file, Map<String, String> fields) throws IOException {
        ByteArrayOutputStream items = new ByteArrayOutputStream();
        fields.forEach((name, value) -> {
            if (!USUAL.contains(name)) {
                // Each part starts with a version and flags. The value's flags say UTF-8, and its locale is none.
                items.writeBytes(box(
                        "----",
                        text("mean", "\0\0\0\0com.apple.iTunes"),
                        text("name", "\0\0\0\0" + name),
                        text("data", "\0\0\0\1\0\0\0\0" + value)));
            }
        });
        long end = file.size();
        long at = 0;
        for (String type : PATH) {
            ByteBuffer header = headerAt(file, at);
            while (at + size(header) < end) {
                at += size(header);
                header = headerAt(file, at);
            }
            if (!header.slice(4, 4).equals(StandardCharsets.US_ASCII.encode(type))) {
                throw new IllegalStateException("The last box is not " + type);
            }
            file.write(header.putInt(0, header.getInt(0) + items.size()).limit(4), at);
            at += type.equals("meta") ? 12 : 8;
        }
        Channels.newOutputStream(file.position(end)).write(items.toByteArray());
    }

    private static ByteBuffer headerAt(FileChannel file, long at) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(16);
        file.read(header, at);
        return header.rewind();
    }

    /** A size of 1 means that a longer one follows the type. */
    private static long size(ByteBuffer header) {
        return header.getInt(0) == 1 ? header.getLong(8) : Integer.toUnsignedLong(header.getInt(0));
    }

    private static byte[] text(String type, String content) {
        return box(type, content.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] box(String type, byte[]... parts) {
        int size = 8 + Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteBuffer box = ByteBuffer.allocate(size).putInt(size).put(type.getBytes(StandardCharsets.US_ASCII));
        Stream.of(parts).forEach(box::put);
        return box.array();
    }
}
