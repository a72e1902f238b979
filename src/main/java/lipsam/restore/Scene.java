package lipsam.restore;

import java.util.List;
import java.util.Optional;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.Remarks;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Something to restore: an excerpt with its damage, simulated or found, and the clean sound if that is known.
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
    /** Damages clean sound. */
    public static Scene simulated(DamageKind kind, Excerpt clean, Settings settings, Remarks remarks) {
        if (clean.audio().peak() == 0) {
            throw new InputException(
                    "The speech is silent in this excerpt, so SI-SNR is undefined. Select another excerpt.");
        }
        // A recorder's offset is not sound: no room carries it, and no solver could give it back.
        Excerpt centred = Excerpt.of(
                clean.whole().map(samples -> Signals.narrow(Signals.withoutMean(Signals.widen(samples)))),
                clean.span());
        Damage damage = kind.simulate(centred, settings, remarks);
        return new Scene(
                kind,
                centred,
                damage,
                Optional.of(Reference.exact(
                        damage.details().target().orElse(centred.audio()),
                        damage.observed().frames())),
                remarks);
    }

    /**
     * Finds the damage in a recording.
     *
     * @param clean all of the sound that the excerpt is cut from, without the damage, at any rate
     */
    public static Scene found(
            DamageKind kind, Excerpt recording, Optional<Audio> clean, Settings settings, Remarks remarks) {
        if (!(recording.audio().loudness() > 0)) {
            throw Level.silence(recording.audio());
        }
        Damage damage = kind.find(recording, settings, remarks);
        return new Scene(
                kind, recording, damage, clean.map(sound -> reference(sound, recording, damage, remarks)), remarks);
    }

    private Scene(DamageKind kind, Excerpt input, Damage damage, Optional<Reference> reference, Remarks remarks) {
        this(kind, input, damage, reference, damage.observed().loudness(), remarks.notes(), remarks.warnings());
    }

    public Scene scoredAgainst(Reference other) {
        return new Scene(kind, input, damage, Optional.of(other), loudness, notes, warnings);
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

    /** What a result lacks of the damaged sound. Behind a room it has a level and a delay of its own, so it is fitted first. */
    public Audio removedBy(Audio result) {
        Optional<Reference> fitted =
                Optional.of(result).filter(any -> kind.usesRoom()).map(sound -> Reference.of(sound, observed()));
        Audio kept = fitted.map(lined -> lined.excerpt(result.frames())).orElse(result);
        float gain = fitted.map(lined -> lined.gainTowards(observed()))
                .filter(Double::isFinite)
                .orElse(1.0)
                .floatValue();
        Audio removed = observed().copy();
        for (int channel = 0; channel < removed.channelCount(); channel++) {
            for (int i = 0; i < removed.frames(); i++) {
                removed.channels()[channel][i] -= gain * kept.channels()[channel][i];
            }
        }
        return removed;
    }

    public Score score() {
        return Score.of(kind);
    }

    double score(Audio result, Reference clean) {
        return score() == Score.SDR_GAIN ? clean.sdrGain(result, damage) : clean.siSnr(result);
    }

    private static Reference reference(Audio clean, Excerpt input, Damage damage, Remarks remarks) {
        Audio observed = damage.observed();
        Reference reference = Reference.unaligned(
                        Resampler.convert(clean, observed.rate()), input.span().start())
                .alignedWith(observed, damage.details()::withoutDelay);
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
        return reference;
    }
}
