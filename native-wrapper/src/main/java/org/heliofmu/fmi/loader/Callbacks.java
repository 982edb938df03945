package org.heliofmu.fmi.loader;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The struct fmi2CallbackFunctions, which must stay reachable for as long as its instance lives. */
final class Callbacks {
    private static final NativeLibrary C = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);

    private final Memory struct = new Memory(5L * Native.POINTER_SIZE);
    private final VariadicLogger logger;

    /**
     * JNA has no variadic callbacks. This one declares every register, and enough stack slots, in which a caller may
     * have put arguments; {@link VariadicArguments} knows which of them it did use.
     */
    // spotless:off
    interface VariadicLogger extends Callback {
        void invoke(
                @Nullable Pointer environment, @Nullable Pointer instanceName, int status,
                @Nullable Pointer category, @Nullable Pointer format,
                long w0, long w1, long w2, long w3, long w4, long w5, long w6, long w7,
                long w8, long w9, long w10, long w11, long w12, long w13, long w14, long w15,
                double d0, double d1, double d2, double d3, double d4, double d5, double d6, double d7);
    }

    Callbacks(FmuLogger listener) {
        logger = (environment, instanceName, status, category, format,
                w0, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, w14, w15,
                d0, d1, d2, d3, d4, d5, d6, d7) -> {
            var arguments = new VariadicArguments(
                    new long[] {w0, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, w14, w15},
                    new double[] {d0, d1, d2, d3, d4, d5, d6, d7});
            if (!struct.equals(environment)) {
                listener.misused("a componentEnvironment other than the one in its callbacks");
            }
            if (instanceName == null || category == null || format == null) {
                listener.misused("NULL for the " + (category == null ? "category" : format == null ? "message" : "instance's name"));
            }
            if (listener.wants(Status.of(status))) {
                listener.log(Status.of(status), text(category), Printf.format(text(format), arguments));
            }
        };
        // spotless:on
        struct.clear();
        struct.setPointer(0, CallbackReference.getFunctionPointer(logger));
        struct.setPointer(Native.POINTER_SIZE, C.getFunction("calloc"));
        struct.setPointer(2L * Native.POINTER_SIZE, C.getFunction("free"));
        // Any address would do, so long as it can be known again.
        struct.setPointer(4L * Native.POINTER_SIZE, struct);
    }

    Pointer pointer() {
        return struct;
    }

    /** A C string in UTF-8; empty for a null pointer. */
    static String text(@Nullable Pointer pointer) {
        return pointer == null ? "" : pointer.getString(0, "UTF-8");
    }
}
