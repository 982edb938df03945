package org.heliofmu.numerics;

/**
 * The loops of {@link SparseLu} as straight code, for the plans that the exporter has written out. It replaces the bodies
 * of these methods; on the JVM there is no such code. Both ways take the same steps, and so give the same bits.
 */
final class Unrolled {
    private Unrolled() {}

    /** The number of the code for a plan's {@link Elimination#key()}, or a negative one. */
    static int find(long key) {
        return -1;
    }

    static void factor(int code, double c, double[] jacobian, double[] slopes, double[] factors) {
        throw absent();
    }

    static void solve(int code, double[] factors, double[] x) {
        throw absent();
    }

    static void multiply(int code, double[] slopes, double[] x, double[] result) {
        throw absent();
    }

    private static IllegalStateException absent() {
        return new IllegalStateException("Only an FMU has unrolled code");
    }
}
