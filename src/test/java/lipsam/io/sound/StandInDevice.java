package lipsam.io.sound;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * A sound device whose clock the test drives, under the program's own speaker and microphone. Its lines behave as the
 * JDK's do: they block until the device has moved on, swallow interrupts meanwhile, and on a lost device have nothing
 * available and return a short count. Only closing a line ends its wait.
 */
public final class StandInDevice {
    private static final long ENDLESS = Long.MAX_VALUE / 2;

    public final ByteArrayOutputStream played = new ByteArrayOutputStream();
    public final AtomicInteger opened = new AtomicInteger();
    /** All that had been played, taken as mono, when a sound first reached its end. */
    public final CompletableFuture<Audio> drained = new CompletableFuture<>();

    private final String name;
    private final long patienceMilliseconds;
    /** How many frames the clock has allowed and no line has used. */
    private long credit = ENDLESS;

    private int openLines;
    private int waitingCalls;
    private boolean unplugged;

    /** It takes and gives any amount at once until it is paused, and a pause is never taken for a loss. */
    public StandInDevice(String name) {
        this(name, ENDLESS);
    }

    StandInDevice(String name, long patienceMilliseconds) {
        this.name = name;
        this.patienceMilliseconds = patienceMilliseconds;
    }

    public synchronized void pause() {
        credit = 0;
    }

    public synchronized void advance(int frames) {
        credit += frames;
        notifyAll();
    }

    public synchronized void unplug() {
        unplugged = true;
        notifyAll();
    }

    public synchronized boolean isOpen() {
        return openLines > 0;
    }

    public synchronized boolean isWaitedOn() {
        return waitingCalls > 0;
    }

    /** All samples that were played, where full scale is 1. */
    public double[] heard() {
        ShortBuffer samples = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return IntStream.range(0, samples.limit())
                .mapToDouble(i -> samples.get(i) / (double) Short.MAX_VALUE)
                .toArray();
    }

    public Speaker speaker(int rate, int channels) {
        return new SoundCard(
                new Line(rate, channels, () -> new double[0]).as(SourceDataLine.class), name, patienceMilliseconds);
    }

    /** Hears a sound at the paper's rate, and silence after it. */
    public Microphone microphone(Supplier<double[]> sound) {
        return new Microphone() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Stream open() {
                return new SoundCardInput.OpenLine(
                        new Line(Signals.RATE, 1, sound).as(TargetDataLine.class), name, patienceMilliseconds);
            }
        };
    }

    private final class Line {
        private final StandInDevice device = StandInDevice.this;
        private final AudioFormat format;
        private final Supplier<double[]> sound;
        private double[] samples;
        private int position;
        private boolean closed;

        Line(int rate, int channels, Supplier<double[]> sound) {
            format = new AudioFormat(rate, Short.SIZE, channels, true, false);
            this.sound = sound;
            opened.incrementAndGet();
            synchronized (device) {
                openLines++;
            }
        }

        <T> T as(Class<T> type) {
            return type.cast(Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {type},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "getFormat" -> format;
                        case "available" -> available();
                        case "write" -> write((byte[]) arguments[0], (int) arguments[2]);
                        case "read" -> read((byte[]) arguments[0], (int) arguments[2]);
                        case "drain" -> drain();
                        case "close" -> close();
                        default -> throw new UnsupportedOperationException(method.getName());
                    }));
        }

        private int available() {
            synchronized (device) {
                return unplugged ? 0 : format.getFrameSize() * (int) Math.min(credit, (long) format.getFrameRate());
            }
        }

        private int write(byte[] bytes, int count) {
            int moved = pass(count);
            played.write(bytes, 0, moved);
            return moved;
        }

        private int read(byte[] bytes, int count) {
            samples = samples == null ? sound.get() : samples;
            int moved = pass(count);
            ByteBuffer out = ByteBuffer.wrap(bytes, 0, moved).order(ByteOrder.LITTLE_ENDIAN);
            for (; out.hasRemaining(); position++) {
                double sample = position < samples.length ? Math.max(-1, Math.min(1, samples[position])) : 0;
                out.putShort((short) Math.round(Short.MAX_VALUE * sample));
            }
            return moved;
        }

        /** The last of the sound needs one more frame of the clock to be heard. */
        private boolean drain() {
            pass(format.getFrameSize());
            return drained.complete(Audio.mono((int) format.getFrameRate(), heard()));
        }

        private boolean close() {
            synchronized (device) {
                openLines -= closed ? 0 : 1;
                closed = true;
                device.notifyAll();
                return true;
            }
        }

        /** Waits until the clock allows so many bytes, and returns how many were moved. */
        private int pass(int bytes) {
            int frames = bytes / format.getFrameSize();
            synchronized (device) {
                waitingCalls++;
                while (credit < frames && !closed && !unplugged) {
                    try {
                        device.wait();
                    } catch (InterruptedException swallowed) {
                        // As the JDK's line does.
                    }
                }
                waitingCalls--;
                if (closed || unplugged) {
                    return 0;
                }
                credit -= frames;
                return bytes;
            }
        }
    }
}
