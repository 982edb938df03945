package org.heliofmu.builder.translate;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** Reaches what {@link EmbeddedTables} and {@link UnrolledPlans} compiled into the library. Runs only as translated code. */
final class Embedded {
    private Embedded() {}

    static double[] table(int number) {
        double[] table = new double[length(number)];
        fill(number, Address.ofData(table));
        return table;
    }

    @Import(name = "embedded_length")
    @Unmanaged
    private static native int length(int table);

    @Import(name = "embedded_fill")
    @Unmanaged
    private static native void fill(int table, Address zeros);

    @Import(name = "unrolled_find")
    @Unmanaged
    static native int find(long key);

    static void factor(int code, double c, double[] jacobian, double[] slopes, double[] factors) {
        factorAt(code, c, Address.ofData(jacobian), Address.ofData(slopes), Address.ofData(factors));
    }

    static void solve(int code, double[] factors, double[] x) {
        solveAt(code, Address.ofData(factors), Address.ofData(x));
    }

    static void multiply(int code, double[] slopes, double[] x, double[] result) {
        multiplyAt(code, Address.ofData(slopes), Address.ofData(x), Address.ofData(result));
    }

    @Import(name = "unrolled_findCopy")
    @Unmanaged
    static native int findCopy(long key);

    static void gather(int code, double[][] arrays, double[] vector) {
        gatherAt(code, Address.ofObject(arrays), Address.ofData(vector));
    }

    static boolean scatter(int code, double[][] arrays, double[] vector) {
        return scatterAt(code, Address.ofObject(arrays), Address.ofData(vector));
    }

    @Import(name = "unrolled_gather")
    @Unmanaged
    private static native void gatherAt(int code, Address arrays, Address vector);

    @Import(name = "unrolled_scatter")
    @Unmanaged
    private static native boolean scatterAt(int code, Address arrays, Address vector);

    @Import(name = "unrolled_factor")
    @Unmanaged
    private static native void factorAt(int code, double c, Address jacobian, Address slopes, Address factors);

    @Import(name = "unrolled_solve")
    @Unmanaged
    private static native void solveAt(int code, Address factors, Address x);

    @Import(name = "unrolled_multiply")
    @Unmanaged
    private static native void multiplyAt(int code, Address slopes, Address x, Address result);
}
