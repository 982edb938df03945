package org.heliofmu.fmi.slave;

import org.jspecify.annotations.Nullable;

/**
 * One call from the importer: its arguments, by their position in the list that shim.c forwards, and the way back to
 * the logger. Methods ending in "At" and those starting with "put" take the argument as a pointer to an array.
 */
interface Call {
    /** An integer, a size, a Boolean or a handle. */
    long integer(int argument);

    double real(int argument);

    @Nullable
    String text(int argument);

    boolean isNull(int argument);

    int intAt(int argument, int index);

    double realAt(int argument, int index);

    byte byteAt(int argument, int index);

    @Nullable
    String textAt(int argument, int index);

    /** What the argument points to, if that is as wide as a pointer: a handle or a size. */
    long wordAt(int argument);

    void putInt(int argument, int index, int value);

    void putReal(int argument, int index, double value);

    default void putReals(int argument, double[] values) {
        for (int i = 0; i < values.length; i++) {
            putReal(argument, i, values[i]);
        }
    }

    void putByte(int argument, int index, byte value);

    /** The text stays valid until the instance's next fmi2GetString. */
    void putText(int argument, int index, String value);

    void putWord(int argument, long value);

    /** Hands a printf format, which takes no arguments, to the importer's logger. */
    void log(Status status, String category, String format);

    /** Where in the model's source a fault arose, for the end of its message. Translated code does not know. */
    default String place(Throwable fault) {
        return "";
    }

    /** A running count of the bytes allocated on the heap. */
    long allocatedBytes();
}
