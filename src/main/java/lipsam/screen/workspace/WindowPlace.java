package lipsam.screen.workspace;

import java.util.Arrays;
import java.util.Optional;
import lipsam.core.Numbers;

/** Where the window stood, in the desktop's pixels. A maximised one keeps the place that it would go back to. */
public record WindowPlace(double x, double y, double width, double height, boolean maximised) {
    private static final int FIELDS = 5;

    static Optional<WindowPlace> parse(String line) {
        double[] numbers = Arrays.stream(line.strip().split("\\s+", -1))
                .flatMapToDouble(word -> Numbers.parse(word).stream())
                .filter(Double::isFinite)
                .toArray();
        return numbers.length == FIELDS
                ? Optional.of(new WindowPlace(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4] != 0))
                : Optional.empty();
    }

    String line() {
        return Numbers.format("%.0f %.0f %.0f %.0f %d\n", x, y, width, height, maximised ? 1 : 0);
    }

    /** Shrunk and moved until all of it lies in an area, since the desktop may have changed. */
    public WindowPlace within(double left, double top, double areaWidth, double areaHeight) {
        double newWidth = Math.min(width, areaWidth);
        double newHeight = Math.min(height, areaHeight);
        return new WindowPlace(
                Math.max(left, Math.min(x, left + areaWidth - newWidth)),
                Math.max(top, Math.min(y, top + areaHeight - newHeight)),
                newWidth,
                newHeight,
                maximised);
    }
}
