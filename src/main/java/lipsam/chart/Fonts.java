package lipsam.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import lipsam.core.Resources;

/** The shipped typeface, so that figures look the same on every system. */
public final class Fonts {
    public static final List<String> FILES = List.of("fonts/Inter-Regular.otf", "fonts/Inter-Bold.otf");

    static final Font REGULAR = load(FILES.get(0));
    static final Font BOLD = load(FILES.get(1));

    private Fonts() {}

    /** A loaded font has no fallback of its own, so text in another script gets the system's. */
    static Font covering(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
    }

    private static Font load(String resource) {
        try (InputStream in = Resources.open(resource)) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException unavailable) {
            // Java copies a font to a temporary file, which a full disk prevents.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
