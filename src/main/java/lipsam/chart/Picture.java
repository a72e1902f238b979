package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/** Something that draws itself at any size. It is immutable, so any thread may draw it. */
public interface Picture {
    /** Draws on the look's background, and says where its axes landed if it has one pair. */
    Optional<Placement> draw(Graphics2D graphics, Rectangle2D area, Look look);
}
