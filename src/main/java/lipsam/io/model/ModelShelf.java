package lipsam.io.model;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lipsam.io.AtomicFile;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.setting.PickParameter;

/** The folder where newly trained models are kept, so that they outlive the window. */
public record ModelShelf(Path folder) {
    private static final int MOST_LISTED = 8;

    /** Under a name of its own. */
    public Path keep(Model model) {
        AtomicFile.createFolder(folder);
        Path file = AtomicFile.unusedName(folder, stem(model.kind()), ModelFile.EXTENSION);
        ModelFile.write(file, model);
        return file;
    }

    /** Newest first. */
    public List<Path> models() {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(ModelFile.EXTENSION));
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .limit(MOST_LISTED)
                        .map(File::toPath)
                        .toList();
    }

    /** What a kept file holds, by the name that it was given. Reading every file would slow the start. */
    public static PickParameter.Kind kindOf(Path kept) {
        return String.valueOf(kept.getFileName()).startsWith(stem(ModelKind.ENERGY_PRIOR))
                ? PickParameter.Kind.ENERGY_PRIOR
                : PickParameter.Kind.DENOISER;
    }

    private static String stem(ModelKind kind) {
        return "my-" + kind.id();
    }
}
