package lipsam.io.audio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Writes WAV, as RF64 (EBU Tech 3306) where it is larger than the 4 GB that plain WAV can count. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here has a whole array of its own.
public final class WavWriter implements Encoder {
    private static final long MOST_BYTES = 0xFFFFFFFEL;
    private static final int FRAMES_PER_BLOCK = 4096;
    private static final int EXTENSIBLE = 0xFFFE;
    /** What follows the codec's number in the identifier of a sub-format. */
    private static final byte[] SUB_FORMAT = HexFormat.of().parseHex("00001000800000aa00389b71");

    private final OutputStream out;
    private final Plan plan;
    private final Quantiser quantiser;
    private final ByteBuffer buffer;

    WavWriter(OutputStream out, Plan plan) throws IOException {
        this.out = out;
        this.plan = plan;
        quantiser = new Quantiser(plan.bits());
        buffer = little(FRAMES_PER_BLOCK * frameBytes(plan));
        out.write(header(plan));
    }

    /** Mono, at the paper's rate. */
    public static void write(Path file, double[] samples) {
        write(file, Audio.mono(Signals.RATE, samples), 1);
    }

    /**
     * As 32-bit float, whatever the file is called.
     *
     * @param gain what every sample is multiplied by
     */
    public static void write(Path file, Audio audio, double gain) {
        new AudioOutput(file, OutputFormat.WAV, FLOAT).write(Track.of(audio), Tags.NONE, gain, note -> {}, share -> {});
    }

    @Override
    public void write(Audio block) throws IOException {
        for (Span span : new Span(0, block.frames()).split(FRAMES_PER_BLOCK)) {
            buffer.clear();
            for (int frame = span.start(); frame < span.end(); frame++) {
                for (float[] channel : block.channels()) {
                    put(channel[frame]);
                }
            }
            out.write(buffer.array(), 0, buffer.position());
        }
    }

    @Override
    public void finish() throws IOException {
        if (plan.frames() * frameBytes(plan) % 2 == 1) {
            out.write(0);
        }
    }

    private void put(float sample) {
        if (plan.bits() == FLOAT) {
            buffer.putFloat(sample);
            return;
        }
        int value = quantiser.round(sample);
        buffer.putShort((short) value);
        if (plan.bits() == 24) {
            buffer.put((byte) (value >> 16));
        }
    }

    /** All that comes before the samples. */
    static byte[] header(Plan plan) {
        long dataBytes = plan.frames() * frameBytes(plan);
        ByteArrayOutputStream chunks = new ByteArrayOutputStream();
        chunks.writeBytes(WavChunks.chunk("fmt ", format(plan)));
        if (plan.bits() == FLOAT) {
            chunks.writeBytes(WavChunks.chunk(
                    "fact",
                    little(4).putInt((int) Math.min(plan.frames(), 0xFFFFFFFFL)).array()));
        }
        chunks.writeBytes(WavChunks.write(plan.tags()));
        long riffBytes = 4 + chunks.size() + 8 + dataBytes + dataBytes % 2;
        boolean large = riffBytes > MOST_BYTES;
        ByteBuffer sizes = little(28);
        sizes.putLong(riffBytes + 8 + sizes.capacity()).putLong(dataBytes).putLong(plan.frames());
        byte[] longSizes = large ? WavChunks.chunk("ds64", sizes.array()) : new byte[0];
        return little(12 + longSizes.length + chunks.size() + 8)
                .put(ascii(large ? "RF64" : "RIFF"))
                .putInt(large ? -1 : (int) riffBytes)
                .put(ascii("WAVE"))
                .put(longSizes)
                .put(chunks.toByteArray())
                .put(ascii("data"))
                .putInt(large ? -1 : (int) dataBytes)
                .array();
    }

    /** The extensible form is used only to name speakers, since simple readers know only the plain one. */
    private static byte[] format(Plan plan) {
        boolean extensible = !plan.tags().hasPlainLayout();
        int code = plan.bits() == FLOAT ? 3 : 1;
        ByteBuffer format = little(extensible ? 40 : plan.bits() == FLOAT ? 18 : 16);
        format.putShort((short) (extensible ? EXTENSIBLE : code)).putShort((short) plan.channels());
        format.putInt(plan.rate()).putInt(frameBytes(plan) * plan.rate());
        format.putShort((short) frameBytes(plan)).putShort((short) plan.bits());
        if (extensible) {
            format.putShort((short) 22)
                    .putShort((short) plan.bits())
                    .putInt(plan.tags().speakers());
            format.putInt(code).put(SUB_FORMAT);
        }
        return format.array();
    }

    private static int frameBytes(Plan plan) {
        return plan.bits() / 8 * plan.channels();
    }

    private static ByteBuffer little(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
