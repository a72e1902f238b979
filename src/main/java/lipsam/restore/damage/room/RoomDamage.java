package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.Piece;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** y = Hx + n: a known room, and noise. */
public final class RoomDamage implements DamageKind {
    /** In a simulated room. */
    public static final RoomDamage ROOM = new RoomDamage(Rooms::simulated);

    /** At the file's own rate, a piece keeps at most this many samples. Its solver needs some 200 bytes for each. */
    private static final int MOST_PER_PIECE = 1_200_000;
    /** A piece's last samples are poorly known, since their echoes are cut off. It hears this many rooms' lengths more. */
    private static final double ROOMS_HEARD_AFTER = 1.5;

    /** A judgement: several frames, so that the prior sees both sides of the first kept sample. */
    private static final double HEARD_BEFORE_SECONDS = 0.25;

    private final Function<Settings, Rooms> rooms;

    private RoomDamage(Function<Settings, Rooms> rooms) {
        this.rooms = rooms;
    }

    public static RoomDamage in(Rooms rooms) {
        return new RoomDamage(settings -> rooms);
    }

    @Override
    public String name() {
        return "ROOM";
    }

    @Override
    public String toString() {
        return id();
    }

    @Override
    public String label() {
        return "Room";
    }

    @Override
    public String help() {
        return "Reverberation by a room whose impulse response is known, and noise: the paper's problem.";
    }

    @Override
    public String latex() {
        return "F_0=\\textstyle\\frac{1}{2}\\|Hx-y\\|^2";
    }

    @Override
    public Conditions.Fit fit() {
        return Conditions.Fit.FILTERED;
    }

    @Override
    public List<Control> controls() {
        return Stream.concat(
                        SceneSettings.noiseControls().stream(),
                        Stream.of(
                                Control.common(RoomSettings.NATIVE_RATE, SceneSettings::isRecording),
                                Control.rare(RoomSettings.ERROR, SceneSettings::isSimulated),
                                Control.rare(RoomSettings.BOUNDARY, now -> true),
                                Control.rare(RoomSettings.WHOLE_DECAY, SceneSettings::isSimulated)))
                .toList();
    }

    @Override
    public boolean usesRoom() {
        return true;
    }

    /** The paper's setting states its model, and so do its weights and its boundary. */
    @Override
    public boolean estimatesNoise(Settings settings, boolean weightsAreStated) {
        return !weightsAreStated && settings.get(RoomSettings.BOUNDARY) == Boundary.OPEN;
    }

