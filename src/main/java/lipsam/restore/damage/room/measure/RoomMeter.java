package lipsam.restore.damage.room.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.restore.damage.Remarks;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Turns a take of a sweep into a {@link Measurement}. */
public final class RoomMeter {
    /** A limit on the memory of the transforms. */
    private static final double LONGEST_SWEEP_SECONDS = 60;

    /** Kept before the direct sound, for the ringing of filters. The first half fades in. */
    private static final double LEAD_SECONDS = 0.016;
    /** The response is read for as long as the take and the pause allow, within these limits. */
    private static final double SHORTEST_WINDOW_SECONDS = 1;

    /** A judgement: all but the largest halls have died away by then. */
    private static final double LONGEST_WINDOW_SECONDS = 6;

    /** This much of the response predicts the chirp. */
    private static final double CHIRP_ECHO_SECONDS = 0.7;
    /** Microphones of one recorder hear the sweep within this time of each other: 34 m. */
    private static final double MOST_APART_SECONDS = 0.1;

    /** A judgement: the errors of the response then stay below the noise of an ordinary recording. */
    private static final double LEAST_SNR_DB = 30;

    private final Excitation excitation;
    private final Deconvolution deconvolution;
    private final Remarks remarks;
    /** From the sweep's end to the chirp, or to the longest window. */
    private final double pauseSeconds;

    private RoomMeter(Excitation excitation, int takeRate, Remarks remarks) {
        this.excitation = excitation;
        this.remarks = remarks;
        pauseSeconds = excitation
                .chirp()
                .map(chirp -> excitation.secondsTo(chirp.start()) - excitation.sweepSeconds())
                .orElse(LONGEST_WINDOW_SECONDS);
        double last = excitation
                .chirp()
                .map(chirp -> excitation.secondsTo(chirp.end()))
                .orElse(excitation.sweepSeconds() + pauseSeconds);
        deconvolution = new Deconvolution(excitation, takeRate, last + 2);
    }

    /** Whether a sound can serve as the sweep that was played. */
    public static boolean isSweep(Audio sound) {
        return sound.peak() > 0
                && sound.seconds() <= LONGEST_SWEEP_SECONDS
                && Excitation.in(sound).isSteady();
    }

    /** A refusal is about the take, and reads on from its name. */
    public static Measurement measure(Audio sweep, Audio take, Remarks remarks) {
        return new RoomMeter(Excitation.in(sweep), take.rate(), remarks).measure(take);
    }

    private Measurement measure(Audio recorded) {
        Map<Integer, Arrival> arrivals = arrivals(recorded);
        Audio heard = new Audio(
                recorded.rate(),
                arrivals.keySet().stream()
                        .map(channel -> recorded.channels()[channel])
                        .toArray(float[][]::new));
        int onset = arrivals.values().stream().mapToInt(Arrival::frame).min().orElseThrow();
        int lead = heard.framesIn(LEAD_SECONDS);
        Optional<Clock> clock = clock(heard, onset - lead);
        boolean corrects = clock.orElse(Clock.EXACT).needsCorrection();
        double drift = corrects ? clock.orElseThrow().drift() : 0;
        // The sweep passes the band of speech, in which it was found, about two thirds of the way through.
        double foundAt = onset + heard.framesIn(excitation.sweepSeconds()) * 2 / 3.0;
        int start = Excitation.onPaperGrid((int) Math.round(onset - drift * foundAt) - lead, heard.rate());
        Audio take = corrects ? clock.orElseThrow().corrected(heard) : heard;

        double tailSeconds = (take.frames() - start) / (double) take.rate() - excitation.sweepSeconds();
        double windowSeconds = Math.min(
                Math.min(pauseSeconds, LONGEST_WINDOW_SECONDS), Math.max(SHORTEST_WINDOW_SECONDS, tailSeconds));
        Faded[] channels = new Faded[take.channelCount()];
        Arrays.setAll(channels, channel -> Faded.of(response(take, channel, start, windowSeconds), take.rate()));
        Faded clearest = Arrays.stream(channels)
                .max(Comparator.comparingDouble(Faded::snrDb))
                .orElseThrow();
        double snrDb = Arrays.stream(channels).mapToDouble(Faded::snrDb).min().orElseThrow();
        Decay decay = Decay.of(clearest.speechBand(), take.rate(), clearest.snrDb());

        int end = Math.min(heard.frames(), onset + heard.framesIn(excitation.sweepSeconds()));
        TakeLevel.warning(heard.excerpt(Math.min(Math.max(0, onset), Math.max(0, end - 1)), Math.max(1, end)))
                .ifPresent(remarks::warn);
        if (clearest.smeared()) {
            remarks.warn(
                    "The response is smeared, so the take seems to hold another sweep. Choose the file that was played.");
        }
        checkLength(-onset / (double) take.rate(), tailSeconds, windowSeconds, decay);
        checkNoise(snrDb);
        return new Measurement(
                joined(channels, take.rate()),
                decay,
                snrDb,
                start / (double) take.rate() + excitation.secondsTo(0),
                clock.filter(Clock::isTrusted).map(Clock::drift).orElse(Double.NaN),
                remarks.notes(),
                remarks.warnings());
    }

