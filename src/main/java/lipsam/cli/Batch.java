package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import lipsam.core.InputException;
import lipsam.core.OutOfMemory;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.audio.AudioFolder;
import lipsam.io.audio.OutputFormat;
import org.jspecify.annotations.Nullable;

/** The files of a command that was given several, or a folder, each with the name of its result. */
final class Batch {
    record Job(Path input, Path output) {}

    private final List<Job> jobs;
    private final Report report;
    private final List<String> skipped = new ArrayList<>();

    /** Nothing is written yet. */
    Batch(List<Path> inputs, Path folder, OutputFormat format, Report report) {
        this.report = report;
        jobs = plan(inputs, folder, format, skipped::add);
    }

    static boolean isMeant(List<Path> inputs) {
        return inputs.size() > 1 || Files.isDirectory(inputs.get(0));
    }

    /** A file that fails does not stop the others. Returns the exit code. */
    int run(Consumer<Job> repair) {
        List<Map<String, @Nullable Object>> files = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        Path[] inputs = jobs.stream().map(Job::input).toArray(Path[]::new);
        for (Job job : jobs) {
            report.note("File " + (files.size() + 1) + " of " + jobs.size() + ": " + job.input);
            report.put("input", job.input.toString()).put("output", null);
            try {
                AtomicFile.createFolder(
                        Objects.requireNonNull(job.output.toAbsolutePath().getParent()));
                Outputs.require(job.output, inputs);
                repair.accept(job);
                report.put("output", job.output.toString()).putRemarks();
            } catch (InputException | OutOfMemoryError fault) {
                String message =
                        OutOfMemory.behind(fault).map(Throwable::getMessage).orElse(fault.getMessage());
                failures.add(job.input.toString());
                report.put("error", message).note(String.valueOf(message));
            }
            files.add(report.endPart());
        }
        skipped.forEach(report::warn);
        int repaired = jobs.size() - failures.size();
        report.conclude(
                repaired + " of " + jobs.size() + (jobs.size() == 1 ? " file was" : " files were") + " written.");
        if (!failures.isEmpty()) {
            report.warn("Not repaired: " + String.join(", ", failures) + ".");
        }
        report.putInJson("files", files)
                .put("written", repaired)
                .put("failed", failures.size())
                .putRemarks()
                .print();
        return failures.isEmpty() ? 0 : Commands.BAD_INPUT;
    }

    /** A result keeps its input's base name, and its place below a folder. */
    private static List<Job> plan(List<Path> inputs, Path folder, OutputFormat format, Consumer<String> skipped) {
        if (!Files.isDirectory(folder) && (Files.exists(folder) || OutputFormat.isAudioName(folder))) {
            throw new InputException("-o: with several inputs or a folder, name a folder for the results, not " + folder
                    + ". --format chooses their format.");
        }
        Map<Path, Path> places = new LinkedHashMap<>();
        for (Path input : inputs) {
            if (!Files.isDirectory(input)) {
                places.putIfAbsent(input, input.getFileName());
                continue;
            }
            boolean holdsResults = isWithin(folder, input) && !isWithin(input, folder);
            for (Source source : AudioFolder.list(input, skipped)) {
                Path file = ((Source.UserFile) source).path();
                if (!(holdsResults && isWithin(file, folder))) {
                    places.putIfAbsent(file, input.relativize(file));
                }
            }
        }
        // In lower case, since some disks do not tell the cases apart.
        Set<String> taken = new HashSet<>();
        List<Job> jobs = new ArrayList<>();
        places.forEach((input, place) -> {
            String stem = place.toString().replaceFirst("(?<=[^/\\\\])\\.[^./\\\\]*$", "");
            String name = stem;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + "-" + number;
            }
            jobs.add(new Job(input, folder.resolve(name + "." + format.ending())));
        });
        return jobs;
    }

    private static boolean isWithin(Path inner, Path outer) {
        return inner.toAbsolutePath()
                .normalize()
                .startsWith(outer.toAbsolutePath().normalize());
    }
}
