package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avutil.AV_CRC_32_IEEE;
import static org.bytedeco.ffmpeg.global.avutil.av_crc;
import static org.bytedeco.ffmpeg.global.avutil.av_crc_get_table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lipsam.core.Cancellation;
import org.bytedeco.javacpp.BytePointer;

/**
 * The first link of an Ogg file (RFC 3533). FFmpeg passes over a damaged page in silence, which would shift all that
 * follows, so the pages are checked here first.
 *
 * @param end the byte after its last whole page
 * @param onePageFrames the stated length if all the sound is in that page, and otherwise 0
 * @param closed whether its last page says that it is the last
 * @param chained whether another link follows
 */
record OggPages(long end, long onePageFrames, boolean closed, boolean chained) {
    private static final int HEADER = 27;
    private static final int LARGEST_PAGE = HEADER + 255 + 255 * 255;
    private static final int CAPTURE = 0x5367674F;
    private static final int FIRST_PAGE = 2;
    private static final int LAST_PAGE = 4;

    static OggPages check(FileChannel file, long start) throws IOException {
        ByteBuffer window = ByteBuffer.allocate(4 * LARGEST_PAGE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .limit(0);
        // For each stream that is still open, the number of its next page.
        Map<Integer, Integer> expected = new HashMap<>();
        long end = start;
        long onePageFrames = 0;
        boolean sounded = false;
        long size = file.size();
        for (long at = start; at + HEADER <= size; ) {
            Cancellation.check();
            if (window.remaining() < Math.min(LARGEST_PAGE, size - at)) {
                file.read(window.clear(), at);
                window.flip();
            }
            ByteBuffer page = window.slice().order(ByteOrder.LITTLE_ENDIAN);
            int length = validLength(page);
            if (length > 0) {
                if (end > start && expected.isEmpty()) {
                    return new OggPages(end, onePageFrames, true, true);
                }
                follow(page, expected, at);
                end = at + length;
                // A page states the number of the last sample that it completes.
                onePageFrames = sounded || !expected.isEmpty() ? 0 : Math.max(0, page.getLong(6));
                sounded |= page.getLong(6) > 0;
            }
            at += Math.max(1, length);
            window.position(window.position() + Math.max(1, length));
        }
        if (end == start) {
            throw new EOFException();
        }
        return new OggPages(end, onePageFrames, expected.isEmpty(), false);
    }

    private static void follow(ByteBuffer page, Map<Integer, Integer> expected, long at) {
        int stream = page.getInt(14);
        int number = page.getInt(18);
        if ((page.get(5) & FIRST_PAGE) == 0 && !Objects.equals(expected.get(stream), number)) {
            throw Refusals.damaged("a page before byte " + at + " is missing or fails its checksum");
        }
        expected.put(stream, number + 1);
        if ((page.get(5) & LAST_PAGE) != 0) {
            expected.remove(stream);
        }
    }

    /** 0 unless a whole page with the right checksum starts here. */
    private static int validLength(ByteBuffer page) {
        if (page.remaining() < HEADER || page.getInt(0) != CAPTURE) {
            return 0;
        }
        int segments = page.get(HEADER - 1) & 0xFF;
        int length = HEADER + segments;
        for (int i = HEADER; i < Math.min(HEADER + segments, page.remaining()); i++) {
            length += page.get(i) & 0xFF;
        }
        if (length > page.remaining()) {
            return 0;
        }
        byte[] bytes = new byte[length];
        page.get(0, bytes);
        // The checksum is taken with its own field at zero.
        Arrays.fill(bytes, 22, 26, (byte) 0);
        try (BytePointer copy = new BytePointer(bytes)) {
            int checksum = av_crc(av_crc_get_table(AV_CRC_32_IEEE), 0, copy, length);
            return Integer.reverseBytes(checksum) == page.getInt(22) ? length : 0;
        }
    }
}
