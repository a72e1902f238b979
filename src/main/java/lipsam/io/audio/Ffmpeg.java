package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_max_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import lipsam.core.InputException;
import lipsam.core.Threads;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** Loads FFmpeg's libraries when they are first needed, since that takes a while and plain files do without them. */
final class Ffmpeg {
    /** JavaCPP would otherwise fail an allocation once the whole process holds a few times its heap. */
    private static final String MEMORY_LIMIT = "org.bytedeco.javacpp.maxPhysicalBytes";

    /** No block or index of real audio is this large, so a header that asks for more is damaged. */
    private static final long LARGEST_ALLOCATION = 256L << 20;

    private static boolean loaded;
    private static @Nullable String failure;

    private Ffmpeg() {}

    /**
     * Must come before any other use of FFmpeg's classes.
     *
     * @throws InputException that reads on from a file's name
     */
    static synchronized void load() {
        if (!loaded && failure == null) {
            // JavaCPP locks a file while it unpacks, which an interrupt would turn into a lasting failure.
            CompletableFuture.runAsync(
                            Ffmpeg::link,
                            work -> Threads.named("lipsam-ffmpeg")
                                    .newThread(work)
                                    .start())
                    .join();
        }
        if (failure != null) {
            throw new InputException("it needs FFmpeg's libraries, which did not load on "
                    + System.getProperty("os.name") + " " + System.getProperty("os.arch") + " (" + failure
                    + "). Use WAV, which needs none, or a workbench that was built for this system.");
        }
    }

    private static void link() {
        try {
            System.getProperties().putIfAbsent(MEMORY_LIMIT, "0");
            Loader.load(avformat.class);
            av_log_set_level(AV_LOG_QUIET);
            av_max_alloc(LARGEST_ALLOCATION);
            loaded = true;
        } catch (LinkageError fault) {
            Throwable cause = fault.getCause() == null ? fault : fault.getCause();
            failure = String.valueOf(cause.getMessage());
        }
    }

    /** FFmpeg's words for one of its negative return values. */
    static String describe(int error) {
        byte[] text = new byte[128];
        av_strerror(error, text, text.length);
        return new String(text, StandardCharsets.UTF_8).trim();
    }

    static boolean isNull(@Nullable Pointer pointer) {
        return pointer == null || pointer.isNull();
    }
}
