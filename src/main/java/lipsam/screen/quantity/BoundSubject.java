package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.LESS_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.LOGARITHMIC;

import java.util.List;
import lipsam.lipschitz.bound.NaiveSearch;
import lipsam.screen.ScreenId;
import lipsam.screen.bound.BoundFigures;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** The quantities of the Bound screen. */
final class BoundSubject extends Subject {
    private static final Quantity BOUND = Quantity.proven("bound.value", "Bound B", LESS_IS_BETTER, LOGARITHMIC);

    BoundSubject() {
        super(
                ScreenId.BOUND,
                Parameter.join(BoundSettings.SUBJECT, List.of(BoundSettings.RESTARTS, BoundSettings.SEED)),
                List.of(proof(), swarms(), naive(2), naive(5)));
    }

    @Override
    public String latex(Settings settings) {
        return settings.get(BoundSettings.TYPED)
                ? ""
                : "\\psi=" + settings.get(BoundSettings.ARCHITECTURE).latex();
    }

    @Override
    boolean uses(Settings settings, NumberParameter number) {
        return BoundSettings.usesMask(settings)
                || !List.of(MaskSettings.A, MaskSettings.B).contains(number);
    }

    private static Study<BoundStudy> proof() {
        return new Study<>(BoundStudy::of)
                .giving(BOUND, study -> study.bound().upper())
                .giving(
                        Quantity.estimated("bound.loose", "Loose bound", LESS_IS_BETTER, LOGARITHMIC),
                        BoundStudy::looseBound)
                .finding(study -> {
                    Settings settings = study.settings();
                    return Reading.NOTHING
                            .provenIf(study.bound().isProven())
                            .sketchedBy(() -> BoundFigures.slopes(BoundStudy.of(settings), SwarmSearch.Progress.NONE));
                });
    }

    private static Study<double[]> swarms() {
        return new Study<>(settings -> new SwarmSearch(settings)
                        .finish()
                        .progress()
                        .shortfalls(BoundStudy.of(settings).bound().upper()))
                .asSearch()
                .giving(
                        Quantity.observed("bound.worst-shortfall-percent", "Worst swarm's shortfall", LESS_IS_BETTER)
                                .in("%"),
                        shortfalls -> 100 * Signals.peak(shortfalls));
    }

    private static Study<double[]> naive(int dimension) {
        return new Study<>(settings -> NaiveSearch.run(
                        BoundSettings.psi(settings),
                        settings.get(MaskSettings.LIPSCHITZ),
                        dimension,
                        settings.whole(BoundSettings.SEED)))
                .asSearch()
                .giving(
                        Quantity.estimated(
                                        "bound.naive-" + dimension + "d", "Naive search, N = " + dimension, LOGARITHMIC)
                                .heldUnder(BOUND),
                        Signals::peak);
    }
}
