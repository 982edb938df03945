package org.heliofmu.harness.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.simple.SimpleMatrix;

/** G(jw) = C (jw I - A)^-1 B + D. With A in Hessenberg form, a frequency costs the square of the order. */
final class FrequencyResponse {
    private static final int POINTS_PER_DECADE = 30;
    private static final double RESONANT_DAMPING = 0.1;

    private final StateSpace system;

    FrequencyResponse(StateSpace original) {
        if (original.order() < 2) {
            system = original;
            return;
        }
        var hessenberg = new HessenbergSimilarDecomposition_DDRM(original.order());
        hessenberg.decompose(original.a().getDDRM().copy());
        SimpleMatrix q = SimpleMatrix.wrap(hessenberg.getQ(null));
        system = new StateSpace(
                SimpleMatrix.wrap(hessenberg.getH(null)),
                q.transpose().mult(original.b()),
                original.c().mult(q),
                original.d());
    }

    /** In rad/s: from a decade below the slowest of the roots to one above the fastest, and every resonance. */
    static double[] frequencies(List<Complex> roots) {
        var decades = roots.stream()
                .filter(root -> PoleKind.of(root) != PoleKind.INTEGRATING)
                .mapToDouble(root -> Math.log10(root.abs()))
                .summaryStatistics();
        int first = decades.getCount() == 0 ? -3 : (int) Math.floor(decades.getMin()) - 1;
        int last = decades.getCount() == 0 ? 1 : (int) Math.ceil(decades.getMax()) + 1;
        // Half a point off, so as not to hit an undamped pole at a round frequency.
        DoubleStream even = IntStream.rangeClosed(first * POINTS_PER_DECADE, last * POINTS_PER_DECADE)
                .mapToDouble(k -> Math.pow(10, (k - 0.5) / POINTS_PER_DECADE));
        DoubleStream resonances = roots.stream()
                .filter(root -> PoleKind.of(root) == PoleKind.STABLE)
                .filter(root -> -root.getReal() < RESONANT_DAMPING * root.getImaginary())
                .mapToDouble(Complex::getImaginary);
        return DoubleStream.concat(even, resonances).sorted().distinct().toArray();
    }

    /** From the first input to the first output. */
    Complex[] ofFirstChannel(double[] frequencies) {
        return Arrays.stream(frequencies).mapToObj(w -> at(w)[0][0]).toArray(Complex[]::new);
    }

    /** By output and input. */
    Complex[][] at(double frequency) {
        int n = system.order();
        int width = n + system.inputs();
        // Each row holds jw I - A, and then B.
        double[][] real = new double[n][width];
        double[][] imaginary = new double[n][width];
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - 1); j < width; j++) {
                real[i][j] = j < n ? -system.a().get(i, j) : system.b().get(i, j - n);
            }
            imaginary[i][i] = frequency;
        }
        for (int k = 0; k + 1 < n; k++) {
            if (Math.abs(real[k + 1][k]) > Math.hypot(real[k][k], imaginary[k][k])) {
                swap(real, k);
                swap(imaginary, k);
            }
            eliminate(real, imaginary, k + 1, k, k);
        }
        for (int k = n - 1; k > 0; k--) {
            for (int i = 0; i < k; i++) {
                eliminate(real, imaginary, i, k, n);
            }
        }
        var response = new Complex[system.outputs()][system.inputs()];
        for (int j = 0; j < system.inputs(); j++) {
            var states = new Complex[n];
            for (int k = 0; k < n; k++) {
                states[k] = new Complex(real[k][n + j], imaginary[k][n + j])
                        .divide(new Complex(real[k][k], imaginary[k][k]));
            }
            for (int i = 0; i < system.outputs(); i++) {
                response[i][j] = new Complex(system.d().get(i, j));
                for (int k = 0; k < n; k++) {
                    response[i][j] =
                            response[i][j].add(states[k].multiply(system.c().get(i, k)));
                }
            }
        }
        return response;
    }

    /** Subtracts from a row, from the given column on, the multiple of the pivot's row that clears the pivot's column. */
    private static void eliminate(double[][] real, double[][] imaginary, int row, int pivot, int from) {
        double re = real[pivot][pivot];
        double im = imaginary[pivot][pivot];
        double square = re * re + im * im;
        double factorRe = (real[row][pivot] * re + imaginary[row][pivot] * im) / square;
        double factorIm = (imaginary[row][pivot] * re - real[row][pivot] * im) / square;
        for (int j = from; j < real[row].length; j++) {
            real[row][j] -= factorRe * real[pivot][j] - factorIm * imaginary[pivot][j];
            imaginary[row][j] -= factorRe * imaginary[pivot][j] + factorIm * real[pivot][j];
        }
    }

    private static void swap(double[][] rows, int upper) {
        double[] kept = rows[upper];
        rows[upper] = rows[upper + 1];
        rows[upper + 1] = kept;
    }
}
