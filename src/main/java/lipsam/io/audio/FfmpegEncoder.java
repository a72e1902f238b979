package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_QSCALE;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_GLOBALHEADER;
import static org.bytedeco.ffmpeg.global.avformat.av_interleaved_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_UNSPEC;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLTP;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S32;
import static org.bytedeco.ffmpeg.global.avutil.FF_QP2LAMBDA;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_copy;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_from_mask;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set_int;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import lipsam.screen.explore.Plan;
import lipsam.signal.Audio;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/** Writes FLAC, M4A, MP3 or Opus through FFmpeg, with the encoder's delay and padding stated so that the timing is kept. */
final class FfmpegEncoder implements Encoder, AutoCloseable {
    /** For each channel. A repair should not be undone by coding noise, so this is generous for AAC and Opus. */
    private static final int BIT_RATE = 112_000;

    /** LAME's scale of variable bit rates, where 0 is the best and 2 gives about 190 kbit/s in stereo. */
    private static final int MP3_QUALITY = 2;

    /** By channel count, the layouts that Opus names: those of Vorbis. */
    private static final List<Integer> OPUS_LAYOUTS = List.of(0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F);

    /** Those that every AAC decoder knows by their number. */
    private static final List<Integer> AAC_LAYOUTS = List.of(0x4, 0x3, 0x7, 0x107, 0x37, 0x3F, 0x70F, 0x63F);

    private static final int QUAD = 0x33;

    private final OutputFormat format;
    private final Plan plan;
    private final FileChannel file;
    private final FfmpegIo io;
    private final Quantiser quantiser;
    private final AVFormatContext container = new AVFormatContext(null);
    private final AVCodecContext codec;
    private final AVFrame frame = av_frame_alloc();
    private final AVPacket packet = av_packet_alloc();
    /** The encoder takes a fixed number of frames at a time. */
    private final float[][] pending;

    private int filled;
    private long sent;

    FfmpegEncoder(OutputFormat format, Plan plan, FileChannel file) throws IOException {
        this.format = format;
        this.plan = plan;
        this.file = file;
        io = FfmpegIo.writing(file);
        quantiser = new Quantiser(plan.bits());
        codec = avcodec_alloc_context3(avcodec_find_encoder_by_name(
                switch (format) {
                    case M4A -> "aac";
                    case MP3 -> "libmp3lame";
                    case OPUS -> "libopus";
                    default -> "flac";
                }));
        try {
            check(avformat_alloc_output_context2(
                    container, null, format == OutputFormat.M4A ? "ipod" : format.ending(), null));
            io.serve(container);
            openCodec();
            writeHeader();
        } catch (IOException | RuntimeException fault) {
            close();
            throw fault;
        }
        pending = new float[plan.channels()][codec.frame_size()];
    }

    /** The layout that a format will state: the given one if it can, and else its usual one. */
    static int speakersIn(OutputFormat format, int speakers, int channels) {
        if (format == OutputFormat.FLAC || (format == OutputFormat.M4A && speakers == QUAD)) {
            return speakers;
        }
        return (format == OutputFormat.OPUS ? OPUS_LAYOUTS : AAC_LAYOUTS).get(channels - 1);
    }

    private void openCodec() throws IOException {
        int speakers = speakersIn(format, plan.tags().speakers(), plan.channels());
        if (speakers == 0) {
            codec.ch_layout().order(AV_CHANNEL_ORDER_UNSPEC).nb_channels(plan.channels());
        } else {
            av_channel_layout_from_mask(codec.ch_layout(), speakers);
        }
        codec.sample_rate(plan.rate()).time_base(av_make_q(1, plan.rate()));
        switch (format) {
            case M4A -> codec.sample_fmt(AV_SAMPLE_FMT_FLTP).bit_rate((long) BIT_RATE * plan.channels());
            case OPUS -> codec.sample_fmt(AV_SAMPLE_FMT_FLT).bit_rate((long) BIT_RATE * plan.channels());
            case MP3 ->
                codec.sample_fmt(AV_SAMPLE_FMT_FLTP)
                        .flags(AV_CODEC_FLAG_QSCALE)
                        .global_quality(MP3_QUALITY * FF_QP2LAMBDA);
            default ->
                codec.sample_fmt(plan.bits() == 16 ? AV_SAMPLE_FMT_S16 : AV_SAMPLE_FMT_S32)
                        .bits_per_raw_sample(plan.bits());
        }
        if ((container.oformat().flags() & AVFMT_GLOBALHEADER) != 0) {
            codec.flags(codec.flags() | AV_CODEC_FLAG_GLOBAL_HEADER);
        }
        if (format == OutputFormat.M4A) {
            // The default tools save bits by replacing sound with noise, and leave 7 to 25 dB more error at this bit
            // rate.
            av_opt_set(codec.priv_data(), "aac_coder", "fast", 0);
            av_opt_set(codec.priv_data(), "aac_pns", "0", 0);
            av_opt_set(codec.priv_data(), "aac_is", "0", 0);
        }
        if (format == OutputFormat.OPUS && plan.channels() > 2) {
            // Left to itself, FFmpeg puts five or seven channels in the wrong order.
            av_opt_set(codec.priv_data(), "mapping_family", "1", 0);
        }
        check(avcodec_open2(codec, null, (AVDictionary) null));
    }

