package lipsam.screen.restore.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.chart.Placement;
import lipsam.core.Numbers;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.SettingsStore;
import lipsam.setting.IntervalsParameter;

/** What dragging and scrolling on Restore's plots do. */
final class RestoreGestures {
    /** A drag over less than this share of a plot's width is a click, which changes nothing. */
    private static final double LEAST_DRAG = 0.004;

    private final SettingsStore settings;
    private final RestoreModel model;
    /** What a drag on the waveform means for each kind of damage. */
    private final Map<DamageKind, ChartView.Drag> onWaveform = Map.of(
            ClippingDamage.CLIPPING, (time, amplitude, placement) -> this::setLevel, GapDamage.GAPS, this::markGap);

    RestoreGestures(SettingsStore settings, RestoreModel model) {
        this.settings = settings;
        this.model = model;
    }

    Optional<ChartView.Drag> dragOn(RestorePlot plot) {
        return switch (plot) {
            case REGION -> Optional.of((gamma, alpha, placement) -> this::moveInRegion);
            case SAMPLES ->
                Optional.of((time, amplitude, placement) -> onWaveform
                        .getOrDefault(settings.get(Damages.KIND), (x, y, axes) -> (toX, toY) -> {})
                        .start(time, amplitude, placement));
            default -> Optional.empty();
        };
    }

    void zoom(double factor, double anchor) {
        model.study
                .get()
                .ifPresent(study -> model.zoom.set(model.zoom
                        .get()
                        .scaled(factor, anchor, study.scene().observed().seconds())));
    }

    ChartView.Gesture selectExcerpt(double from, double amplitude, Placement placement) {
        double least =
                Math.max(InputSettings.LENGTH.allowed().low(), placement.x().valueAt(0.01));
        return (to, height) -> {
            if (Math.abs(to - from) >= least) {
                settings.change(
                        InputSettings.START,
                        now -> now.with(InputSettings.START, InputSettings.START.tidy(Math.min(from, to)))
                                .with(InputSettings.LENGTH, InputSettings.LENGTH.tidy(Math.abs(to - from))));
            }
        };
    }

    private void moveInRegion(double gamma, double alpha) {
        settings.change(
                Tuning.GAMMA,
                now -> RestoreEdits.manual(now, model.inForce(now))
                        .with(Tuning.GAMMA, Tuning.GAMMA.tidy(gamma))
                        .with(Tuning.ALPHA, Tuning.ALPHA.tidy(alpha)));
    }

    private void setLevel(double time, double amplitude) {
        if (SceneSettings.isRecording(settings.get())) {
            settings.set(ClippingDamage.LEVEL, Double.parseDouble(Numbers.significant(Math.abs(amplitude), 3)));
        } else {
            model.study
                    .get()
                    .ifPresent(study -> settings.set(
                            ClippingDamage.SHARE,
                            ClippingDamage.SHARE.tidy(100
                                    * Math.abs(amplitude)
                                    / study.scene().input().audio().peak())));
        }
    }

    private ChartView.Gesture markGap(double from, double amplitude, Placement placement) {
        List<IntervalsParameter.Stretch> before = settings.get(GapDamage.MARKED);
        Object gesture = new Object();
        double least = LEAST_DRAG * (placement.x().high() - placement.x().low());
        return (to, height) -> {
            double start = Math.max(0, Math.min(from, to));
            if (Math.max(from, to) - start >= least) {
                IntervalsParameter.Stretch gap = new IntervalsParameter.Stretch(start, Math.max(from, to));
                settings.change(
                        gesture,
                        now -> now.with(
                                GapDamage.MARKED,
                                Stream.concat(before.stream(), Stream.of(gap)).toList()));
            }
        };
    }
}
