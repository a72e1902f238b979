package lipsam.restore.damage;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lipsam.signal.Audio;

/**
 * One recording's damage, as it was simulated or found.
 *
 * @param pieces in order of channel and time. Samples that none of them keeps come out unchanged.
 * @param summary what was found, in a sentence
 * @param facts figures for a report, under their JSON keys. Some take a moment to compute.
 * @param details what a screen can draw of it
 */
public record Damage(
        Audio observed,
        Conditions conditions,
        List<Piece> pieces,
        String summary,
        Supplier<Map<String, Number>> facts,
        Details details) {

    /** Whether it is plain enough to be named, and repaired, in a recording of which nothing is known. */
    public boolean isEvident() {
        return !pieces.isEmpty() && details.isEvident();
    }

    /** For pieces that were made from a repaired copy: listening and scoring should still start from the recording. */
    public Damage heardAs(Audio recording) {
        return new Damage(recording, conditions, pieces, summary, facts, details);
    }

    /** What only some kinds of damage have. */
    public interface Details {
        /** False for damage that is repaired when that is asked for, but may be part of the sound. */
        default boolean isEvident() {
            return true;
        }

        /** What a simulation is scored against, where that is not the clean sound itself. */
        default Optional<Audio> target() {
            return Optional.empty();
        }

        /** The samples of a channel that were damaged, where the others are known to be good. */
        default Optional<BitSet> damagedSamples(int channel) {
            return Optional.empty();
        }

        /** The levels at which a channel is clipped. */
        default List<Double> levels(int channel) {
            return List.of();
        }

        /** Where clipping is looked for: the values of a channel's samples. It takes a moment to count them. */
        default Optional<Histogram> histogram(int channel) {
            return Optional.empty();
        }

        /** The spectra of the recording and of its noise. They may take a moment to compute. */
        default Optional<Spectra> spectra() {
            return Optional.empty();
        }

        /** A warning if the recording plainly does not have the noise that suits a ridge filter with this γ. */
        default Optional<String> doubt(double gamma) {
            return Optional.empty();
        }

        /** A stretch of the recording with the damage's own delay taken out, for finding a reference's lag. */
        default double[] withoutDelay(double[] stretch) {
            return stretch;
        }
    }
}
