package lipsam.io.sound;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import lipsam.core.InputException;

/** The system's default audio output. */
public final class SoundCard implements Speaker {
    private static final int BUFFERS_PER_SECOND = 10;

    private final SourceDataLine line;

    /** @throws InputException if there is no output, or it is in use */
    public SoundCard(int rate, int channels) {
        AudioFormat format = new AudioFormat(rate, Short.SIZE, channels, true, false);
        try {
            line = AudioSystem.getSourceDataLine(format);
            line.open(format, Math.max(1, rate / BUFFERS_PER_SECOND) * format.getFrameSize());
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
