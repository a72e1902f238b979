package lipsam.io.audio;

import lipsam.core.InputException;
import lipsam.io.Source;

/** A file of numbers that states no sample rate. It opens once a rate is given, so a window can ask for one. */
public final class MissingRateException extends InputException {
    private static final long serialVersionUID = 1L;

    MissingRateException(Source source, String remedy) {
        super(source + ": it states no sample rate. " + remedy);
    }
}
