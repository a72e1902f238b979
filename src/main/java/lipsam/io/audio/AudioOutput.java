package lipsam.io.audio;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.AtomicFile;
import lipsam.io.FileFaults;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;

/**
 * A file that sound is to be written to, whole or not at all.
 *
 * @param bits 16 or 24 for integers, and otherwise 32
 */
public record AudioOutput(Path file, OutputFormat format, int bits) {
    /** −1 dB, the usual room for the peaks that lossy coding adds. */
    private static final double LOSSY_CEILING = 0.891;

    /** About this many samples are converted at a time. */
    private static final int BLOCK_SAMPLES = 1 << 21;

    public static AudioOutput to(Path file) {
        return to(file, OptionalInt.empty());
    }

    /**
     * Chooses the format by the file's ending, and refuses at once what cannot be written.
     *
     * @param bits 16 or 24; without it WAV is 32-bit float, and FLAC has 24 bits
     */
    public static AudioOutput to(Path file, OptionalInt bits) {
        OutputFormat format = OutputFormat.named(file)
                .orElseThrow(() -> refusal(
                        file,
                        "its ending names a format that is not written. End it in .wav, .flac, .m4a, .mp3 or .opus."));
        AtomicFile.requireWritable(file);
        int depth = format.bitsFor(bits);
        if (format != OutputFormat.WAV) {
            try {
                Ffmpeg.load();
            } catch (InputException missing) {
                throw refusal(file, String.valueOf(missing.getMessage()));
            }
        }
        return new AudioOutput(file, format, depth);
    }

    /** Whether samples above full scale are kept as they are. */
    public boolean holdsAnyPeak() {
        return format == OutputFormat.WAV && bits == Encoder.FLOAT;
    }

    /** Refuses sound that the format or the disk cannot hold. */
    public void requireRoomFor(Audio audio) {
        requireChannels(audio.channelCount());
        requireRoom(bytesFor(audio.rate(), audio.channelCount(), audio.frames()));
    }

    void requireChannels(int channels) {
        if (channels > format.mostChannels()) {
            throw refusal(
                    file,
                    format.label() + " holds at most " + format.mostChannels() + " channels, and the sound has "
                            + channels + ". Write WAV instead.");
        }
    }

    /** The most room on the disk that writing takes. Compressed sound is there twice, until it is complete. */
    long bytesFor(int rate, int channels, long frames) {
        // Lossy sound takes under 160 kbit/s for each channel.
        double perSecond = format.isLossless() ? rate * bits / 8.0 : 20_000;
        return Math.round(perSecond * channels * frames / rate) * (format == OutputFormat.WAV ? 1 : 2);
    }

    /** Refuses if the disk has less room than this. */
    void requireRoom(long bytes) {
        long free = Scratch.folderFor(file).toFile().getUsableSpace();
        // Some network folders do not tell, and say that their size is 0.
        if (free < bytes && Scratch.folderFor(file).toFile().getTotalSpace() > 0) {
            throw refusal(
                    file,
                    "the work needs " + size(bytes) + " of disk space there, and " + size(free)
                            + " is free. Make room, or choose another disk.");
        }
    }

    /** Writes with no tags, and says nothing of what the format made necessary. */
    public void write(Audio audio) {
        write(audio, Tags.NONE, false, note -> {});
    }

    public void write(Audio audio, Tags tags, boolean scale, Consumer<String> notes) {
        write(Track.of(audio), tags, scale, notes, share -> {});
    }

