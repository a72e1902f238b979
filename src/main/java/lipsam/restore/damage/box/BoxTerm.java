package lipsam.restore.damage.box;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Level;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** F₀(x) is 0 inside the box and infinite outside, so each of its problems is solved by clamping. */
final class BoxTerm implements DataTerm {
    /**
     * A coefficient with less power than this counts as zero. It is 60 dB below the power of a sample at {@link
     * Signals#LEVEL}, the conventional mark for what has died away.
     */
    private static final double VARIANCE = 1e-4;
    /** Where the good samples carry a codec's noise or a resampler's ringing, faint detail is no guide. By trial on such clips. */
    private static final double BLURRED_VARIANCE = 1e-2;

    private final double variance;
    private final double[] recording;
    /** The damaged samples that go to the output. */
    private final BitSet repaired;

    private final Level level;
    private final double[] observation;
    /** The damaged samples, and the bounds of each at the solvers' level. */
    private final int[] places;

    private final double[] lowest;
    private final double[] highest;

    /** @param window if damage comes this close to an end, silence is added so that no frame joins the two ends */
    BoxTerm(Audio observed, int channel, Box box, BitSet repaired, Span heard, int window) {
        this.repaired = repaired.get(heard.start(), heard.end());
        variance = box.blurred() ? BLURRED_VARIANCE : VARIANCE;
        recording = observed.read(channel, heard.start(), heard.end());
        BitSet damaged = box.damaged().get(heard.start(), heard.end());
        places = damaged.stream().toArray();
        // A lost sample says nothing about the level or the offset. A clipped one does.
        double[] known = IntStream.range(0, recording.length)
                .filter(i -> !damaged.get(i) || !isLost(box, heard.start() + i))
                .mapToDouble(i -> recording[i])
                .toArray();
        level = Level.centring(known).orElse(new Level(Signals.mean(known), 1));
        boolean nearEnd =
                places.length > 0 && (places[0] < window || places[places.length - 1] >= recording.length - window);
        observation = Arrays.copyOf(level.toSolver(recording), recording.length + (nearEnd ? window : 0));
        lowest = new double[places.length];
        highest = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            int place = heard.start() + places[i];
            double recorded = recording[places[i]];
            lowest[i] = level.toSolver(box.lowest(place, recorded));
            highest[i] = level.toSolver(box.highest(place, recorded));
            if (isLost(box, place)) {
                observation[places[i]] = 0;
            }
        }
    }

    @Override
    public double[] observation() {
        return observation;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public Minimiser minimiser(double weight) {
        return (scale, v, result) -> {
            System.arraycopy(observation, 0, result, 0, result.length);
            for (int i = 0; i < places.length; i++) {
                result[places[i]] = clamp(i, scale * v[places[i]] / Math.max(weight, Double.MIN_NORMAL));
            }
        };
    }

    @Override
    public WeightedFit weightedFit(Framing framing) {
        return new BoxFit(this, framing);
    }

    /** Good samples come back as they were recorded, bit for bit, and the others are brought inside their bounds. */
    @Override
    public double[] toOutput(double[] estimate) {
        double[] output = recording.clone();
        for (int i = 0; i < places.length; i++) {
            if (repaired.get(places[i])) {
                output[places[i]] = level.toRecording(clamp(i, estimate[places[i]]));
            }
        }
        return output;
    }

    @Override
    public double outputGain() {
        return 1 / level.gain();
    }

    int[] places() {
        return places;
    }

    /** The nearest value that the damaged sample with this number may have. */
    double clamp(int number, double value) {
        return Math.max(lowest[number], Math.min(highest[number], value));
    }

    /** Whether a damaged sample stands at one of its bounds, and a push in this direction would take it outside. */
    boolean isBlocked(int number, double value, double push) {
        return push < 0 ? value <= lowest[number] : value >= highest[number];
    }

    private static boolean isLost(Box box, int place) {
        return Double.isInfinite(box.lowest(place, 0)) && Double.isInfinite(box.highest(place, 0));
    }
}
