package lipsam.restore.damage.room.measure;

import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Checks that a take was recorded neither too loud nor too quiet. */
public final class TakeLevel {
    /** −40 dB of full scale, under which a 16-bit take uses fewer than ten of its bits. */
    private static final double QUIET_PEAK = 0.01;

    private TakeLevel() {}

    public static Optional<String> warning(Audio take) {
        double peak = take.peak();
        if (peak < QUIET_PEAK) {
            return Optional.of(Numbers.format(
                    "The take is too quiet: its peak is %.0f dB under full scale. Turn up the microphone, or move closer.",
                    -Signals.decibels(peak * peak)));
        }
        return Finding.of(ClippingDamage.CLIPPING, take)
                .map(clipping ->
                        "The take is too loud. " + clipping.summary() + " Turn down the microphone, and record again.");
    }
}
