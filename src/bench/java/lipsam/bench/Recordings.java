package lipsam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.io.audio.Track;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.signal.Audio;
import lipsam.signal.Convolution;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;

/** Makes the clean and the damaged sounds that the commands are timed on. */
final class Recordings {
    private static final int MUSIC_RATE = 44_100;
    private static final int SAMPLE_MUSIC_SECONDS = 67;

    private Recordings() {}

    /** A mono sound so many times over, in stereo. */
    record Loop(Audio sound, int times) implements Track {
        @Override
        public int rate() {
            return sound.rate();
        }

        @Override
        public int channels() {
            return 2;
        }

        @Override
        public long frames() {
            return (long) times * sound.frames();
        }

        @Override
        public double peak() {
            return sound.peak();
        }

        @Override
        public Audio read(long from, long to) {
            float[] samples = new float[(int) (to - from)];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = sound.channels()[0][(int) ((from + i) % sound.frames())];
            }
            return new Audio(rate(), new float[][] {samples, samples});
        }
    }

    /** The WAV and FLAC files of a folder, one after another, or else the music sample over and over. */
    static Audio music(Optional<Path> folder) throws IOException {
        if (folder.isEmpty()) {
            return repeated(joined(Samples.sources(Samples.MUSIC), MUSIC_RATE), SAMPLE_MUSIC_SECONDS, 1);
        }
        try (Stream<Path> files = Files.list(folder.get())) {
            return joined(
                    files.filter(file -> file.toString().matches("(?i).*\\.(wav|flac)"))
                            .sorted()
                            .<Source>map(Source.UserFile::new)
                            .toList(),
                    MUSIC_RATE);
        }
    }

    static Audio speech(int rate, int seconds) {
        return repeated(joined(Samples.sources(Samples.SPEECH), rate), seconds, 1);
    }

    /** The first channel over and over, on so many channels. */
    static Audio repeated(Audio audio, int seconds, int channels) {
        float[] samples = new float[seconds * audio.rate()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = audio.channels()[0][i % audio.frames()];
        }
        float[][] all = new float[channels][];
        Arrays.fill(all, samples);
        return new Audio(audio.rate(), all);
    }

    /** At the one level that gives this signal-to-distortion ratio over the whole sound. */
    static Audio clipped(Audio clean, double sdr) {
        double[] x = clean.read(0);
        double low = 0;
        double high = clean.peak();
        for (int halving = 0; halving < 24; halving++) {
            double level = (low + high) / 2;
            if (2 * Signals.decibels(Signals.norm(x) / Signals.distance(x, clamped(x, level))) > sdr) {
                high = level;
            } else {
                low = level;
            }
        }
        return Audio.mono(clean.rate(), clamped(x, high));
    }

    /** With 10 ms lost in every second. */
    static Audio withGaps(Audio clean) {
        double[] x = clean.read(0);
        for (int start = clean.rate() / 2; start + clean.rate() / 100 < x.length; start += clean.rate()) {
            Arrays.fill(x, start, start + clean.rate() / 100, 0);
        }
        return Audio.mono(clean.rate(), x);
    }

    static Audio withNoise(Audio clean, double decibels) {
        return Audio.mono(clean.rate(), Signals.withNoise(clean.read(0), decibels, new SplittableRandom(1)));
    }

    /** A response with a reverberation time of 0.6 s. */
    static Audio room(int rate) {
        return Resampler.convert(
                Audio.mono(Signals.RATE, RoomSimulator.simulate(0.6, 1).taps()), rate);
    }

    /** In the {@link #room}, with noise at −40 dB. */
    static Audio reverberant(Audio clean) {
        double[] wet = Convolution.linear(clean.read(0), room(clean.rate()).read(0));
        return withNoise(
                Audio.mono(clean.rate(), Signals.scaled(Arrays.copyOf(wet, clean.frames()), 0.5 / Signals.peak(wet))),
                -40);
    }

    private static Audio joined(List<Source> sources, int rate) {
        return Audio.mono(
                rate,
                sources.stream()
                        .map(source -> Resampler.convert(AudioFile.read(source).audio(), rate))
                        .flatMapToDouble(audio -> Arrays.stream(audio.read(0)))
                        .toArray());
    }

    private static double[] clamped(double[] x, double level) {
        return Signals.map(x, sample -> Math.max(-level, Math.min(level, sample)));
    }
}
