package lipsam.io.audio;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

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
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String ending = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        boolean promises = AudioFolder.AUDIO_EXTENSIONS.contains(ending) || OTHER_ENDINGS.contains(ending);
        return Stream.of(values())
                .filter(format -> format.endings.contains(ending))
                .findFirst()
                .or(() -> promises ? Optional.empty() : Optional.of(WAV));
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
