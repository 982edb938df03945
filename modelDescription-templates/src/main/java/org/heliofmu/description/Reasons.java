package org.heliofmu.description;

import java.io.EOFException;
import java.nio.file.FileSystemException;
import java.util.Locale;

/** Words a failure of Java's own libraries, many of which have no message. */
public final class Reasons {
    private Reasons() {}

    /** Its message, or that of its nearest cause with one, or else its kind in words. Never "null". */
    public static String of(Throwable failure) {
        Throwable last = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
            if (message != null && !message.isBlank()) {
                return message;
            }
            last = cause;
        }
        if (last instanceof EOFException) {
            return "it ends too early";
        }
        return last.getClass()
                .getSimpleName()
                .replaceFirst("(?<=.)(Exception|Error)$", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
    }
}
