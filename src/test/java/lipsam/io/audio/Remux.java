package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MJPEG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_copy;
import static org.bytedeco.ffmpeg.global.avformat.av_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;

/** Moves a file's packets into another container, as browsers and cameras write them. */
final class Remux {
    private Remux() {}

    /** @param pictures whether a video track comes first */
    static Path into(String muxer, boolean pictures, Container container, Path from, Path to) throws IOException {
        Ffmpeg.load();
        AVFormatContext out = new AVFormatContext(null);
        try (FileChannel in = FileChannel.open(from);
                Demuxer demuxer = new Demuxer(container, in, 0, in.size());
                FileChannel file = FileChannel.open(to, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FfmpegIo io = FfmpegIo.writing(file)) {
            avformat_alloc_output_context2(out, null, muxer, null);
            io.serve(out);
            if (pictures) {
                avformat_new_stream(out, null)
                        .codecpar()
                        .codec_type(AVMEDIA_TYPE_VIDEO)
                        .codec_id(AV_CODEC_ID_MJPEG)
                        .width(16)
                        .height(16);
            }
            AVStream sound = avformat_new_stream(out, null);
            avcodec_parameters_copy(sound.codecpar(), demuxer.stream().codecpar());
            sound.codecpar().codec_tag(0);
            assertThat(avformat_write_header(out, (AVDictionary) null)).isNotNegative();
            if (pictures) {
                AVPacket picture = av_packet_alloc();
                av_new_packet(picture, 64);
                av_write_frame(out, picture.pts(0).dts(0).duration(90_000).flags(AV_PKT_FLAG_KEY));
                av_packet_free(picture);
            }
            while (demuxer.next()) {
                av_packet_rescale_ts(demuxer.packet(), demuxer.stream().time_base(), sound.time_base());
                assertThat(av_write_frame(out, demuxer.packet().stream_index(sound.index())))
                        .isNotNegative();
            }
            av_write_trailer(out);
        } finally {
            avformat_free_context(out);
        }
        return to;
    }
}
