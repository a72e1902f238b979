package lipsam.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;
import lipsam.signal.Signals;

/** Writes mono 32-bit float WAV at 8 kHz. Float samples cannot clip. */
public final class WavWriter {
    private static final int HEADER_BYTES = 58;

    private WavWriter() {}

    public static void write(Path file, double[] samples) {
        int size = Float.BYTES * samples.length;
        ByteBuffer wav = ByteBuffer.allocate(HEADER_BYTES + size).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii("RIFF"))
                .putInt(HEADER_BYTES - 8 + size)
                .put(ascii("WAVEfmt "))
                .putInt(18);
        wav.putShort((short) 3).putShort((short) 1).putInt(Signals.RATE).putInt(Float.BYTES * Signals.RATE);
        wav.putShort((short) Float.BYTES).putShort((short) Float.SIZE).putShort((short) 0);
        wav.put(ascii("fact"))
                .putInt(4)
                .putInt(samples.length)
                .put(ascii("data"))
                .putInt(size);
        for (double sample : samples) {
            if (!Float.isFinite((float) sample)) {
                throw new InputException(
                        "Cannot write " + file + ": the signal has overflowed. Choose parameters with a guarantee.");
            }
            wav.putFloat((float) sample);
        }
        AtomicFile.write(file, out -> out.write(wav.array()));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
