package lipsam.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lipsam.core.Named;
import lipsam.io.Table;
import lipsam.io.audio.Track;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Repair;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code repair}. */
@Command(name = "repair", description = "Finds every kind of damage, and repairs each in the right order.")
final class RepairAllCommand extends RepairCommand {
    RepairAllCommand() {
        super(Damages.FOUND_UNAIDED.get(0));
    }

    @Override
    Settings configure(Settings scene, SolverKind solver) {
        return scene.with(SceneSettings.ESTIMATE_NOISE, true);
    }

    @Override
    Chain chain(Repair first) {
        return new Chain(Damages.FOUND_UNAIDED.stream()
                .map(kind -> repair(kind, first.settings()).onlyIfEvident())
                .toList());
    }

    @Override
    Table trace(List<StepReport> steps) {
        Table table = new Table("damage", "iteration", "step", "score", "energy");
        steps.forEach(step -> step.trace().stream()
                .skip(1)
                .forEach(point ->
                        table.add(step.damage().id(), point.iteration(), point.step(), point.score(), point.energy())));
        return table;
    }

    /** An echo is the same throughout, so the middle block is enough to hear it in. */
    @Override
    void advise(ChainReport done, Track result) {
        Blocks blocks = Blocks.of(result.frames(), result.rate(), result.channels());
        if (Finding.of(EchoDamage.ECHO, blocks.read(result, blocks.count() / 2)).isPresent()) {
            report.remark("The speech echoes in a room, which was left. To take that out, run dereverb.");
        }
    }

    @Override
    void describe(ChainReport done, Supplier<Scores> scores, Track result, double gain) {
        if (!done.absent.isEmpty()) {
            report.remark("There is no sign of " + Named.listed(done.absent, "or")
                    + (done.steps.isEmpty() ? ", so the sound is unchanged." : "."));
        }
        done.doubtful.forEach(kind -> report.remark("What looks like " + Named.listed(List.of(kind), "")
                + " is faint, or may be part of the sound, so it was left. To remove it all the same, run "
                + commandFor(kind) + "."));
        Scores found = scores.get();
        report.put("si_snr", found.siSnr())
                .put("observed_si_snr", found.observedSiSnr())
                .put("lag", found.lag())
                .put("steps", done.steps.stream().map(step -> entry(step, gain)).toList())
                .put("left", done.doubtful.stream().map(Named::id).toList())
                .put("seconds", done.seconds())
                .put("rate", result.rate())
                .put("channels", result.channels());
    }

    /** The command that repairs one kind of damage alone. */
    static String commandFor(DamageKind kind) {
        return switch (kind.id()) {
            case "clipping" -> "declip";
            case "gaps" -> "fill";
            case "clicks" -> "declick";
            case "echo" -> "dereverb";
            default -> "denoise";
        };
    }

    private static Map<String, @Nullable Object> entry(StepReport step, double gain) {
        Map<String, @Nullable Object> entry = new LinkedHashMap<>();
        entry.put("damage", step.damage().id());
        entry.put("command", commandFor(step.damage()));
        entry.putAll(step.writtenWith(gain));
        entry.put("notes", step.remarks().notes());
        entry.put("warnings", step.remarks().warnings());
        return entry;
    }
}
