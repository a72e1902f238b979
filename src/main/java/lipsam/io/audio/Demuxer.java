package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_DEFAULT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_OPUS;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_iterate;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lipsam.core.InputException;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;

/** The packets of one audio stream in a container. No other stream is read, so no picture is ever decoded. */
final class Demuxer implements AutoCloseable {
    private static final int OPUS_RATE = 48_000;

    private final FfmpegIo io;
    private final AVFormatContext context = avformat_alloc_context();
    private final AVPacket packet = av_packet_alloc();
    private final List<AVStream> sounds = new ArrayList<>();

    Demuxer(Container container, FileChannel file, long start, long end) throws IOException {
        io = FfmpegIo.reading(file, start, end);
        try {
            io.serve(context);
            if (io.checked(avformat_open_input(context, "", av_find_input_format(container.demuxer), null)) < 0) {
                throw Refusals.damaged("its " + container.label + " header or index is missing or cannot be read");
            }
            for (int i = 0; i < context.nb_streams(); i++) {
                AVStream stream = context.streams(i).discard(AVDISCARD_ALL);
                if (stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO) {
                    sounds.add(stream);
                }
            }
            if (sounds.isEmpty()) {
                throw new InputException("it has no sound track. Choose another file.");
            }
            stream().discard(AVDISCARD_DEFAULT);
        } catch (IOException | RuntimeException fault) {
            close();
            throw fault;
        }
    }

    AVStream stream() {
        return sounds.get(0);
    }

    int soundTracks() {
        return sounds.size();
    }

    /** The packet that {@link #next} has read. */
    AVPacket packet() {
        return packet;
    }

    /** False at the end, or where the container can be read no further. */
    boolean next() throws IOException {
        do {
            av_packet_unref(packet);
            if (stream().codecpar().codec_id() == AV_CODEC_ID_OPUS) {
                // WebM states the rate before encoding. FFmpeg goes back to that after each packet, and counts padding
                // in it.
                stream().codecpar().sample_rate(OPUS_RATE);
            }
            if (io.checked(av_read_frame(context, packet)) < 0) {
                return false;
            }
        } while (packet.stream_index() != stream().index() || packet.size() == 0);
        return true;
    }

    /** How long the header says that the sound is; 0 if it does not say. */
    double statedSeconds() {
        if (stream().duration() > 0) {
            return stream().duration() * av_q2d(stream().time_base());
        }
        // The whole file's length is the sound's only if there is nothing else.
        return context.nb_streams() == 1 ? Math.max(0, context.duration() / (double) AV_TIME_BASE) : 0;
    }

    /** The time between the first packet and one near the stated end, which a header alone does not prove. Reads on from there. */
    double provenSeconds() throws IOException {
        double tick = av_q2d(stream().time_base());
        if (!next() || packet.pts() == AV_NOPTS_VALUE) {
            return 0;
        }
        long first = packet.pts();
        long nearEnd = (long) ((statedSeconds() - 1) / tick);
        boolean found =
                io.checked(av_seek_frame(context, stream().index(), nearEnd, AVSEEK_FLAG_BACKWARD)) >= 0 && next();
        return found && packet.pts() > first ? Math.min(packet.pts() - first, nearEnd) * tick : 0;
    }

    /** Ogg keeps its tags with the stream, and the other containers with the file. */
    Map<String, String> tags() {
        Map<String, String> tags = new LinkedHashMap<>();
        for (AVDictionary dictionary : Arrays.asList(stream().metadata(), context.metadata())) {
            for (AVDictionaryEntry entry = av_dict_iterate(dictionary, null);
                    !Ffmpeg.isNull(entry);
                    entry = av_dict_iterate(dictionary, entry)) {
                tags.put(
                        entry.key().getString(StandardCharsets.UTF_8),
                        entry.value().getString(StandardCharsets.UTF_8));
            }
        }
        return tags;
    }

    @Override
    public void close() {
        av_packet_free(packet);
        avformat_close_input(context);
        io.close();
    }
}