    /**
     * Turns the sound down if it peaks above full scale and the format cannot hold that, and returns the gain.
     *
     * @param scale whether to turn it down even if the format can
     * @param notes told of each change that the format made necessary
     * @param progress told the share that is written
     */
    public double write(Track track, Tags tags, boolean scale, Consumer<String> notes, DoubleConsumer progress) {
        double peak = track.peak();
        double gain = 1;
        if (peak > 1 && Double.isFinite(peak) && (scale || !holdsAnyPeak())) {
            gain = (holdsAnyPeak() ? 1 : format.isLossless() ? Quantiser.ceiling(bits) : LOSSY_CEILING) / peak;
            notes.accept(Numbers.format("The result was turned down by %.1f dB", -2 * Signals.decibels(gain))
                    + (holdsAnyPeak() ? "." : ", since " + describe() + " cannot hold its peaks."));
        }
        write(track, tags, gain, notes, progress);
        return gain;
    }

    /** Such as "24-bit FLAC" or "MP3". */
    public String describe() {
        return (holdsAnyPeak() ? "32-bit float " : format.isLossless() ? bits + "-bit " : "") + format.label();
    }

    void write(Track track, Tags tags, double gain, Consumer<String> notes, DoubleConsumer progress) {
        if (!Double.isFinite(track.peak())) {
            throw refusal(file, "the signal has overflowed. Choose parameters with a guarantee.");
        }
        requireChannels(track.channels());
        int rate = format.rateFor(track.rate());
        if (rate != track.rate()) {
            notes.accept("The result was resampled to " + rate + " Hz, since " + format.label() + " cannot hold "
                    + track.rate() + " Hz.");
        }
        Encoder.Plan plan =
                new Encoder.Plan(rate, track.channels(), track.frames(), bits, tags.fitted(rate, track.channels()));
        if (format == OutputFormat.WAV) {
            AtomicFile.write(file, out -> feed(new WavWriter(out, plan), track, rate, gain, progress));
            return;
        }
        int speakers = plan.tags().speakers();
        if (track.channels() > 2 && FfmpegEncoder.speakersIn(format, speakers, track.channels()) != speakers) {
            notes.accept("The result states " + format.label() + "'s usual layout for " + track.channels()
                    + " channels, which the input does not. They keep their order"
                    + (track.channels() > 5
                            ? ", and the fourth is the bass channel, which keeps only low notes."
                            : "."));
        }
        // An encoder goes back to complete its header, which the output may not allow.
        try (FileChannel draft = Scratch.open(Scratch.folderFor(file));
                FfmpegEncoder encoder = new FfmpegEncoder(format, plan, draft)) {
            feed(encoder, track, rate, gain, progress);
            AtomicFile.write(
                    file, out -> Channels.newInputStream(draft.position(0)).transferTo(out));
        } catch (IOException fault) {
            throw FileFaults.cannotWrite(file, fault);
        }
    }

    /** Blocks are whole seconds, since those start on a sample at every rate. The resampler sees one more on each side. */
    private static void feed(Encoder encoder, Track track, int rate, double gain, DoubleConsumer progress)
            throws IOException {
        long second = track.rate();
        long step = Math.max(1, BLOCK_SAMPLES / track.channels() / Math.max(second, rate)) * second;
        long margin = rate == track.rate() ? 0 : second;
        for (long from = 0; from < track.frames(); from += step) {
            Cancellation.check();
            long start = Math.max(0, from - margin);
            Audio block = Resampler.convert(track.read(start, Math.min(track.frames(), from + step + margin)), rate);
            int first = (int) ((from - start) / second * rate);
            block = block.excerpt(first, (int) Math.min(block.frames(), first + step / second * rate));
            encoder.write(
                    gain == 1
                            ? block
                            : block.map(samples -> Signals.narrow(Signals.scaled(Signals.widen(samples), gain))));
            track.discardBefore(from + step - margin);
            progress.accept(Math.min(1, (from + step) / (double) track.frames()));
        }
        encoder.finish();
    }

    private static String size(long bytes) {
        return bytes < 1e9 ? Numbers.significant(bytes / 1e6, 3) + " MB" : Numbers.significant(bytes / 1e9, 3) + " GB";
    }

    private static InputException refusal(Path file, String problem) {
        return new InputException("Cannot write " + file + ": " + problem);
    }
}
