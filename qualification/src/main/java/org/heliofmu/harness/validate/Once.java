package org.heliofmu.harness.validate;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A run that several cases read: made when the first one asks, and never again, even if it failed.
 *
 * @param <T> what the run leaves
 */
final class Once<T> implements Supplier<T> {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable RuntimeException failure;

    Once(Supplier<T> work) {
        this.work = work;
    }

    @Override
    public T get() {
        if (failure != null) {
            throw failure;
        }
        if (result == null) {
            try {
                result = work.get();
            } catch (RuntimeException e) {
                failure = e;
                throw e;
            }
        }
        return result;
    }
}
