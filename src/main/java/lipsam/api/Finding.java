package lipsam.api;

/** A damage that a sound plainly has. */
public final class Finding {
    private final String kind;
    private final String summary;

    Finding(String kind, String summary) {
        this.kind = kind;
        this.summary = summary;
    }

    /** Such as {@code clipping}, {@code gaps} or {@code noise}. Later releases may add kinds. */
    public String kind() {
        return kind;
    }

    /** What was found, in a sentence. */
    public String summary() {
        return summary;
    }

    @Override
    public String toString() {
        return summary;
    }
}
