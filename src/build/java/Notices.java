import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices from the jars that are really bundled. Maven's licence plug-ins fetch their texts from
 * the web, and know nothing of the notices inside a jar.
 *
 * <p>Arguments: the table of libraries, the file to write, and the class path.
 */
final class Notices {
    private static final String RULE = "#".repeat(80) + "\n";
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)(.*/)?(licen[cs]es/[^/]+|[^/.]*(licen[cs]e|notice|copying)[^/.]*(\\.txt|\\.md)?)");

    private record Library(String jarPrefix, String name, String licence, String source, String texts) {
        boolean owns(Path jar) {
            return !jarPrefix.equals("-") && jar.getFileName().toString().startsWith(jarPrefix);
        }
    }

    private Notices() {}

    public static void main(String[] arguments) throws IOException {
        Path table = Path.of(arguments[0]);
        List<Library> libraries = Files.readAllLines(table).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" *\\| *", -1))
                .map(cells -> new Library(cells[0], cells[1], cells[2], cells[3], cells[4]))
                .toList();
        List<Path> jars = Stream.of(arguments[2].split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .sorted()
                .map(Path::of)
                .toList();
        for (Path jar : jars) {
            if (libraries.stream().noneMatch(library -> library.owns(jar))) {
                throw new IllegalStateException("Add the licence of " + jar.getFileName() + " to " + table);
            }
        }
        StringBuilder overview = new StringBuilder(
                "LipsAM Workbench includes the works below, each under its own licence. The libraries are unchanged."
                        + " You may replace one with another version: put that before the workbench on the class path.\n");
        StringBuilder sections = new StringBuilder();
        for (Library library : libraries) {
            List<Path> own = jars.stream().filter(library::owns).toList();
            if (own.isEmpty() && !library.jarPrefix.equals("-")) {
                throw new IllegalStateException(library.name + " is no longer bundled. Remove it from " + table);
            }
            String summary = "Licence: " + library.licence + "\nFound at: " + library.source + "\n"
                    + String.join(
                            "",
                            own.stream()
                                    .map(jar -> "Bundled: " + jar.getFileName() + "\n")
                                    .toList());
            overview.append('\n').append(library.name).append(": ").append(library.licence);
            sections.append(section(library.name, summary + texts(library, own, table)));
        }
        Path output = Path.of(arguments[1]);
        Files.createDirectories(output.toAbsolutePath().getParent());
        Files.writeString(output, section("Third-party notices", overview + "\n") + sections);
    }

    private static String section(String title, String body) {
        return RULE + title + "\n" + RULE + "\n" + body + "\n";
    }

    /** A text that several jars of one library share is given once. */
    private static String texts(Library library, List<Path> jars, Path table) throws IOException {
        Map<String, List<String>> origins = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                        try (InputStream in = zip.getInputStream(entry)) {
                            origins.computeIfAbsent(clean(in.readAllBytes()), text -> new ArrayList<>())
                                    .add(entry.getName() + " of " + jar.getFileName());
                        }
                    }
                }
            }
        }
        for (String name : library.texts.isEmpty() ? new String[0] : library.texts.split(" +")) {
            Path file = table.resolveSibling(name);
            origins.putIfAbsent(clean(Files.readAllBytes(file)), List.of(String.valueOf(file.getFileName())));
        }
        if (origins.isEmpty() && !jars.isEmpty()) {
            throw new IllegalStateException(library.name + " carries no licence text. Name one in " + table);
        }
        StringBuilder all = new StringBuilder();
        origins.forEach((text, places) -> all.append("\n--- ")
                .append(String.join(", ", places))
                .append(" ---\n\n")
                .append(text));
        return all.toString();
    }

    /** Some old notices are in Latin-1, and some have page breaks. */
    private static String clean(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        String text = utf8.contains("\uFFFD") ? new String(bytes, StandardCharsets.ISO_8859_1) : utf8;
        return text.replaceAll("\\R", "\n").stripTrailing() + "\n";
    }
}
