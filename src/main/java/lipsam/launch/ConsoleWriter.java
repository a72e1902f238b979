package lipsam.launch;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** Writes in the console's own encoding, and spells out the symbols that it lacks: γ ≤ 1 becomes gamma &lt;= 1. */
final class ConsoleWriter extends FilterWriter {
    private static final Map<Character, String> SPELLINGS = Map.ofEntries(
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('‖', "||"),
            Map.entry('×', "x"),
            Map.entry('·', "*"),
            Map.entry('→', "->"),
            Map.entry('′', "'"),
            Map.entry('⁄', "/"),
            Map.entry('√', "sqrt"),
            Map.entry('∞', "infinity"),
            Map.entry('²', "^2"),
            Map.entry('ᵏ', "^k"),
            Map.entry('λ', "lambda"));

    private final CharsetEncoder encoder;

    private ConsoleWriter(OutputStream stream, Charset encoding) {
        super(new OutputStreamWriter(stream, encoding));
        encoder = encoding.newEncoder();
    }

    static PrintWriter to(OutputStream stream, Charset encoding) {
        return new PrintWriter(new ConsoleWriter(stream, encoding), true);
    }

    /**
     * Java 19 and later name a stream's encoding. Java 17 does so only for a terminal, and under another key.
     *
     * @param stream "stdout" or "stderr"
     */
    static Charset encodingOf(String stream, Properties system) {
        return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
                .map(system::getProperty)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(name -> name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name))
                .map(Charset::forName)
                // ASCII means that no locale is set, as in a container, whose terminal nearly always reads UTF-8.
                .filter(found -> found.canEncode() && !found.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
    }

    @Override
    public void write(int letter) throws IOException {
        out.write(spelled((char) letter));
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        write(new String(text, offset, length), 0, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            write(text.charAt(i));
        }
    }

    private String spelled(char letter) {
        String plain = String.valueOf(letter);
        if (Character.isSurrogate(letter) || encoder.canEncode(letter)) {
            return plain;
        }
        String known = SPELLINGS.get(letter);
        if (known != null) {
            return known;
        }
        String name = Objects.requireNonNullElse(Character.getName(letter), "");
        if (name.matches("GREEK (SMALL|CAPITAL) LETTER \\w+")) {
            String word = name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
            return Character.isUpperCase(letter) ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word;
        }
        // This turns ½ into 1/2 and … into three points, and takes accents off.
        String simpler = Normalizer.normalize(plain, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        StringBuilder spelling = new StringBuilder();
        simpler.chars().forEach(part -> spelling.append(part == letter ? "?" : spelled((char) part)));
        return spelling.toString();
    }
}
