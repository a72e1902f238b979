package lipsam.io.sound;

import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer.Info;
import javax.sound.sampled.TargetDataLine;
import lipsam.core.InputException;
import lipsam.core.Threads;

/** One of the system's audio inputs. */
record SoundCardInput(Info device) implements Microphone {
    /** In order of preference. Headsets offer only the low ones. */
    private static final int[] RATES = {48_000, 44_100, 16_000, 8000};

    private static final int MOST_CHANNELS = 2;
    private static final int POLL_MILLISECONDS = 10;
    /** A device that delivers nothing for this long has been unplugged. */
    private static final int PATIENCE_MILLISECONDS = 3000;

    static List<Microphone> all() {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(device -> AudioSystem.getMixer(device).isLineSupported(new Line.Info(TargetDataLine.class)))
                .<Microphone>map(SoundCardInput::new)
                .toList();
    }

    @Override
    public String name() {
        return device.getName();
    }

    @Override
    public Stream open() {
        InputException refusal = new InputException(name() + " cannot be opened. Another program may be holding it,"
                + " or the workbench may lack permission: look under Microphone in the system's privacy settings.");
        for (int rate : RATES) {
            for (int channels = 1; channels <= MOST_CHANNELS; channels++) {
                AudioFormat format = new AudioFormat(rate, Short.SIZE, channels, true, false);
                try {
                    TargetDataLine line = AudioSystem.getTargetDataLine(format, device);
                    // A second of buffer outlasts a pause of this program, which would otherwise lose samples.
                    line.open(format, rate * format.getFrameSize());
                    line.start();
                    return new OpenLine(line, rate, channels);
                } catch (LineUnavailableException | IllegalArgumentException | SecurityException fault) {
                    refusal.addSuppressed(fault);
                }
            }
        }
        throw refusal;
    }

    private record OpenLine(TargetDataLine line, int rate, int channels) implements Stream {
        /** Asks only for what has arrived, since a waiting line cannot be interrupted. */
        @Override
        public int read(byte[] bytes) {
            int frameBytes = Short.BYTES * channels;
            for (int waited = 0; waited < PATIENCE_MILLISECONDS; waited += POLL_MILLISECONDS) {
                int frames = Math.min(bytes.length, line.available()) / frameBytes;
                if (frames > 0) {
                    return Math.max(0, line.read(bytes, 0, frames * frameBytes));
                }
                Threads.sleep(POLL_MILLISECONDS);
            }
            return 0;
        }

        @Override
        public void close() {
            line.close();
        }
    }
}
