package lipsam.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.AudioOutput;
import lipsam.restore.Damages;
import lipsam.restore.Reference;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Immutable audio with its rate. Full scale is 1, and samples are held in single precision. */
public final class Sound {
    final Audio audio;
    private final List<String> warnings;

    Sound(Audio audio, List<String> warnings) {
        this.audio = audio;
        this.warnings = warnings;
    }

    /** Copies one or more channels of the same length, at a rate in hertz. */
    public static Sound of(int rate, double[]... channels) {
        if (rate < 1 || rate > AudioFormat.HIGHEST_RATE) {
            throw new LipsamException(
                    "The rate is " + rate + " Hz: choose one from 1 to " + AudioFormat.HIGHEST_RATE + ".");
        }
        if (channels.length == 0
                || Arrays.stream(channels)
                        .anyMatch(samples -> samples.length == 0 || samples.length != channels[0].length)) {
            throw new LipsamException("A sound needs one or more channels, of the same length and not empty.");
        }
        Audio audio =
                new Audio(rate, Arrays.stream(channels).map(Signals::narrow).toArray(float[][]::new));
        if (!Double.isFinite(audio.peak())) {
            throw new LipsamException("The samples hold NaN or infinity. Replace those first.");
        }
        return new Sound(audio, List.of());
    }

    /** Reads every channel of any file that the workbench opens, at its own rate. */
    public static Sound read(Path file) {
        AudioFile read = LipsamException.translating(() -> AudioFile.read(new Source.UserFile(file)));
        return new Sound(read.audio(), read.warnings());
    }

    /**
     * Writes the file whole or not at all, as FLAC, M4A, MP3 or Opus if its name ends so, and otherwise as float WAV. Only WAV holds
     * peaks above full scale; for the others such a sound is turned down to fit.
     */
    public void write(Path file) {
        LipsamException.translating(() -> {
            AudioOutput.to(file).write(audio);
            return file;
        });
    }

    /** Samples per second. */
    public int rate() {
        return audio.rate();
    }

    public int channels() {
        return audio.channelCount();
    }

    /** Samples in each channel. */
    public int frames() {
        return audio.frames();
    }

    /** A copy of one channel, counted from 0. */
    public double[] samples(int channel) {
        return audio.read(channel);
    }

    /** What was wrong with the file that it was read from, such as a missing end. */
    public List<String> warnings() {
        return warnings;
    }

    /** The damage that it plainly has, in the order in which {@link Repair#all()} would repair it. That leaves an {@code echo} to {@link Repair#dereverb()}. */
    public List<Finding> findings() {
        return Damages.findIn(audio).stream()
                .map(found -> new Finding(found.kind().id(), found.summary()))
                .toList();
    }

    /** The scale-invariant signal-to-noise ratio in dB, after the clean sound has been lined up with this one. */
    public double siSnr(Sound clean) {
        return Reference.of(clean.audio, audio).siSnr(audio);
    }
}
