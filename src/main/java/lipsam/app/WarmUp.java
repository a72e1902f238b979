package lipsam.app;

import java.util.List;
import lipsam.chart.Equation;
import lipsam.chart.Look;
import lipsam.chart.Raster;
import lipsam.chart.Sheet;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Contraction;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RunRecord;
import lipsam.setting.Settings;

/** Loads and compiles, ahead of need, what would make the first picture or the first run slow. */
final class WarmUp {
    /** The first screen gets the cores to itself for this long. */
    private static final int SOLVER_DELAY_MILLISECONDS = 1500;

    private WarmUp() {}

    /** While JavaFX starts: fonts, the chart library and the typesetter. */
    static void drawing() {
        start(() -> {
            int[] pixels = new int[300 * 200];
            Raster.draw(MaskFigures.slope(MaskStudy.of(Settings.INITIAL)), Look.LIGHT, 300, 200, 1, pixels);
            Raster.draw(new Equation("\\mathcal{A}(x)=\\max(x)"), Look.LIGHT, 300, 200, 1, pixels);
        });
    }

    /** The first drag, then the solvers: vector code is a thousand times slower until it has been compiled. */
    static void interaction() {
        start(() -> {
            Threads.sleep(SOLVER_DELAY_MILLISECONDS);
            for (int frame = 0; frame < 30; frame++) {
                MaskStudy study = MaskStudy.of(Settings.INITIAL.with(MaskSettings.B, frame / 10.0 - 2));
                Raster.draw(
                        new Sheet("", 2, List.of(MaskFigures.slope(study), MaskFigures.line(study))),
                        Look.LIGHT,
                        600,
                        200,
                        1,
                        new int[600 * 200]);
            }
            Settings brief = Settings.INITIAL.with(SceneSettings.LENGTH, 1.0);
            Cores.alone(() -> List.of(
                    RunRecord.curvesOf(brief),
                    RunRecord.curvesOf(brief.with(RestoreSettings.SOLVER, Contraction.KIND))));
        });
    }

    private static void start(Runnable work) {
        Threads.named("lipsam-warm-up").newThread(work).start();
    }
}
