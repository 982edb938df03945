package org.heliofmu.numerics;

/**
 * The loops of {@link SparseLu} and {@link Scattered} as straight code, for the plans that the exporter has written out.
 * It replaces the bodies of these methods, but for {@link #key}; on the JVM there is no such code. Both ways take the same steps, and so give the same bits.
 */
final class Unrolled {
    private Unrolled() {}

    /** Tells a plan from any other, by the hash FNV-1a. */
    static long key(int[]... plan) {
        long hash = 0xcbf29ce484222325L;
        for (int[] part : plan) {
            for (int number : part) {
                hash = (hash ^ number) * 0x100000001b3L;
            }
        }
        return hash;
    }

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

    /** The number of the code for a layout's {@link Scattered#key()}, or a negative one. */
    static int findCopy(long key) {
        return -1;
    }

    static void gather(int code, double[][] arrays, double[] vector) {
        throw absent();
    }

    /** False if the layout has code only for gathering. */
    static boolean scatter(int code, double[][] arrays, double[] vector) {
        throw absent();
    }

    private static IllegalStateException absent() {
        return new IllegalStateException("Only an FMU has unrolled code");
    }
}
