package lipsam.io.audio;

/**
 * The fixed list of containers that FFmpeg may read. It never guesses one itself, so it cannot be led to a playlist or to
 * any other format that names further files.
 */
enum Container {
    FLAC("flac", "FLAC", "fLaC"),
    OGG("ogg", "Ogg", "OggS"),
    MP4("mov", "MP4", "....ftyp|\\x00...(moov|wide|free|skip)|[\\x00-\\x1F]...mdat"),
    MATROSKA("matroska", "WebM or Matroska", "\\x1A\\x45\\xDF\\xA3"),
    ADTS("aac", "ADTS", "\\xFF[\\xF0\\xF1\\xF8\\xF9]"),
    AMR("amr", "AMR", "#!AMR"),
    CAF("caf", "CAF", "caff\\x00"),
    ASF("asf", "Windows Media", "\\x30\\x26\\xB2\\x75"),
    AVI("avi", "AVI", "RIFF....AVI "),
    WAVE64("w64", "Wave64", "riff\\x2E"),
    WAVPACK("wv", "WavPack", "wvpk"),
    APE("ape", "Monkey's Audio", "MAC .\\x0F"),
    SPHERE("nistsphere", "NIST SPHERE", "NIST_1A"),
    AC3("eac3", "AC-3", "\\x0B\\x77"),
    // Java reads these three itself, unless their samples are compressed.
    WAV("wav", "WAV", "(RIFF|RIFX|RF64|BW64)....WAVE"),
    AIFF("aiff", "AIFF-C", "FORM....AIF[FC]"),
    AU("au", "AU", "\\.snd|dns\\.");

    final String demuxer;
    final String label;
    /** How a file starts, as a regular expression. */
    final String start;

    Container(String demuxer, String label, String start) {
        this.demuxer = demuxer;
        this.label = label;
        this.start = start;
    }

    /** Such as "MP4, AAC". A container that holds only one codec goes by its own name. */
    String describe(String codec) {
        return switch (this) {
            case AMR, WAVPACK, APE, AC3 -> label;
            case OGG -> label + " " + codec;
            default -> label + ", " + codec;
        };
    }
}
