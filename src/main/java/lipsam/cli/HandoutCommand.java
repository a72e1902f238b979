package lipsam.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.lesson.handout.Handout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code handout}: a lesson as one web page. */
@Command(name = "handout", description = "Writes a lesson as one web page that needs no other file.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class HandoutCommand implements Runnable {
    @Parameters(
            paramLabel = "LESSON",
            arity = "0..1",
            description = "A lesson's file, or the name or title of a shipped lesson, such as tour.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Ending in .html.")
    private @Nullable Path output;

    @Option(names = "--list", description = "List the names of the shipped lessons.")
    private boolean list;

    @Mixin
    private Report report;

    @Override
    public void run() {
        if (list) {
            report.put("lessons", LessonFile.shippedNames()).print();
            return;
        }
        if (name == null || output == null) {
            throw new InputException("Give a LESSON and -o FILE.html. " + choices());
        }
        if (!output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException(output + " must end in .html, or a browser will not show it.");
        }
        File file = new File(name);
        Outputs.require(output, file.exists() ? file.toPath() : null);
        Lesson lesson = lesson(name, file);
        int steps = lesson.steps().size();
        Handout.write(lesson, output, step -> report.note("Step " + step + " of " + steps), report::warn);
        report.put("title", lesson.title())
                .put("steps", steps)
                .put("file", output.toString())
                .put("bytes", output.toFile().length())
                .putRemarks()
                .print();
    }

    /** A file of that name comes first. */
    private static Lesson lesson(String name, File file) {
        return file.exists() && !file.isDirectory()
                ? LessonFile.read(new Source.UserFile(file.toPath()))
                : LessonFile.shipped(name)
                        .orElseThrow(() ->
                                new InputException("'" + name + "' is no file and no shipped lesson. " + choices()));
    }

    private static String choices() {
        return "The shipped lessons are " + String.join(", ", LessonFile.shippedNames()) + ".";
    }
}
