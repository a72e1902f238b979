package lipsam.app;

import java.util.List;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.figure.Equation;
import lipsam.figure.Look;
import lipsam.figure.MaskFigures;
import lipsam.figure.Raster;
import lipsam.figure.Sheet;
import lipsam.recovery.SolverKind;
import lipsam.setting.Settings;
import lipsam.study.MaskSettings;
import lipsam.study.MaskStudy;
import lipsam.study.RestoreSettings;
import lipsam.study.RunRecord;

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
            Settings brief = Settings.INITIAL.with(RestoreSettings.LENGTH, 1.0);
            Cores.alone(() -> List.of(
                    RunRecord.curvesOnly(brief),
                    RunRecord.curvesOnly(brief.with(RestoreSettings.SOLVER, SolverKind.CONTRACTION))));
        });
    }

    private static void start(Runnable work) {
        Threads.named("lipsam-warm-up").newThread(work).start();
    }
}
