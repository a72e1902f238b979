package lipsam.screen.restore;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lipsam.io.Picks;
import lipsam.io.audio.Role;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.scene.InputSettings;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/** What a quick look at a file of unknown origin finds: a sentence for each kind of damage that it seems to have. */
public record Findings(Path file, Map<DamageKind, String> found) {
    public static Findings of(Path file) {
        Audio audio =
                Picks.audio(new Pick.Own(file)).requireSound(Role.RECORDING).audio();
        Map<DamageKind, String> found = new LinkedHashMap<>();
        Damages.findIn(audio).forEach(finding -> found.put(finding.kind(), finding.summary()));
        return new Findings(file, Collections.unmodifiableMap(found));
    }

    public String text() {
        return file.getFileName() + ": "
                + (found.isEmpty()
                        ? "no clipping, gaps or loud steady noise were found."
                        : String.join(" ", found.values()));
    }

    /** The first damage found. If there is none, noise is the one repair that needs nothing else and suits any file. */
    public DamageKind likeliest() {
        return found.keySet().stream().findFirst().orElse(NoiseDamage.NOISE);
    }

    public Settings repairing(Settings settings, DamageKind damage) {
        return RestoreEdits.withDamage(
                RestoreEdits.withAudio(RestoreEdits.withInput(settings, SceneSettings.Input.RECORDING), file), damage);
    }

    /** Takes the file for clean sound, to be damaged. */
    public Settings experimenting(Settings settings) {
        return RestoreEdits.withAudio(RestoreEdits.withInput(settings, SceneSettings.Input.CLEAN), file)
                .withFrom(Settings.INITIAL, List.of(InputSettings.LENGTH));
    }
}
