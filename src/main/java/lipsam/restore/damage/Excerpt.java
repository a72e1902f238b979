package lipsam.restore.damage;

import lipsam.signal.Audio;
import lipsam.signal.Span;

/**
 * The part of a longer sound that is restored.
 *
 * @param audio that part, as any earlier repairs have left it
 * @param origin when {@code whole} starts, in seconds, if it is itself one block of a long recording
 */
public record Excerpt(Audio whole, Span span, Audio audio, double origin) {
    public static Excerpt of(Audio whole) {
        return of(whole, new Span(0, whole.frames()));
    }

    public static Excerpt of(Audio whole, Span span) {
        return new Excerpt(whole, span, whole.excerpt(span.start(), span.end()), 0);
    }

    public static Excerpt block(Audio audio, double origin) {
        return new Excerpt(audio, new Span(0, audio.frames()), audio, origin);
    }

    /** That part before any repair. */
    public Audio recorded() {
        return whole.excerpt(span.start(), span.end());
    }

    public Excerpt mended(Audio result) {
        return new Excerpt(whole, span, result, origin);
    }

    /** When the excerpt starts in the recording, in seconds. */
    public double startTime() {
        return origin + span.start() / (double) whole.rate();
    }
}
