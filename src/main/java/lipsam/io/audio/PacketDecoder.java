package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG2_SKIP_MANUAL;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AMR_NB;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AMR_WB;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP1;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP2;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP3;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_NONE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_SPEEX;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_PROP_LOSSLESS;
import static org.bytedeco.ffmpeg.global.avcodec.AV_EF_CRCCHECK;
import static org.bytedeco.ffmpeg.global.avcodec.AV_EF_EXPLODE;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_descriptor_get;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_NATIVE;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_DBL;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_U8;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_get_bytes_per_sample;
import static org.bytedeco.ffmpeg.global.avutil.av_get_packed_sample_fmt;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecDescriptor;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/** One of FFmpeg's audio decoders. */
final class PacketDecoder implements AutoCloseable {
    /** FFmpeg's own AMR decoders refuse the packets with which phones skip silence, and its Speex can double the length. */
    private static final Map<Integer, String> PREFERRED = Map.of(
            AV_CODEC_ID_AMR_NB,
            "libopencore_amrnb",
            AV_CODEC_ID_AMR_WB,
            "libopencore_amrwb",
            AV_CODEC_ID_SPEEX,
            "libspeex");

    /**
     * What one packet decodes to.
     *
     * @param speakers as {@link Tags#speakers}
     * @param samples interleaved, with full scale at 1
     */
    record Block(int rate, int channels, int speakers, double[] samples) {
        int frames() {
            return samples.length / channels;
        }

        Block silenced() {
            return new Block(rate, channels, speakers, new double[samples.length]);
        }

        /** As much of this stretch of frames as the block holds. */
        Block part(long from, long to) {
            int start = (int) Math.max(0, Math.min(frames(), from));
            int end = (int) Math.max(start, Math.min(frames(), to));
            return end - start == frames()
                    ? this
                    : new Block(
                            rate, channels, speakers, Arrays.copyOfRange(samples, start * channels, end * channels));
        }
    }

    private final AVCodecContext context;
    private final boolean lossless;
    private final AVFrame frame = av_frame_alloc();
    private final AVPacket own = av_packet_alloc();

    private PacketDecoder(int id, Consumer<AVCodecContext> setUp) {
        String preferred = PREFERRED.get(id);
        AVCodec codec = preferred == null ? avcodec_find_decoder(id) : avcodec_find_decoder_by_name(preferred);
        context = avcodec_alloc_context3(codec);
        setUp.accept(context);
        AVCodecDescriptor known = avcodec_descriptor_get(id);
        lossless = !Ffmpeg.isNull(known) && (known.props() & AV_CODEC_PROP_LOSSLESS) != 0;
        // Lossless codecs have checksums. The others are best left to conceal what they can.
        context.err_recognition(lossless ? AV_EF_CRCCHECK | AV_EF_EXPLODE : 0);
        if (Ffmpeg.isNull(codec) || avcodec_open2(context, codec, (AVDictionary) null) < 0) {
            close();
            throw Refusals.undecodable(id == AV_CODEC_ID_NONE ? "sound" : name(id));
        }
    }

    /** @param trims whether FFmpeg drops the delay and padding that the container states */
    static PacketDecoder of(AVStream stream, boolean trims) {
        return new PacketDecoder(stream.codecpar().codec_id(), context -> {
            avcodec_parameters_to_context(context, stream.codecpar());
            context.pkt_timebase(stream.time_base()).flags2(trims ? 0 : AV_CODEC_FLAG2_SKIP_MANUAL);
        });
    }

    static PacketDecoder ofMpeg(int layer) {
        return new PacketDecoder(
                List.of(AV_CODEC_ID_MP1, AV_CODEC_ID_MP2, AV_CODEC_ID_MP3).get(layer - 1), context -> {});
    }

    /** Such as "AAC" or "Opus". */
    static String name(int id) {
        String name = avcodec_get_name(id).getString().replace('_', ' ');
        return name.matches("opus|vorbis|speex")
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name.toUpperCase(Locale.ROOT);
    }

    /**
     * Returns false if the packet cannot be decoded.
     *
     * @param packet null at the end, for what the decoder has held back
     */
    boolean decode(@Nullable AVPacket packet, Consumer<Block> blocks) {
        int result = avcodec_send_packet(context, packet);
        while (result >= 0) {
            result = avcodec_receive_frame(context, frame);
            if (result >= 0) {
                blocks.accept(block());
            }
        }
        return result == AVERROR_EOF || result == avutil.AVERROR_EAGAIN();
    }

    boolean decode(byte[] bytes, Consumer<Block> blocks) {
        av_packet_unref(own);
        av_new_packet(own, bytes.length);
        own.data().put(bytes);
        return decode(own, blocks);
    }

    boolean isLossless() {
        return lossless;
    }

    /** Whether a packet that could not be decoded is all there, and fails only its checksum. */
    boolean isWhole(AVPacket packet) {
        context.err_recognition(0);
        return decode(packet, block -> {});
    }

    private Block block() {
        AVChannelLayout layout = frame.ch_layout();
        int channels = layout.nb_channels();
        int packed = av_get_packed_sample_fmt(frame.format());
        Pcm.Coding coding = packed == AV_SAMPLE_FMT_FLT || packed == AV_SAMPLE_FMT_DBL
                ? Pcm.Coding.FLOAT
                : packed == AV_SAMPLE_FMT_U8 ? Pcm.Coding.UNSIGNED : Pcm.Coding.SIGNED;
        Pcm pcm = new Pcm(coding, av_get_bytes_per_sample(packed), ByteOrder.nativeOrder());
        int planes = packed == frame.format() ? 1 : channels;
        double[] samples = new double[frame.nb_samples() * channels];
        byte[] bytes = new byte[samples.length / planes * pcm.width()];
        for (int plane = 0; plane < planes; plane++) {
            frame.extended_data(plane).get(bytes);
            for (int i = plane, at = 0; i < samples.length; i += planes, at += pcm.width()) {
                samples[i] = pcm.sample(bytes, at);
            }
        }
        long mask = layout.order() == AV_CHANNEL_ORDER_NATIVE ? layout.u_mask() : 0;
        return new Block(frame.sample_rate(), channels, (int) (mask & Tags.WAV_SPEAKERS), samples);
    }

    @Override
    public void close() {
        av_packet_free(own);
        av_frame_free(frame);
        avcodec_free_context(context);
    }
}
