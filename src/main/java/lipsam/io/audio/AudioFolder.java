package lipsam.io.audio;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.io.FileFaults;
import lipsam.io.Source;

/** The audio files in a tree of folders. */
public final class AudioFolder {
    static final List<String> AUDIO_EXTENSIONS = List.of(
            "wav", "wave", "bwf", "rf64", "w64", "aif", "aiff", "aifc", "au", "snd", "caf", "sph", "flac", "wv", "ape",
            "mp3", "mp2", "ogg", "oga", "opus", "spx", "m4a", "m4b", "aac", "amr", "3gp", "3ga", "wma", "ac3", "mka",
            "weba", "webm", "mp4", "m4v", "mov", "mkv", "avi", "wmv");

    /** Files of numbers, as impulse responses are published. */
    private static final List<String> NUMBER_EXTENSIONS = List.of("mat", "npy", "npz", "csv", "tsv", "txt", "dat");

    /** What a file chooser shows. */
    public static final List<String> EXTENSIONS =
            Stream.concat(AUDIO_EXTENSIONS.stream(), NUMBER_EXTENSIONS.stream()).toList();

    /** Listed too, so that users are told why they were skipped. */
    private static final List<String> FOREIGN_EXTENSIONS = List.of("sofa");

    private AudioFolder() {}

    /** Sorted, so that a seed gives the same run everywhere. Transcripts and other files are passed over by name. */
    public static List<Source> list(Path folder, Consumer<String> skipped) {
        return list(folder, List.of(), skipped);
    }

    /** Also lists the files of numbers that can state their own rate, as in the Aachen database. */
    public static List<Source> listRooms(Path folder, Consumer<String> skipped) {
        return list(folder, List.of("mat", "npz"), skipped);
    }

    private static List<Source> list(Path folder, List<String> moreExtensions, Consumer<String> skipped) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder. Name a folder of audio files.");
        }
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            Cancellation.check();
                            if (!attributes.isOther() && looksLikeAudio(file, moreExtensions)) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException fault) {
                            skipped.accept(file + ": it cannot be opened, or links back to a folder above it.");
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException fault) {
            throw FileFaults.cannotRead(folder, fault);
        }
        if (files.isEmpty()) {
            throw new InputException(
                    folder + " holds no audio files. Choose a folder with files such as WAV, FLAC, M4A or MP3.");
        }
        return files.stream()
                .sorted(Comparator.comparing(Path::toString))
                .<Source>map(Source.UserFile::new)
                .toList();
    }

    private static boolean looksLikeAudio(Path file, List<String> moreExtensions) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        return !name.startsWith(".")
                && Stream.of(AUDIO_EXTENSIONS, FOREIGN_EXTENSIONS, moreExtensions)
                        .anyMatch(known -> known.contains(extension));
    }
}
