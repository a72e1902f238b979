package lipsam.restore.damage.box;

import java.util.List;
import java.util.function.IntSupplier;
import lipsam.restore.damage.Damage;

/**
 * The damaged samples of a recording.
 *
 * @param boxes one for each channel
 * @param summary what was found, in a sentence
 * @param window the STFT window that suits their repair. Choosing it takes a moment.
 * @param details what a screen can draw, besides the samples themselves
 */
public record Marks(List<Box> boxes, String summary, IntSupplier window, Damage.Details details) {
    public Marks(List<Box> boxes, String summary, IntSupplier window) {
        this(boxes, summary, window, new Damage.Details() {});
    }
}
