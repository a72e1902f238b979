package lipsam.io.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.core.Threads;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** Makes one take on the calling thread. Interrupting that thread abandons the take. */
public final class Recorder {
    /** Wireless loudspeakers play up to a second or so late. */
    private static final double LATENCY_SECONDS = 1.5;

    private static final int BLOCKS_PER_SECOND = 20;
    private static final float FULL_SCALE = 32_768;

    private final Microphone microphone;
    private final Consumer<Level> meter;
    private final BooleanSupplier finished;

    /**
     * What a level meter shows.
     *
     * @param done the share of the take that has been recorded
     * @param peak of the last block, where full scale is 1
     * @param clipped whether any sample so far has reached full scale
     */
    public record Level(double done, double peak, boolean clipped) {
        public static final Level NONE = new Level(0, 0, false);
    }

    /**
     * Mono: of a device that records only in stereo, the louder channel.
     *
     * @param loss why it ended early, if the microphone was lost
     */
    public record Take(Audio audio, Optional<InputException> loss) {}

    /** @param finished whether the take is to end early, and be kept */
    public Recorder(Microphone microphone, Consumer<Level> meter, BooleanSupplier finished) {
        this.microphone = microphone;
        this.meter = meter;
        this.finished = finished;
    }

    /** What was recorded before the microphone was lost is kept. */
    public Take take(double mostSeconds) {
        try (Microphone.Stream stream = microphone.open()) {
            return read(stream, mostSeconds, () -> {});
        }
    }

    /** Plays a mono sound at its own level, and records until it has been heard. Losing either device ends both. */
    public Audio takeOf(Audio sound, SoundSystem system) {
        try (Speaker speaker = system.steadySpeaker(sound.rate());
                Microphone.Stream stream = microphone.open()) {
            FutureTask<Boolean> playing = new FutureTask<>(() -> play(sound, speaker), true);
            Threads.named("lipsam-play").newThread(playing).start();
            try {
                Take take = read(stream, sound.seconds() + LATENCY_SECONDS, () -> {
                    if (playing.isDone()) {
                        await(playing);
                    }
                });
                if (take.loss().isPresent()) {
                    throw take.loss().get();
                }
                return take.audio();
            } finally {
                playing.cancel(true);
            }
        }
    }

    private static void await(Future<?> playing) {
        try {
            playing.get();
        } catch (ExecutionException fault) {
            throw fault.getCause() instanceof InputException loss ? loss : new IllegalStateException(fault);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static void play(Audio sound, Speaker speaker) {
        for (Span block : new Span(0, sound.frames()).split(sound.rate() / BLOCKS_PER_SECOND)) {
            Cancellation.check();
            ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * block.length()).order(ByteOrder.LITTLE_ENDIAN);
            for (double sample : sound.read(0, block.start(), block.end())) {
                bytes.putShort((short) Math.round(Short.MAX_VALUE * sample));
            }
            speaker.write(bytes.array(), bytes.position());
        }
        speaker.drain();
    }

    /** @param check called for each block, and may abandon the take by throwing */
    private Take read(Microphone.Stream stream, double mostSeconds, Runnable check) {
        int most = (int) (mostSeconds * stream.rate());
        float[][] channels = new float[stream.channels()][most];
        byte[] block = new byte[Short.BYTES * channels.length * (stream.rate() / BLOCKS_PER_SECOND)];
        boolean clipped = false;
        int frames = 0;
        Optional<InputException> loss = Optional.empty();
        do {
            Cancellation.check();
            check.run();
            ByteBuffer bytes = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
            try {
                bytes.limit(stream.read(block));
            } catch (InputException lost) {
                loss = Optional.of(lost);
                break;
            }
            int peak = 0;
            for (; bytes.hasRemaining() && frames < most; frames++) {
                for (float[] channel : channels) {
                    short sample = bytes.getShort();
                    channel[frames] = sample / FULL_SCALE;
                    peak = Math.max(peak, Math.abs(sample));
                }
            }
            clipped |= peak >= Short.MAX_VALUE;
            meter.accept(new Level(frames / (double) most, peak / FULL_SCALE, clipped));
        } while (frames < most && !finished.getAsBoolean());
        Audio take = new Audio(stream.rate(), channels).excerpt(0, frames);
        // Where permission is denied, macOS and Windows may deliver zeros instead of an error.
        if (take.peak() == 0) {
            throw loss.orElseGet(
                    () -> new InputException(
                            microphone.name() + " recorded only silence. It may be muted,"
                                    + " or the workbench may lack permission: look under Microphone in the system's privacy settings."));
        }
        return new Take(take.channel(take.loudestChannel()), loss);
    }
}
