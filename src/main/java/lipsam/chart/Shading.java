package lipsam.chart;

import java.util.function.Consumer;

/** Values that colour a chart's whole area, under its marks. */
public sealed interface Shading permits HeatMap, Tiles {
    /** The range of the colour bar. */
    Scale key();

    ColourMap colours();

    /** The value at a point, in the units of the chart's axes. */
    double at(Scale x, Scale y, double atX, double atY);

    /** Gives each cell as {x, y, value}. */
    void forEachCell(Scale x, Scale y, Consumer<double[]> visitor);
}
