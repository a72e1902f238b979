package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.io.model.ShippedModels;
import lipsam.prior.energy.Energy;
import lipsam.restore.damage.Majorisation;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Stft;
import org.jspecify.annotations.Nullable;

/**
 * Estimates, per band, the power that a room does not explain: noise, rumble, distortion and the response's own errors.
 *
 * <p>The room's fingerprint gives a first estimate, which tends to be too high. MacKay's rule refines it: the noise is the
 * misfit of a restoration over the degrees of freedom that the fit left, and a random probe measures those.
 */
final class NoiseEstimate {
    /** A flat room cannot tell noise from speech, so a band's noise is held to this many times its quietest moments. */
    private static final double QUIET_FACTOR = 3;

    /** A judgement: speech leaves each band quiet for at least a tenth of the time. */
    private static final double QUIET_SHARE = 0.1;

    /** The first estimate is at least white noise at −40 dB. */
    private static final double FIRST_FLOOR = 1e-4 * Signals.LEVEL * Signals.LEVEL;

    /** This and the next two counts are a judgement: together they cost a small part of a run. */
    private static final int UPDATES = 2;

    /** The rule overshoots while the fit is rough, so an update goes only this share of the way, in dB. */
    private static final double DAMPING = 0.8;

    /** Rounds of descent before each update. */
    private static final int ROUNDS_PER_UPDATE = 3;

    /** Conjugate-gradient steps on the probe. */
    private static final int PROBE_STEPS = 12;

    private NoiseEstimate() {}

    /** From the fingerprint alone. The recording is at the solvers' level. */
    static NoiseSpectrum first(double[] recording, int rate, NoiseSpectrum least) {
        Bands bands = least.bands();
        Framing framing = Framing.likePaperAt(rate);
        double[][] powers = new Stft(framing, recording.length).powers(recording);
        NoiseSpectrum likely = least.atLeast(bands.each(index -> {
            Fingerprint.Band band = least.seen().get(index);
            double cap = QUIET_FACTOR * quietShare(powers, bands.bins(index, framing.window()));
            return Math.max(FIRST_FLOOR, Math.min(band.likeliest(), cap) * band.recording());
        }));
        return likely.atLeast(bands.smoothed(likely.noise()));
    }

    /** @param recording at the solvers' level */
    static NoiseSpectrum refined(
            double[] recording, Room room, Boundary boundary, NoiseSpectrum first, NoiseSpectrum least) {
        NoiseSpectrum spectrum = first;
        double[] estimate = null;
        for (int update = 0; update < UPDATES; update++) {
            Update next = update(recording, room, boundary, spectrum, estimate, DAMPING);
            spectrum = least.atLeast(spectrum.bands().smoothed(next.noise));
            estimate = next.estimate;
        }
        return spectrum;
    }

    /** After one more update that goes the whole way, and that no floor holds up. */
    static NoiseSpectrum freelyUpdated(double[] recording, Room room, Boundary boundary, NoiseSpectrum assumed) {
        return new NoiseSpectrum(
                assumed.bands(), assumed.seen(), update(recording, room, boundary, assumed, null, 1).noise);
    }

    /** White noise on the observed samples. The share of it that a fit leaves is the share of freedom that it leaves. */
    static double[] probe(RoomTerm term) {
        return term.keepObserved(Signals.gaussian(term.length(), new SplittableRandom(0)));
    }

    /** The noise in each band, and the rough restoration that showed it. */
    private record Update(double[] noise, double[] estimate) {}

    private static Update update(
            double[] recording,
            Room room,
            Boundary boundary,
            NoiseSpectrum assumed,
            double @Nullable [] start,
            double damping) {
        Energy prior = ShippedModels.prior().energy(room.rate()).orElseThrow();
        RoomTerm term = RoomTerm.whitened(recording, 1, room, boundary, Whitening.of(assumed, room.rate()));
        RoomFit fit = term.weightedFit(prior.framing());
        double[] estimate = start == null ? fit.start() : start;
        Majorisation.run(prior, term, fit::lower, estimate, ROUNDS_PER_UPDATE);
        return new Update(byMacKay(assumed, term, fit, estimate, damping), estimate);
    }

    private static double[] byMacKay(
            NoiseSpectrum assumed, RoomTerm term, RoomFit fit, double[] estimate, double damping) {
        Fourier fourier = Fourier.ordered(term.length());
        double[] probe = probe(term);
        double[] misfit = fourier.spectrumOf(term.misfit(term.observation(), estimate));
        double[] probeMisfit = fourier.spectrumOf(term.misfit(probe, fit.solve(probe, PROBE_STEPS)));
        double[] probeSpectrum = fourier.spectrumOf(probe);
        return assumed.bands().each(band -> {
            Span bins = assumed.bands().bins(band, term.length());
            int from = 2 * bins.start();
            double freedom = Math.max(1, Signals.dot(probeSpectrum, from, probeMisfit, from, 2 * bins.length()));
            double found = Signals.dot(misfit, from, misfit, from, 2 * bins.length()) / freedom;
            // The misfit was whitened, so it shows the noise relative to what was assumed.
            return Math.max(Double.MIN_NORMAL, assumed.noise()[band] * Math.pow(found / term.variance(), damping));
        });
    }

    /** The mean power of a band's quietest frames over that of all, after smoothing over three frames. */
    private static double quietShare(double[][] powers, Span bins) {
        double[] band = Arrays.stream(powers)
                .mapToDouble(frame -> Arrays.stream(
                                frame, Math.max(0, bins.start() - 1), Math.min(frame.length, bins.end() + 1))
                        .sum())
                .toArray();
        double[] smoothed = IntStream.range(0, band.length - 3)
                .mapToDouble(frame -> band[frame] + band[frame + 1] + band[frame + 2])
                .sorted()
                .toArray();
        return Signals.mean(Arrays.copyOf(smoothed, (int) Math.ceil(QUIET_SHARE * smoothed.length)))
                / (Signals.mean(smoothed) + Double.MIN_NORMAL);
    }
}
