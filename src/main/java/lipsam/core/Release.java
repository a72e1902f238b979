package lipsam.core;

/** Which release this is. */
public final class Release {
    /** Stated once, in pom.xml, from where the build and the packages take it. */
    public static final String VERSION = Resources.text("version.txt").strip();

    private Release() {}
}
