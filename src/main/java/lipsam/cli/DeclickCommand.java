package lipsam.cli;

import lipsam.restore.damage.clicks.ClickDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import picocli.CommandLine.Command;

/** {@code declick}. */
@Command(name = "declick", description = "Finds clicks, and fills them.")
final class DeclickCommand extends RepairCommand {
    DeclickCommand() {
        super(ClickDamage.CLICKS);
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        return scene;
    }
}
