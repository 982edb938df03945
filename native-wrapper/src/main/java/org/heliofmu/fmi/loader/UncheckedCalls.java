package org.heliofmu.fmi.loader;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** Calls a library with whatever arguments it is given, in JNA's types, to see how it takes abuse. This may crash. */
public final class UncheckedCalls {
    private final FmuLibrary library;
    private final Callbacks callbacks;

    /** All instances that are given {@link #callbacks()} share the logger. */
    public UncheckedCalls(FmuLibrary library, FmuLogger logger) {
        this.library = library;
        callbacks = new Callbacks(logger);
    }

    /** A struct fmi2CallbackFunctions, which lives as long as this object. */
    public Pointer callbacks() {
        return callbacks.pointer();
    }

    public @Nullable Pointer instantiate(@Nullable Object... arguments) {
        return function(FmiFunction.INSTANTIATE).invokePointer(arguments);
    }

    public void free(@Nullable Pointer instance) {
        function(FmiFunction.FREE_INSTANCE).invokeVoid(new Object[] {instance});
    }

    /** For a function that returns a status. */
    public Status call(FmiFunction function, @Nullable Object... arguments) {
        return Status.of(function(function).invokeInt(arguments));
    }

    private Function function(FmiFunction function) {
        if (library.require(function) instanceof NativeBinary loaded) {
            return loaded.function(function);
        }
        throw new IllegalArgumentException("a model on the JVM takes no pointers");
    }
}
