package lipsam.playback;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import lipsam.core.InputException;
import lipsam.signal.Signals;

/** The system's default audio output. */
public final class SoundCard implements Speaker {
    private static final AudioFormat FORMAT = new AudioFormat(Signals.RATE, Short.SIZE, 1, true, false);
    private static final int BUFFER_BYTES = 2 * Signals.RATE / 10;

    private final SourceDataLine line;

    /** @throws InputException if there is no output, or it is in use */
    public SoundCard() {
        try {
            line = AudioSystem.getSourceDataLine(FORMAT);
            line.open(FORMAT, BUFFER_BYTES);
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException fault) {
            throw new InputException(
                    "There is no audio output, or another program is holding it. You can still export the result as WAV.",
                    fault);
        }
        line.start();
    }

    @Override
    public void write(byte[] bytes, int count) {
        line.write(bytes, 0, count);
    }

    @Override
    public void drain() {
        line.drain();
    }

    @Override
    public void close() {
        line.close();
    }
}
