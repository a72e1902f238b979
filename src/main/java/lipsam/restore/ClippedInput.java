package lipsam.restore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lipsam.io.audio.AudioFile;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.Tuning;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;

/** Deals with clipping in a recording whose damage is of another kind, and whose model has no place for it. */
final class ClippedInput {
    /** Beyond this many samples around the clipping, its repair would take minutes, and is left to the user. */
    private static final long MOST_REPAIRED = 6_000_000;

    private ClippedInput() {}

    /**
     * Warns of clipping. Where the noise is estimated, the peaks are also restored first: undoing a room would spread each
     * flat top over the whole length of its echo.
     *
     * @return the excerpt to find the other damage in
     */
    static Excerpt examine(Excerpt input, Settings settings, Remarks remarks) {
        Optional<Audio> stored = asStored(input, settings);
        Optional<String> found = stored.flatMap(ClippingDamage.CLIPPING::notice);
        if (found.isEmpty()) {
            return input;
        }
        boolean repairs = settings.get(SceneSettings.ESTIMATE_NOISE)
                && settings.get(Damages.KIND).fit() == Conditions.Fit.FILTERED;
        Optional<Audio> repaired = repairs ? repair(input.of(stored.orElseThrow())) : Optional.empty();
        remarks.warn("The recording is clipped, which limits the result: " + found.get()
                + (repaired.isPresent()
                        ? " Their peaks were restored first."
                        : " Repair the clipping first (declip)."));
        return repaired.map(audio -> input.of(Resampler.convert(
                                audio, input.whole().rate())
                        .map(samples -> Arrays.copyOf(samples, input.span().length()))))
                .orElse(input);
    }

    private static Optional<Audio> repair(Excerpt clipped) {
        Damage damage = ClippingDamage.CLIPPING.find(clipped, Settings.INITIAL, new Remarks());
        if (damage.pieces().stream().mapToLong(piece -> piece.heard().length()).sum() > MOST_REPAIRED) {
            return Optional.empty();
        }
        Scene scene = new Scene(
                ClippingDamage.CLIPPING,
                clipped,
                damage,
                Optional.empty(),
                damage.observed().loudness(),
                List.of(),
                List.of());
        return Optional.of(Restoration.of(scene, Descent.KIND, Optional::empty, Tuning.RECOMMENDED)
                .start()
                .finish()
                .output());
    }

    /** Resampling rounds off the flat tops, so a file of another rate is read again. Empty if that cannot be done. */
    private static Optional<Audio> asStored(Excerpt input, Settings settings) {
        if (input.storedRate() == input.whole().rate()) {
            return Optional.of(input.audio());
        }
        double frames = input.whole().seconds() * input.storedRate();
        if (!input.source().canBeReadAgain() || !AudioFile.fits(input.storedRate(), input.storedChannels(), frames)) {
            return Optional.empty();
        }
        Audio all = AudioFile.read(input.source()).audio();
        int start = Math.min(all.frames() - 1, all.framesIn(input.startTime()));
        return Optional.of(all.channel(Math.min(all.channelCount(), settings.whole(SceneSettings.CHANNEL)) - 1)
                .excerpt(
                        start,
                        Math.min(
                                all.frames(),
                                start + Math.max(1, all.framesIn(input.audio().seconds())))));
    }
}
