package org.heliofmu.fmi.slave;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.heliofmu.Internal;
import org.jspecify.annotations.Nullable;

/** The instances of a model that runs on the JVM, served by the same code as those of its FMU. Never translated. */
@Internal
public final class JvmSlaves {
    private static final Map<String, FmiFunction> FUNCTIONS = new HashMap<>();

    static {
        for (FmiFunction function : FmiFunction.values()) {
            FUNCTIONS.put(function.symbol, function);
        }
    }

    private final Slaves slaves;
    private final Function<Throwable, String> place;

    /** The importer's logger. */
    @FunctionalInterface
    public interface Logger {
        /** Takes an fmi2Status, and a printf format that needs no arguments. */
        void log(int status, String category, String format);
    }

    /** The function words where a fault of the model arose, for the end of its message. */
    public JvmSlaves(ExportedModel model, Function<Throwable, String> place) {
        slaves = new Slaves(new ExportedModel[] {model});
        this.place = place;
    }

    /** Takes the arguments that shim.c would forward, with arrays for pointers, and gives an fmi2Status. */
    public int call(String symbol, int instance, @Nullable Object[] arguments, Logger logger) {
        var call = new JvmCall(arguments, place);
        Status status;
        synchronized (slaves) {
            status = slaves.call(Objects.requireNonNull(FUNCTIONS.get(symbol), symbol), instance, call);
        }
        // Afterwards, so that what a logger throws is not taken for a fault of the model.
        call.passMessagesTo(logger);
        return status.ordinal();
    }
}
