package lipsam.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Builds WAV files chunk by chunk, in forms that the product's own writer never makes. */
final class Wav {
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 20);

    Wav(String magic) {
        bytes.order(magic.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        tag(magic).putInt(-1);
        tag("WAVE");
    }

    Wav format(int code, int channels, int rate, int bits, boolean extensible) {
        tag("fmt ")
                .putInt(extensible ? 40 : 16)
                .putShort((short) (extensible ? 0xFFFE : code))
                .putShort((short) channels)
                .putInt(rate)
                .putInt(rate * channels * bits / 8)
                .putShort((short) (channels * bits / 8))
                .putShort((short) bits);
        if (extensible) {
            bytes.putShort((short) 22)
                    .putShort((short) bits)
                    .putInt(0)
                    .putInt(code)
                    .put(new byte[12]);
        }
        return this;
    }

    Wav plain() {
        return format(1, 1, 8000, 16, false);
    }

    Wav chunk(String name, int size) {
        return chunk(name, new byte[size]);
    }

    Wav chunk(String name, byte[] content) {
        tag(name).putInt(content.length).put(content).put(new byte[content.length % 2]);
        return this;
    }

    Wav longSizes(long dataSize) {
        tag("ds64").putInt(28).putLong(0).putLong(dataSize).putLong(0).putInt(0);
        return this;
    }

    Wav data(int claimedSize, Consumer<ByteBuffer> samples) {
        samples.accept(tag("data").putInt(claimedSize));
        return this;
    }

    byte[] bytes() {
        byte[] all = new byte[bytes.position()];
        bytes.get(0, all);
        return all;
    }

    private ByteBuffer tag(String name) {
        return bytes.put(name.getBytes(StandardCharsets.US_ASCII));
    }
}
