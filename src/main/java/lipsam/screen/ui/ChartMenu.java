package lipsam.screen.ui;

import java.util.Locale;
import java.util.Map;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import lipsam.chart.Chart;
import lipsam.chart.Export;
import lipsam.chart.Figure;
import lipsam.chart.Look;
import lipsam.chart.Raster;

/** The ways out of the window for one plot. */
public final class ChartMenu {
    private ChartMenu() {}

    static ContextMenu of(Session session, Chart chart, Runnable toggleEnlarged) {
        ContextMenu menu = new ContextMenu(
                Widgets.item(session.enlarged.get().isPresent() ? "Back to the screen" : "Enlarge", toggleEnlarged),
                Widgets.item("Copy image", () -> copy(session, chart)),
                new SeparatorMenuItem());
        for (Export format : Export.values()) {
            menu.getItems()
                    .add(Widgets.item(
                            (format == Export.CSV ? "Save data as " : "Save as ") + format.label() + "…",
                            () -> save(session, chart.alone(), format)));
        }
        return menu;
    }

    public static void save(Session session, Figure figure, Export format) {
        Look look = session.look().get();
        String name = figure.title()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\(.*?\\)|[^a-z0-9]+", " ")
                .strip()
                .replaceAll(" +", "-");
        session.save(
                "Save the plot",
                name.isEmpty() ? "plot" : name,
                Prompts.FileType.of(format.label(), format.id()),
                file -> format.write(figure, look, file));
    }

    static void copy(Session session, Chart chart) {
        Look look = session.look().get();
        new LatestWork(session::refuse).submit(ticket -> {
            Raster slide = Export.slide(chart.alone(), look);
            ticket.show(() -> {
                WritableImage image = new WritableImage(slide.width(), slide.height());
                image.getPixelWriter()
                        .setPixels(
                                0,
                                0,
                                slide.width(),
                                slide.height(),
                                PixelFormat.getIntArgbPreInstance(),
                                slide.pixels(),
                                0,
                                slide.width());
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                session.status.set("Copied the plot.");
            });
        });
    }
}
