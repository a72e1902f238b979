package lipsam.io.audio;

import lipsam.core.InputException;

/** Why audio cannot be read. Each message reads on from the file's name. */
final class Refusals {
    static final String CUT_OFF = "it ends sooner than its header says, so only what is there was read.";

    private Refusals() {}

    static InputException damaged(String detail) {
        return new InputException("it is damaged: " + detail + ". Copy or export it again.");
    }

    static InputException unknown() {
        return new InputException("it is not audio in a known format. Use WAV, AIFF, AU, FLAC, MP3, MP2 or Ogg Vorbis,"
                + " or numbers in a NumPy, MATLAB or text file.");
    }

    static InputException unsupported(String format) {
        return unsupported(format, "Convert it first: ffmpeg -i INPUT OUTPUT.wav");
    }

    static InputException unsupported(String format, String remedy) {
        return new InputException("it holds " + format + ", which is unsupported. " + remedy);
    }

    /** For when a library gives up and nothing proves damage, since the file may be valid. */
    static InputException undecodable(String format) {
        return unsupported(
                format + " in a form that the decoder does not know",
                "Convert it first: ffmpeg -i INPUT OUTPUT.wav. If that fails too, copy or export it again.");
    }

    static String mayStartLate(int mpegLayer) {
        return "it does not state its encoder's delay, so it may start about " + (mpegLayer == 3 ? "1,100" : "480")
                + " samples late.";
    }
}
