package lipsam.chart;

import lipsam.io.Table;

/** A picture with a title and the data behind it. */
public interface Figure extends Picture {
    String title();

    Table data();
}
