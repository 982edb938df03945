package org.heliofmu.builder;

import org.heliofmu.Internal;

/** The request was sound, but the build failed: no C compiler, a compiler error, a failed trial or a failed write. */
public final class BuildFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @Internal
    public BuildFailedException(String message) {
        super(message);
    }

    /** With what went wrong in words, and its cause. */
    public BuildFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
