package lipsam.screen.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lipsam.core.Memo;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.NaiveSearch;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** The paper's confirmation figure: B against L for three architectures, and what the naive search reaches. */
public record Confirmation(List<Series> series) {
    public static final List<Double> CONSTANTS = List.of(0.25, 0.5, 1.0, 2.0, 4.0);
    public static final int MOST_DIMENSIONS = 5;

    private static final List<Architecture> ARCHITECTURES =
            List.of(Architecture.LIPSAM_E, Architecture.REM_LIPSAM_E, Architecture.LIPSAM_M);
    private static final int LINE_POINTS = 21;
    private static final Memo<List<Object>, double[]> SEARCHES = new Memo<>(200);

    /** The norms reached from the ten starts. */
    public record Search(double lipschitz, int dimension, double[] norms) {}

    /** One architecture's line and markers. */
    public record Series(Architecture architecture, double[] constants, double[] bounds, List<Search> searches) {}

    /** Shows the figure to {@code partial} as it fills in. */
    public static Confirmation of(Settings settings, Consumer<Confirmation> partial) {
        Mask mask = MaskSettings.mask(settings);
        long seed = settings.whole(BoundSettings.SEED);
        double[] constants = Signals.map(Signals.evenly(-2.25, 2.35, LINE_POINTS), power -> Math.pow(2, power));
        List<Series> series = new ArrayList<>();
        for (Architecture architecture : ARCHITECTURES) {
            Psi psi = architecture.psi(mask);
            Certificate atOne = Certificate.of(psi, 1);
            double[] bounds = Signals.map(
                    constants,
                    lipschitz -> atOne.isBounded()
                            ? Certificate.compute(psi, lipschitz).upper()
                            : Double.NaN);
            series.add(new Series(architecture, constants, bounds, List.of()));
        }
        for (int dimension = 1; dimension <= MOST_DIMENSIONS; dimension++) {
            partial.accept(new Confirmation(List.copyOf(series)));
            int size = dimension;
            series.replaceAll(line -> withSearches(line, line.architecture.psi(mask), size, seed));
        }
        return new Confirmation(List.copyOf(series));
    }

    private static Series withSearches(Series line, Psi psi, int dimension, long seed) {
        List<Search> searches = new ArrayList<>(line.searches);
        for (double lipschitz : CONSTANTS) {
            searches.add(new Search(
                    lipschitz,
                    dimension,
                    SEARCHES.get(
                            List.of(psi, lipschitz, dimension, seed),
                            () -> NaiveSearch.run(psi, lipschitz, dimension, seed))));
        }
        return new Series(line.architecture, line.constants, line.bounds, searches);
    }
}
