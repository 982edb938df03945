package org.heliofmu.fmi.slave;

import java.util.Arrays;
import org.heliofmu.model.ModelException;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.jspecify.annotations.Nullable;

/** An instance's choice of log categories, and the form in which messages reach the importer. */
final class Log {
    /** In bytes of UTF-8. OMSimulator cuts a message at 1,000, and FMI4j overruns its buffer there. */
    static final int LONGEST_MESSAGE = 950;

    private final boolean[] enabled = new boolean[LogCategory.values().length];

    Log(boolean on) {
        Arrays.fill(enabled, on);
    }

    /** Serves fmi2SetDebugLogging: switches the listed categories, or all if none is listed. */
    void configure(Call call) {
        boolean on = call.integer(0) != 0;
        int count = Refusal.count(call, 1);
        if (count == 0) {
            Arrays.fill(enabled, on);
            return;
        }
        Refusal.ifNull(call, 2, "categories");
        // A list says all that is wanted, so switching it on switches the others off.
        boolean[] chosen = on ? new boolean[enabled.length] : enabled.clone();
        for (int i = 0; i < count; i++) {
            LogCategory category = named(call.textAt(2, i));
            if (category == LogCategory.ALL) {
                Arrays.fill(chosen, on);
            }
            chosen[category.ordinal()] = on;
        }
        System.arraycopy(chosen, 0, enabled, 0, enabled.length);
    }

    private static LogCategory named(@Nullable String label) {
        StringBuilder known = new StringBuilder();
        for (LogCategory category : LogCategory.values()) {
            if (category.label().equals(label)) {
                return category;
            }
            known.append(known.length() == 0 ? "" : ", ").append(category.label());
        }
        throw new Refusal("there is no log category " + label + "; there are " + known);
    }

    void write(Call call, Status status, LogCategory category, String message) {
        if (enabled[category.ordinal()]) {
            call.log(status, category.label(), format(message));
        }
    }

    Status discard(Call call, FmiFunction function, String reason) {
        write(call, Status.DISCARD, LogCategory.STATUS_DISCARD, function.symbol + ": " + reason);
        return Status.DISCARD;
    }

    /** Warnings are logged whatever was chosen, since the call itself succeeds. */
    static void warning(Call call, String message) {
        call.log(Status.WARNING, LogCategory.STATUS_WARNING.label(), format(message));
    }

    /** Errors are logged whatever was chosen: without the reason, a user sees only that a function failed. */
    static Status error(Call call, FmiFunction function, Throwable fault) {
        String message = format(function.symbol + ": " + reason(fault)) + format(call.place(fault));
        call.log(Status.ERROR, LogCategory.STATUS_ERROR.label(), message);
        return Status.ERROR;
    }

    static String reason(Throwable fault) {
        boolean foreseen = fault instanceof Refusal
                || fault instanceof ModelException
                || fault instanceof SolverException
                || fault instanceof OutOfRangeException;
        return foreseen ? String.valueOf(fault.getMessage()) : "the model threw " + fault;
    }

    /**
     * The logger takes a printf format in which # marks a variable, so both signs are doubled. Passing "%s" and the
     * text would do too, but many loggers written in other languages cannot read variable arguments.
     */
    private static String format(String message) {
        StringBuilder format = new StringBuilder();
        int bytes = 0;
        for (int i = 0; i < message.length(); i++) {
            char c = message.charAt(i);
            if (bytes >= LONGEST_MESSAGE && !Character.isLowSurrogate(c)) {
                return format + "...";
            }
            boolean special = c == '%' || c == '#';
            if (special) {
                format.append(c);
            }
            format.append(c < ' ' ? ' ' : c);
            bytes += c >= 0x800 ? 3 : c >= 0x80 || special ? 2 : 1;
        }
        return format.toString();
    }
}
