package lipsam.io.audio;

import lipsam.core.InputException;

/** Why audio cannot be read. Each message reads on from the file's name. */
final class Refusals {
    static final String CUT_OFF = "it ends sooner than its header says, so only what is there was read.";

    private Refusals() {}

    static InputException damaged(String detail) {
        return new InputException("it is damaged: " + detail + ". Copy or export it again.");
    }

    static InputException unsupported(String format) {
        return new InputException("it holds " + format
                + ", which the workbench cannot read. Convert it first: ffmpeg -i INPUT OUTPUT.wav");
    }
}
