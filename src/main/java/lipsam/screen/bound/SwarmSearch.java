package lipsam.screen.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lipsam.lipschitz.bound.Swarm;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.Slopes;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.Settings;

/** The paper's restarts of the swarm, one after another, with the history of each. */
public final class SwarmSearch {
    private final Psi psi;
    private final double lipschitz;
    private final int restarts;
    private final long seed;
    private final List<double[]> finished = new ArrayList<>();
    private final double[] history = new double[Swarm.GENERATIONS];
    private Swarm swarm;
    private Swarm.Best best;
    private int generation;

    /**
     * An immutable view, for drawing.
     *
     * @param histories each restart's best value by generation; the last may be unfinished
     */
    public record Progress(
            List<double[]> histories, int finished, int restarts, List<Slopes> particles, Optional<Swarm.Best> best) {
        public static final Progress NONE = new Progress(List.of(), 0, 1, List.of(), Optional.empty());

        /** How far below the bound each finished restart ended, as a share of it. */
        public double[] shortfalls(double bound) {
            return histories.stream()
                    .limit(finished)
                    .mapToDouble(history -> bound > 0 ? Math.max(0, 1 - history[history.length - 1] / bound) : 0)
                    .toArray();
        }
    }

    public SwarmSearch(Settings settings) {
        psi = BoundSettings.psi(settings);
        lipschitz = settings.get(MaskSettings.LIPSCHITZ);
        restarts = settings.whole(BoundSettings.RESTARTS);
        seed = settings.whole(BoundSettings.SEED);
        swarm = new Swarm(psi, lipschitz, Swarm.restartSeed(seed, 0));
        best = swarm.best();
    }

    public boolean isFinished() {
        return finished.size() == restarts;
    }

    /** One frame of the animation: a single generation at first, and ever more as the swarm closes in. */
    public void advance() {
        if (swarm.isFinished()) {
            swarm = new Swarm(psi, lipschitz, Swarm.restartSeed(seed, finished.size()));
            generation = 0;
        }
        for (int count = 1 + generation / 8; count > 0 && !swarm.isFinished(); count--) {
            swarm.advance();
            history[generation++] = swarm.best().value();
        }
        best = swarm.best().value() > best.value() ? swarm.best() : best;
        if (swarm.isFinished()) {
            finished.add(history.clone());
        }
    }

    public SwarmSearch finish() {
        while (!isFinished()) {
            advance();
        }
        return this;
    }

    public Progress progress() {
        List<double[]> histories = new ArrayList<>(finished);
        if (!swarm.isFinished()) {
            histories.add(Arrays.copyOf(history, generation));
        }
        return new Progress(histories, finished.size(), restarts, swarm.particles(), Optional.of(best));
    }
}
