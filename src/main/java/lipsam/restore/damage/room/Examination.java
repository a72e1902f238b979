package lipsam.restore.damage.room;

import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.restore.damage.Remarks;

/**
 * What a recording and its impulse response say about each other.
 *
 * @param room the response, as far as it was corrected
 * @param least the least noise that the recording allows
 * @param best the best estimate that was made
 * @param recognised false if the recording clearly lacks the room's swings
 */
record Examination(Room room, NoiseSpectrum least, NoiseSpectrum best, boolean recognised) {
    /** The speed of sound changes by this share per kelvin: half of 1/293 K, since it goes with the temperature's root. */
    private static final double SPEED_PER_KELVIN = 0.0017;

    /** Takes the response at its word. The recording is at the solvers' level. */
    static Examination of(double[] recording, Room room) {
        return of(recording, room, new Fingerprint(recording, room.rate(), room.taps().length));
    }

    /** First corrects the response, as far as the recording agrees. */
    static Examination correcting(double[] recording, Room given, Remarks remarks) {
        Fingerprint fingerprint = new Fingerprint(recording, given.rate(), given.taps().length);
        return of(recording, stretched(withoutFloor(given, fingerprint, remarks), fingerprint, remarks), fingerprint);
    }

    /** With the noise refined by MacKay's rule, which needs a rough restoration. */
    Examination refined(double[] recording, Boundary boundary) {
        return new Examination(room, least, NoiseEstimate.refined(recording, room, boundary, best, least), recognised);
    }

    private static Examination of(double[] recording, Room room, Fingerprint fingerprint) {
        Bands bands = new Bands(room.rate());
        NoiseSpectrum least = NoiseSpectrum.least(bands, fingerprint.bands(room, bands));
        return new Examination(
                room, least, NoiseEstimate.first(recording, room.rate(), least), !fingerprint.lacks(room));
    }

    /** Takes off the measurement's own noise, unless the recording shows that the tail is real. */
    private static Room withoutFloor(Room given, Fingerprint fingerprint, Remarks remarks) {
        Optional<Room> faded = Trimming.withoutFloor(given).filter(room -> !fingerprint.prefers(given, room));
        faded.ifPresent(room -> remarks.note(Trimming.floorNote(given, room)));
        return faded.orElse(given);
    }

    /** Follows a change in the speed of sound since the measurement. */
    private static Room stretched(Room room, Fingerprint fingerprint, Remarks remarks) {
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
}
