package org.heliofmu.builder;

/** The request was sound, but the build failed: no C compiler, a compiler error, a failed trial or a failed write. */
public final class BuildFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BuildFailedException(String message) {
        super(message);
    }

    /** With what went wrong in words, and its cause. */
    public BuildFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
