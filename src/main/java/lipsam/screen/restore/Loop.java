package lipsam.screen.restore;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Equation;
import lipsam.chart.Sheet;
import lipsam.chart.SignalFigures;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.screen.ViewSettings;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * One iteration of a solver as a ring of stages, each with the signal that it really holds.
 *
 * @param stages none where there is nothing to draw
 * @param message says why there are none
 */
public record Loop(List<Station> stages, String message) {

    /**
     * One stage of the ring.
     *
     * @param term what it computes, typeset
     * @param sentence what that means
     */
    public record Station(String name, String term, String sentence, Chart chart) {}

    public static Loop of(Moment moment) {
        Solver solver = moment.study().solver();
        if (solver.kind().prior() == SolverKind.Uses.NONE) {
            return saying(
                    "The ridge filter has no loop: it is one division in the frequency domain. Choose another solver to look inside.");
        }
        if (moment.study().scene().kind() == EchoDamage.ECHO) {
            return saying(
                    "An unknown room has no ring of stages. Each round fits a filter that predicts the echo from the recording's past. Spectrum shows the decay that it has learned.");
        }
        if (solver.denoiser().isPresent() && moment.observed().rate() != Signals.RATE) {
            return saying(
                    "The denoiser's stages are drawn only for sound at its own 8 kHz. Descent is drawn at any rate.");
        }
        if (moment.iterate().isEmpty()) {
            return saying(moment.waiting());
        }
        return LoopWindow.of(moment, moment.iterate().get())
                .map(window -> new Loop(
                        moment.study()
                                .denoiser()
                                .map(denoiser -> DenoiserLoop.stages(window, denoiser))
                                .orElseGet(() -> DescentLoop.stages(window)),
                        ""))
                .orElse(
                        saying(
                                "The solver's own signals are not kept for so long a recording, or where nothing is damaged. Choose another excerpt."));
    }

    /** The place in the ring of the stage that the settings point at. */
    public int chosen(Settings display) {
        return Math.min(stages.size(), display.whole(ViewSettings.STAGE)) - 1;
    }

    /** That stage, with its axes. */
    public Chart chart(Settings display) {
        return stages.isEmpty()
                ? SignalFigures.absent(RestorePlot.STAGE.label(), "No stage to show")
                : stages.get(chosen(display)).chart();
    }

    /** Every stage's term, with that of the chosen one lit. */
    public String latex(Settings display) {
        return IntStream.range(0, stages.size())
                .mapToObj(i -> i == chosen(display)
                        ? Equation.lit(stages.get(i).term())
                        : stages.get(i).term())
                .collect(Collectors.joining(",\\;\\;"));
    }

    public Sheet sheet() {
        String title = RestorePlot.INSIDE.label();
        return stages.isEmpty()
                ? new Sheet(title, 1, List.of(SignalFigures.absent(title, message)))
                : new Sheet(
                        title,
                        stages.size() / 2,
                        stages.stream().map(Station::chart).toList());
    }

    public static Loop saying(String message) {
        return new Loop(List.of(), message);
    }
}
