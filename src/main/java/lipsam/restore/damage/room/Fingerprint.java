package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.List;
import lipsam.core.Cores;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Looks for a room in a recording's spectrum.
 *
 * <p>A room's |H|² swings wildly from one hertz to the next, while speech and noise know nothing of those swings. So over
 * a few hertz, E|Y|² = S·|H|² + N tells the speech S from the rest N. With m = |H|²/mean|H|² + ρ, the misfit of that model
 * is mean log m + log mean(|Y|²/m): minus the logarithm of its likelihood, per bin, at the best S.
 */
final class Fingerprint {
    /** S is taken as constant over this width, which is narrower than a voice's harmonics. */
    private static final double PATCH_HERTZ = 15;
    /** Whole rooms are compared on wider patches, which keep more of their swings. */
    private static final double WIDE_PATCH_HERTZ = 60;
    /** Rooms are compared below this frequency, where speech has its power. */
    private static final double COMPARED_HERTZ = 3700;

    /** A judgement: rooms are compared as if a tenth of the power were noise, so that no single notch decides. */
    private static final double COMPARED_RHO = 0.1;

    /** With this ρ, a room fits better than no room as soon as a tenth of the spectrum has its swings. */
    private static final double FAINT_RHO = 4;

    /** A customary Tukey window. It keeps most of the recording, and little leaks into the notches. */
    private static final double TAPERED_SHARE = 0.25;

    /** A difference in log-likelihood above this is no accident. It is seven standard deviations. */
    private static final double SIGNIFICANT = 25;

    /** ρ from 1e-5 to 100. */
    private static final double[] RHOS = Signals.map(Signals.evenly(-5, 2, 29), power -> Math.pow(10, power));

    /** Air 7 K warmer or colder changes the speed of sound by this share. */
    private static final double MOST_STRETCH = 0.012;

    /** Moves a swing at 3.7 kHz by 0.7 Hz, a fraction of the few hertz that one is wide. */
    private static final double STRETCH_STEP = 2e-4;

    /** Leaves an echo that comes after a second within a sixtieth of a sample at 8 kHz. */
    private static final double STRETCH_PRECISION = 2e-6;

    /** Keeps logarithms finite where a signal has nothing at all. */
    private static final double TINY = 1e-14;

    /**
     * What one band says.
     *
     * @param recording its mean |Y|²
     * @param room its mean |H|²
     * @param likeliest the share of the recording that is not the room's, ρ/(1 + ρ), at the best ρ
     * @param least the least share that the band does not rule out
     */
    record Band(double recording, double room, double likeliest, double least) {}

    private final int rate;
    private final int samples;
    private final Fourier fourier;
    private final double[] periodogram;
    private final double[] taperCorrelation;

    /** For rooms of at most this many taps. */
    Fingerprint(double[] recording, int rate, int taps) {
        this.rate = rate;
        samples = recording.length;
        fourier = Fourier.ordered(Fourier.fastLength(samples + Math.max(samples, taps)));
        double[] taper = tukey(samples);
        taperCorrelation = fourier.autocorrelationOf(fourier.powerOf(taper));
        Arrays.setAll(taper, i -> taper[i] * recording[i]);
        periodogram = Signals.map(fourier.powerOf(taper), power -> power + TINY);
    }

    List<Band> bands(Room room, Bands bands) {
        double[] roomPower = smoothedPower(room);
        Band[] found = new Band[bands.count()];
        Cores.each(found.length, band -> found[band] = band(roomPower, bands.bins(band, fourier.length())));
        return List.of(found);
    }

    /** Whether the recording speaks clearly for the first room over the second. */
    boolean prefers(Room first, Room second) {
        return isSignificant(misfit(smoothedPower(second), 1) - misfit(smoothedPower(first), 1));
    }

    /** Whether the recording speaks clearly against even a faint trace of this room. */
    boolean lacks(Room room) {
        double[] roomPower = smoothedPower(room);
        return isSignificant(misfit(roomPower, 1, FAINT_RHO) - misfitWithoutRoom());
    }

    /**
     * How many times as late the echoes come in the recording as in the response. Stretching time by s moves each swing
     * from f to f/s. It is exactly 1 unless the recording speaks clearly for another value.
     */
    double stretch(Room room) {
        double[] roomPower = smoothedPower(room);
        double[] tried =
                Signals.evenly(1 - MOST_STRETCH, 1 + MOST_STRETCH, (int) (2 * MOST_STRETCH / STRETCH_STEP) + 1);
        double best = bestOf(tried, roomPower);
        for (double step = STRETCH_STEP / 2; step > STRETCH_PRECISION; step /= 2) {
            best = bestOf(new double[] {best - step, best, best + step}, roomPower);
        }
        // Another room's response fits every stretch badly, and some less badly than others. It loses to no room at
        // all.
        double rival = Math.min(misfit(roomPower, 1), misfitWithoutRoom());
        return isSignificant(rival - misfit(roomPower, best)) ? best : 1;
    }