    /** By channel, for those that heard the sweep. */
    private Map<Integer, Arrival> arrivals(Audio take) {
        Map<Integer, Arrival> arrivals = new TreeMap<>();
        for (int channel = 0; channel < take.channelCount(); channel++) {
            Optional<Arrival> found = Arrival.in(take, channel, deconvolution);
            if (found.isPresent()) {
                arrivals.put(channel, found.get());
            }
        }
        int strongest = arrivals.values().stream()
                .max(Comparator.comparingDouble(Arrival::peak))
                .orElseThrow(() -> new InputException("the sweep cannot be heard in it. Check that the loudspeaker"
                        + " played this very sweep, turn it up, and record again."))
                .frame();
        arrivals.values().removeIf(each -> Math.abs(each.frame() - strongest) > take.framesIn(MOST_APART_SECONDS));
        if (arrivals.size() < take.channelCount()) {
            remarks.warn("Not every channel of the take heard the sweep. The response keeps only channel "
                    + arrivals.keySet().stream()
                            .map(channel -> String.valueOf(channel + 1))
                            .collect(Collectors.joining(" and "))
                    + " of " + take.channelCount() + ".");
        }
        return arrivals;
    }

    /** The response from a frame of the take on. What comes before, the harmonics, is cut off. */
    private double[] response(Audio take, int channel, int start, double seconds) {
        double[] stretch = take.read(channel, start, start + take.framesIn(excitation.sweepSeconds() + seconds));
        double[] taps = Arrays.copyOf(deconvolution.responseIn(Signals.withoutMean(stretch)), take.framesIn(seconds));
        double fade = LEAD_SECONDS / 2 * take.rate();
        Arrays.setAll(taps, i -> taps[i] * Ramp.at(i / fade));
        return taps;
    }

    /** Empty if the sweep file or the take lacks the chirp. */
    private Optional<Clock> clock(Audio take, int start) {
        Optional<Span> recorded = excitation
                .chirp()
                .filter(chirp -> start + take.framesIn(excitation.secondsTo(chirp.end()) + CHIRP_ECHO_SECONDS / 2)
                        <= take.frames());
        if (recorded.isEmpty()) {
            remarks.note("The take holds no chirp after the sweep, so the recorder's clock was not checked.");
            return Optional.empty();
        }
        Span chirp = recorded.get();
        int channel = take.loudestChannel();
        double[] heard = take.read(
                channel, start, start + take.framesIn(excitation.secondsTo(chirp.end()) + CHIRP_ECHO_SECONDS));
        Arrays.fill(heard, 0, take.framesIn(excitation.secondsTo(chirp.start())), 0);
        Clock clock = Clock.estimate(
                deconvolution,
                chirp,
                response(take, channel, start, Math.min(pauseSeconds, CHIRP_ECHO_SECONDS)),
                heard);
        if (!clock.isTrusted()) {
            remarks.warn(
                    "The chirp after the sweep does not match the response. Something moved, samples were lost, another sweep was played, or"
                            + " the recorder changed its level. Switch off its automatic gain and noise removal, and record again.");
        } else if (clock.needsCorrection()) {
            remarks.note(Numbers.format(
                    "The recorder's clock ran an estimated %.1f parts per million %s, which was corrected.",
                    1e6 * Math.abs(clock.drift()), clock.drift() > 0 ? "fast" : "slow"));
        }
        return Optional.of(clock);
    }

    private void checkLength(double lateSeconds, double tailSeconds, double windowSeconds, Decay decay) {
        if (lateSeconds > MOST_APART_SECONDS) {
            remarks.warn(Numbers.format(
                    "The take is cut short: it misses the first %.1f s of the sweep, and so the lowest frequencies. Start the recorder first.",
                    lateSeconds));
        }
        if (tailSeconds < 0) {
            remarks.warn(Numbers.format(
                    "The take is cut short: it misses the last %.1f s of the sweep, and so the highest frequencies. Record until the room is quiet.",
                    -tailSeconds));
        } else if (tailSeconds < Math.min(pauseSeconds, decay.rt60())) {
            remarks.warn(Numbers.format(
                    "The take is cut short: it ends %.1f s after the sweep, while the room still rings. Record until the room is quiet.",
                    tailSeconds));
        } else if (windowSeconds < decay.rt60()) {
            remarks.warn(Numbers.format(
                    "The response has not died away after the %.1f s that could be measured. Unless the room rings that long, a noise or strong distortion spoiled the take: record again.",
                    windowSeconds));
        }
    }

    private void checkNoise(double snrDb) {
        if (!(snrDb >= LEAST_SNR_DB)) {
            remarks.warn(Numbers.format(
                    "The sweep is too quiet against the noise: the response lies an estimated %.0f dB above it, and %.0f dB are needed. Turn up the loudspeaker, or move closer.",
                    snrDb, LEAST_SNR_DB));
        }
    }

    private static Audio joined(Faded[] channels, int rate) {
        List<double[]> taps = Arrays.stream(channels).map(Faded::taps).toList();
        int length = taps.stream().mapToInt(each -> each.length).max().orElseThrow();
        return new Audio(
                rate,
                taps.stream()
                        .map(each -> Signals.narrow(Arrays.copyOf(each, length)))
                        .toArray(float[][]::new));
    }
}
