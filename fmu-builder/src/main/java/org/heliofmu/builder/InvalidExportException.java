package org.heliofmu.builder;

import org.heliofmu.Internal;
import org.jspecify.annotations.Nullable;

/** The request is at fault: a wrong setting, a class that is no usable model, or Java that cannot be translated. */
public final class InvalidExportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @Internal
    public InvalidExportException(String message) {
        super(message);
    }

    @Internal
    public InvalidExportException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
