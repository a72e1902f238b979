package lipsam.restore.damage.box;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lipsam.signal.Span;

/**
 * Samples that may be damaged.
 *
 * @param evidence in dB: the higher, the less like clean sound they are
 */
public record Suspect(Span span, double evidence) {
    /**
     * How much evidence is enough. Damage seldom comes alone, so less will do where there is more of it nearby.
     *
     * @param alone clean sound hardly ever reaches this
     * @param company clean sound reaches this now and then, but not several times in a few seconds
     * @param inCompany enough where that has happened
     */
    public record Standard(double alone, double company, double inCompany) {
        /** The fewest that are no coincidence. */
        private static final int COMPANY = 3;
        /** Nearby, for damage that strikes about once a second. One bad passage says nothing of the rest of a long file. */
        private static final double NEARBY_SECONDS = 3;

        /** The suspects that are taken for damage, in order of time. */
        public List<Suspect> met(List<Suspect> suspects, int rate) {
            int[] starts = suspects.stream()
                    .filter(suspect -> suspect.evidence >= company)
                    .mapToInt(suspect -> suspect.span.start())
                    .sorted()
                    .toArray();
            double nearby = NEARBY_SECONDS * rate;
            return suspects.stream()
                    .filter(suspect -> suspect.evidence >= alone
                            || (suspect.evidence >= inCompany
                                    && before(starts, suspect.span.start() + nearby)
                                                    - before(starts, suspect.span.start() - nearby)
                                            >= COMPANY))
                    .sorted(Comparator.comparingInt(suspect -> suspect.span.start()))
                    .toList();
        }

        private static int before(int[] sorted, double place) {
            int found = Arrays.binarySearch(sorted, (int) place);
            return found < 0 ? -found - 1 : found;
        }
    }
}
