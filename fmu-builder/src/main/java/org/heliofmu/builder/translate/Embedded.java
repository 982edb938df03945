package org.heliofmu.builder.translate;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** Reads what {@link EmbeddedTables} compiled into the library. Runs only as translated code. */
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
}
