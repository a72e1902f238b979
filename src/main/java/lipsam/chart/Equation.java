package lipsam.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** A typeset formula, set against the right edge and shrunk if it would not fit. It never holds a user's text. */
public record Equation(String latex) implements Picture {
    private static final double SIZE = 18;

    /** A part of a formula, marked as with a highlighter. */
    public static String lit(String latex) {
        return "\\bgcolor{#FFD966}{\\textcolor{black}{" + latex + "}}";
    }

    /** The room that it takes unshrunk. */
    public Dimension size(Look look) {
        synchronized (Equation.class) {
            TeXIcon icon = icon(look);
            return new Dimension(icon.getIconWidth(), icon.getIconHeight());
        }
    }

    @Override
    public Optional<Placement> draw(Graphics2D graphics, Rectangle2D area, Look look) {
        // The library keeps its fonts and macros in unguarded static tables.
        synchronized (Equation.class) {
            TeXIcon icon = icon(look);
            icon.setForeground(look.text());
            double fit = Math.min(
                    1, Math.min(area.getWidth() / icon.getIconWidth(), area.getHeight() / icon.getIconHeight()));
            Graphics2D placed = (Graphics2D) graphics.create();
            placed.translate(
                    area.getMaxX() - fit * icon.getIconWidth(), area.getCenterY() - fit * icon.getIconHeight() / 2);
            placed.scale(fit, fit);
            icon.paintIcon(null, placed, 0, 0);
            placed.dispose();
        }
        return Optional.empty();
    }

    private TeXIcon icon(Look look) {
        return new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) (SIZE * look.scale()));
    }
}