    private double bestOf(double[] stretches, double[] roomPower) {
        double[] misfits = new double[stretches.length];
        Cores.each(stretches.length, i -> misfits[i] = misfit(roomPower, stretches[i]));
        return stretches[indexOfLeast(misfits)];
    }

    private boolean isSignificant(double fallInMisfit) {
        return fallInMisfit * samples * comparedShare() > SIGNIFICANT;
    }

    private double comparedShare() {
        return Math.min(COMPARED_HERTZ / rate, 0.46);
    }

    private double misfitWithoutRoom() {
        return misfit(Signals.filled(fourier.bins(), 1), 1);
    }

    private double misfit(double[] roomPower, double stretch) {
        return misfit(roomPower, stretch, COMPARED_RHO);
    }

    private double misfit(double[] roomPower, double stretch, double rho) {
        int width = patchBins(WIDE_PATCH_HERTZ);
        double[] patch = new double[width];
        double sum = 0;
        int patches = 0;
        for (int start = width; start + width < comparedShare() * fourier.length(); start += width, patches++) {
            for (int i = 0; i < width; i++) {
                patch[i] = Signals.interpolate(roomPower, (start + i) * stretch);
            }
            sum += fit(patch, start, rho * Signals.mean(patch)).misfit;
        }
        return sum / Math.max(1, patches);
    }

    private Band band(double[] roomPower, Span bins) {
        double room =
                Arrays.stream(roomPower, bins.start(), bins.end()).average().orElseThrow();
        List<Span> patches = bins.split(patchBins(PATCH_HERTZ));
        double[] misfits = new double[RHOS.length];
        double[] variances = new double[RHOS.length];
        for (Span span : patches) {
            double[] patch = Arrays.copyOfRange(roomPower, span.start(), span.end());
            for (int i = 0; i < RHOS.length; i++) {
                Fit fit = fit(patch, span.start(), RHOS[i] * room);
                misfits[i] += fit.misfit / patches.size();
                variances[i] += fit.relativeVariance / patches.size();
            }
        }
        int best = indexOfLeast(misfits);
        double independentBins = bins.length() * (double) samples / fourier.length() / Math.max(1, variances[best]);
        int least = 0;
        while ((misfits[least] - misfits[best]) * independentBins > SIGNIFICANT) {
            least++;
        }
        return new Band(
                Arrays.stream(periodogram, bins.start(), bins.end()).average().orElseThrow(),
                room,
                RHOS[best] / (1 + RHOS[best]),
                RHOS[least] / (1 + RHOS[least]));
    }

    /** The misfit on one patch, and the relative variance of |Y|²/m there. */
    private record Fit(double misfit, double relativeVariance) {}

    private Fit fit(double[] roomPower, int start, double noise) {
        double logarithms = 0;
        double product = 1;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < roomPower.length; i++) {
            double model = roomPower[i] + noise;
            double ratio = periodogram[start + i] / model;
            sum += ratio;
            squares += ratio * ratio;
            // One logarithm for sixteen factors, whose product cannot leave the range of a double.
            product *= model;
            if (i % 16 == 15) {
                logarithms += Math.log(product);
                product = 1;
            }
        }
        int count = roomPower.length;
        return new Fit(
                (logarithms + Math.log(product)) / count + Math.log(sum / count), squares * count / (sum * sum) - 1);
    }

    private int patchBins(double hertz) {
        return Math.max(8, (int) (hertz * fourier.length() / rate));
    }

    /** |H|² as it shows through the taper, which fills in its narrowest notches. */
    private double[] smoothedPower(Room room) {
        double[] correlation = fourier.autocorrelationOf(fourier.powerOf(room.taps()));
        Arrays.setAll(correlation, lag -> correlation[lag] * taperCorrelation[lag]);
        double[] spectrum = fourier.spectrumOf(correlation);
        double[] power = new double[fourier.bins()];
        Arrays.setAll(power, bin -> Math.max(TINY, spectrum[2 * bin] / fourier.scale(bin)));
        return power;
    }

    /** Flat in the middle, with cosine ends, and of unit energy. */
    private static double[] tukey(int length) {
        double ramp = length * TAPERED_SHARE / 2;
        double[] taper = new double[length];
        Arrays.setAll(
                taper, i -> 0.5 - 0.5 * Math.cos(Math.PI * Math.min(1, Math.min(i + 0.5, length - i - 0.5) / ramp)));
        return Signals.scaled(taper, 1 / Signals.norm(taper));
    }

    private static int indexOfLeast(double[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }
}
