package org.heliofmu.fmi.loader;

import java.util.Objects;
import java.util.function.Function;
import org.heliofmu.fmi.slave.ExportedModel;
import org.heliofmu.fmi.slave.JvmSlaves;
import org.jspecify.annotations.Nullable;

/** One of our models behind the FMI layer that its FMU has, both untranslated. Does what shim.c does for the FMU. */
final class JvmBinary implements Binary {
    /** The place of valuesOfContinuousStatesChanged in fmi2EventInfo. */
    private static final int STATES_CHANGED = 3;

    private final JvmSlaves slaves;

    JvmBinary(ExportedModel model, Function<Throwable, String> place) {
        slaves = new JvmSlaves(model, place);
    }

    @Override
    public String name() {
        return "the model";
    }

    @Override
    public boolean exports(FmiFunction function) {
        return true;
    }

    @Override
    public String constant(FmiFunction function) {
        return function == FmiFunction.GET_VERSION ? "2.0" : "default";
    }

    @Override
    public @Nullable Instance instantiate(int type, Instantiation request) {
        var instance = new Served(request.logger());
        int logging = FmuInstance.flag(request.loggingOn());
        Status status = instance.call(
                FmiFunction.INSTANTIATE, request.instanceName(), type, request.guid(), logging, instance.number);
        return status == Status.OK ? instance : null;
    }

    @Override
    public void unload() {}

    private final class Served implements Instance {
        final int[] number = new int[1];
        private final FmuLogger logger;

        Served(FmuLogger logger) {
            this.logger = logger;
        }

        @Override
        public Status call(FmiFunction function, @Nullable Object... arguments) {
            return switch (function) {
                case SET_REAL_INPUT_DERIVATIVES, GET_REAL_OUTPUT_DERIVATIVES ->
                    forward(function, arguments[0], arguments[1], arguments[3], arguments[2]);
                case COMPLETED_INTEGRATOR_STEP -> forward(function, arguments[1]);
                case NEW_DISCRETE_STATES -> {
                    int[] changed = new int[1];
                    Status status = forward(function, (Object) changed);
                    ((int[]) Objects.requireNonNull(arguments[0]))[STATES_CHANGED] = changed[0];
                    yield status;
                }
                default -> forward(function, arguments);
            };
        }

        @Override
        public void free() {
            forward(FmiFunction.FREE_INSTANCE);
        }

        private Status forward(FmiFunction function, @Nullable Object... arguments) {
            return Status.of(slaves.call(function.symbol(), number[0], arguments, this::log));
        }

        /** The format has no conversions but the one for a percent sign. */
        private void log(int status, String category, String format) {
            if (logger.wants(Status.of(status))) {
                logger.log(Status.of(status), category, format.replace("%%", "%"));
            }
        }
    }
}
