package lipsam.io.audio;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lipsam.core.InputException;

/** The formats that results are written in, each chosen by a file's ending. */
public enum OutputFormat {
    WAV("WAV", "wav wave bwf rf64", 1024, List.of()),
    FLAC("FLAC", "flac", 8, List.of()),
    M4A(
            "M4A",
            "m4a",
            8,
            List.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 64_000, 88_200, 96_000)),
    MP3("MP3", "mp3", 2, List.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000)),
    OPUS("Opus", "opus", 8, List.of(48_000));

    /** Endings that promise a format which is neither written nor among those that are read. */
    private static final List<String> OTHER_ENDINGS = List.of(
            "alac", "awb", "dff", "dsf", "dts", "eac3", "flv", "gsm", "m4r", "mp1", "mpa", "mpc", "mpeg", "mpg", "ogv",
            "ra", "tta", "voc");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
    private final List<String> endings;

    private final int mostChannels;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Integer> rates;

    /** @param rates those that it can hold, in hertz; empty for a lossless format, which holds any */
    OutputFormat(String label, String endings, int mostChannels, List<Integer> rates) {
        this.label = label;
        this.endings = List.of(endings.split(" "));
        this.mostChannels = mostChannels;
        this.rates = rates;
    }

    /** Empty if the ending names some other audio format. A name that promises none gets WAV. */
    public static Optional<OutputFormat> named(Path file) {
        return Stream.of(values())
                .filter(format -> format.endings.contains(endingOf(file)))
                .findFirst()
                .or(() -> isAudioName(file) ? Optional.empty() : Optional.of(WAV));
    }

    /** Whether its ending promises any audio format. */
    public static boolean isAudioName(Path file) {
        return AudioFolder.AUDIO_EXTENSIONS.contains(endingOf(file)) || OTHER_ENDINGS.contains(endingOf(file));
    }

    private static String endingOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    public String label() {
        return label;
    }

    /** Without the dot. */
    public String ending() {
        return endings.get(0);
    }

    public boolean isLossless() {
        return rates.isEmpty();
    }

    /** The bits of a sample, as {@link AudioOutput#bits}. Refuses a depth that the format lacks. */
    public int bitsFor(OptionalInt stated) {
        if (stated.isPresent() && stated.getAsInt() != 16 && stated.getAsInt() != 24) {
            throw new InputException("--bits must be 16 or 24, not " + stated.getAsInt() + ".");
        }
        if (stated.isPresent() && !isLossless()) {
            throw new InputException(label + " has no bit depth. Leave out --bits, or write WAV or FLAC.");
        }
        return stated.orElse(this == FLAC ? 24 : Encoder.FLOAT);
    }

    int mostChannels() {
        return mostChannels;
    }

    /** The lowest of its rates that loses nothing of the sound, or else its highest. */
    int rateFor(int hertz) {
        return isLossless()
                ? hertz
                : rates.stream().filter(rate -> rate >= hertz).findFirst().orElse(rates.get(rates.size() - 1));
    }
}
