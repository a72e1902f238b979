package lipsam.cli;

import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import picocli.CommandLine.Command;

/** {@code dereverb}. */
@Command(name = "dereverb", description = "Takes the echo out of speech, with no impulse response.")
final class DereverbCommand extends RepairCommand {
    DereverbCommand() {
        super(EchoDamage.ECHO);
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        return scene;
    }
}
