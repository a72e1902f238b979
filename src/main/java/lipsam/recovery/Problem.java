package lipsam.recovery;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.signal.Boundary;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;
import lipsam.signal.Room;
import lipsam.signal.Signals;

/**
 * An observation y = Hx + n, brought to the solvers' level and extended for its boundary.
 *
 * <p>Under the open boundary the signal is followed by an unobserved extension, which by wrapping around also stands
 * for the time before the recording began.
 */
public final class Problem {
    public static final int MOST_SECONDS = 600;

    private static final int FILL_STEPS = 30;
    /** The circular model explains a mean of its own; one above this share of the RMS is taken for a recorder's offset. */
    private static final double OFFSET_SHARE = 0.1;

    private final int observed;
    private final double gain;
    private final Boundary boundary;
    private final Fourier fourier;
    private final Room impulseResponse;
    private final Convolution room;
    private final double[] observation;
    private final double[] roomPower;
    private final Memo<Double, double[]> completions = new Memo<>(2);

    public Problem(double[] recording, Room impulseResponse, Boundary boundary) {
        this.boundary = boundary;
        this.impulseResponse = impulseResponse;
        observed = recording.length;
        double mean = Signals.mean(recording);
        double rms = Signals.rms(recording);
        double offset = boundary == Boundary.OPEN || Math.abs(mean) > OFFSET_SHARE * rms ? mean : 0;
        double[] centred =
                Arrays.stream(recording).map(sample -> sample - offset).toArray();
        if (!(Signals.rms(centred) > 1e-12 * rms)) {
            throw new InputException("The observation is silent" + (rms > 0 ? " apart from a constant offset" : "")
                    + ", so there is nothing to restore. Choose another file, channel or excerpt.");
        }
        gain = Signals.LEVEL / Signals.rms(centred);
        fourier = Fourier.of(
                boundary == Boundary.OPEN
                        ? Fourier.fastLength(observed + 2 * impulseResponse.taps().length)
                        : observed);
        observation = Arrays.copyOf(Signals.scaled(centred, gain), fourier.length());
        room = new Convolution(impulseResponse, fourier);
        roomPower = IntStream.range(0, fourier.bins()).mapToDouble(room::power).toArray();
    }

    /** The length of the signals that solvers work on. */
    public int length() {
        return fourier.length();
    }

    /** How many of those samples were recorded. */
    public int observedLength() {
        return observed;
    }

    public Boundary boundary() {
        return boundary;
    }

    public Fourier fourier() {
        return fourier;
    }

    /** What the recording was multiplied by. */
    public double gain() {
        return gain;
    }

    /** y at the solvers' level, with zeros in the extension. Not to be changed. */
    public double[] observation() {
        return observation;
    }

    /** A solver's estimate at the recording's own level and length. */
    public double[] toOutput(double[] estimate) {
        return Signals.scaled(Arrays.copyOf(estimate, observed), 1 / gain);
    }

    /** The least |H|², which adds to γ in the data term's strong convexity. */
    public double weakestPower() {
        return Arrays.stream(roomPower).min().orElseThrow();
    }

    public double strongestPower() {
        return Signals.peak(roomPower);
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

    /** The spectrum of Hᵀy. */
    public double[] backProjection(double[] signal) {
        double[] spectrum = fourier.spectrumOf(signal);
        room.applyAdjoint(spectrum, spectrum);
        return spectrum;
    }

    /**
     * y with its extension filled by Hx, where x solves the ridge problem on the observed samples alone. The solvers that
     * are diagonal under the FFT take this for their observation. Not to be changed.
     */
    double[] completedObservation(double gamma) {
        if (boundary == Boundary.CIRCULAR) {
            return observation;
        }
        return completions.get(gamma, () -> {
            double[] x = fourier.newSpectrum();
            NormalEquations equations = new NormalEquations(this);
            equations.useRidge(gamma);
            equations.improve(x, backProjection(observation), FILL_STEPS);
            room.apply(x, x);
            double[] completed = fourier.signalOf(x);
            System.arraycopy(observation, 0, completed, 0, observed);
            return completed;
        });
    }
}
