package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.core.Numbers;
import lipsam.restore.damage.Remarks;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** Takes off a measured impulse response what is not the room: the wait before the direct sound, and the noise after it. */
final class Trimming {
    /** Sound travels 17 m in this time. A longer wait is the measuring program's, not the room's. */
    private static final double LONGEST_WAIT_SECONDS = 0.05;
    /** This much is kept before the direct sound, for the ringing of filters. */
    private static final double RINGING_SECONDS = 0.016;
    /** The direct sound is where the response first comes within 20 dB of its peak. */
    private static final double ONSET_SHARE = 0.1;
    /** A tail counts as silent when it holds less than this share of the energy: −100 dB. */
    private static final double SILENT_SHARE = 1e-10;
    /** A tail is a floor if its power falls by less than this factor over a fifth of the response: 2 dB. */
    private static final double FLAT_RATIO = 1.6;
    /** A floor that holds less than this share of the energy does no harm: −50 dB. */
    private static final double HARMLESS_SHARE = 1e-5;

    /** The floor is measured on a fifth of the frames, and that needs at least four. */
    private static final int FEWEST_FRAMES = 20;

    /** A judgement: 250 Hz to each side, so that one notch does not end a band's decay. */
    private static final int SMOOTHING_BINS = 8;

    private Trimming() {}

    /** The samples from time zero to the direct sound, if that is later than any room's. Otherwise 0. */
    static int waitIn(Room room) {
        int wait = onset(room.taps()) - room.lead();
        return wait / (double) room.rate() > LONGEST_WAIT_SECONDS ? wait : 0;
    }

    /** With time zero so many samples later. A result then comes that much later too. */
    static Room withoutWait(Room room, int wait) {
        int lead = (int) (RINGING_SECONDS * room.rate());
        return wait == 0
                ? room
                : Room.of(
                        Arrays.copyOfRange(room.taps(), room.lead() + wait - lead, room.taps().length),
                        lead,
                        room.rate());
    }

    /** Whether {@link #withinLimit} accepts it. */
    static boolean fitsLimit(Room room) {
        if (room.seconds() <= Room.MOST_SECONDS) {
            return true;
        }
        Room sounding = withoutSilentTail(room);
        return withoutFloor(sounding).orElse(sounding).seconds() <= Room.MOST_SECONDS;
    }

    /** A response that is too long loses its silence and its floor, and is refused if that does not help. */
    static Room withinLimit(Room room, Rooms origin, Remarks remarks) {
        if (room.seconds() <= Room.MOST_SECONDS) {
            return room;
        }
        Room sounding = withoutSilentTail(room);
        if (sounding.seconds() <= Room.MOST_SECONDS) {
            return sounding;
        }
        Room faded = withoutFloor(sounding).orElse(sounding);
        if (faded.seconds() > Room.MOST_SECONDS) {
            throw origin.refusal(Numbers.format(
                    "The impulse response sounds for %.1f s, and the limit is %d s. Shorten it, or check that it is not a recording of speech or a sweep, and that the recording and the room are not swapped.",
                    faded.seconds(), Room.MOST_SECONDS));
        }
        remarks.note(floorNote(room, faded));
        return faded;
    }

    /**
     * Fades each frequency out where it sinks into the noise of the measurement. The gain is the Wiener gain
     * 1 − floor/power, and never rises again after the peak.
     *
     * @return empty if the response has no floor worth removing
     */
    static Optional<Room> withoutFloor(Room padded) {
        Room room = withoutSilentTail(padded);
        Framing framing = Framing.likePaperAt(room.rate());
        double[] taps = room.taps();
        int fifth = taps.length / 5;
        // The last tenth is left out, since some programs fade it.
        double earlier = Signals.dot(taps, taps.length / 2, taps, taps.length / 2, fifth);
        double later = Signals.dot(taps, taps.length * 7 / 10, taps, taps.length * 7 / 10, fifth);
        int frames = taps.length / framing.hop();
        if (frames < FEWEST_FRAMES || earlier > FLAT_RATIO * later || 5 * later < HARMLESS_SHARE) {
            return Optional.empty();
        }
        double[] signal = new double[taps.length + 2 * framing.window()];
        System.arraycopy(taps, 0, signal, framing.window(), taps.length);
        Stft stft = new Stft(framing, signal.length);
        double[][] powers = stft.powers(signal);
        double[] gains = new double[stft.frames() * framing.bins()];
        int lastFrame = 0;
        for (int bin = 0; bin < framing.bins(); bin++) {
            double[] fade = fade(smoothedPower(powers, bin), frames * 7 / 10, frames * 9 / 10);
            for (int frame = 0; frame < fade.length; frame++) {
                gains[frame * framing.bins() + bin] = fade[frame];
                lastFrame = fade[frame] > 0 ? Math.max(lastFrame, frame) : lastFrame;
            }
        }
        double[] faded = new double[signal.length];
        stft.weigh(signal, gains, frame -> true, faded);
        double[] kept = Arrays.copyOfRange(
                faded, framing.window(), framing.window() + Math.min(taps.length, lastFrame * framing.hop() + 1));
        // Steady sound, such as a sweep, has no decay above its floor and would vanish altogether.
        return Signals.dot(kept, kept) > 0.1 && kept.length > room.lead()
                ? Optional.of(Room.of(kept, room.lead(), room.rate()))
                : Optional.empty();
    }

    static String floorNote(Room before, Room after) {
        return Numbers.format(
                "The impulse response sinks into a noise floor, so it was faded out there: %.2f s of its %.2f s are used.",
                after.seconds(), before.seconds());
    }

    static int onset(double[] taps) {
        double threshold = ONSET_SHARE * Signals.peak(taps);
        return IntStream.range(0, taps.length)
                .filter(i -> Math.abs(taps[i]) >= threshold)
                .findFirst()
                .orElseThrow();
    }

    private static Room withoutSilentTail(Room room) {
        double[] taps = room.taps();
        int end = taps.length;
        for (double tail = 0; tail <= SILENT_SHARE; end--) {
            tail += taps[end - 1] * taps[end - 1];
        }
        return new Room(Arrays.copyOf(taps, end + 1), room.lead(), room.rate());
    }

    /** One bin's power over time, averaged with its neighbours. Low bins take fewer, since a floor is steep there. */
    private static double[] smoothedPower(double[][] powers, int bin) {
        int reach = Math.min(SMOOTHING_BINS, 2 + bin / 2);
        double[] band = Arrays.stream(powers)
                .mapToDouble(
                        frame -> Arrays.stream(frame, Math.max(0, bin - reach), Math.min(frame.length, bin + reach + 1))
                                .sum())
                .toArray();
        double[] smoothed = new double[band.length];
        Arrays.setAll(
                smoothed,
                frame -> band[Math.max(0, frame - 1)] + band[frame] + band[Math.min(band.length - 1, frame + 1)]);
        return smoothed;
    }

    private static double[] fade(double[] power, int floorFrom, int floorTo) {
        double floor = Arrays.stream(power, floorFrom, floorTo).average().orElseThrow();
        double peak = Signals.peak(power);
        double[] gains = new double[power.length];
        boolean pastPeak = false;
        for (int frame = 0; frame < power.length; frame++) {
            double wiener = power[frame] > floor ? 1 - floor / power[frame] : 0;
            gains[frame] = pastPeak ? Math.min(gains[frame - 1], wiener) : wiener;
            pastPeak |= power[frame] == peak;
        }
        return gains;
    }
}
