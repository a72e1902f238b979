package lipsam.restore.damage;

import lipsam.io.Source;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/**
 * The part of an input file that is restored.
 *
 * @param whole the file, as the damage works on it
 * @param storedRate the rate in the file, from which {@code whole} may have been resampled
 * @param storedChannels how many channels the file has
 */
public record Excerpt(Source source, Audio whole, Span span, int storedRate, int storedChannels) {
    public Audio audio() {
        return whole.excerpt(span.start(), span.end());
    }

    public Excerpt withWhole(Audio changed) {
        return new Excerpt(source, changed, span, storedRate, storedChannels);
    }

    /** All of some other sound that stands for this excerpt. */
    public Excerpt of(Audio other) {
        return new Excerpt(source, other, new Span(0, other.frames()), storedRate, storedChannels);
    }

    /** When the excerpt starts in the file, in seconds. */
    public double startTime() {
        return span.start() / (double) whole.rate();
    }
}
