package lipsam.io.audio;

import static org.bytedeco.ffmpeg.avformat.AVFormatContext.AVFMT_FLAG_CUSTOM_IO;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_SIZE;
import static org.bytedeco.ffmpeg.global.avformat.avio_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avio_context_free;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EXIT;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_INVALIDDATA;
import static org.bytedeco.ffmpeg.global.avutil.av_free;
import static org.bytedeco.ffmpeg.global.avutil.av_malloc;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import lipsam.core.Cancellation;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.avformat.Write_packet_Pointer_BytePointer_int;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** All that FFmpeg sees of the outside: a stretch of one file that Java has opened. It is never given a name or a URL. */
final class FfmpegIo implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    /** JavaCPP allows only ten callbacks of a kind, so all files share one, and are told apart by an address. */
    private static final Map<Long, FfmpegIo> OPEN = new ConcurrentHashMap<>();

    private static final Read_packet_Pointer_BytePointer_int READ = new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer key, BytePointer bytes, int count) {
            return (int) attempt(key, io -> io.read(bytes.capacity(count).asByteBuffer()));
        }
    };
    private static final Write_packet_Pointer_BytePointer_int WRITE = new Write_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer key, BytePointer bytes, int count) {
            return (int) attempt(key, io -> io.write(bytes.capacity(count).asByteBuffer()));
        }
    };
    private static final Seek_Pointer_long_int SEEK = new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer key, long offset, int whence) {
            return attempt(key, io -> io.seek(offset, whence));
        }
    };

    private interface Access {
        long on(FfmpegIo io) throws IOException;
    }

    private final FileChannel file;
    private final long start;
    private final Pointer key = av_malloc(1);
    private final AVIOContext context;
    private long length;
    private long position;
    private @Nullable IOException fault;

    private FfmpegIo(FileChannel file, long start, long length, boolean writes) {
        this.file = file;
        this.start = start;
        this.length = length;
        OPEN.put(key.address(), this);
        context =
                avio_alloc_context(new BytePointer(av_malloc(BUFFER)), BUFFER, writes ? 1 : 0, key, READ, WRITE, SEEK);
    }

    static FfmpegIo reading(FileChannel file, long start, long end) {
        return new FfmpegIo(file, start, end - start, false);
    }

    static FfmpegIo writing(FileChannel file) {
        return new FfmpegIo(file, 0, 0, true);
    }

    /** Makes this the only input or output of a container, which may then open nothing else. */
    void serve(AVFormatContext container) {
        container.pb(context).flags(container.flags() | AVFMT_FLAG_CUSTOM_IO);
        // No protocol has this name, so a reference to another file or a server is refused.
        av_opt_set(container, "protocol_whitelist", "none", 0);
    }

    /** Passes on the result of a call that read or wrote, unless the file failed meanwhile. */
    int checked(int result) throws IOException {
        Cancellation.check();
        if (fault != null) {
            throw fault;
        }
        return result;
    }

    @Override
    public void close() {
        // FFmpeg may have replaced the buffer.
        av_free(context.buffer());
        avio_context_free(context);
        OPEN.remove(key.address());
        av_free(key);
    }

    /** An exception cannot pass through FFmpeg, so it waits for {@link #checked}. */
    private static long attempt(Pointer key, Access access) {
        FfmpegIo io = Objects.requireNonNull(OPEN.get(key.address()));
        try {
            return access.on(io);
        } catch (IOException failed) {
            io.fault = failed;
            return AVERROR_EXIT;
        }
    }

    private int read(ByteBuffer bytes) throws IOException {
        int wanted = (int) Math.min(bytes.remaining(), length - position);
        int count = position >= length ? 0 : file.read(bytes.limit(wanted), start + position);
        position += Math.max(0, count);
        return count > 0 ? count : AVERROR_EOF;
    }

    private int write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            position += file.write(bytes, start + position);
        }
        length = Math.max(length, position);
        return bytes.limit();
    }

    /** FFmpeg asks either for the size, or for a place as C's fseek does: from the start, from here or from the end. */
    private long seek(long offset, int whence) {
        if ((whence & AVSEEK_SIZE) != 0) {
            return length;
        }
        long target = offset
                + switch (whence & 3) {
                    case 0 -> 0;
                    case 1 -> position;
                    default -> length;
                };
        if (target < 0) {
            return AVERROR_INVALIDDATA;
        }
        position = target;
        return position;
    }
}
