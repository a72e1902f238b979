package lipsam.restore.damage.room.measure;

/** A smooth step, for fades in time and in frequency. */
final class Ramp {
    private Ramp() {}

    /** Half a cosine: 0 up to a share of 0, and 1 from a share of 1 on. */
    static double at(double share) {
        return share <= 0 ? 0 : share >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * share);
    }
}
