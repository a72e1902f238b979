package lipsam.restore.damage.box;

import lipsam.signal.Signals;

/**
 * The solution of T·x = b for a symmetric, positive definite matrix with constant diagonals, by Levinson's recursion. It
 * solves each leading part of the system on the way.
 *
 * @param gains bᵀx for the first 0, 1, 2, … equations alone
 */
record Toeplitz(double[] solution, double[] gains) {
    /** @param row the first row of T, as far as it is not zero */
    static Toeplitz solve(double[] row, double[] b) {
        double[] x = new double[b.length];
        double[] gains = new double[b.length + 1];
        double[] reversedRow = Signals.reversed(row);
        // The leading part of T takes this vector, which starts with 1, to (pivot, 0, 0, …).
        double[] edge = new double[b.length + 1];
        edge[0] = 1;
        double pivot = row[0];
        for (int n = 0; n < b.length; n++) {
            double miss = b[n] - leftOfDiagonal(reversedRow, n, x);
            double step = pivot > 0 ? miss / pivot : 0;
            for (int i = 0; i <= n; i++) {
                x[i] += step * edge[n - i];
            }
            gains[n + 1] = gains[n] + step * miss;
            double reflection = pivot > 0 ? -leftOfDiagonal(reversedRow, n + 1, edge) / pivot : 0;
            for (int i = 0, j = n + 1; i <= j; i++, j--) {
                double first = edge[i];
                double last = edge[j];
                edge[i] = first + reflection * last;
                edge[j] = last + reflection * first;
            }
            pivot *= 1 - reflection * reflection;
        }
        return new Toeplitz(x, gains);
    }

    /** The product of row n of T with the first n values. */
    private static double leftOfDiagonal(double[] reversedRow, int n, double[] values) {
        int terms = Math.min(n, reversedRow.length - 1);
        return Signals.dot(reversedRow, reversedRow.length - 1 - terms, values, n - terms, terms);
    }
}
