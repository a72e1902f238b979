package lipsam.lipschitz.bound;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.Slopes;

/**
 * One run of the paper's particle swarm over ζ = (u₁, u₂, v₁, v₂, φ₁, φ₂, η), maximising ‖D₁J + D₂‖. It can only approach B
 * from below.
 *
 * <p>Each particle follows the best of its neighbours in a ring, which widens as the run goes on.
 */
public final class Swarm {
    public static final int PAPER_RESTARTS = 10;
    public static final int GENERATIONS = 1400;

    private static final int PARTICLES = 70;
    private static final int VARIABLES = 7;
    /** Clerc and Kennedy's constriction values. */
    private static final double INERTIA = 0.7298;

    private static final double PULL = 1.4962;

    private final Psi psi;
    private final double lipschitz;
    private final SplittableRandom random;
    private final double[] low;
    private final double[] high;
    private final double[][] position = new double[PARTICLES][VARIABLES];
    private final double[][] velocity = new double[PARTICLES][VARIABLES];
    private final double[][] bestPosition = new double[PARTICLES][];
    private final double[] bestValue = new double[PARTICLES];
    private int generation;

    /** The best Jacobian so far and its norm. */
    public record Best(double value, Witness witness) {}

    public Swarm(Psi psi, double lipschitz, long seed) {
        Certificate.requireLipschitz(lipschitz);
        this.psi = psi;
        this.lipschitz = lipschitz;
        random = new SplittableRandom(seed);
        double uLow = -TypedBound.REACH;
        double uHigh = TypedBound.REACH;
        double vHigh = TypedBound.REACH;
        if (psi instanceof MaskPsi mask) {
            uLow = mask.b() - 1;
            uHigh = Math.max(mask.b(), 0) + 8;
            vHigh = (uHigh - mask.b()) / mask.a();
        }
        low = new double[] {uLow, uLow, 0, 0, 0, 0, -1};
        high = new double[] {uHigh, uHigh, vHigh, vHigh, 2 * Math.PI, 2 * Math.PI, 1};
        for (int particle = 0; particle < PARTICLES; particle++) {
            for (int i = 0; i < VARIABLES; i++) {
                position[particle][i] = low[i] + random.nextDouble() * (high[i] - low[i]);
                velocity[particle][i] = (random.nextDouble() - 0.5) * (high[i] - low[i]);
            }
            bestPosition[particle] = position[particle].clone();
            bestValue[particle] = value(position[particle]);
        }
    }

    /** The seed of one of several restarts. */
    public static long restartSeed(long seed, int restart) {
        return 1_000_003 * seed + restart;
    }

    public void advance() {
        Cancellation.check();
        int neighbours = 1 + (int) (PARTICLES / 2.0 * Math.pow(generation++ / (double) GENERATIONS, 3));
        for (int particle = 0; particle < PARTICLES; particle++) {
            double[] at = position[particle];
            double[] leader = bestPosition[leader(particle - neighbours, particle + neighbours)];
            // Pulling all variables alike lets a particle slide along the ridge u = av + b, where the optimum often is.
            boolean alike = random.nextBoolean();
            double own = 0;
            double social = 0;
            for (int i = 0; i < VARIABLES; i++) {
                if (i == 0 || !alike) {
                    own = PULL * random.nextDouble();
                    social = PULL * random.nextDouble();
                }
                velocity[particle][i] = INERTIA * velocity[particle][i]
                        + own * (bestPosition[particle][i] - at[i])
                        + social * (leader[i] - at[i]);
                at[i] += velocity[particle][i];
                boolean angle = i == 4 || i == 5;
                if (!angle && (at[i] < low[i] || at[i] > high[i])) {
                    at[i] = Math.max(low[i], Math.min(high[i], at[i]));
                    velocity[particle][i] *= -0.5;
                }
            }
            double value = value(at);
            if (value > bestValue[particle]) {
                bestValue[particle] = value;
                bestPosition[particle] = at.clone();
            }
        }
    }

    public boolean isFinished() {
        return generation >= GENERATIONS;
    }

    public Best finish() {
        while (!isFinished()) {
            advance();
        }
        return best();
    }

    public Best best() {
        int leader = leader(0, PARTICLES - 1);
        return new Best(bestValue[leader], witness(bestPosition[leader]));
    }

    /** Where the best Jacobian so far was met. */
    List<TypedSlopes.Place> bestPlaces() {
        double[] zeta = bestPosition[leader(0, PARTICLES - 1)];
        return List.of(new TypedSlopes.Place(zeta[0], zeta[2]), new TypedSlopes.Place(zeta[1], zeta[3]));
    }

    /** The two slope pairs at which each particle now stands. */
    public List<Slopes> particles() {
        return Arrays.stream(position)
                .map(this::witness)
                .flatMap(at -> Stream.of(at.first(), at.second()))
                .toList();
    }

    private int leader(int from, int to) {
        int leader = Math.floorMod(from, PARTICLES);
        for (int i = from + 1; i <= to; i++) {
            int particle = Math.floorMod(i, PARTICLES);
            leader = bestValue[particle] > bestValue[leader] ? particle : leader;
        }
        return leader;
    }

    private double value(double[] zeta) {
        double norm = witness(zeta).norm();
        return Double.isFinite(norm) ? norm : 0;
    }

    /** J = Rotation(φ₁)·diag(L, ηL)·Rotation(φ₂). */
    private Witness witness(double[] zeta) {
        double cos1 = lipschitz * Math.cos(zeta[4]);
        double sin1 = lipschitz * Math.sin(zeta[4]);
        double cos2 = Math.cos(zeta[5]);
        double sin2 = Math.sin(zeta[5]);
        double eta = zeta[6];
        double[] network = {
            cos1 * cos2 - eta * sin1 * sin2,
            -cos1 * sin2 - eta * sin1 * cos2,
            sin1 * cos2 + eta * cos1 * sin2,
            eta * cos1 * cos2 - sin1 * sin2
        };
        return new Witness(psi.slopes(zeta[0], zeta[2]), psi.slopes(zeta[1], zeta[3]), network);
    }
}
