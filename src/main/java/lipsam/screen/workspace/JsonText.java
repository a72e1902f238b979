package lipsam.screen.workspace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.AtomicFile;
import lipsam.io.JsonTree;
import lipsam.io.Source;

/** JSON as people edit it: in UTF-8 or UTF-16, with or without a byte-order mark, comments or a trailing comma. */
public final class JsonText {
    private static final int MOST_MEGABYTES = 1;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Apart, so that the mapper is made at the first write and not at the start. */
    private static final class Writing {
        static final JsonMapper MAPPER = new JsonMapper();
    }

    private JsonText() {}

    /** Reads a file of the given {@code format} and at most the given {@code version}, and hands it to a parser. */
    public static <T> T read(Source source, String format, int version, Function<JsonNode, T> parser) {
        String what = format.substring(format.indexOf('-') + 1);
        byte[] bytes = source.readAll(MOST_MEGABYTES, "a " + what);
        try {
            JsonNode root = parse(decode(bytes));
            if (!root.path("format").asText().strip().equals(format)) {
                throw new InputException("it is no LipsAM " + what + ": \"format\": \"" + format + "\" is missing.");
            }
            double found = Numbers.parse(root.path("version").asText()).orElse(Double.NaN);
            if (found > version) {
                throw new InputException("it has version " + Numbers.brief(found)
                        + ", and this workbench reads up to version " + version + ". Use a newer workbench.");
            }
            if (!(found >= 1) || found != Math.rint(found)) {
                throw new InputException("\"version\" must be a whole number, such as " + version + ".");
            }
            return parser.apply(root);
        } catch (InputException fault) {
            throw source.refusal(String.valueOf(fault.getMessage()));
        }
    }

    public static ObjectNode newDocument(String format, int version) {
        return JsonNodeFactory.instance.objectNode().put("format", format).put("version", version);
    }

    public static void write(Path file, JsonNode document) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        AtomicFile.write(
                file,
                out -> out.write((Writing.MAPPER.writer(printer).writeValueAsString(document) + "\n")
                        .getBytes(StandardCharsets.UTF_8)));
    }

    /** A misspelt key would otherwise be lost without a word. */
    public static void requireKeys(JsonNode object, String... allowed) {
        object.fieldNames().forEachRemaining(key -> {
            if (!List.of(allowed).contains(key)) {
                throw new InputException(
                        "\"" + key + "\" is unknown. The keys here are " + String.join(", ", allowed) + ".");
            }
        });
    }

    private static JsonNode parse(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            JsonNode root = JsonTree.read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "More text follows the end");
            }
            return root;
        } catch (JsonProcessingException fault) {
            JsonLocation place = fault.getLocation();
            String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
            String cause = String.valueOf(fault.getOriginalMessage())
                    .replaceFirst("(?s)( \\(start marker|: expected close|: enable | \\(bound as|, from `).*", "");
            String hint = text.matches("(?s).*[“”].*")
                    ? " Replace curly quotes by straight ones."
                    : cause.contains("escape") ? " Write paths with / or \\\\." : "";
            throw new InputException("it is not valid JSON" + where + ": " + cause + "." + hint, fault);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String decode(byte[] bytes) {
        boolean marked = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        // Without a mark, UTF-16 shows in the zero half of the opening brace.
        Charset charset = marked
                ? StandardCharsets.UTF_16
                : bytes.length < 2
                        ? StandardCharsets.UTF_8
                        : bytes[0] == 0
                                ? StandardCharsets.UTF_16BE
                                : bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // Text copied from a web page is indented with no-break spaces; old editors end a file with Ctrl-Z.
            return text.replaceFirst("^\ufeff+", "")
                    .replaceAll("(?m)^[ \\t\u00a0]+", "")
                    .replaceFirst("\u001a\\s*$", "");
        } catch (CharacterCodingException fault) {
            throw new InputException("it is not UTF-8 or UTF-16 text. Save it as UTF-8.", fault);
        }
    }
}
