package lipsam.chart;

import java.awt.Color;
import java.awt.Font;

/**
 * How figures are drawn.
 *
 * @param scale of type and lines: 1 at a desk, more for a projector
 */
public record Look(boolean dark, double scale) {
    public static final Look LIGHT = new Look(false, 1);

    public Look scaled(double newScale) {
        return new Look(dark, newScale);
    }

    public Color background() {
        return new Color(dark ? 0x0D1117 : 0xFFFFFF);
    }

    Color text() {
        return Ink.TEXT.color(this);
    }

    Color muted() {
        return new Color(dark ? 0x9DA7B3 : 0x59636E);
    }

    Color grid() {
        return new Color(dark ? 0x232A34 : 0xE9ECF0);
    }

    Font font() {
        return Fonts.REGULAR.deriveFont((float) (11.5 * scale));
    }

    Font titleFont() {
        return Fonts.BOLD.deriveFont((float) (12.5 * scale));
    }
}