    private void writeHeader() throws IOException {
        AVStream stream = avformat_new_stream(container, null).time_base(codec.time_base());
        check(avcodec_parameters_from_context(stream.codecpar(), codec));
        AVDictionary tags = new AVDictionary(null);
        Map<String, String> fields = plan.tags().fields();
        (format == OutputFormat.M4A ? Mp4Tags.usual(fields) : fields).forEach((name, value) -> {
            try (BytePointer key = new BytePointer(name, StandardCharsets.UTF_8);
                    BytePointer text = new BytePointer(value, StandardCharsets.UTF_8)) {
                av_dict_set(tags, key, text, 0);
            }
        });
        container.metadata(tags);
        if (format == OutputFormat.M4A) {
            // Otherwise the length is stated only to the millisecond.
            av_opt_set_int(container.priv_data(), "movie_timescale", plan.rate(), 0);
        }
        check(avformat_write_header(container, (AVDictionary) null));
    }

    @Override
    public void write(Audio block) throws IOException {
        for (int at = 0; at < block.frames(); ) {
            int count = Math.min(block.frames() - at, pending[0].length - filled);
            for (int channel = 0; channel < pending.length; channel++) {
                System.arraycopy(block.channels()[channel], at, pending[channel], filled, count);
            }
            at += count;
            filled += count;
            if (filled == pending[0].length) {
                sendPending();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        if (filled > 0) {
            sendPending();
        }
        send(null);
        check(av_write_trailer(container));
        if (format == OutputFormat.M4A) {
            Mp4Tags.addOthers(file, plan.tags().fields());
        }
    }

    private void sendPending() throws IOException {
        av_frame_unref(frame);
        frame.nb_samples(filled)
                .format(codec.sample_fmt())
                .sample_rate(plan.rate())
                .pts(sent);
        av_channel_layout_copy(frame.ch_layout(), codec.ch_layout());
        check(av_frame_get_buffer(frame, 0));
        if (codec.sample_fmt() == AV_SAMPLE_FMT_FLTP) {
            for (int channel = 0; channel < pending.length; channel++) {
                plane(channel).asFloatBuffer().put(pending[channel], 0, filled);
            }
        } else {
            interleave(plane(0));
        }
        send(frame);
        sent += filled;
        filled = 0;
    }

    private ByteBuffer plane(int index) {
        return frame.extended_data(index)
                .capacity(frame.linesize(0))
                .asByteBuffer()
                .order(ByteOrder.nativeOrder());
    }

    private void interleave(ByteBuffer out) {
        for (int i = 0; i < filled; i++) {
            for (float[] channel : pending) {
                switch (plan.bits()) {
                    case 16 -> out.putShort((short) quantiser.round(channel[i]));
                    case 24 -> out.putInt(quantiser.round(channel[i]) << 8);
                    default -> out.putFloat(channel[i]);
                }
            }
        }
    }

    /** @param sound null at the end, for what the encoder has held back */
    private void send(@Nullable AVFrame sound) throws IOException {
        check(avcodec_send_frame(codec, sound));
        int result = avcodec_receive_packet(codec, packet);
        for (; result >= 0; result = avcodec_receive_packet(codec, packet)) {
            av_packet_rescale_ts(packet, codec.time_base(), container.streams(0).time_base());
            check(av_interleaved_write_frame(container, packet));
        }
        if (result != AVERROR_EOF && result != avutil.AVERROR_EAGAIN()) {
            check(result);
        }
    }

    private void check(int result) throws IOException {
        if (io.checked(result) < 0) {
            throw new IOException(
                    "the " + format.label() + " encoder failed (" + Ffmpeg.describe(result) + "). Use WAV");
        }
    }

    @Override
    public void close() {
        av_packet_free(packet);
        av_frame_free(frame);
        avcodec_free_context(codec);
        avformat_free_context(container);
        io.close();
    }
}
