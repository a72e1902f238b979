package lipsam.io;

/** IEEE 754 half precision, which Java 17 cannot read: a sign, five bits of exponent and ten of fraction. */
public final class HalfFloat {
    private HalfFloat() {}

    public static double toDouble(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        double size = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
        return bits < 0 ? -size : size;
    }
}
