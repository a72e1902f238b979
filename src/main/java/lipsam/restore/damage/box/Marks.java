package lipsam.restore.damage.box;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import lipsam.restore.damage.Damage;
import lipsam.signal.Span;

/**
 * The damaged samples of a recording.
 *
 * @param boxes one for each channel
 * @param summary what was found, in a sentence
 * @param window the STFT window that suits their repair. Choosing it takes a moment.
 * @param distrusted a channel's samples with some other damage. They are solved for in the same box, as if lost, but come out
 *     as they were recorded. They are looked for only when a repair starts.
 * @param details what a screen can draw, besides the samples themselves
 */
public record Marks(
        List<Box> boxes,
        String summary,
        IntSupplier window,
        IntFunction<List<Span>> distrusted,
        Damage.Details details) {
    public Marks(List<Box> boxes, String summary, IntSupplier window) {
        this(boxes, summary, window, channel -> List.of(), new Damage.Details() {});
    }
}
