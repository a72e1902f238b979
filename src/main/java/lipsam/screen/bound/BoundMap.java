package lipsam.screen.bound;

import java.util.Arrays;
import java.util.List;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.core.Memo;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.FastBound;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * The fast, unproven B over the sliders' range of a and b, at the middle of each cell.
 *
 * @param bounds column by column, a to a column; NaN throughout if the mask has no bound
 */
public record BoundMap(Architecture architecture, float[] bounds) {
    public static final int COLUMNS = 36;
    public static final int ROWS = 39;

    private static final Memo<List<Object>, BoundMap> RECENT = new Memo<>(4);

    public static BoundMap of(Settings settings) {
        Architecture architecture =
                BoundSettings.usesMask(settings) ? settings.get(BoundSettings.ARCHITECTURE) : Architecture.LIPSAM_M;
        String g = settings.get(MaskSettings.G);
        double lipschitz = settings.get(MaskSettings.LIPSCHITZ);
        return RECENT.get(List.of(architecture, g, lipschitz), () -> compute(architecture, g, lipschitz));
    }

    private static BoundMap compute(Architecture architecture, String g, double lipschitz) {
        NumberParameter.Range a = MaskSettings.A.slider();
        NumberParameter.Range b = MaskSettings.B.slider();
        MaskPsi psi = (MaskPsi) architecture.psi(new Mask(g, 1, b.low()));
        float[] bounds = new float[COLUMNS * ROWS];
        Arrays.fill(bounds, Float.NaN);
        Cores.each(Certificate.of(psi, lipschitz).isBounded() ? bounds.length : 0, cell -> {
            Cancellation.check();
            int column = cell / ROWS;
            double slope = a.low() * Math.pow(a.high() / a.low(), (column + 0.5) / COLUMNS);
            double offset = b.low() + (b.high() - b.low()) * (cell % ROWS + 0.5) / ROWS;
            bounds[cell] =
                    (float) FastBound.of(psi.withLine(slope, offset), lipschitz).value();
        });
        return new BoundMap(architecture, bounds);
    }
}
