package lipsam.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Sun and NeXT audio. */
final class AuDecoder {
    private AuDecoder() {}

    /** Returns false, before any samples, if they are compressed. */
    static boolean decode(ByteReader in, AudioSink sink) throws IOException {
        ByteOrder order = in.tag().equals(".snd") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.setOrder(order);
        long start = in.unsignedInt();
        long size = in.unsignedInt();
        ByteBuffer fields = in.fields(12);
        int code = fields.getInt(0);
        Pcm pcm = switch (code) {
            case 1 -> new Pcm(Pcm.Coding.MU_LAW, 1, order);
            case 2, 3, 4, 5 -> new Pcm(Pcm.Coding.SIGNED, code - 1, order);
            case 6, 7 -> new Pcm(Pcm.Coding.FLOAT, code == 6 ? Float.BYTES : Double.BYTES, order);
            case 27 -> new Pcm(Pcm.Coding.A_LAW, 1, order);
            default -> null;
        };
        if (pcm == null) {
            return false;
        }
        if (start < in.position()) {
            throw Refusals.damaged("its samples are said to start inside its header");
        }
        in.moveTo(start);
        pcm.decode(
                in,
                "AU",
                fields.getInt(4),
                fields.getInt(8),
                size == 0 || size == 0xFFFFFFFFL ? Pcm.TO_THE_END : size,
                sink);
        return true;
    }
}
