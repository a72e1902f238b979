package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.core.Memo;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * F₀(x) = ½‖S(Hx − y)‖², where S keeps the observed samples.
 *
 * <p>Under the open boundary the signal is followed by an unobserved extension, which by wrapping around also stands for the
 * time before the recording began. Without one, H is diagonal under the FFT, and that is the fast path.
 */
public final class RoomTerm implements DataTerm {
    /** A judgement, since the filled samples need only be plausible. Released results depend on it. */
    private static final int FILL_STEPS = 30;

    private final Room impulseResponse;
    private final Fourier fourier;
    private final Convolution room;
    private final double[] roomPower;
    private final double[] observation;
    private final Span observed;
    private final double gain;
    private final double variance;
    private final Optional<NoiseSpectrum> spectrum;
    private final Memo<Double, RoomTerm> completions = new Memo<>(2);

    private RoomTerm(
            double[] recording,
            int firstObserved,
            double gain,
            Room impulseResponse,
            Boundary boundary,
            double variance,
            Optional<NoiseSpectrum> spectrum) {
        this.impulseResponse = impulseResponse;
        this.gain = gain;
        this.variance = variance;
        this.spectrum = spectrum;
        observed = new Span(firstObserved, recording.length);
        fourier = Fourier.of(
                boundary == Boundary.OPEN
                        ? Fourier.fastLength(recording.length + 2 * impulseResponse.taps().length)
                        : recording.length);
        observation = keepObserved(Arrays.copyOf(recording, fourier.length()));
        room = new Convolution(impulseResponse.taps(), impulseResponse.lead(), fourier);
        roomPower = IntStream.range(0, fourier.bins()).mapToDouble(room::power).toArray();
    }

    /** The same room, with every sample observed. */
    private RoomTerm(RoomTerm open, double[] completed) {
        impulseResponse = open.impulseResponse;
        fourier = open.fourier;
        room = open.room;
        roomPower = open.roomPower;
        observation = completed;
        observed = new Span(0, completed.length);
        gain = open.gain;
        variance = open.variance;
        spectrum = Optional.empty();
    }

    /**
     * With white noise of a stated level.
     *
     * @param recording at the solvers' level, to which {@code gain} has brought it
     */
    public static RoomTerm white(double[] recording, double gain, Room room, Boundary boundary, double noiseRatio) {
        return new RoomTerm(
                recording, 0, gain, room, boundary, noiseRatio * Signals.LEVEL * Signals.LEVEL, Optional.empty());
    }

    /** With noise of an estimated spectrum: y and H are both filtered so that it is white. */
    static RoomTerm whitened(double[] recording, double gain, Room room, Boundary boundary, Whitening whitening) {
        return new RoomTerm(
                new Room(whitening.taps(), 0, room.rate()).reverberate(recording, boundary),
                boundary == Boundary.OPEN ? whitening.unsettled() : 0,
                gain,
                new Room(Convolution.linear(room.taps(), whitening.taps()), room.lead(), room.rate()),
                boundary,
                whitening.variance(),
                Optional.of(whitening.spectrum()));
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
    public double noiseShape(double frequency) {
        return spectrum.map(found -> found.noiseCurve().applyAsDouble(frequency) / variance)
                .orElse(1.0);
    }

    /** Fills what was not observed with Hx, where x solves the ridge problem on the observed samples alone. */
    @Override
    public DataTerm completed(double gamma) {
        if (isComplete()) {
            return this;
        }
        return completions.get(gamma, () -> {
            double[] x = new NormalEquations(this, Framing.PAPER).solveRidge(frequency -> gamma, FILL_STEPS);
            room.apply(x, x);
            double[] completed = fourier.signalOf(x);
            System.arraycopy(observation, observed.start(), completed, observed.start(), observed.length());
            return new RoomTerm(this, completed);
        });
    }

    /** x = (HᵀH + weight·I)⁻¹(Hᵀy + scale·v), bin by bin. */
    @Override
    public Minimiser minimiser(double weight) {
        if (!isComplete()) {
            throw new IllegalStateException("The unobserved samples must be filled in first");
        }
        double[] projection = backProjection(observation);
        double[] inverse = fourier.newSpectrum();
        Arrays.setAll(inverse, i -> 1 / Math.max(roomPower[i / 2] + weight, Double.MIN_NORMAL));
        double[] scratch = fourier.newSpectrum();
        return (scale, v, result) -> {
            fourier.forward(v, scratch);
            for (int i = 0; i < scratch.length; i++) {
                scratch[i] = inverse[i] * (projection[i] + scale * scratch[i]);
            }
            fourier.inverse(scratch, result);
        };
    }

    @Override
    public RoomFit weightedFit(Framing framing) {
        return new RoomFit(this, framing);
    }

    /** A recorder's offset is not sound, and is not put back. */
    @Override
    public double[] toOutput(double[] estimate) {
        return Signals.scaled(estimate, 1 / gain);
    }

    @Override
    public double outputGain() {
        return 1 / gain;
    }

    /** With the least and the greatest |H|² as the curvature. */
    public Conditions conditions() {
        return Conditions.unknownCurvature(
                        Conditions.Fit.FILTERED,
                        impulseResponse.rate(),
                        observed.end() / (double) impulseResponse.rate(),
                        variance / (Signals.LEVEL * Signals.LEVEL))
                .withCurvature(Arrays.stream(roomPower).min().orElseThrow(), Signals.peak(roomPower));
    }

    boolean isComplete() {
        return observed.length() == observation.length;
    }

    Span observed() {
        return observed;
    }

    Optional<NoiseSpectrum> spectrum() {
        return spectrum;
    }

    Fourier fourier() {
        return fourier;
    }

    Room impulseResponse() {
        return impulseResponse;
    }

    Convolution room() {
        return room;
    }

    double[] roomPower() {
        return roomPower;
    }

    /** Applies S in place, and returns the same array. */
    double[] keepObserved(double[] signal) {
        Arrays.fill(signal, 0, observed.start(), 0);
        Arrays.fill(signal, observed.end(), signal.length, 0);
        return signal;
    }

    /** S(target − Hx). */
    double[] misfit(double[] target, double[] x) {
        double[] reverberant = fourier.spectrumOf(x);
        room.apply(reverberant, reverberant);
        double[] misfit = target.clone();
        Signals.addScaled(misfit, -1, fourier.signalOf(reverberant));
        return keepObserved(misfit);
    }

    /** The spectrum of Hᵀ·signal. */
    double[] backProjection(double[] signal) {
        double[] projection = fourier.spectrumOf(signal);
        room.applyAdjoint(projection, projection);
        return projection;
    }
}
