package lipsam.cli;

import java.io.PrintWriter;
import java.util.function.DoubleSupplier;
import lipsam.core.Numbers;

/** Shows how far a stage of the work is, and the time left: as a bar on a terminal, and otherwise a line at a time. */
final class Progress {
    private static final int BAR_WIDTH = 24;
    private static final double BAR_SECONDS = 0.1;
    private static final double LINE_SECONDS = 1;
    /** Java is slow at first, so an earlier guess at the time left would be far too long. */
    private static final double FIRST_GUESS_SECONDS = 3;

    private final PrintWriter err;
    private final boolean drawsBar;
    /** In seconds. */
    private final DoubleSupplier clock;

    private String stage = "";
    private double started;
    private double shown;
    private long shownPercent;
    private int drawnLength;

    Progress(PrintWriter err, boolean drawsBar, DoubleSupplier clock) {
        this.err = err;
        this.drawsBar = drawsBar;
        this.clock = clock;
    }

    /** @param share from 0 to 1 */
    void show(String label, double share) {
        double now = clock.getAsDouble();
        boolean begins = !label.equals(stage);
        if (begins) {
            stage = label;
            started = now;
            shown = now;
            shownPercent = -1;
        }
        long percent = (long) (100 * share);
        if (drawsBar ? !begins && now - shown < BAR_SECONDS : now - shown < LINE_SECONDS || percent == shownPercent) {
            return;
        }
        shown = now;
        shownPercent = percent;
        String left = now - started < FIRST_GUESS_SECONDS || share <= 0 || share >= 1
                ? ""
                : ", about " + roughly((now - started) * (1 - share) / share) + " left";
        if (drawsBar) {
            int filled = (int) (BAR_WIDTH * Math.min(1, share));
            draw(label + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + " %" + left);
        } else {
            err.println(label + ": " + percent + " % done" + left);
        }
    }

    /** Takes the bar away, so that a line can be printed in its place. */
    void clear() {
        if (drawnLength > 0) {
            draw("");
            err.print('\r');
            err.flush();
        }
    }

    /** After this, a stage of the same name counts its time anew. */
    void end() {
        clear();
        stage = "";
    }

    /** Such as "40 s", "12 min" or "1 h 05 min". */
    static String roughly(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 90) {
            return (seconds < 10 ? Numbers.format("%.1f", seconds) : Long.toString(Math.round(seconds))) + " s";
        }
        return minutes < 60 ? minutes + " min" : Numbers.format("%d h %02d min", minutes / 60, minutes % 60);
    }

    /** A place in a recording, such as 0:07 or 1:02:30. */
    static String clockTime(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? Numbers.format("%d:%02d", whole / 60, whole % 60)
                : Numbers.format("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** Only a carriage return and spaces, which every console understands. */
    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        err.flush();
        drawnLength = line.length();
    }
}
