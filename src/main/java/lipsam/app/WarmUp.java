package lipsam.app;

import java.util.List;
import java.util.stream.Stream;
import lipsam.chart.Equation;
import lipsam.chart.Look;
import lipsam.chart.Picture;
import lipsam.chart.Raster;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.restore.solver.Contraction;
import lipsam.scene.InputSettings;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Survey;
import lipsam.screen.explore.Surveyor;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.ui.Background;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.Settings;

/** Loads and compiles, ahead of need, what would make the first picture, the first drag or the first run slow. */
final class WarmUp {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 180;
    private static final int FRAMES = 120;
    /** Work of the window's own that is this recent means that someone is using it. */
    private static final int REST_MILLISECONDS = 300;

    private WarmUp() {}

    /** While JavaFX starts: fonts, the chart library and the typesetter. */
    static void drawing() {
        start(() -> {
            int[] pixels = new int[WIDTH * HEIGHT];
            draw(MaskFigures.slope(MaskStudy.of(Settings.INITIAL)), pixels);
            draw(new Equation("\\mathcal{A}(x)=\\max(x)"), pixels);
        });
    }

    /** A drag, then the solvers and a map: vector code is a thousand times slower until it has been compiled. */
    static void interaction() {
        start(() -> {
            int[] pixels = new int[WIDTH * HEIGHT];
            Threads.sleep(REST_MILLISECONDS);
            for (int frame = 0; frame < FRAMES; frame++) {
                awaitRest();
                MaskStudy study = MaskStudy.of(Settings.INITIAL.with(MaskSettings.A, 0.02 * Math.pow(1.04, frame)));
                Stream.of(MaskFigures.mask(study), MaskFigures.slope(study), MaskFigures.line(study))
                        .forEach(chart -> draw(chart, pixels));
            }
            Settings brief = Settings.INITIAL.with(InputSettings.LENGTH, 1.0);
            for (Settings run : List.of(brief, brief.with(RestoreSettings.SOLVER, Contraction.KIND))) {
                awaitRest();
                Cores.alone(() -> RunRecord.curvesOf(run));
            }
            awaitRest();
            Survey corners = Surveyor.run(
                    AllSettings.OPENING.with(ExploreSettings.CELLS, 2.0).with(ExploreSettings.ITERATIONS, 10.0));
            draw(ExploreFigures.sheet(corners), pixels);
        });
    }

    private static void awaitRest() {
        while (!Background.hasRested(REST_MILLISECONDS)) {
            Threads.sleep(REST_MILLISECONDS / 10);
        }
    }

    private static void draw(Picture picture, int[] pixels) {
        Raster.draw(picture, Look.LIGHT, WIDTH, HEIGHT, 1, pixels);
    }

    private static void start(Runnable work) {
        Threads.named("lipsam-warm-up").newThread(work).start();
    }
}
