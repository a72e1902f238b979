package lipsam.chart;

/**
 * Where a chart's axes lie in its drawing, in the drawing's units.
 *
 * @param tickSize the size of the type on them
 */
public record Placement(double left, double top, double width, double height, Scale x, Scale y, double tickSize) {
    public boolean contains(double across, double down) {
        return across >= left && across <= left + width && down >= top && down <= top + height;
    }

    public double toX(double across) {
        return x.valueAt(Math.max(0, Math.min(1, (across - left) / width)));
    }

    public double toY(double down) {
        return y.valueAt(Math.max(0, Math.min(1, 1 - (down - top) / height)));
    }

    public double across(double value) {
        return left + width * x.share(value);
    }

    public double down(double value) {
        return top + height * (1 - y.share(value));
    }
}
