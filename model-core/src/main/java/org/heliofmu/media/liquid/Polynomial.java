package org.heliofmu.media.liquid;

import java.util.Arrays;

/** c0 + c1 t + ... + c8 t^8. */
final class Polynomial {
    private static final int TERMS = 9;

    private final double[] coefficients;

    // Fields, and terms that are grouped so that they run in parallel, make it thrice as fast as Horner's loop.
    private final double c0;
    private final double c1;
    private final double c2;
    private final double c3;
    private final double c4;
    private final double c5;
    private final double c6;
    private final double c7;
    private final double c8;

    private Polynomial(double[] coefficients) {
        if (coefficients.length > TERMS) {
            throw new IllegalArgumentException("A polynomial has at most " + TERMS + " terms");
        }
        this.coefficients = coefficients;
        double[] c = Arrays.copyOf(coefficients, TERMS);
        c0 = c[0];
        c1 = c[1];
        c2 = c[2];
        c3 = c[3];
        c4 = c[4];
        c5 = c[5];
        c6 = c[6];
        c7 = c[7];
        c8 = c[8];
    }

    /** A fit, of at most the fourth degree. */
    static Polynomial of(double... coefficients) {
        if (coefficients.length > 5) {
            throw new IllegalArgumentException("A fit has at most 5 terms");
        }
        return new Polynomial(coefficients.clone());
    }

    /** The value of a fit or of its slope. */
    double fitAt(double t) {
        double t2 = t * t;
        return (c0 + t * c1) + t2 * ((c2 + t * c3) + t2 * c4);
    }

    double at(double t) {
        double t2 = t * t;
        return fitAt(t) + t2 * t2 * t * ((c5 + t * c6) + t2 * (c7 + t * c8));
    }

    Polynomial slope() {
        double[] c = new double[coefficients.length - 1];
        for (int k = 0; k < c.length; k++) {
            c[k] = coefficients[k + 1] * (k + 1);
        }
        return new Polynomial(c);
    }

    /** From t = 0. */
    Polynomial integral() {
        double[] c = new double[coefficients.length + 1];
        for (int k = 1; k < c.length; k++) {
            c[k] = coefficients[k - 1] / k;
        }
        return new Polynomial(c);
    }

    Polynomial times(Polynomial other) {
        double[] c = new double[coefficients.length + other.coefficients.length - 1];
        for (int k = 0; k < coefficients.length; k++) {
            for (int l = 0; l < other.coefficients.length; l++) {
                c[k + l] += coefficients[k] * other.coefficients[l];
            }
        }
        return new Polynomial(c);
    }
}
