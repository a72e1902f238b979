package lipsam.io.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import com.jcraft.jorbis.SurroundMapping;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import lipsam.core.Cancellation;
import org.jspecify.annotations.Nullable;

/** Ogg Vorbis through JOrbis itself, since its Java Sound wrapper loses clips shorter than a second. */
final class VorbisDecoder {
    private static final int HEADER_PACKETS = 3;
    private static final int READ_BYTES = 4096;
    /** By channel count: where Vorbis stores each channel of WAV's order, which is left, right, centre, bass, rear. */
    private static final Map<Integer, int[]> STORED_AT = Map.of(
            3, new int[] {0, 2, 1},
            5, new int[] {0, 2, 1, 3, 4},
            6, new int[] {0, 2, 1, 5, 3, 4},
            7, new int[] {0, 2, 1, 6, 5, 3, 4},
            8, new int[] {0, 2, 1, 7, 5, 6, 3, 4});

    static {
        SurroundMapping.install();
    }

    private final ByteReader in;
    private final AudioSink sink;
    private final SyncState sync = new SyncState();
    private final StreamState stream = new StreamState();
    private final Page page = new Page();
    private final Info info = new Info();
    private final Comment comment = new Comment();
    private final DspState synthesis = new DspState();
    private @Nullable Block block;
    private int packets;
    private long frames;

    private VorbisDecoder(ByteReader in, AudioSink sink) {
        this.in = in;
        this.sink = sink;
        sync.init();
        info.init();
        comment.init();
    }

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        new VorbisDecoder(in, sink).readPages();
    }

    private void readPages() throws IOException {
        if (!nextPage()) {
            throw new EOFException();
        }
        stream.init(page.serialno());
        do {
            if (stream.pagein(page) == 0) {
                readPackets();
                if (page.eos() != 0) {
                    if (nextPage()) {
                        sink.warn("it chains several streams, and only the first was read.");
                    }
                    return;
                }
            }
        } while (!sink.isFull() && nextPage());
        if (!sink.isFull()) {
            sink.warn(Refusals.CUT_OFF);
        }
    }

    private boolean nextPage() throws IOException {
        byte[] bytes = new byte[READ_BYTES];
        while (sync.pageout(page) != 1) {
            Cancellation.check();
            int count = in.fill(bytes, bytes.length);
            if (count == 0) {
                return false;
            }
            int at = sync.buffer(count);
            System.arraycopy(bytes, 0, sync.data, at, count);
            sync.wrote(count);
        }
        return true;
    }

    private void readPackets() {
        Packet packet = new Packet();
        for (int found = stream.packetout(packet); found != 0; found = stream.packetout(packet)) {
            if (found < 0) {
                throw Refusals.damaged("a page near sample " + frames + " fails its checksum");
            }
            if (block == null) {
                readHeader(packet);
            } else if (block.synthesis(packet) == 0) {
                synthesis.synthesis_blockin(block);
                emit();
            }
        }
    }

    private void readHeader(Packet packet) {
        // The library allocates whatever the comments claim, so it is shown an empty list of them.
        if (packets == 1) {
            packet.packet_base = "\3vorbis\0\0\0\0\0\0\0\0\1".getBytes(StandardCharsets.US_ASCII);
            packet.packet = 0;
            packet.bytes = packet.packet_base.length;
        }
        if (info.synthesis_headerin(comment, packet) < 0) {
            throw Refusals.undecodable("Ogg Vorbis");
        }
        if (++packets == HEADER_PACKETS) {
            sink.begin(new AudioFormat("Ogg Vorbis", info.rate, info.channels, 0));
            synthesis.synthesis_init(info);
            block = new Block(synthesis);
        }
    }

    private void emit() {
        float[][][] channels = new float[1][][];
        int[] starts = new int[info.channels];
        int ready = synthesis.synthesis_pcmout(channels, starts);
        // The last page's position says where the audio ends within its last block.
        int count = page.eos() == 0 || page.granulepos() < 0
                ? ready
                : (int) Math.max(0, Math.min(ready, page.granulepos() - frames));
        double[] samples = new double[count * info.channels];
        int[] order = STORED_AT.get(info.channels);
        Arrays.setAll(samples, i -> {
            int channel = order == null ? i % info.channels : order[i % info.channels];
            return channels[0][channel][starts[channel] + i / info.channels];
        });
        synthesis.synthesis_read(ready);
        sink.accept(samples, count);
        frames += count;
    }
}
