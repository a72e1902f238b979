package lipsam.signal;

/**
 * How an STFT cuts a signal into frames.
 *
 * @param window samples in a frame: with no prime factor above 5, and at least twice the hop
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

    /** The even number nearest to a count of samples that has no prime factor above 5, and so transforms quickly. */
    public static int nearestQuick(double samples) {
        for (int step = 0; ; step++) {
            int half = (int) Math.round(samples / 2) + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            // The twelfth power of 30 is a multiple of every such number below 4096.
            if (half > 0 && (long) Math.pow(30, 12) % half == 0) {
                return 2 * half;
            }
        }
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
