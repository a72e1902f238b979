package lipsam.api;

import java.util.function.Supplier;
import lipsam.core.InputException;

/** Input that cannot be used. The message names the input, the cause and the remedy. */
public final class LipsamException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LipsamException(String message) {
        super(message);
    }

    private LipsamException(InputException refusal) {
        super(refusal.getMessage(), refusal);
    }

    /** Keeps the workbench's own exception out of callers' code. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw new LipsamException(refusal);
        }
    }
}
