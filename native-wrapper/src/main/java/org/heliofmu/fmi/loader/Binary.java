package org.heliofmu.fmi.loader;

import org.jspecify.annotations.Nullable;

/** The code behind an {@link FmuLibrary}: a shared library, or the Java from which one of ours is translated. */
interface Binary {
    /** For messages. */
    String name();

    boolean exports(FmiFunction function);

    /** Calls one of the two functions that need no instance. */
    String constant(FmiFunction function);

    /** The type is an fmi2Type. Gives null if the FMU refuses. */
    @Nullable
    Instance instantiate(int type, Instantiation request);

    void unload();

    /** An fmi2Component. */
    interface Instance {
        /**
         * Takes the arguments that follow the component. A size or a handle is a {@code Long}, a pointer is an array or
         * null, and a pointer to a size or a handle is a {@code long[]}.
         */
        Status call(FmiFunction function, @Nullable Object... arguments);

        void free();
    }
}
