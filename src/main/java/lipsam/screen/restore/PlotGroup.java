package lipsam.screen.restore;

import java.util.List;
import lipsam.core.Named;
import lipsam.restore.Damages;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.setting.Settings;

/** The views of the Restore screen: which plots stand together. */
public enum PlotGroup implements Named {
    CONVERGENCE("Convergence"),
    SPECTROGRAMS("Spectrograms"),
    INSIDE("Inside"),
    WAVEFORM("Waveform"),
    SPECTRUM("Spectrum"),
    GUARANTEE("Guarantee"),
    ALL("All");

    private final String label;

    PlotGroup(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Row by row. With no clean sound, Δx and what was removed take the place of the plots that need one. */
    public List<List<RestorePlot>> plots(Settings settings) {
        boolean learnsRoom = settings.get(Damages.KIND) == EchoDamage.ECHO;
        RestorePlot detail = RestorePlot.detail(settings);
        boolean denoises = settings.get(RestoreSettings.SOLVER).usesDenoiser();
        RestorePlot proof = denoises ? RestorePlot.REGION : RestorePlot.ENERGY;
        boolean scored = RestoreSettings.hasReference(settings);
        RestorePlot trace = scored ? RestorePlot.SI_SNR : RestorePlot.STEPS;
        boolean findsLevel =
                SceneSettings.isRecording(settings) && settings.get(Damages.KIND) == ClippingDamage.CLIPPING;
        return switch (this) {
            case CONVERGENCE ->
                List.of(
                        List.of(RestorePlot.STEPS, scored ? RestorePlot.SI_SNR : RestorePlot.REMOVED),
                        List.of(RestorePlot.STEP, RestorePlot.RESTORED));
            case SPECTROGRAMS ->
                List.of(
                        List.of(RestorePlot.OBSERVED, RestorePlot.RESTORED),
                        learnsRoom
                                ? List.of(RestorePlot.DECAY, scored ? RestorePlot.SI_SNR : RestorePlot.REMOVED)
                                : scored
                                        ? List.of(RestorePlot.CLEAN, detail)
                                        : List.of(RestorePlot.REMOVED, RestorePlot.STEPS));
            case INSIDE -> List.of(List.of(RestorePlot.INSIDE), List.of(RestorePlot.STAGE, RestorePlot.STEPS));
            case WAVEFORM ->
                List.of(
                        List.of(RestorePlot.SAMPLES),
                        findsLevel
                                ? List.of(RestorePlot.CLOSE_UP, RestorePlot.HISTOGRAM, trace)
                                : List.of(RestorePlot.CLOSE_UP, trace));
            case SPECTRUM ->
                List.of(
                        List.of(learnsRoom ? RestorePlot.DECAY : RestorePlot.SPECTRUM),
                        List.of(RestorePlot.OBSERVED, RestorePlot.RESTORED));
            case GUARANTEE -> List.of(List.of(denoises ? RestorePlot.GAIN : RestorePlot.STEPS, proof));
            case ALL ->
                scored
                        ? List.of(
                                List.of(RestorePlot.CLEAN, RestorePlot.OBSERVED, RestorePlot.RESTORED, detail),
                                List.of(RestorePlot.STEPS, RestorePlot.SI_SNR, proof))
                        : List.of(
                                List.of(
                                        RestorePlot.OBSERVED,
                                        RestorePlot.RESTORED,
                                        RestorePlot.REMOVED,
                                        learnsRoom ? RestorePlot.STEP : detail),
                                List.of(RestorePlot.STEPS, proof));
        };
    }
}
