package lipsam.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lipsam.core.Numbers;
import lipsam.restore.damage.Remarks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's results, mixed into every command: one JSON object with {@code --json}, and aligned lines without. A repair
 * speaks in sentences instead, if a person is watching. */
final class Report {
    @Option(names = "--json", description = "Print one JSON object on standard output.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec command;

    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final List<String> conclusions = new ArrayList<>();
    private @Nullable Progress progress;
    private boolean speaks;

    /** Takes text, numbers, flags, lists and maps. An infinite or undefined number becomes null. */
    Report put(String key, @Nullable Object value) {
        values.put(key, finite(value));
        return this;
    }

    /** Progress and warnings go to standard error. */
    void note(String message) {
        progress().clear();
        command.commandLine().getErr().println(message);
    }

    /** Says what was done, at once and again under {@code notes}. */
    void remark(String sentence) {
        notes.add(sentence);
        if (!speaks) {
            note(sentence);
        }
    }

    /** Warns, at once and again under {@code warnings}. */
    void warn(String sentence) {
        warnings.add(sentence);
        note("Warning: " + sentence);
    }

    /** Forgets what was said of an attempt that was given up. */
    void startAgain(String reason) {
        progress().end();
        notes.clear();
        warnings.clear();
        note(reason);
    }

    void tell(Remarks remarks) {
        remarks.notes().forEach(this::remark);
        remarks.warnings().forEach(this::warn);
    }

    Progress progress() {
        if (progress == null) {
            progress = new Progress(command.commandLine().getErr(), terminal().err(), () -> System.nanoTime() / 1e9);
        }
        return progress;
    }

    /** If a person is watching, the notes now wait for {@link #print}, which gives them and the conclusions in place of the keys. */
    void preferSentences() {
        speaks = !json && terminal().out();
    }

    /** A sentence that is only for a person. */
    void conclude(String sentence) {
        conclusions.add(sentence);
    }

    /** Only JSON repeats them, since a reader at the console has just seen them. */
    Report putRemarks() {
        return json ? put("notes", notes).put("warnings", warnings) : this;
    }

    /** Ends the report of one file among several, and returns its values. JSON waits for all of them. */
    Map<String, @Nullable Object> endPart() {
        if (!json) {
            print();
            command.commandLine().getOut().println();
        }
        Map<String, @Nullable Object> part = new LinkedHashMap<>(values);
        values.clear();
        List.of(notes, warnings, conclusions).forEach(List::clear);
        return part;
    }

    /** Puts a value that is too large for a line. */
    Report putInJson(String key, Object value) {
        return json ? put(key, value) : this;
    }

    void print() {
        progress().end();
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(toJson());
        } else if (speaks) {
            notes.forEach(out::println);
            conclusions.forEach(out::println);
        } else {
            int width = values.keySet().stream().mapToInt(String::length).max().orElse(1);
            values.forEach((key, value) -> out.println(Numbers.format("%-" + width + "s  %s", key, plain(value))));
        }
        out.flush();
    }

    private Terminal terminal() {
        return ((Commands) command.root().userObject()).terminal;
    }

    private String toJson() {
        StringWriter text = new StringWriter();
        // Escaped, the object reads the same in every console encoding.
        try (JsonGenerator generator = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(text)) {
            write(values, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Without Jackson's mapper, which is slow to set up. */
    private static void write(@Nullable Object value, JsonGenerator generator) throws IOException {
        if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object item : list) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), generator);
            }
            generator.writeEndObject();
        } else {
            generator.writeObject(value);
        }
    }

    private static String plain(@Nullable Object value) {
        return value == null ? "-" : value.toString();
    }

    private static @Nullable Object finite(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Report::finite).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(key, finite(item)));
            return copy;
        }
        return value instanceof Number number && !Double.isFinite(number.doubleValue()) ? null : value;
    }
}
