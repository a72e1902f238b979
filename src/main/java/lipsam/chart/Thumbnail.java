package lipsam.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/** A chart's heat map, curves and areas, filling the whole picture. */
record Thumbnail(Chart chart) implements Picture {
    @Override
    public Optional<Placement> draw(Graphics2D graphics, Rectangle2D area, Look look) {
        if (chart.heat instanceof HeatMap heat) {
            Rectangle box = area.getBounds();
            graphics.drawImage(heat.image(), box.x, box.y, box.width, box.height, null);
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setStroke(new BasicStroke(1));
        for (Mark mark : chart.marks) {
            graphics.setColor(mark.ink().color(look));
            if (mark.drawn() instanceof Mark.Area) {
                graphics.fill(path(mark, area));
            } else if (mark.drawn() instanceof Mark.Curve) {
                graphics.draw(path(mark, area));
            }
        }
        return Optional.empty();
    }

    private Path2D path(Mark mark, Rectangle2D area) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < mark.x().length; i++) {
            double across = area.getX() + area.getWidth() * chart.x.share(mark.x()[i]);
            double down = area.getMaxY() - area.getHeight() * chart.y.share(mark.y()[i]);
            if (i == 0) {
                path.moveTo(across, down);
            } else {
                path.lineTo(across, down);
            }
        }
        return path;
    }
}
