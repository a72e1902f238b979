package lipsam.screen.lesson.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.FileFaults;
import lipsam.io.audio.AudioOutput;
import lipsam.io.sound.Mixer;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * Versions of one sound to compare, at the levels at which the window plays them.
 *
 * @param note what a listener should know about them
 */
record Sounds(List<String> names, List<Audio> versions, String note) {
    /** Of a longer recording the loudest stretch is kept, since a page holds every version of every step. */
    private static final int LONGEST_SECONDS = 20;

    /** Six seconds at the paper's rate. Up to here nothing is coded, which could hide a faint difference. */
    private static final int MOST_PLAIN_SAMPLES = 48_000;

    /** At equal loudness, and all cut alike. */
    static Sounds matched(List<String> names, List<Audio> versions) {
        Audio first = versions.get(0);
        int frames = Math.min(first.frames(), first.framesIn(LONGEST_SECONDS));
        int start = first.loudestStretch(first.loudestChannel(), frames);
        List<Audio> alike = versions.stream()
                .map(sound ->
                        new Audio(sound.rate(), Arrays.copyOf(sound.channels(), Math.min(2, sound.channelCount()))))
                .map(sound -> sound.excerpt(start, start + frames))
                .map(Sounds::atUnitLoudness)
                .toList();
        return new Sounds(
                names,
                Mixer.atOneGain(alike, 0),
                "The sounds are equally loud."
                        + (frames < first.frames()
                                ? Numbers.format(
                                        " They are the %d s from %.1f s on.",
                                        LONGEST_SECONDS, start / (double) first.rate())
                                : ""));
    }

    /** A {@code data:} address. Every browser plays WAV and MP3. */
    static String address(Audio sound) {
        if ((long) sound.frames() * sound.channelCount() > MOST_PLAIN_SAMPLES) {
            try {
                return address(sound, "mp3", "audio/mpeg", OptionalInt.empty());
            } catch (InputException noEncoder) {
                // FFmpeg is not there on every system, and WAV only makes the page larger.
            }
        }
        return address(sound, "wav", "audio/wav", OptionalInt.of(16));
    }

    private static String address(Audio sound, String ending, String type, OptionalInt bits) {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "lipsam-" + UUID.randomUUID() + "." + ending);
        try {
            AudioOutput.to(file, bits).write(sound);
            return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(file));
        } catch (IOException fault) {
            throw FileFaults.cannotRead(file, fault);
        } finally {
            file.toFile().delete();
        }
    }

    /** An offset is not heard, and would only use up the range. */
    private static Audio atUnitLoudness(Audio sound) {
        double loudness = sound.loudness();
        double gain = loudness > 0 ? 1 / loudness : 0;
        float[][] channels = new float[sound.channelCount()][];
        Arrays.setAll(channels, channel -> {
            double offset = sound.mean(channel);
            return Signals.narrow(Signals.map(sound.read(channel), sample -> gain * (sample - offset)));
        });
        return new Audio(sound.rate(), channels);
    }
}
