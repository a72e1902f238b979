package lipsam.screen.restore;

import java.util.List;
import lipsam.core.Named;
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

    /** Row by row. */
    public List<List<RestorePlot>> plots(Settings settings) {
        RestorePlot detail = RestorePlot.detail(settings);
        boolean denoises = settings.get(RestoreSettings.SOLVER).usesDenoiser();
        RestorePlot proof = denoises ? RestorePlot.REGION : RestorePlot.ENERGY;
        return switch (this) {
            case CONVERGENCE ->
                List.of(
                        List.of(RestorePlot.STEPS, RestorePlot.SI_SNR),
                        List.of(RestorePlot.STEP, RestorePlot.RESTORED));
            case SPECTROGRAMS ->
                List.of(List.of(RestorePlot.OBSERVED, RestorePlot.RESTORED), List.of(RestorePlot.CLEAN, detail));
            case INSIDE -> List.of(List.of(RestorePlot.INSIDE), List.of(RestorePlot.STAGE, RestorePlot.STEPS));
            case WAVEFORM -> List.of(List.of(RestorePlot.SAMPLES), List.of(RestorePlot.CLOSE_UP, RestorePlot.SI_SNR));
            case SPECTRUM ->
                List.of(List.of(RestorePlot.SPECTRUM), List.of(RestorePlot.OBSERVED, RestorePlot.RESTORED));
            case GUARANTEE -> List.of(List.of(denoises ? RestorePlot.GAIN : RestorePlot.STEPS, proof));
            case ALL ->
                List.of(
                        List.of(RestorePlot.CLEAN, RestorePlot.OBSERVED, RestorePlot.RESTORED, detail),
                        List.of(RestorePlot.STEPS, RestorePlot.SI_SNR, proof));
        };
    }
}
