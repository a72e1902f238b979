package lipsam.screen.restore;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lipsam.core.Named;
import lipsam.io.Picks;
import lipsam.io.audio.Role;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.scene.InputSettings;
import lipsam.scene.RepairAll;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/** What a quick look at a file of unknown origin finds. */
public record Findings(Path file, int rate, List<Finding> found) {
    /** Above this rate, speech fills less than half of a linear frequency axis. */
    private static final int WIDE_BAND = 16_000;

    public static Findings of(Path file) {
        Audio audio =
                Picks.audio(new Pick.Own(file)).requireSound(Role.RECORDING).audio();
        return new Findings(file, audio.rate(), Damages.findIn(audio));
    }

    public String text() {
        return file.getFileName() + ": "
                + (found.isEmpty()
                        ? "there is no sign of " + Named.listed(Damages.FOUND_UNAIDED, "or") + "."
                        : found.stream().map(Finding::summary).collect(Collectors.joining(" ")));
    }

    public boolean has(DamageKind kind) {
        return found.stream().anyMatch(finding -> finding.kind().equals(kind));
    }

    /** The first damage found. If there is none, noise is the one repair that needs nothing else and suits any file. */
    public DamageKind likeliest() {
        return found.stream().map(Finding::kind).findFirst().orElse(NoiseDamage.NOISE);
    }

    public Settings repairing(Settings settings, DamageKind damage) {
        Settings chosen = RestoreEdits.withAudio(RestoreEdits.withInput(settings, SceneSettings.Input.RECORDING), file)
                .withFrom(Settings.INITIAL, RepairAll.PARAMETERS);
        return RestoreEdits.withDamage(
                rate > WIDE_BAND ? chosen.with(RestoreSettings.LOG_FREQUENCY, true) : chosen, damage);
    }

    /** Takes the file for clean sound, to be damaged. */
    public Settings experimenting(Settings settings) {
        return RestoreEdits.withAudio(RestoreEdits.withInput(settings, SceneSettings.Input.CLEAN), file)
                .withFrom(Settings.INITIAL, List.of(InputSettings.LENGTH));
    }
}
