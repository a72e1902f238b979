package lipsam.io.audio;

import lipsam.core.InputException;
import lipsam.io.Source;

/** What a file is used for, which the refusal of a silent one names. */
public enum Role {
    SPEECH("the speech is silent."),
    RECORDING("the recording is silent."),
    REFERENCE("the reference is silent, so SI-SNR is undefined."),
    IMPULSE_RESPONSE("the impulse response is silent.");

    private final String silence;

    Role(String silence) {
        this.silence = silence;
    }

    InputException refuseSilence(Source source, String remedy) {
        return source.refusal(silence + " " + remedy);
    }
}
