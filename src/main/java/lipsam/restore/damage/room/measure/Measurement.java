package lipsam.restore.damage.room.measure;

import java.util.List;
import lipsam.signal.Audio;

/**
 * A room's impulse response, as measured from a take of a sweep.
 *
 * @param response at the take's rate, with a channel for each that heard the sweep
 * @param decay of the clearest channel, up to 4 kHz
 * @param snrDb how far the response is estimated to lie above the noise left in it
 * @param delaySeconds how much later a sound comes in the take than in the sweep file convolved with the response
 * @param drift the share by which the recorder's clock ran fast; NaN if the take does not tell
 */
public record Measurement(
        Audio response,
        Decay decay,
        double snrDb,
        double delaySeconds,
        double drift,
        List<String> notes,
        List<String> warnings) {
    public static final String SCOPE = "A measured response holds only for that loudspeaker, microphone and place."
            + " It will not clean a voice from elsewhere in the room.";
}
