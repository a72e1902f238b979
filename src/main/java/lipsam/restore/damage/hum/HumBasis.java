package lipsam.restore.damage.hum;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import lipsam.core.Cores;
import lipsam.signal.Framing;
import lipsam.signal.Span;

/**
 * The matrix B that makes a hum from its strengths: each harmonic has a complex strength at every knot, and goes in a
 * straight line between knots. Strengths are stored knot by knot, as (re, im) for each harmonic.
 */
final class HumBasis {
    /** Closer knots follow a changing hum better, and take more of the sound. Chosen on speech with added hum. */
    private static final double KNOT_SECONDS = 3;

    private final Mains mains;
    private final Wavetable table;
    private final int knots;
    /** In samples. */
    private final double spacing;

    HumBasis(Mains mains, int rate) {
        this.mains = mains;
        table = new Wavetable(mains.cycles());
        knots = 1 + (int) Math.max(1, Math.round(length() / (KNOT_SECONDS * rate)));
        spacing = length() / (knots - 1.0);
    }

    int length() {
        return mains.cycles().length;
    }

    int size() {
        return 2 * knots * mains.harmonics().length;
    }

    /** hum = B·strengths. */
    void apply(double[] strengths, double[] hum) {
        Arrays.fill(hum, 0);
        // Every other knot at a time, so that no two cores write one sample.
        for (int parity : new int[] {0, 1}) {
            Cores.each((knots + 1 - parity) / 2, half -> {
                int knot = 2 * half + parity;
                double[] spectrum = Wavetable.newSpectrum();
                for (int i = 0; i < mains.harmonics().length; i++) {
                    System.arraycopy(strengths, place(knot, i), spectrum, 2 * mains.harmonics()[i], 2);
                }
                table.play(spectrum, reach(knot), hat(knot), hum);
            });
        }
    }

    /** strengths = Bᵀ·signal. */
    void applyAdjoint(double[] signal, double[] strengths) {
        Cores.each(knots, knot -> {
            double[] spectrum = table.hear(signal, reach(knot), hat(knot));
            for (int i = 0; i < mains.harmonics().length; i++) {
                System.arraycopy(spectrum, 2 * mains.harmonics()[i], strengths, place(knot, i), 2);
            }
        });
    }

    /** Fills in about the reciprocal of the diagonal of BᵀGᴴ·diag(w)·GB, up to a common factor. */
    void precondition(double[] weights, Framing framing, double[] preconditioner) {
        for (int knot = 0; knot < knots; knot++) {
            IntToDoubleFunction hat = hat(knot);
            Span reach = reach(knot);
            for (int i = 0; i < mains.harmonics().length; i++) {
                int bin = (int) Math.round(mains.harmonics()[i] * mains.frequency() * framing.window());
                double sum = 0;
                for (int centre = reach.start(); centre < reach.end(); centre += framing.hop()) {
                    int frame = Math.max(0, centre - framing.window() / 2) / framing.hop();
                    sum += Math.pow(hat.applyAsDouble(centre), 2) * weights[frame * framing.bins() + bin];
                }
                Arrays.fill(preconditioner, place(knot, i), place(knot, i) + 2, sum > 0 ? 1 / sum : 0);
            }
        }
    }

    private int place(int knot, int harmonic) {
        return 2 * (knot * mains.harmonics().length + harmonic);
    }

    private Span reach(int knot) {
        return new Span((int) Math.max(0, Math.ceil((knot - 1) * spacing)), (int)
                Math.min(length(), Math.ceil((knot + 1) * spacing)));
    }

    private IntToDoubleFunction hat(int knot) {
        double slope = 1 / spacing;
        return n -> 1 - Math.abs(n * slope - knot);
    }
}
