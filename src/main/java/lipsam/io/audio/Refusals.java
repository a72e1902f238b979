package lipsam.io.audio;

import lipsam.core.InputException;

/** Why audio cannot be read. Each message reads on from the file's name. */
final class Refusals {
    static final String CUT_OFF = "it ends sooner than its header says, so only what is there was read.";

    private Refusals() {}

    static InputException damaged(String detail) {
        return new InputException("it is damaged: " + detail + ". Copy or export it again.");
    }

    static InputException badBlock(long frame) {
        return damaged("a block near sample " + frame + " cannot be decoded");
    }

    static InputException unknown() {
        return new InputException(
                "it is not audio in a known format. Use WAV, AIFF, FLAC, M4A, MP3, Ogg, Opus or a video,"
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

    static String readAsSilence(int blocks) {
        return (blocks == 1 ? "one damaged block was" : blocks + " damaged blocks were") + " read as silence.";
    }

    static String mayStartLate(String samples) {
        return "it does not state its encoder's delay, so it may start about " + samples + " samples late.";
    }
}
