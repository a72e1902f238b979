package lipsam.screen.lesson;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.audio.AudioFolder;
import lipsam.screen.workspace.Links;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** Gathers the audio and models that a lesson uses beside it, so that one folder can be handed out. */
public final class LessonFolder {
    private LessonFolder() {}

    /** The user's files and folders that the lesson uses, each once. */
    public static List<Links.Link> links(Lesson lesson) {
        Set<Path> seen = new HashSet<>();
        return lesson.steps().stream()
                .flatMap(step -> Stream.concat(
                        step.stages().stream().map(Lesson.Stage::settings),
                        step.challenge().map(Lesson.Challenge::solution).stream()))
                .flatMap(settings -> Links.all(settings).stream())
                .filter(link -> seen.add(link.path()))
                .toList();
    }

    /** Those that would be left behind if the folder of this file were handed out. */
    public static List<Links.Link> outside(Lesson lesson, Path file) {
        return links(lesson).stream()
                .filter(link -> !link.path().startsWith(folderOf(file)))
                .toList();
    }

    /** The file's place in a folder that is named after it: where it is, or else in a new one there. */
    public static Path placeFor(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
        if (String.valueOf(folderOf(file).getFileName()).matches(Pattern.quote(stem) + "(-\\d+)?")) {
            return file;
        }
        Path folder = folderOf(file).resolve(stem);
        return (Files.exists(folder) ? AtomicFile.unusedName(folderOf(file), stem, "") : folder).resolve(name);
    }

    /** Copies what lies outside the file's folder into it. Returns what points settings at the copies. */
    public static UnaryOperator<Settings> gather(Lesson lesson, Path file) {
        List<Links.Link> outside = outside(lesson, file);
        for (Links.Link link : outside) {
            if (!Files.exists(link.path())) {
                throw new InputException(
                        "The lesson uses " + link.path()
                                + ", which is not there. Put it back, or choose another file and update the steps that use it.");
            }
        }
        AtomicFile.createFolder(folderOf(file));
        Function<Settings, Settings> relink = Function.identity();
        for (Links.Link link : outside) {
            Path copy = copy(link.path(), freeName(link.path(), file));
            relink = relink.andThen(settings -> Links.replace(settings, link.path(), copy));
        }
        return relink::apply;
    }

    /** Two files from different folders may have one name. */
    private static Path freeName(Path original, Path lesson) {
        String name = new Pick.Own(original).label();
        Path same = folderOf(lesson).resolve(name);
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return Files.exists(same) || same.getFileName().equals(lesson.getFileName())
                ? AtomicFile.unusedName(folderOf(lesson), name.substring(0, dot), name.substring(dot))
                : same;
    }

    /** Of a folder, only the sounds and rooms are copied. */
    private static Path copy(Path original, Path copy) {
        if (!Files.isDirectory(original)) {
            AtomicFile.write(copy, out -> Files.copy(original, out));
            return copy;
        }
        for (Source source : AudioFolder.listRooms(original, skipped -> {})) {
            Path inside = ((Source.UserFile) source).path();
            Path target = copy.resolve(original.relativize(inside));
            AtomicFile.createFolder(folderOf(target));
            copy(inside, target);
        }
        return copy;
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }
}
