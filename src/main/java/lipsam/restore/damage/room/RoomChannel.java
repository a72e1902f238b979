package lipsam.restore.damage.room;

import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** One channel of a recording with its room: what the two say about each other, and the data terms that follow. */
final class RoomChannel {
    /** The circular model explains a mean of its own; one above this share of the RMS is taken for a recorder's offset. */
    private static final double OFFSET_SHARE = 0.1;
    /** Of a long recording, the fingerprint looks at the loudest stretch of this length, and MacKay's rule at less. */
    private static final double EXAMINED_SECONDS = 12;

    private static final double REFINED_SECONDS = 5;
    private static final double SHORTEST_SECONDS = 0.25;
    private static final int FEWEST_SAMPLES = 1024;
    /** The speed of sound changes by this share per kelvin. */
    private static final double SPEED_PER_KELVIN = 0.0017;

    private final Audio observed;
    private final int channel;
    private final Boundary boundary;
    private final Level level;
    private final double statedRatio;
    private final Room room;
    /** Empty for a recording that is too short to tell anything. */
    private final Optional<Examination> examination;

    private final Optional<Whitening> whitening;

    /**
     * The least noise that the recording allows, and the best estimate that was made.
     *
     * @param recognised false if the recording clearly lacks the room's swings
     */
    record Examination(NoiseSpectrum least, NoiseSpectrum best, boolean recognised) {}

    /** Empty if the channel is silent. */
    static Optional<RoomChannel> of(Audio observed, int channel, Room room, Settings settings, Remarks remarks) {
        double[] samples = observed.read(channel);
        double mean = Signals.mean(samples);
        boolean offset = settings.get(RoomSettings.BOUNDARY) == Boundary.OPEN
                || Math.abs(mean) > OFFSET_SHARE * Signals.rms(samples);
        return Level.of(samples, offset ? mean : 0)
                .map(level -> new RoomChannel(observed, channel, level, room, settings, remarks));
    }

    private RoomChannel(Audio observed, int channel, Level level, Room given, Settings settings, Remarks remarks) {
        this.observed = observed;
        this.channel = channel;
        this.level = level;
        boundary = settings.get(RoomSettings.BOUNDARY);
        statedRatio = SceneSettings.noiseRatio(settings);
        boolean estimates = settings.get(SceneSettings.ESTIMATE_NOISE);
        if (observed.seconds() < SHORTEST_SECONDS || observed.frames() < FEWEST_SAMPLES) {
            if (estimates) {
                remarks.warn("The recording is too short for its noise to be estimated, so white noise at "
                        + Numbers.brief(Signals.decibels(statedRatio)) + " dB is assumed.");
            }
            room = given;
            examination = Optional.empty();
            whitening = Optional.empty();
            return;
        }
        double[] stretch = loudest(EXAMINED_SECONDS);
        Fingerprint fingerprint = new Fingerprint(stretch, observed.rate(), given.taps().length);
        room = estimates ? corrected(given, fingerprint, remarks) : given;
        Bands bands = new Bands(observed.rate());
        NoiseSpectrum least = NoiseSpectrum.least(bands, fingerprint.bands(room, bands));
        NoiseSpectrum best = NoiseEstimate.first(stretch, observed.rate(), least);
        if (estimates) {
            double[] shorter = loudest(REFINED_SECONDS);
            best = NoiseEstimate.refined(shorter, room, boundaryOf(shorter), best, least);
        }
        examination = Optional.of(new Examination(least, best, !fingerprint.lacks(room)));
        whitening = estimates ? Optional.of(Whitening.of(best, observed.rate())) : Optional.empty();
    }

    int channel() {
        return channel;
    }

    Room room() {
        return room;
    }

    Optional<Examination> examination() {
        return examination;
    }

    boolean isEstimated() {
        return whitening.isPresent();
    }

    /** σ² over the recording's power. */
    double noiseRatio() {
        return whitening
                .map(found -> found.variance() / (Signals.LEVEL * Signals.LEVEL))
                .orElse(statedRatio);
    }

    /** The noise itself over the recording's power: as it was stated, or estimated now, which takes a moment. */
    double noiseLevel() {
        double[] stretch = loudest(REFINED_SECONDS);
        return whitening
                .map(found -> NoiseLevel.of(stretch, room, boundaryOf(stretch), found.spectrum()))
                .orElse(statedRatio);
    }

    RoomTerm term(Span heard) {
        double[] recording = read(heard);
        return whitening
                .map(found -> RoomTerm.whitened(recording, level.gain(), room, boundary, found))
                .orElseGet(() -> RoomTerm.white(recording, level.gain(), room, boundary, statedRatio));
    }

    /** Takes off the measurement's floor, and follows a change in the speed of sound, as far as the recording agrees. */
    private static Room corrected(Room given, Fingerprint fingerprint, Remarks remarks) {
        Room room = Trimming.withoutFloor(given)
                .filter(faded -> !fingerprint.prefers(given, faded))
                .map(faded -> {
                    remarks.note(Trimming.floorNote(given, faded));
                    return faded;
                })
                .orElse(given);
        double stretch = fingerprint.stretch(room);
        if (stretch == 1) {
            return room;
        }
        remarks.note(Numbers.format(
                "The echoes come %.2f %% %s in the recording than in the impulse response, as in air %.1f K %s. The response was stretched to match.",
                100 * Math.abs(stretch - 1),
                stretch > 1 ? "later" : "sooner",
                Math.abs(stretch - 1) / SPEED_PER_KELVIN,
                stretch > 1 ? "colder" : "warmer"));
        return room.stretched(stretch);
    }

    /** A part of a recording does not wrap around, even if the whole does. */
    private Boundary boundaryOf(double[] stretch) {
        return stretch.length == observed.frames() ? boundary : Boundary.OPEN;
    }

    private double[] loudest(double seconds) {
        int length = Math.min(observed.frames(), observed.framesIn(seconds));
        int start = observed.loudestStretch(channel, length);
        return read(new Span(start, start + length));
    }

    private double[] read(Span span) {
        return level.toSolver(observed.read(channel, span.start(), span.end()));
    }
}
