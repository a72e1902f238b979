package lipsam.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Writes 32-bit float WAV, whose samples cannot clip. */
public final class WavWriter {
    private static final int HEADER_BYTES = 58;
    private static final int FRAMES_PER_BLOCK = 4096;

    private WavWriter() {}

    /** Mono, at the paper's rate. */
    public static void write(Path file, double[] samples) {
        write(file, Audio.mono(Signals.RATE, samples), 1);
    }

    /**
     * At its own rate, with every channel.
     *
     * @param gain what every sample is multiplied by
     */
    public static void write(Path file, Audio audio, double gain) {
        if (!Double.isFinite(audio.peak())) {
            throw new InputException(
                    "Cannot write " + file + ": the signal has overflowed. Choose parameters with a guarantee.");
        }
        AtomicFile.write(file, out -> {
            out.write(header(audio));
            ByteBuffer block = ByteBuffer.allocate(FRAMES_PER_BLOCK * audio.channelCount() * Float.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (Span span : new Span(0, audio.frames()).split(FRAMES_PER_BLOCK)) {
                block.clear();
                for (int frame = span.start(); frame < span.end(); frame++) {
                    for (float[] channel : audio.channels()) {
                        block.putFloat((float) (gain * channel[frame]));
                    }
                }
                out.write(block.array(), 0, block.position());
            }
        });
    }

    private static byte[] header(Audio audio) {
        int frameBytes = Float.BYTES * audio.channelCount();
        int size = frameBytes * audio.frames();
        ByteBuffer wav = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii("RIFF"))
                .putInt(HEADER_BYTES - 8 + size)
                .put(ascii("WAVEfmt "))
                .putInt(18);
        wav.putShort((short) 3).putShort((short) audio.channelCount());
        wav.putInt(audio.rate()).putInt(frameBytes * audio.rate());
        wav.putShort((short) frameBytes).putShort((short) Float.SIZE).putShort((short) 0);
        wav.put(ascii("fact")).putInt(4).putInt(audio.frames());
        return wav.put(ascii("data")).putInt(size).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
