package lipsam.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Files shipped inside the application. */
public final class Resources {
    private Resources() {}

    public static InputStream open(String name) {
        return Objects.requireNonNull(Resources.class.getResourceAsStream("/" + name), name);
    }

    public static byte[] bytes(String name) {
        try (InputStream in = open(name)) {
            return in.readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    public static String url(String name) {
        return Objects.requireNonNull(Resources.class.getResource("/" + name), name)
                .toExternalForm();
    }
}
