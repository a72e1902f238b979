package lipsam.chart;

import java.awt.Color;
import lipsam.prior.ModelKind;

/** The colours of curves, after Okabe and Ito's palette for colour-blind readers. A method has one colour everywhere. */
public enum Ink {
    RED(0xD1480F, 0xFF7F50),
    BLUE(0x0072B2, 0x58A6FF),
    GREEN(0x009E73, 0x2FD0A0),
    ORANGE(0xDB9300, 0xF2BE4B),
    PURPLE(0xBE5F97, 0xE59AC6),
    SKY(0x3FA9E0, 0x9BDBFF),
    GREY(0x8C959F, 0x8B949E),
    TEXT(0x1F2328, 0xE6EDF3);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public static Ink of(ModelKind model) {
        return switch (model) {
            case SOFT_THRESHOLD -> GREY;
            case REM_AM_E -> SKY;
            case REM_AM_M -> PURPLE;
            case COREM_LIPSAM_E -> BLUE;
            case COREM_LIPSAM_M -> RED;
            case ENERGY_PRIOR -> GREEN;
        };
    }

    Color color(Look look) {
        return new Color(look.dark() ? dark : light);
    }

    Color color(Look look, double opacity) {
        return new Color((look.dark() ? dark : light) | (int) (255 * opacity) << 24, true);
    }
}
