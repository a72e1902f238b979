package lipsam.io.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_VORBIS;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.jspecify.annotations.Nullable;

/** The first sound track of a {@link Container}, through FFmpeg. */
final class ContainerDecoder {
    /** A shorter file is decoded in a moment, so its length need not be known beforehand. */
    private static final double LONG_SECONDS = 120;

    /** Stated lengths are rounded, and may include the encoder's delay. A file that falls shorter than this is cut off. */
    private static final double SLACK_SECONDS = 0.25;

    private final Container container;
    private final Demuxer demuxer;
    private final @Nullable OggPages pages;
    private final double leastSeconds;
    private final AudioSink sink;
    private final @Nullable FlacCheck flac;
    /** FFmpeg misjudges the end of Vorbis that fits one page. This is the length of such a file, and otherwise 0. */
    private final long shortVorbis;

    private PacketDecoder.@Nullable Block previous;
    /** What lies past the stated end. It is the encoder's padding, unless more follows. */
    private PacketDecoder.@Nullable Block surplus;

    private long frames;

    private ContainerDecoder(
            Container container, Demuxer demuxer, @Nullable OggPages pages, double leastSeconds, AudioSink sink) {
        this.container = container;
        this.demuxer = demuxer;
        this.pages = pages;
        this.leastSeconds = leastSeconds;
        this.sink = sink;
        flac = container == Container.FLAC ? new FlacCheck(demuxer.stream().codecpar()) : null;
        shortVorbis = pages != null && demuxer.stream().codecpar().codec_id() == AV_CODEC_ID_VORBIS
                ? pages.onePageFrames()
                : 0;
    }

    /** @param start where the container begins in the file */
    static void decode(Container container, ByteReader in, long start, AudioSink sink) throws IOException {
        try (FileChannel file = in.randomAccess(start)) {
            OggPages pages = container == Container.OGG ? OggPages.check(file, start) : null;
            long end = pages == null ? file.size() : pages.end();
            double leastSeconds;
            try (Demuxer demuxer = new Demuxer(container, file, start, end)) {
                leastSeconds = demuxer.statedSeconds() > LONG_SECONDS ? demuxer.provenSeconds() : 0;
            }
            try (Demuxer demuxer = new Demuxer(container, file, start, end)) {
                new ContainerDecoder(container, demuxer, pages, leastSeconds, sink).read();
            }
        }
    }

    private void read() throws IOException {
        boolean endsInAPacket;
        try (PacketDecoder decoder = PacketDecoder.of(demuxer.stream(), shortVorbis == 0)) {
            endsInAPacket = !decodeAll(decoder);
            decoder.decode((AVPacket) null, this::take);
        }
        if (previous == null) {
            throw new EOFException();
        }
        if (!sink.isFull() && !isComplete(endsInAPacket, previous.rate())) {
            sink.warn(Refusals.CUT_OFF);
        }
        if (pages != null && pages.chained()) {
            sink.warn("it chains several streams, and only the first was read.");
        }
    }

    /** Returns whether the last packet was whole. A lossy one that is damaged becomes a gap, so that the timing is kept. */
    private boolean decodeAll(PacketDecoder decoder) throws IOException {
        int lost = 0;
        boolean decoded = true;
        while (!sink.isFull() && demuxer.next()) {
            if (!decoded) {
                if (decoder.isLossless() || previous == null) {
                    throw Refusals.badBlock(frames);
                }
                take(previous.silenced());
                lost++;
            }
            if (flac != null) {
                flac.requireInOrder(demuxer.packet(), frames);
            }
            decoded = decoder.decode(demuxer.packet(), this::take);
            if (!decoded && decoder.isLossless() && decoder.isWhole(demuxer.packet())) {
                throw Refusals.badBlock(frames);
            }
        }
        if (lost > 0) {
            sink.warn(Refusals.readAsSilence(lost));
        }
        return decoded;
    }

    private boolean isComplete(boolean endsInAPacket, int rate) {
        if (flac != null) {
            return flac.isComplete(frames);
        }
        return pages != null
                ? pages.closed()
                : !endsInAPacket && frames >= (demuxer.statedSeconds() - SLACK_SECONDS) * rate;
    }

    private void take(PacketDecoder.Block block) {
        PacketDecoder.Block before = previous;
        previous = block;
        if (before == null) {
            begin(block);
            // The first block of Vorbis only starts the overlap.
            if (shortVorbis > 0) {
                return;
            }
        } else if (block.rate() != before.rate() || block.channels() != before.channels()) {
            throw Refusals.unsupported("sound whose rate or channels change on the way");
        }
        if (surplus != null) {
            emit(surplus);
            surplus = null;
        }
        // MP4 and WAV state their length, but leave it to the reader to drop the padding.
        long left = Math.round(demuxer.statedSeconds() * block.rate()) - frames;
        if ((container == Container.MP4 || container == Container.WAV) && left > 0 && left < block.frames()) {
            surplus = block.part(left, block.frames());
            emit(block.part(0, left));
        } else if (shortVorbis > 0) {
            emit(block.part(0, shortVorbis - frames));
        } else {
            emit(block);
        }
    }

    private void emit(PacketDecoder.Block block) {
        if (flac != null) {
            flac.add(block.samples());
        }
        sink.accept(block.samples(), block.frames());
        frames += block.frames();
    }

    private void begin(PacketDecoder.Block first) {
        String codec = PacketDecoder.name(demuxer.stream().codecpar().codec_id());
        String encoding = flac != null ? "FLAC, " + flac.bits() + "-bit" : container.describe(codec);
        sink.begin(new AudioFormat(encoding, first.rate(), first.channels(), (long) (leastSeconds * first.rate())));
        sink.tag(Tags.of(demuxer.tags()).withSpeakers(first.speakers()));
        if (demuxer.soundTracks() > 1) {
            sink.warn("it has " + demuxer.soundTracks() + " sound tracks, and only the first was read.");
        }
        if (container == Container.ADTS) {
            sink.warn(Refusals.mayStartLate("1,000 to 2,100"));
        }
    }
}
