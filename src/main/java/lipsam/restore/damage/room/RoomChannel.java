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

    /** A judgement: a few words, so that the rule takes a fraction of a second. */
    private static final double REFINED_SECONDS = 5;

    /** Resolves 4 Hz. In less time a room's swings cannot be seen. */
    private static final double SHORTEST_SECONDS = 0.25;

    /** Eight of the paper's frames, from which a band's quietest moments are taken. */
    private static final int FEWEST_SAMPLES = 1024;

    private final Audio observed;
    private final int channel;
    private final Boundary boundary;
    private final Level level;
    private final double statedRatio;
    private final Room room;
    /** Empty for a recording that is too short to tell anything. */
    private final Optional<Examination> examination;

    private final Optional<Whitening> whitening;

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
        examination = examine(given, estimates, remarks);
        room = examination.map(Examination::room).orElse(given);
        whitening = examination.filter(found -> estimates).map(found -> Whitening.of(found.best(), observed.rate()));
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

    private Optional<Examination> examine(Room given, boolean estimates, Remarks remarks) {
        if (observed.seconds() < SHORTEST_SECONDS || observed.frames() < FEWEST_SAMPLES) {
            if (estimates) {
                remarks.warn("The recording is too short for its noise to be estimated, so white noise at "
                        + Numbers.brief(Signals.decibels(statedRatio)) + " dB is assumed.");
            }
            return Optional.empty();
        }
        if (!estimates) {
            return Optional.of(Examination.of(loudest(EXAMINED_SECONDS), given));
        }
        double[] shorter = loudest(REFINED_SECONDS);
        return Optional.of(Examination.correcting(loudest(EXAMINED_SECONDS), given, remarks)
                .refined(shorter, boundaryOf(shorter)));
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
