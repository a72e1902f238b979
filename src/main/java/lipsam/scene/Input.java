package lipsam.scene;

import java.util.Optional;
import lipsam.core.InputException;
import lipsam.io.Picks;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Role;
import lipsam.io.audio.Tags;
import lipsam.restore.Damages;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * The file that a scene is made from, as its damage works on it.
 *
 * @param tags with the time reference of the excerpt
 * @param stored the file's own format, from which the excerpt may have been resampled
 */
public record Input(Source source, AudioFormat stored, Tags tags, Excerpt excerpt) {
    /** The input alone, which can be shown even when the rest of the scene is refused. */
    public static Input of(Settings settings, Remarks remarks) {
        Pick pick = settings.get(InputSettings.file(settings));
        if (pick.equals(InputSettings.NONE)) {
            throw new InputException("Choose a recording, or drop one on the window.");
        }
        Input file = read(pick, SceneSettings.isSimulated(settings) ? Role.SPEECH : Role.RECORDING, settings, remarks);
        Audio whole = file.excerpt.whole();
        int length = Math.max(1, whole.framesIn(Math.min(whole.seconds(), settings.get(InputSettings.LENGTH))));
        int start = whole.framesIn(Math.min(whole.seconds(), settings.get(InputSettings.START)));
        if (start == whole.frames()) {
            remarks.note("The excerpt would start after the end, so the last part is used.");
            start -= length;
        }
        return new Input(
                file.source,
                file.stored,
                file.tags.from(start / (double) whole.rate()),
                Excerpt.of(whole, new Span(start, Math.min(whole.frames(), start + length))));
    }

    /** The clean sound, if the settings name one. */
    public static Optional<Audio> reference(Settings settings, Remarks remarks) {
        return Optional.of(settings.get(InputSettings.REFERENCE))
                .filter(pick -> !pick.equals(InputSettings.NONE))
                .map(pick ->
                        read(pick, Role.REFERENCE, settings, remarks).excerpt.whole());
    }

    /** Passes on how a user's file was converted, and what its reader warned of. */
    public static void tell(Clip clip, Remarks remarks) {
        if (clip.source() instanceof Source.UserFile && !clip.conversion().isEmpty()) {
            remarks.note(clip.source().name() + ": " + clip.conversion() + ".");
        }
        clip.warnings().forEach(remarks::warn);
    }

    /** The excerpt of a recording, ready for its damage to be found. */
    public Excerpt examined(Settings settings, Remarks remarks) {
        if (!(excerpt.audio().loudness() > 0)) {
            throw source.refusal(String.valueOf(Level.silence(excerpt.audio()).getMessage()));
        }
        return settings.get(Damages.KIND).isLocal() ? excerpt : ClippedInput.examine(this, settings, remarks);
    }

    private static Input read(Pick pick, Role role, Settings settings, Remarks remarks) {
        if (settings.get(Damages.KIND).keepsFormat(settings)) {
            AudioFile file = Picks.audio(pick).requireSound(role);
            file.warnings().forEach(remarks::warn);
            return new Input(file.source(), file.format(), file.tags(), Excerpt.of(file.audio()));
        }
        Clip clip = Picks.speech(pick, settings.whole(InputSettings.CHANNEL)).requireSound(role);
        tell(clip, remarks);
        return new Input(
                clip.source(), clip.format(), clip.tags(), Excerpt.of(Audio.mono(Signals.RATE, clip.samples())));
    }
}
