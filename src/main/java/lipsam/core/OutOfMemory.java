package lipsam.core;

import java.util.Optional;

/** Running out of memory is a limit that a user can do something about, and no error of the program's. */
public final class OutOfMemory {
    private OutOfMemory() {}

    /** A refusal that names the cause and the remedy, if that is what lies behind a failure. */
    public static Optional<InputException> behind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return Optional.of(new InputException(
                        "The workbench ran out of memory: it may use " + megabytes
                                + " MB. Use a shorter recording, or allow more,"
                                + " as in java -Xmx" + Math.max(2, 2 * (megabytes + 1023) / 1024)
                                + "g -jar. The installed program reads that option from JAVA_TOOL_OPTIONS.",
                        failure));
            }
        }
        return Optional.empty();
    }
}
