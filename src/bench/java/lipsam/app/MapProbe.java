package lipsam.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import lipsam.chart.Chart;
import lipsam.chart.Picture;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.core.Threads;
import lipsam.restore.damage.SceneSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Questions;
import lipsam.screen.quantity.Lineup;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Session;
import lipsam.setting.Settings;

/** Fills a map of 16 × 16 ADMM runs in the real window, and times its first picture, its end, the window, and a cancel. */
public final class MapProbe {
    private static final int CELLS = 16;

    private static final int CORNERS = 4;

    /** The corners, the middles of the sides and the centre. */
    private static final int COARSE_CELLS = 9;

    private static final int POLL_MILLISECONDS = 20;

    private MapProbe() {}

    /** Takes a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        Session session = FrameProbe.open(arguments[0]).session;
        Settings map = Questions.ALL
                .get(0)
                .applyTo(Settings.INITIAL)
                .with(ExploreSettings.METHODS, Lineup.ONE)
                .with(ExploreSettings.CELLS, (double) CELLS)
                .with(ViewSettings.SCREEN, ScreenId.EXPLORE);
        fill(session, map);
        long started = System.nanoTime();
        show(session, map.with(ExploreSettings.SHOW, Subjects.quantity("restore.iterations-to-settle")));
        FrameProbe.settle();
        System.out.println(Numbers.format("Another quantity: %.0f ms", 1000 * since(started)));
        show(session, map.with(SceneSettings.SEED, 2.0));
        Threads.sleep(1500);
        cancel(session);
        Runtime.getRuntime().halt(0);
    }

    private static void fill(Session session, Settings map) {
        long started = System.nanoTime();
        show(session, map);
        ChartView view =
                FrameProbe.onFx(() -> (ChartView) session.currentScreen().root().lookup("#plot-explore-map"));
        double corners = Double.NaN;
        double coarse = Double.NaN;
        Memo<Picture, Long> counted = new Memo<>(1);
        List<Double> waits = new ArrayList<>();
        for (long drawn = 0; drawn < CELLS * CELLS; Threads.sleep(POLL_MILLISECONDS)) {
            long asked = System.nanoTime();
            Optional<Picture> picture = FrameProbe.onFx(view.picture().shownProperty()::get);
            waits.add(1000 * since(asked));
            drawn = picture.map(chart -> counted.get(
                            chart, () -> ((Chart) chart).data().toCsv().lines().count() - 1))
                    .orElse(0L);
            corners = Double.isNaN(corners) && drawn >= CORNERS ? since(started) : corners;
            coarse = Double.isNaN(coarse) && drawn >= COARSE_CELLS ? since(started) : coarse;
        }
        System.out.println(Numbers.format(
                "The first picture, of 2 × 2 cells: %.2f s%n3 × 3: %.2f s%nAll 16 × 16: %.1f s",
                corners, coarse, since(started)));
        FrameProbe.report(
                "The window's answer meanwhile",
                waits.stream().mapToDouble(wait -> wait).toArray());
    }

    /** Until the last of the map's threads has ended. */
    private static void cancel(Session session) {
        List<Thread> workers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("lipsam-map"))
                .toList();
        long started = System.nanoTime();
        Platform.runLater(session.currentScreen()::stop);
        while (workers.stream().anyMatch(Thread::isAlive)) {
            Threads.sleep(1);
        }
        System.out.println(Numbers.format("Cancelling %d runs: %.0f ms", workers.size(), 1000 * since(started)));
    }

    private static void show(Session session, Settings settings) {
        FrameProbe.onFx(() -> {
            session.settings.replace(settings);
            session.currentScreen().root().applyCss();
            return true;
        });
    }

    private static double since(long started) {
        return (System.nanoTime() - started) / 1e9;
    }
}
