package lipsam.lipschitz.modifier;

import java.util.List;

/** The architectures whose network estimates an amplitude. Each ψ is linear in pieces. */
public enum EstimatorPsi implements Psi {
    /** AM-E: (u)₊. It does not preserve zeros. */
    PLAIN(new Slopes(1, 0)) {
        @Override
        public double value(double u, double v) {
            return Math.max(u, 0);
        }

        @Override
        public Slopes slopes(double u, double v) {
            return new Slopes(u > 0 ? 1 : 0, 0);
        }
    },

    /** LipsAM-E: (min(u, v))₊. */
    LIMITED(new Slopes(1, 0), new Slopes(0, 1)) {
        @Override
        public double value(double u, double v) {
            return Math.max(Math.min(u, v), 0);
        }

        @Override
        public Slopes slopes(double u, double v) {
            return new Slopes(u > 0 && u < v ? 1 : 0, u >= v ? 1 : 0);
        }
    },

    /** ReM-LipsAM-E: (v − (u)₊)₊. */
    RESIDUAL(new Slopes(-1, 1), new Slopes(0, 1)) {
        @Override
        public double value(double u, double v) {
            return Math.max(v - Math.max(u, 0), 0);
        }

        @Override
        public Slopes slopes(double u, double v) {
            return new Slopes(u > 0 && u < v ? -1 : 0, u < v ? 1 : 0);
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
    private final List<Slopes> pieces;

    EstimatorPsi(Slopes... pieces) {
        this.pieces = List.of(pieces);
    }

    /** Every slope pair but (0, 0). */
    public List<Slopes> pieces() {
        return pieces;
    }
}
