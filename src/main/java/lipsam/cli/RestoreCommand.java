package lipsam.cli;

import java.nio.file.Path;
import lipsam.core.InputException;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code restore}: dereverberation with a known impulse response. */
@Command(name = "restore", description = "Removes a known room, and noise, from a recording.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class RestoreCommand extends RepairCommand {
    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description = {
                "White noise of this level relative to the recording, or auto to estimate its spectrum.",
                "Default: auto, but -40 with --gamma, --alpha, ADMM or the circular boundary."
            })
    private @Nullable String noise;

    @Option(
            names = "--rate",
            paramLabel = "RATE",
            description = "native keeps the recording's rate and channels (default: 8000, one channel).")
    private String rate = Integer.toString(Signals.RATE);

    @Mixin
    private RoomOptions room;

    RestoreCommand() {
        super(RoomDamage.ROOM);
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        boolean keepsRate = rate.equalsIgnoreCase("native");
        if (!keepsRate && !rate.equals(Integer.toString(Signals.RATE))) {
            throw new InputException("--rate: '" + rate + "' is neither native nor " + Signals.RATE + ".");
        }
        return withNoise(room.applyTo(scene).with(RoomSettings.NATIVE_RATE, keepsRate), noise, solver);
    }

    @Override
    Path otherInput() {
        return room.file;
    }
}
