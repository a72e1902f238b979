package lipsam.signal;

/**
 * How an STFT cuts a signal into frames.
 *
 * @param window samples in a frame: a power of two, and at least twice the hop
 * @param hop samples from one frame to the next; it divides the window
 */
public record Framing(int window, int hop) {
    /** The paper's, at {@link Signals#RATE}. The networks know no other. */
    public static final Framing PAPER = new Framing(256, 128);

    /** Half overlap, with the window that lasts most nearly as long as the paper's 32 ms. */
    public static Framing likePaperAt(int rate) {
        double octaves = Math.log(rate / (double) Signals.RATE) / Math.log(2);
        int window = Math.max(16, (int) Math.scalb((double) PAPER.window, (int) Math.round(octaves)));
        return new Framing(window, window / 2);
    }

    public int bins() {
        return window / 2 + 1;
    }

    /** How many frames cover each sample. */
    public int overlap() {
        return window / hop;
    }

    public double hertz(int bin, int rate) {
        return bin * (double) rate / window;
    }
}
