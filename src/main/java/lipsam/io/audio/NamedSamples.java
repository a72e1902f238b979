package lipsam.io.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A named run of numbers from a NumPy, MATLAB or text file. It may be sound, a time axis, or one value such as the rate.
 */
record NamedSamples(String name, double[] values) {
    /**
     * Splits an array along its longest dimension, which is taken for time.
     *
     * @param matlab whether the parts are named as MATLAB would index them, and not as Python would
     * @param firstFastest whether the first index changes fastest in memory, as in Fortran
     */
    static List<NamedSamples> split(
            String name, int[] shape, boolean matlab, boolean firstFastest, IntToDoubleFunction element) {
        int[] strides = new int[shape.length];
        int count = 1;
        int time = 0;
        for (int i = 0; i < shape.length; i++) {
            int axis = firstFastest ? i : shape.length - 1 - i;
            strides[axis] = count;
            count = Math.multiplyExact(count, shape[axis]);
            time = shape[i] > shape[time] ? i : time;
        }
        if (count == 0) {
            return List.of();
        }
        int length = shape.length == 0 ? 1 : shape[time];
        int stride = shape.length == 0 ? 1 : strides[time];
        NumberFile.requireFewChannels(count / length);
        List<NamedSamples> parts = new ArrayList<>();
        for (int part = 0; part < count / length; part++) {
            String[] index = new String[shape.length];
            int offset = 0;
            for (int axis = shape.length - 1, rest = part; axis >= 0; axis--) {
                int size = axis == time ? 1 : shape[axis];
                index[axis] = axis == time ? ":" : Integer.toString(rest % size + (matlab ? 1 : 0));
                offset += rest % size * strides[axis];
                rest /= size;
            }
            int start = offset;
            double[] values = new double[length];
            Arrays.setAll(values, n -> element.applyAsDouble(start + n * stride));
            String place = (matlab ? "(" : "[") + String.join(",", index) + (matlab ? ")" : "]");
            parts.add(new NamedSamples(count == length ? name : name + place, values));
        }
        return parts;
    }
}