    @Override
    public boolean keepsFormat(Settings settings) {
        return SceneSettings.isRecording(settings) && settings.get(RoomSettings.NATIVE_RATE);
    }

    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Room room = rooms.apply(settings).forSimulation(remarks);
        Span span = clean.span();
        double[] wet;
        if (settings.get(RoomSettings.WHOLE_DECAY)) {
            double[] alone = clean.whole().read(0, span.start(), span.end());
            wet = room.reverberate(
                    Arrays.copyOf(alone, Fourier.fastLength(alone.length + room.taps().length)), Boundary.CIRCULAR);
        } else {
            // Under the open boundary, what was said before the excerpt still rings in it.
            Boundary boundary = settings.get(RoomSettings.BOUNDARY);
            int from = boundary == Boundary.OPEN ? Math.max(0, span.start() - room.taps().length) : span.start();
            double[] longer = room.reverberate(clean.whole().read(0, from, span.end()), boundary);
            wet = Arrays.copyOfRange(longer, span.start() - from, longer.length);
        }
        double error = settings.get(RoomSettings.ERROR) / 100;
        Room known = error > 0 ? room.withError(error, settings.whole(SceneSettings.SEED)) : room;
        return damage(
                Audio.mono(room.rate(), SceneSettings.withNoise(wet, room.rate(), 0, settings)),
                channel -> new Prepared(known, 0),
                // With silence at both ends nothing wraps around, so the circular model is exact.
                settings.get(RoomSettings.WHOLE_DECAY)
                        ? settings.with(RoomSettings.BOUNDARY, Boundary.CIRCULAR)
                        : settings,
                remarks);
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        Rooms origin = rooms.apply(settings);
        Audio observed = recording.audio();
        return damage(
                        observed,
                        channel -> {
                            Room stored = origin.of(channel, observed.rate(), remarks);
                            Optional<String> mistake =
                                    Mistakes.in(stored, () -> observed.read(observed.loudestChannel()));
                            mistake.ifPresent(remarks::warn);
                            int shift = mistake.isEmpty() ? shift(stored, settings, remarks) : 0;
                            return new Prepared(
                                    Trimming.withinLimit(Trimming.withoutWait(stored, shift), origin, remarks), shift);
                        },
                        settings,
                        remarks)
                .heardAs(recording.recorded());
    }

    /** @param shift how many samples of silence were trimmed off its start */
    private record Prepared(Room room, int shift) {}

    /**
     * How much of the wait before the direct sound is trimmed. A run that states its model takes the response at its word,
     * unless the wait makes it too long. Under the circular boundary a wait loses nothing, since the signal wraps around.
     */
    private static int shift(Room room, Settings settings, Remarks remarks) {
        int wait = Trimming.waitIn(room);
        if (wait == 0 || settings.get(RoomSettings.BOUNDARY) == Boundary.CIRCULAR) {
            return 0;
        }
        boolean trims = settings.get(SceneSettings.ESTIMATE_NOISE) || !Trimming.fitsLimit(room);
        String silence = Numbers.format(
                "The impulse response starts with %.2f s of silence, which ", wait / (double) room.rate());
        remarks.note(
                silence
                        + (trims
                                ? "was trimmed. The result is in step with the recording: " + wait
                                        + " samples later than it would be otherwise."
                                : "is kept, since this run states its model. The result comes that much earlier than the recording. To trim it, let the noise be estimated."));
        return trims ? wait : 0;
    }

    private Damage damage(Audio observed, IntFunction<Prepared> prepare, Settings settings, Remarks remarks) {
        List<Prepared> prepared =
                IntStream.range(0, observed.channelCount()).mapToObj(prepare).toList();
        List<RoomChannel> channels = IntStream.range(0, observed.channelCount())
                .mapToObj(channel -> RoomChannel.of(observed, channel, prepared.get(channel).room, settings, remarks))
                .flatMap(Optional::stream)
                .toList();
        if (channels.isEmpty()) {
            throw Level.silence(observed);
        }
        channels.forEach(channel -> new RoomFindings(channel).mismatch().ifPresent(remarks::warn));
        RoomChannel first = channels.get(0);
        RoomFindings findings = new RoomFindings(first);
        double unexplained = findings.unexplainedDb();
        double statedDb = settings.get(SceneSettings.NOISE);
        Supplier<Map<String, Number>> facts = () -> Map.of(
                "noise_db",
                first.isEstimated() ? Signals.decibels(first.noiseLevel()) : statedDb,
                "unexplained_db",
                unexplained,
                "shift",
                prepared.get(first.channel()).shift);
        String summary = first.isEstimated()
                ? Numbers.format("The room explains all but %.1f dB of the recording.", unexplained)
                        .replace('-', '−')
                : "";
        Span whole = new Span(0, observed.frames());
        boolean circular = settings.get(RoomSettings.BOUNDARY) == Boundary.CIRCULAR;
        if (circular && keepsFormat(settings) && whole.length() > 4 * MOST_PER_PIECE) {
            throw new InputException("The circular boundary needs a whole channel in one piece, and this one is too "
                    + "long for that. Use the open boundary, or the paper's rate.");
        }
        int most = keepsFormat(settings) && !circular ? MOST_PER_PIECE : whole.length();
        if (channels.size() == 1 && whole.length() <= most) {
            // One piece is made at once, so that the guarantee can use this very room's spectrum.
            RoomTerm term = first.term(whole);
            List<Piece> only = List.of(new Piece(first.channel(), whole, whole, () -> term));
            return new Damage(observed, term.conditions(), only, summary, facts, findings);
        }
        List<Piece> pieces = channels.stream()
                .flatMap(channel -> Piece.covering(
                        channel.channel(),
                        whole,
                        most,
                        observed.framesIn(HEARD_BEFORE_SECONDS),
                        (int) (ROOMS_HEARD_AFTER * channel.room().taps().length),
                        observed.frames(),
                        channel::term)
                        .stream())
                .toList();
        double noiseRatio =
                channels.stream().mapToDouble(RoomChannel::noiseRatio).average().orElseThrow();
        return new Damage(
                observed,
                Conditions.unknownCurvature(fit(), observed.rate(), observed.seconds(), noiseRatio),
                pieces,
                summary,
                facts,
                findings);
    }
}
