package lipsam.cli;

import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code declip}. */
@Command(name = "declip", description = "Finds clipping, and restores the peaks.")
final class DeclipCommand extends RepairCommand {
    @Option(
            names = "--level",
            paramLabel = "X",
            description = "Samples this far from zero count as clipped; full scale is 1 (default: found).")
    private @Nullable Double level;

    DeclipCommand() {
        super(ClippingDamage.CLIPPING);
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        if (level == null) {
            return scene;
        }
        if (level <= 0) {
            throw new InputException("--level is " + Numbers.brief(level)
                    + ": give a sample value above 0, such as 0.5 for 6 dB below full scale.");
        }
        return Choices.with(scene, "--level", ClippingDamage.LEVEL, level);
    }
}
