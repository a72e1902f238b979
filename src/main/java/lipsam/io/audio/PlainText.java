package lipsam.io.audio;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells text from other bytes, and decodes it in whichever encoding an editor or spreadsheet saved it. */
final class PlainText {
    private PlainText() {}

    /** @param start a file's first bytes, one character each */
    static boolean recognises(String start) {
        return decode(start.getBytes(StandardCharsets.ISO_8859_1))
                .chars()
                .allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    }

    /** An unknown code page is read as Latin-1, which can only misspell a header: the digits are the same in all. */
    static String decode(byte[] bytes) {
        String text = wideEncoding(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
        // Joined files have a byte-order mark in the middle too, and DOS ends a file with Ctrl-Z.
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace('\u00A0', ' ')
                .replace('−', '-');
    }

    static String narrow(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** By a byte-order mark, or else by the zeros beside the first letters. */
    private static Optional<Charset> wideEncoding(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00FF\u00FE\0\0") || start.equals("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.matches("(?s)\\xFF\\xFE.*|([\\s -~]\\x00){2}")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("(?s)\\xFE\\xFF.*|(\\x00[\\s -~]){2}")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }
}
