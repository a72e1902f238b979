package lipsam.io.sound;

import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import lipsam.core.InputException;

/** The system's default audio output. */
final class SoundCard implements Speaker {
    /** A switch or a seek is heard once the buffer has played, so it must be short. */
    static final double QUICK_BUFFER_SECONDS = 0.1;

    /** Outlasts a pause of this program. A waiting line looks at its device four times in a buffer, which limits it. */
    static final double STEADY_BUFFER_SECONDS = 0.5;

    private final SourceDataLine line;
    private final LineGuard guard;

    /** @param line open and started */
    SoundCard(SourceDataLine line, String device, long patienceMilliseconds) {
        this.line = line;
        guard = new LineGuard(
                line,
                "The audio output “" + device + "” stopped playing. Check that it is connected, and try again.",
                patienceMilliseconds);
    }

    /** @throws InputException if there is no output, or it is in use */
    static Speaker open(int rate, int channels, double bufferSeconds) {
        AudioFormat format = new AudioFormat(rate, Short.SIZE, channels, true, false);
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format);
            line.open(format, (int) Math.ceil(bufferSeconds * rate) * format.getFrameSize());
            line.start();
            return new SoundCard(line, deviceOf(line), LineGuard.PATIENCE_MILLISECONDS);
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException fault) {
            throw new InputException(
                    "There is no audio output, or another program is holding it. You can still export the result as WAV.",
                    fault);
        }
    }

    /** Asked now, since a device that is lost is no longer listed. */
    private static String deviceOf(SourceDataLine line) {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(device -> Arrays.asList(AudioSystem.getMixer(device).getSourceLines())
                        .contains(line))
                .map(device -> device.getName())
                .findFirst()
                .orElse("default");
    }

    @Override
    public void write(byte[] bytes, int count) {
        guard.transfer(count, () -> line.write(bytes, 0, count));
    }

    @Override
    public void drain() {
        guard.call(() -> {
            line.drain();
            return 0;
        });
    }

    @Override
    public void close() {
        guard.close();
    }
}
