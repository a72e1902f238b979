package lipsam.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** Draws tiles and the marks over them, so that each mark can be read on whatever colour lies below. */
record TilePainter(Tiles tiles, Placement at, Look look) {
    /** On a tile that is lighter than this share of its colour map, black reads better than white. */
    private static final double LIGHT = 0.52;

    private static final Color BLACK = new Color(0x10141A);

    /** A tile's own mark takes at most this share of its width or height as its radius. */
    private static final double MARK_SHARE = 0.24;

    void draw(Graphics2D target, List<Mark> marks) {
        Graphics2D graphics = (Graphics2D) target.create();
        drawTiles(graphics);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (Mark mark : marks) {
            if (mark.drawn() instanceof Mark.Curve curve) {
                draw(graphics, curve);
            } else if (mark.drawn() instanceof Mark.Dots dots) {
                draw(graphics, dots);
            } else if (mark.drawn() instanceof Mark.Note note) {
                draw(graphics, note, marks);
            }
        }
        graphics.dispose();
    }

    /** Each tile reaches a little under the ones that follow it, or the background would show through the seams. */
    private void drawTiles(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        double[] across = Tiles.edges(tiles.columns(), at.x());
        double[] up = Tiles.edges(tiles.rows(), at.y());
        Rectangle2D tile = new Rectangle2D.Double();
        for (int i = 0; i < tiles.values().length; i++) {
            int column = i / tiles.rows().length;
            int row = i % tiles.rows().length;
            tile.setFrameFromDiagonal(
                    Math.rint(at.across(across[column])),
                    Math.rint(at.down(up[row])),
                    Math.rint(at.across(across[column + 1])) + (column + 1 < tiles.columns().length ? 1 : 0),
                    Math.rint(at.down(up[row + 1])) - (row + 1 < tiles.rows().length ? 1 : 0));
            graphics.setColor(colourOf(tiles.values()[i]));
            graphics.fill(tile);
        }
    }

    private void draw(Graphics2D graphics, Mark.Curve curve) {
        Path2D path = new Path2D.Double();
        graphics.setStroke(Strokes.of(curve.pen(), look));
        for (int i = 1; i < curve.x().length; i++) {
            Line2D line = new Line2D.Double(
                    at.across(curve.x()[i - 1]),
                    at.down(curve.y()[i - 1]),
                    at.across(curve.x()[i]),
                    at.down(curve.y()[i]));
            if (Double.isNaN(line.getX1() + line.getY1() + line.getX2() + line.getY2())) {
                continue;
            }
            if (curve.ink() == Ink.TEXT) {
                double value = tiles.at(
                        at.x(),
                        at.y(),
                        at.toX((line.getX1() + line.getX2()) / 2),
                        at.toY((line.getY1() + line.getY2()) / 2));
                graphics.setColor(readableOn(value, curve.pen() == Mark.Pen.FAINT ? 0.55 : 1));
                graphics.draw(line);
            } else {
                path.append(line, false);
            }
        }
        graphics.setColor(BLACK);
        graphics.setStroke(round(4.6));
        graphics.draw(path);
        graphics.setColor(bright(curve.ink()));
        graphics.setStroke(round(2.8));
        graphics.draw(path);
    }

    private void draw(Graphics2D graphics, Mark.Dots dots) {
        boolean plain = dots.ink() == Ink.TEXT && dots.symbol() != Mark.Symbol.HANDLE;
        double most = MARK_SHARE * Math.min(at.width() / tiles.columns().length, at.height() / tiles.rows().length);
        Shape symbol = Strokes.of(
                dots.symbol(), plain ? Math.min(most, dots.radius() * look.scale()) : dots.radius() * look.scale());
        Shape drawn = dots.symbol() == Mark.Symbol.HANDLE ? round(2.2).createStrokedShape(symbol) : symbol;
        graphics.setStroke(round(2.4));
        for (int i = 0; i < dots.x().length; i++) {
            Shape placed = AffineTransform.getTranslateInstance(at.across(dots.x()[i]), at.down(dots.y()[i]))
                    .createTransformedShape(drawn);
            if (plain) {
                graphics.setColor(readableOn(tiles.at(at.x(), at.y(), dots.x()[i], dots.y()[i]), 0.85));
            } else {
                graphics.setColor(BLACK);
                graphics.draw(placed);
                graphics.setColor(bright(dots.ink()));
            }
            graphics.fill(placed);
        }
    }

    /** Words stand on a patch, of their tile's colour or of their own ink. With no room above their point, they go below. */
    private void draw(Graphics2D graphics, Mark.Note note, List<Mark> all) {
        boolean plain = note.ink() == Ink.TEXT;
        Font font = Fonts.covering(plain ? look.font() : look.titleFont(), note.text());
        Rectangle2D words = font.getStringBounds(note.text(), graphics.getFontRenderContext());
        double width = words.getWidth() + (plain ? 5 : 12) * look.scale();
        double height = font.getSize2D() * (plain ? 1.1 : 1.5);
        double lift = 1.1 * height * (note.side() == Mark.Side.ABOVE ? 1 : 0);
        double left = Math.max(at.left(), Math.min(at.left() + at.width() - width, at.across(note.x()[0]) - width / 2));
        double top = at.down(note.y()[0]) - height / 2 - lift;
        top += top < at.top() || covers(new Rectangle2D.Double(left, top - height / 2, width, 1.5 * height), all)
                ? 2 * lift
                : 0;
        double value = tiles.at(at.x(), at.y(), note.x()[0], note.y()[0]);
        Shape patch = new RoundRectangle2D.Double(left, top, width, height, height / 1.5, height / 1.5);
        if (!plain) {
            graphics.setColor(BLACK);
            graphics.setStroke(round(1.8));
            graphics.draw(patch);
        }
        graphics.setColor(plain ? colourOf(value) : bright(note.ink()));
        graphics.fill(patch);
        graphics.setColor(plain ? readableOn(value, 1) : BLACK);
        graphics.setFont(font);
        graphics.drawString(note.text(), (float) (left + (width - words.getWidth()) / 2), (float)
                (top + height / 2 + 0.36 * font.getSize2D()));
    }

    /** Whether a box holds a coloured dot. */
    private boolean covers(Rectangle2D box, List<Mark> marks) {
        return marks.stream()
                .filter(mark -> mark.drawn() instanceof Mark.Dots && mark.ink() != Ink.TEXT)
                .anyMatch(mark -> IntStream.range(0, mark.x().length)
                        .anyMatch(i -> box.contains(at.across(mark.x()[i]), at.down(mark.y()[i]))));
    }

    private Color colourOf(double value) {
        return Double.isNaN(value)
                ? Ink.GREY.color(look)
                : new Color(tiles.colours().argb(tiles.key().share(value)));
    }

    private Color readableOn(double value, double opacity) {
        boolean light = Double.isNaN(value) || tiles.key().share(value) > LIGHT;
        return new Color(((light ? BLACK : Color.WHITE).getRGB() & 0xFFFFFF) | (int) (255 * opacity) << 24, true);
    }

    /** Inside a black casing the dark theme's inks read best, whatever the theme. */
    private static Color bright(Ink ink) {
        return ink.color(new Look(true, 1));
    }

    private BasicStroke round(double width) {
        return new BasicStroke((float) (width * look.scale()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
