package lipsam.cli;

import lipsam.restore.Chain;
import lipsam.restore.Repair;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code denoise}. */
@Command(name = "denoise", description = "Removes noise and hum.")
final class DenoiseCommand extends RepairCommand {
    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description =
                    "White noise of this level relative to the recording (default: auto, which estimates its spectrum).")
    private @Nullable String noise;

    DenoiseCommand() {
        super(NoiseDamage.NOISE);
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        return withNoise(scene, noise, solver);
    }

    @Override
    Chain chain(Repair own) {
        return Chain.denoising(own);
    }
}
