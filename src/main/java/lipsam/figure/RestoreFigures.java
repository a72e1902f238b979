package lipsam.figure;

import java.util.List;
import java.util.Optional;
import lipsam.recovery.Solver;
import lipsam.signal.Signals;
import lipsam.signal.Spectrogram;
import lipsam.signal.Stft;
import lipsam.study.Iterate;
import lipsam.study.Recording;
import lipsam.study.RestoreSettings;
import lipsam.study.RunRecord;
import org.jspecify.annotations.Nullable;

/** The linked spectrograms of one recording over one stretch of time. The two that never change are made once. */
public final class RestoreFigures {
    private static final String NO_REFERENCE = "Needs a clean reference";

    private final Recording recording;
    private final Zoom zoom;
    private final int start;
    private final int end;
    private final double @Nullable [] clean;
    private final Chart cleanChart;
    private final Chart observedChart;

    /** A stretch of the excerpt, as shares of its length. */
    public record Zoom(double from, double to) {
        public static final Zoom WHOLE = new Zoom(0, 1);

        private static final double NARROWEST = 1e-3;

        /** Keeps the time under the pointer, at {@code anchor} of the way across, where it is. */
        public Zoom scaled(double factor, double anchor) {
            double width = Math.max(NARROWEST, Math.min(1, (to - from) * factor));
            double left = Math.max(0, Math.min(1 - width, from + anchor * (to - from - width)));
            return new Zoom(left, left + width);
        }
    }

    public RestoreFigures(Recording recording, Zoom zoom) {
        this.recording = recording;
        this.zoom = zoom;
        int length = recording.observed().length;
        start = (int) (zoom.from * length) / Stft.HOP * Stft.HOP;
        end = Math.min(length, Math.max(start + 4 * Stft.HOP, (int) Math.ceil(zoom.to * length)));
        clean = recording.cleanAtLevel();
        cleanChart = clean == null
                ? SignalFigures.absent("Clean", NO_REFERENCE)
                : levels("Clean", clean).using(Chart.Option.NO_COLOUR_BAR);
        observedChart = levels("Observed", recording.problem().observation())
                .using(Chart.Option.NO_COLOUR_BAR)
                .besideAnother();
    }

    public boolean shows(Recording other, Zoom otherZoom) {
        return recording.equals(other) && zoom.equals(otherZoom);
    }

    public Chart clean() {
        return cleanChart;
    }

    public Chart observed() {
        return observedChart;
    }

    /** Of the panes that show levels, the last one carries the colour bar. */
    public Chart restored(Iterate iterate, RestoreSettings.Detail detail) {
        Chart chart = levels("Restored, k = " + iterate.iteration(), iterate.signal(recording.observed().length));
        return detail == RestoreSettings.Detail.ERROR && clean != null
                ? chart.using(Chart.Option.NO_COLOUR_BAR)
                : chart;
    }

    public Chart detail(Solver solver, Iterate iterate, RestoreSettings.Detail detail) {
        if (detail == RestoreSettings.Detail.MASK) {
            return SignalFigures.shares(
                    "The prior's mask", Spectrogram.average(start, end, solver.mask(iterate.stateSignal())), time());
        }
        if (clean == null) {
            return SignalFigures.absent("Error", NO_REFERENCE);
        }
        // Like SI-SNR, the error leaves out a difference in gain.
        double[] error = iterate.signal(clean.length);
        Signals.addScaled(error, -Signals.dot(error, clean) / Signals.dot(clean, clean), clean);
        return levels("Error", error);
    }

    public Sheet sheet(RunRecord run, int iteration, List<RunRecord> pins, RestoreSettings.Detail detail) {
        Iterate iterate = run.at(iteration);
        TraceFigures traces = new TraceFigures(Optional.of(run), iteration, pins);
        return new Sheet(
                "Restore",
                3,
                List.of(
                        observed().alone(),
                        restored(iterate, detail).alone(),
                        detail(run.restoration().solver(), iterate, detail),
                        clean().alone(),
                        traces.steps(),
                        traces.siSnr()));
    }

    private Chart levels(String title, double[] signal) {
        return SignalFigures.levels(title, Spectrogram.of(signal, start, end), time());
    }

    private double time() {
        return Signals.seconds(recording.start() + start);
    }
}
