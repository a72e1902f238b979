package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Level;
import lipsam.signal.Audio;
import lipsam.signal.ConjugateGradients;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Stft;
import lipsam.signal.StftFilter;

/**
 * F₀(x) = ½‖x − y‖². Estimated noise is first made steady by a gain and white by an equaliser, which the output undoes.
 * The solvers thus meet the kind of noise that every prior was made for.
 */
final class NoiseTerm implements DataTerm {
    /** A judgement between speed and accuracy. The energy falls after any number of steps. */
    private static final int STEPS_PER_ROUND = 6;

    private final Level level;
    private final double variance;
    private final Optional<DoubleUnaryOperator> equaliser;
    private final Envelope envelope;
    private final int start;
    private final double[] observation;

    NoiseTerm(Audio recording, int channel, Span heard, Level level, double noiseRatio, Optional<NoiseFloor> floor) {
        this.level = level;
        equaliser = floor.map(NoiseFloor::equaliser);
        envelope = floor.map(NoiseFloor::envelope).orElse(Envelope.STEADY);
        start = heard.start();
        variance = noiseRatio * Signals.LEVEL * Signals.LEVEL;
        double[] scaled = level.toSolver(recording.read(channel, start, heard.end()));
        envelope.scale(scaled, start, -1);
        // A window of silence keeps the equaliser from wrapping around.
        int length = Fourier.fastLength(
                scaled.length + Framing.likePaperAt(recording.rate()).window());
        observation = equaliser
                .map(gain -> Fourier.of(length).equalise(Arrays.copyOf(scaled, length), gain))
                .orElse(scaled);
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
        return (scale, v, result) -> Arrays.setAll(result, i -> (observation[i] + scale * v[i]) / (1 + weight));
    }

    @Override
    public WeightedFit weightedFit(Framing framing) {
        return new Fit(new Stft(framing, length()));
    }

    @Override
    public double[] toOutput(double[] estimate) {
        double[] coloured = equaliser
                .map(gain -> Fourier.of(length()).equalise(estimate, gain.andThen(value -> 1 / value)))
                .orElseGet(estimate::clone);
        envelope.scale(coloured, start, 1);
        return Signals.map(coloured, level::toRecording);
    }

    @Override
    public double outputGain() {
        double weakest = equaliser
                .map(gain -> IntStream.rangeClosed(0, length() / 2)
                        .mapToDouble(bin -> gain.applyAsDouble(bin / (double) length()))
                        .min()
                        .orElseThrow())
                .orElse(1.0);
        return Math.sqrt(Signals.peak(envelope.levels())) / (level.gain() * weakest);
    }

    /** Takes conjugate-gradient steps on (I + Gᴴ·diag(w)·G)·x = y. */
    private final class Fit implements WeightedFit {
        private final ConjugateGradients solver;
        private final double[] lastMove = new double[length()];
        private final StftFilter filter;

        Fit(Stft stft) {
            filter = new StftFilter(stft, frame -> true);
            solver = new ConjugateGradients(length(), (x, image) -> {
                filter.apply(x, image);
                Signals.addScaled(image, 1, x);
            });
        }

        @Override
        public double[] start() {
            return observation.clone();
        }

        @Override
        public double value(double[] x) {
            return Math.pow(Signals.distance(x, observation), 2) / 2;
        }

        @Override
        public double lower(double[] x, double[] weights) {
            filter.use(weights);
            solver.startFrom(x, observation).resume(x, STEPS_PER_ROUND, lastMove);
            return value(x);
        }
    }
}
