package lipsam.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.io.Source;
import lipsam.io.audio.Clip;
import lipsam.recovery.Problem;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Boundary;
import lipsam.signal.Room;
import lipsam.signal.RoomSimulator;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/**
 * An excerpt to restore.
 *
 * @param whole the file that it is from
 * @param start its first sample in that file
 * @param clean the same excerpt without room or noise, if known
 * @param notes which channels were used, and any warnings
 */
public record Recording(
        Clip whole,
        int start,
        double[] observed,
        double @Nullable [] clean,
        Room room,
        int roomChannels,
        Problem problem,
        List<String> notes) {
    private static final Memo<List<Object>, Recording> RECENT = new Memo<>(2);

    public static Recording of(Settings settings) {
        return RECENT.get(
                List.of(settings.only(RestoreSettings.SCENE), Picks.versions(settings, RestoreSettings.SCENE)),
                () -> load(settings));
    }

    /** The input file alone, which can be shown even when the rest of the scene is refused. */
    public static Clip input(Settings settings) {
        boolean isClean = settings.get(RestoreSettings.INPUT) == RestoreSettings.Input.CLEAN;
        Pick pick = settings.get(isClean ? RestoreSettings.SPEECH : RestoreSettings.RECORDING);
        if (pick.equals(RestoreSettings.NONE)) {
            throw new InputException(
                    "Choose a recording and its room's impulse response, or drop a recording on the window.");
        }
        return Picks.speech(pick, settings.whole(RestoreSettings.CHANNEL));
    }

    /** The excerpt's first sample and the one after its last, in an input of this length. */
    public static int[] excerpt(Settings settings, int available) {
        int length = Signals.samples(settings.get(RestoreSettings.LENGTH));
        int asked = Signals.samples(settings.get(RestoreSettings.START));
        int start = asked < available ? asked : Math.max(0, available - length);
        return new int[] {start, Math.min(available, start + length)};
    }

    /** The clean excerpt at the solvers' level, or null. */
    public double @Nullable [] cleanAtLevel() {
        return clean == null ? null : Signals.scaled(clean, problem.gain());
    }

    private static Recording load(Settings settings) {
        boolean isClean = settings.get(RestoreSettings.INPUT) == RestoreSettings.Input.CLEAN;
        Clip whole = input(settings).requireSound(isClean ? "speech" : "recording");
        List<String> notes = new ArrayList<>();
        note(whole, notes);
        int[] span = excerpt(settings, whole.samples().length);
        int start = span[0];
        int end = span[1];
        if (start != Signals.samples(settings.get(RestoreSettings.START))) {
            notes.add("The excerpt would start after the end, so the last part is used.");
        }

        Pick roomPick = settings.get(RestoreSettings.ROOM);
        Clip roomClip = roomPick.equals(RestoreSettings.SIMULATED)
                ? null
                : note(Picks.impulseResponse(roomPick, settings.whole(RestoreSettings.ROOM_CHANNEL)), notes)
                        .requireSound("impulse response");
        Room room = roomClip == null
                ? RoomSimulator.simulate(settings.get(RestoreSettings.RT60), settings.whole(RestoreSettings.SEED))
                : roomClip.toRoom();
        if (!isClean && !(roomPick instanceof Pick.Own)) {
            notes.add("A recording needs its own room: choose that room's impulse response.");
        }

        // A recorder's offset is not sound: no room carries it, and no solver could give it back.
        double[] samples = isClean ? Signals.withoutMean(whole.samples()) : whole.samples();
        double[] excerpt = Arrays.copyOfRange(samples, start, end);
        double[] clean = isClean ? excerpt : reference(settings, start, end, notes);
        if (clean != null && Signals.peak(isClean ? Arrays.copyOfRange(whole.samples(), start, end) : clean) == 0) {
            throw new InputException("The " + (isClean ? "speech" : "reference")
                    + " is silent in this excerpt, so SI-SNR is undefined. Select another excerpt.");
        }
        double[] observed = isClean ? simulate(settings, samples, start, end, room) : excerpt;
        return new Recording(
                whole,
                start,
                observed,
                clean,
                room,
                roomClip == null ? 1 : roomClip.format().channels(),
                new Problem(observed, room, settings.get(RestoreSettings.BOUNDARY)),
                List.copyOf(notes));
    }

    /** Under the open boundary, what was said before the excerpt still rings in it. */
    private static double[] simulate(Settings settings, double[] speech, int start, int end, Room room) {
        Boundary boundary = settings.get(RestoreSettings.BOUNDARY);
        int from = boundary == Boundary.OPEN ? Math.max(0, start - room.taps().length) : start;
        double[] wet = room.reverberate(Arrays.copyOfRange(speech, from, end), boundary);
        return Signals.withNoise(
                Arrays.copyOfRange(wet, start - from, wet.length),
                settings.get(RestoreSettings.NOISE),
                new SplittableRandom(settings.whole(RestoreSettings.SEED)));
    }

    private static double @Nullable [] reference(Settings settings, int start, int end, List<String> notes) {
        Pick pick = settings.get(RestoreSettings.REFERENCE);
        if (pick.equals(RestoreSettings.NONE)) {
            return null;
        }
        double[] samples = note(Picks.speech(pick, settings.whole(RestoreSettings.CHANNEL)), notes)
                .requireSound("reference")
                .samples();
        if (samples.length < end - 1) {
            notes.add("The reference is shorter than the excerpt, and counts as silent after its end.");
        }
        return Arrays.copyOfRange(
                samples, Math.min(start, samples.length), Math.min(start, samples.length) + end - start);
    }

    private static Clip note(Clip clip, List<String> notes) {
        if (clip.source() instanceof Source.UserFile && !clip.conversion().isEmpty()) {
            notes.add(clip.source().name() + ": " + clip.conversion() + ".");
        }
        notes.addAll(clip.warnings());
        return clip;
    }
}
