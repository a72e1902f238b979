package lipsam.cli;

import java.nio.file.Path;
import lipsam.io.Source;
import lipsam.io.audio.LabelFile;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fill}. */
@Command(name = "fill", description = "Finds dropouts, and fills them.")
final class FillCommand extends RepairCommand {
    @Option(
            names = "--gaps",
            paramLabel = "LABELS.txt",
            description = "The gaps as Audacity exports labels: start and end in seconds (default: found).")
    private @Nullable Path labels;

    FillCommand() {
        super(GapDamage.GAPS);
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        return labels == null
                ? scene
                : scene.with(GapDamage.MARKED, LabelFile.read(new Source.UserFile(labels), report::remark));
    }

    @Override
    @Nullable
    Path otherInput() {
        return labels;
    }
}
