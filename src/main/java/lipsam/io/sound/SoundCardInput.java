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
                    return new OpenLine(line, name(), LineGuard.PATIENCE_MILLISECONDS);
                } catch (LineUnavailableException | IllegalArgumentException | SecurityException fault) {
                    refusal.addSuppressed(fault);
                }
            }
        }
        throw refusal;
    }

    /** A line that has been opened and started. */
    static final class OpenLine implements Stream {
        private static final int POLL_MILLISECONDS = 10;
        /** A working device delivers every 20 ms or so. */
        private static final int MOST_POLLS = 8;

        private final TargetDataLine line;
        private final LineGuard guard;

        OpenLine(TargetDataLine line, String device, long patienceMilliseconds) {
            this.line = line;
            guard = new LineGuard(
                    line,
                    "The microphone “" + device + "” stopped recording. Check that it is connected, and try again.",
                    patienceMilliseconds);
        }

        @Override
        public int rate() {
            return Math.round(line.getFormat().getSampleRate());
        }

        @Override
        public int channels() {
            return line.getFormat().getChannels();
        }

        /**
         * Asks for what has arrived, since a line that has to wait looks again only after a quarter of its buffer. If
         * nothing arrives it asks for a frame all the same: only a read tells a lost device from a slow one.
         */
        @Override
        public int read(byte[] bytes) {
            int frameBytes = Short.BYTES * channels();
            int arrived = guard.call(line::available);
            for (int poll = 0; poll < MOST_POLLS && arrived < frameBytes; poll++) {
                Threads.sleep(POLL_MILLISECONDS);
                arrived = guard.call(line::available);
            }
            int count = frameBytes * Math.max(1, Math.min(bytes.length, arrived) / frameBytes);
            guard.transfer(count, () -> line.read(bytes, 0, count));
            return count;
        }

        @Override
        public void close() {
            guard.close();
        }
    }
}
