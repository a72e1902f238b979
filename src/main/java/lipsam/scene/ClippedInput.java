package lipsam.scene;

import java.util.Arrays;
import java.util.Optional;
import lipsam.io.audio.AudioFile;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Repair;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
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
    static Excerpt examine(Input input, Settings settings, Remarks remarks) {
        Excerpt excerpt = input.excerpt();
        Optional<Damage> found = asStored(input, settings)
                .flatMap(audio -> Finding.of(ClippingDamage.CLIPPING, audio))
                .map(Finding::damage);
        if (found.isEmpty()) {
            return excerpt;
        }
        Damage clipping = found.get();
        boolean repairs = settings.get(SceneSettings.ESTIMATE_NOISE)
                && settings.get(Damages.KIND).usesRoom()
                && clipping.pieces().stream()
                                .mapToLong(piece -> piece.heard().length())
                                .sum()
                        <= MOST_REPAIRED;
        remarks.warn("The recording is clipped, which limits the result: " + clipping.summary()
                + (repairs ? " Their peaks were restored first." : " Repair the clipping first (declip)."));
        if (!repairs) {
            return excerpt;
        }
        Audio restored = Chain.of(Repair.of(ClippingDamage.CLIPPING))
                .run(Excerpt.of(clipping.observed()), Optional.empty(), Chain.Listener.NONE);
        return excerpt.mended(Resampler.convert(restored, excerpt.whole().rate())
                .map(samples -> Arrays.copyOf(samples, excerpt.span().length())));
    }

    /** Resampling rounds off the flat tops, so a file of another rate is read again. Empty if that cannot be done. */
    private static Optional<Audio> asStored(Input file, Settings settings) {
        Excerpt input = file.excerpt();
        if (file.stored().rate() == input.whole().rate()) {
            return Optional.of(input.audio());
        }
        double frames = input.whole().seconds() * file.stored().rate();
        if (!file.source().canBeReadAgain()
                || !AudioFile.fits(file.stored().rate(), file.stored().channels(), frames)) {
            return Optional.empty();
        }
        Audio all = AudioFile.read(file.source()).audio();
        int start = Math.min(all.frames() - 1, all.framesIn(input.startTime()));
        return Optional.of(all.channel(Math.min(all.channelCount(), settings.whole(InputSettings.CHANNEL)) - 1)
                .excerpt(
                        start,
                        Math.min(
                                all.frames(),
                                start + Math.max(1, all.framesIn(input.audio().seconds())))));
    }
}
