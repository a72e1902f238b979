package lipsam.restore.damage.room;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Spectra;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;

/** What an examined channel shows on the screen, and what it gives cause to warn of. */
record RoomFindings(RoomChannel channel) implements Damage.Details {
    /** With the right room, the part that is certainly unexplained stays well below this: −9 dB. */
    private static final double MOST_UNEXPLAINED = 0.125;
    /** A stated model is plainly wrong if the error to be expected is this many times what it reckons with. */
    private static final double WORST_ERROR_RATIO = 5;
    /** A stated level is plainly too high if it is this many times an estimate that tends to be too high itself. */
    private static final double WORST_LEVEL_RATIO = 20;

    /** About one for each pixel of the plot. */
    private static final int DRAWN_POINTS = 600;

    /** The centre of the lowest band. */
    private static final double LOWEST_DRAWN_HERTZ = 10;

    /** In dB relative to the recording, or NaN for a recording that is too short. */
    double unexplainedDb() {
        return channel.examination()
                .map(found -> Signals.decibels(found.best().share()))
                .orElse(Double.NaN);
    }

    Optional<String> mismatch() {
        return channel.examination()
                .filter(found -> !found.recognised() || found.least().share() > MOST_UNEXPLAINED)
                .map(
                        found ->
                                "The room does not explain this recording. The impulse response may belong to another room or position, or the noise is very loud. The result may be worse than the input.");
    }

    /** Compares the error of the run's ridge filter under the noise that it suits with that under the noise found. */
    @Override
    public Optional<String> doubt(double gamma) {
        if (channel.isEstimated() || channel.examination().isEmpty()) {
            return Optional.empty();
        }
        Examination found = channel.examination().get();
        double suited = gamma / 2 * Signals.LEVEL * Signals.LEVEL;
        String remedy = " Let the noise be estimated.";
        if (ridgeError(found.least(), found.least().certain().noiseCurve(), gamma)
                > WORST_ERROR_RATIO * ridgeError(found.least(), frequency -> suited, gamma)) {
            return Optional.of("The recording holds far more noise than this run assumes, and undoing the room will "
                    + "amplify it. The result may be worse than the input." + remedy);
        }
        return channel.noiseRatio() > WORST_LEVEL_RATIO * found.best().share()
                ? Optional.of("The recording holds far less noise than this run assumes, so the result will be dull."
                        + remedy)
                : Optional.empty();
    }

    @Override
    public Optional<Spectra> spectra() {
        return channel.examination().map(found -> {
            Room room = channel.room();
            double[] hertz = Signals.map(
                    Signals.evenly(Math.log(LOWEST_DRAWN_HERTZ), Math.log(room.rate() / 2.0), DRAWN_POINTS), Math::exp);
            double[] power = roomPower();
            Function<DoubleUnaryOperator, double[]> levels = curve -> Signals.map(
                    hertz, at -> Signals.decibels(curve.applyAsDouble(at / room.rate()) / Math.pow(Signals.LEVEL, 2)));
            return new Spectra(
                    hertz,
                    levels.apply(found.best().recordingCurve()),
                    Signals.map(
                            hertz,
                            at -> Signals.decibels(
                                    Signals.interpolate(power, 2 * at / room.rate() * (power.length - 1)))),
                    levels.apply(found.best().noiseCurve()),
                    channel.isEstimated() ? Double.NaN : Signals.decibels(channel.noiseRatio()));
        });
    }

    /** Hᵀy lines up with the clean signal, wherever the room's own peak is. */
    @Override
    public double[] withoutDelay(double[] stretch) {
        Room room = channel.room();
        return new Room(Signals.reversed(room.taps()), room.taps().length - 1 - room.lead(), room.rate())
                .reverberate(stretch, Boundary.OPEN);
    }

    /** Σ (N·|H|² + S·γ²)/(|H|² + γ)²: the noise that is let through, and the speech that is held back. */
    private double ridgeError(NoiseSpectrum spectrum, DoubleUnaryOperator noise, double gamma) {
        double[] power = roomPower();
        DoubleUnaryOperator speech = spectrum.speechCurve();
        return IntStream.range(0, power.length)
                .mapToDouble(bin -> {
                    double frequency = 0.5 * bin / (power.length - 1);
                    return (noise.applyAsDouble(frequency) * power[bin]
                                    + speech.applyAsDouble(frequency) * gamma * gamma)
                            / Math.pow(power[bin] + gamma, 2);
                })
                .sum();
    }

    private double[] roomPower() {
        double[] taps = channel.room().taps();
        return Fourier.ordered(Fourier.fastLength(Math.max(4096, taps.length))).powerOf(taps);
    }
}
