package lipsam.screen.restore;

import lipsam.signal.Span;

/** A stretch of the excerpt, as shares of its length. */
public record Zoom(double from, double to) {
    public static final Zoom WHOLE = new Zoom(0, 1);

    private static final double NARROWEST_SECONDS = 0.004;

    /** Keeps the time under the pointer, at {@code anchor} of the way across, where it is. */
    public Zoom scaled(double factor, double anchor, double excerptSeconds) {
        double width = Math.min(1, Math.max(NARROWEST_SECONDS / excerptSeconds, (to - from) * factor));
        double left = Math.max(0, Math.min(1 - width, from + anchor * (to - from - width)));
        return new Zoom(left, left + width);
    }

    Span within(int frames) {
        int start = Math.min(frames - 1, (int) (from * frames));
        return new Span(start, Math.min(frames, Math.max(start + 1, (int) Math.ceil(to * frames))));
    }
}
