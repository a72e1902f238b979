package lipsam.screen.restore;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Figure;
import lipsam.chart.Sheet;
import lipsam.chart.SignalFigures;
import lipsam.core.Named;
import lipsam.setting.Settings;

/** The plots of the Restore screen. Their ids name them in {@code plot} and in lessons. */
public enum RestorePlot implements Named {
    CLEAN("Clean", SpectrogramFigures::clean),
    OBSERVED("Observed", SpectrogramFigures::observed),
    RESTORED("Restored", SpectrogramFigures::restored),
    ERROR("Error", SpectrogramFigures::error),
    REMOVED("Removed", SpectrogramFigures::removed),
    MASK("The prior's mask", SpectrogramFigures::mask),
    STEP("The last step", SpectrogramFigures::step),
    STEPS("Step Δx", moment -> new TraceFigures(moment).steps()),
    SI_SNR("Quality", moment -> TraceFigures.score(moment)),
    ENERGY("Energy J", moment -> new TraceFigures(moment).energy()),
    GAIN("The residual's gain", moment -> new TraceFigures(moment).residualGain()),
    REGION("Where it is proven", moment -> RegionFigure.of(moment.study())),
    SAMPLES("Waveform", WaveformFigures::samples),
    CLOSE_UP("Close-up", WaveformFigures::closeUp),
    HISTOGRAM("Histogram", moment -> HistogramFigure.of(moment.study())),
    DECAY("The echo's decay", DecayFigure::of),
    SPECTRUM("Spectrum", moment -> SpectrumFigure.of(moment.study().scene())),
    STAGE("One stage", moment -> Loop.of(moment).chart(moment.display())),
    INSIDE("Inside one iteration", moment -> Loop.of(moment).sheet());

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Moment, Figure> figure;

    RestorePlot(String label, Function<Moment, Figure> figure) {
        this.label = label;
        this.figure = figure;
    }

    /** The fourth spectrogram. */
    public static RestorePlot detail(Settings settings) {
        return settings.get(RestoreSettings.DETAIL) == RestoreSettings.Detail.MASK
                        || !RestoreSettings.hasReference(settings)
                ? MASK
                : ERROR;
    }

    /** Six plots on one sheet, as {@code plot} and the animation draw them. */
    public static Sheet sheet(Moment moment) {
        return new Sheet(
                "Restore",
                3,
                (moment.reference().isPresent()
                                ? Stream.of(OBSERVED, RESTORED, detail(moment.display()), CLEAN, STEPS, SI_SNR)
                                : Stream.of(OBSERVED, RESTORED, REMOVED, MASK, STEPS, SAMPLES))
                        .map(plot -> plot.chart(moment))
                        .toList());
    }

    @Override
    public String label() {
        return label;
    }

    public Figure draw(Moment moment) {
        Figure drawn = figure.apply(moment);
        return drawn instanceof Chart chart && moment.display().get(RestoreSettings.LOG_FREQUENCY)
                ? SignalFigures.withLogFrequency(chart)
                : drawn;
    }

    /** For every plot but {@link #INSIDE}, which is several. */
    public Chart chart(Moment moment) {
        return (Chart) draw(moment);
    }

    /** Whether it is drawn from the moment's {@link Loop}. */
    public boolean showsLoop() {
        return this == STAGE || this == INSIDE;
    }

    /** Whether it runs along the excerpt's time, so that it zooms with the others and shows the playback cursor. */
    public boolean followsTime() {
        return List.of(CLEAN, OBSERVED, RESTORED, ERROR, REMOVED, MASK, STEP, SAMPLES, STAGE)
                .contains(this);
    }

    /** Whether it stays the same from one iteration to the next. */
    public boolean isStill() {
        return List.of(CLEAN, OBSERVED, REGION, SPECTRUM, HISTOGRAM).contains(this);
    }
}
