package lipsam.restore;

import java.util.List;
import java.util.Optional;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.io.Picks;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Role;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Something to restore: an excerpt of a file with its damage, simulated or found, and the clean sound if that is known.
 *
 * @param loudness the RMS of the damaged sound
 * @param notes what was done to the inputs
 * @param warnings what may spoil the result, whatever the solver
 */
public record Scene(
        DamageKind kind,
        Excerpt input,
        Damage damage,
        Optional<Reference> reference,
        double loudness,
        List<String> notes,
        List<String> warnings) {
    private static final Memo<Object, Scene> RECENT = new Memo<>(2);

    public static Scene of(Settings settings) {
        return RECENT.get(Picks.key(settings, Damages.SCENE), () -> load(settings));
    }

    /** The input alone, which can be shown even when the rest of the scene is refused. */
    public static Excerpt input(Settings settings, Remarks remarks) {
        Pick pick = settings.get(SceneSettings.file(settings));
        if (pick.equals(SceneSettings.NONE)) {
            throw new InputException("Choose a recording, or drop one on the window.");
        }
        Role role = SceneSettings.isSimulated(settings) ? Role.SPEECH : Role.RECORDING;
        Audio whole;
        AudioFormat stored;
        if (settings.get(Damages.KIND).keepsFormat(settings)) {
            AudioFile file = Picks.audio(pick).requireSound(role);
            file.warnings().forEach(remarks::warn);
            whole = file.audio();
            stored = file.format();
        } else {
            Clip clip =
                    Picks.speech(pick, settings.whole(SceneSettings.CHANNEL)).requireSound(role);
            remarks.about(clip);
            whole = Audio.mono(Signals.RATE, clip.samples());
            stored = clip.format();
        }
        int length = Math.max(1, whole.framesIn(Math.min(whole.seconds(), settings.get(SceneSettings.LENGTH))));
        int start = whole.framesIn(Math.min(whole.seconds(), settings.get(SceneSettings.START)));
        if (start == whole.frames()) {
            remarks.note("The excerpt would start after the end, so the last part is used.");
            start -= length;
        }
        Span span = new Span(start, Math.min(whole.frames(), start + length));
        return new Excerpt(Picks.source(pick), whole, span, stored.rate(), stored.channels());
    }

    public Audio observed() {
        return damage.observed();
    }

    /** The score of the damaged sound itself, at its own best lag. NaN with no reference. */
    public double observedScore() {
        return reference
                .map(clean -> score(observed(), score() == Score.SI_SNR ? clean.realignedWith(observed()) : clean))
                .orElse(Double.NaN);
    }

    public Score score() {
        return Score.of(kind);
    }

    double score(Audio result, Reference clean) {
        return score() == Score.SDR_GAIN ? clean.sdrGain(result, damage) : clean.siSnr(result);
    }

    private static Scene load(Settings settings) {
        Remarks remarks = new Remarks();
        DamageKind kind = settings.get(Damages.KIND);
        Excerpt input = input(settings, remarks);
        Damage damage;
        Optional<Reference> reference;
        if (SceneSettings.isSimulated(settings)) {
            if (input.audio().peak() == 0) {
                throw new InputException(
                        "The speech is silent in this excerpt, so SI-SNR is undefined. Select another excerpt.");
            }
            // A recorder's offset is not sound: no room carries it, and no solver could give it back.
            input = input.withWhole(
                    input.whole().map(samples -> Signals.narrow(Signals.withoutMean(Signals.widen(samples)))));
            damage = kind.simulate(input, settings, remarks);
            reference =
                    Optional.of(Reference.exact(input.audio(), damage.observed().frames()));
        } else {

            damage = find(kind, input, settings, remarks);
            reference = reference(input, damage, settings, remarks);
        }
        return new Scene(
                kind, input, damage, reference, damage.observed().loudness(), remarks.notes(), remarks.warnings());
    }

    private static Damage find(DamageKind kind, Excerpt input, Settings settings, Remarks remarks) {
        if (!(input.audio().loudness() > 0)) {
            throw input.source()
                    .refusal(String.valueOf(Level.silence(input.audio()).getMessage()));
        }
        Excerpt examined = kind.fit() == Conditions.Fit.EXACT ? input : ClippedInput.examine(input, settings, remarks);
        Damage damage = kind.find(examined, settings, remarks);
        return examined.equals(input) ? damage : damage.heardAs(input.audio());
    }

    private static Optional<Reference> reference(Excerpt input, Damage damage, Settings settings, Remarks remarks) {
        Pick pick = settings.get(SceneSettings.REFERENCE);
        if (pick.equals(SceneSettings.NONE)) {
            return Optional.empty();
        }
        Audio observed = damage.observed();
        Audio clean;
        if (settings.get(Damages.KIND).keepsFormat(settings)) {
            AudioFile file = Picks.audio(pick).requireSound(Role.REFERENCE);
            file.warnings().forEach(remarks::warn);
            clean = Resampler.convert(file.audio(), observed.rate());
        } else {
            Clip clip =
                    Picks.speech(pick, settings.whole(SceneSettings.CHANNEL)).requireSound(Role.REFERENCE);
            remarks.about(clip);
            clean = Audio.mono(Signals.RATE, clip.samples());
        }
        Reference reference =
                Reference.unaligned(clean, input.span().start()).alignedWith(observed, damage.details()::withoutDelay);
        Span common = reference.commonPart(observed.frames());
        if (reference.excerpt(observed.frames()).peak() == 0) {
            throw new InputException(
                    "The reference is silent in this excerpt, so SI-SNR is undefined. Select another excerpt.");
        }
        if (common.length() < observed.frames() - Math.abs(reference.lag()) - 1) {
            remarks.note(Numbers.format(
                    "The reference covers only %.2f s of the recording's %.2f s, and that part is scored.",
                    common.length() / (double) observed.rate(), observed.seconds()));
        }
        return Optional.of(reference);
    }
}
