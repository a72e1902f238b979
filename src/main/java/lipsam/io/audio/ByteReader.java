package lipsam.io.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import lipsam.core.Cancellation;
import lipsam.io.Source;

/** Reads the fields of a header from a stream, keeping count of its place. */
final class ByteReader implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final Source source;
    private BufferedInputStream in;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long position;

    ByteReader(Source source) throws IOException {
        this.source = source;
        in = new BufferedInputStream(source.open(), BUFFER);
    }

    void setOrder(ByteOrder newOrder) {
        order = newOrder;
    }

    ByteOrder order() {
        return order;
    }

    long position() {
        return position;
    }

    /** The bytes that are sure to follow: 0 if the size is unknown. */
    long knownRemaining() throws IOException {
        return Math.max(0, source.size() - position);
    }

    /** The rest, for a library to decode. */
    InputStream stream() {
        return in;
    }

    /** A second reader at the same place. */
    ByteReader another() throws IOException {
        ByteReader other = new ByteReader(source);
        other.moveTo(position);
        return other;
    }

    /** The source as a file, with its bytes from {@code start} on in their places. A pipe is copied to a scratch file. */
    FileChannel randomAccess(long start) throws IOException {
        if (source instanceof Source.UserFile file && file.canBeReadAgain()) {
            return FileChannel.open(file.path());
        }
        if (start < position) {
            throw Refusals.unsupported("compressed samples in a pipe", "Save it to a file first.");
        }
        FileChannel copy = Scratch.open(Scratch.systemFolder());
        try {
            in.transferTo(Channels.newOutputStream(copy.position(start)));
        } catch (IOException fault) {
            copy.close();
            throw fault;
        }
        return copy;
    }

    /** The next bytes, or as many as there are, one character each and without consuming them. */
    String peek(int count) throws IOException {
        in.mark(count);
        String text = new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
        in.reset();
        return text;
    }

    /** @throws EOFException if the stream ends first */
    ByteBuffer fields(int count) throws IOException {
        byte[] bytes = new byte[count];
        if (fill(bytes, count) < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    String tag() throws IOException {
        return new String(fields(4).array(), StandardCharsets.ISO_8859_1);
    }

    long unsignedInt() throws IOException {
        return Integer.toUnsignedLong(fields(4).getInt());
    }

    int fill(byte[] bytes, int count) throws IOException {
        int read = in.readNBytes(bytes, 0, count);
        position += read;
        return read;
    }

    /** Going back opens the source again. Going forward reads, since a pipe cannot skip. */
    void moveTo(long target) throws IOException {
        if (target < position) {
            in.close();
            in = new BufferedInputStream(source.open(), BUFFER);
            position = 0;
        }
        while (position < target) {
            Cancellation.check();
            fields((int) Math.min(BUFFER, target - position));
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
