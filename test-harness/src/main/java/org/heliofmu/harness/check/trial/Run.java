package org.heliofmu.harness.check.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuInstance;
import org.heliofmu.fmi.loader.FmuLogger;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.check.finding.Rule;
import org.jspecify.annotations.Nullable;

/** An instance on trial. Every call is announced to the parent process, and one that must succeed halts the trial. */
abstract sealed class Run implements AutoCloseable permits CoSimulationRun, ModelExchangeRun {
    private static final int MAX_MESSAGES = 5;

    final Subject subject;
    double time;

    private final List<String> complaints = new ArrayList<>();
    private volatile boolean chattered;

    Run(Subject subject) {
        this.subject = subject;
        time = subject.startTime();
    }

    abstract FmuInstance instance();

    /** One communication step, or as much of such a time as the integrator manages. */
    abstract void step(double size);

    /** Whatever must follow fmi2ExitInitializationMode before the first step. */
    abstract void initialized();

    /** Makes a change of inputs or parameters at a point where the interface allows a jump. */
    abstract void change(Runnable setting);

    /** Gives what takes the importer's side of a run back to this point, for when the FMU's state is restored. */
    Consumer<Run> bookmark() {
        double then = time;
        return run -> run.time = then;
    }

    final <T extends FmuInstance> T create(Function<Instantiation, @Nullable T> factory, boolean loggingOn) {
        subject.calling(FmiFunction.INSTANTIATE.symbol());
        T created = factory.apply(subject.instantiation(subject.model().guid(), loggingOn, new Logger()));
        if (created == null) {
            throw subject.fail("fmi2Instantiate gave no instance" + reason());
        }
        return created;
    }

    final Run initialize(OptionalDouble stopTime) {
        time = subject.startTime();
        Double stated = subject.model().defaultExperiment().getTolerance();
        OptionalDouble tolerance = stated != null && stated > 0 ? OptionalDouble.of(stated) : OptionalDouble.empty();
        must(FmiFunction.SETUP_EXPERIMENT, () -> instance().setupExperiment(tolerance, time, stopTime));
        must(FmiFunction.ENTER_INITIALIZATION_MODE, instance()::enterInitializationMode);
        must(FmiFunction.EXIT_INITIALIZATION_MODE, instance()::exitInitializationMode);
        initialized();
        return this;
    }

    /** Initialises from the start values, and then moves the inputs. */
    final Run start(double share) {
        return initialize(OptionalDouble.empty()).moveInputs(share);
    }

    /** Sets each continuous input away from its start value by a share of its size, within its range. */
    final Run moveInputs(double share) {
        if (share != 0) {
            change(() -> subject.continuous(Causality.INPUT).forEach(input -> setReal(input, moved(input, share))));
        }
        return this;
    }

    /** Before initialisation, moves these from their start values by a share of their size. */
    final Run setParameters(List<ScalarVariable> parameters, double share) {
        parameters.forEach(parameter -> setReal(parameter, moved(parameter, share)));
        return this;
    }

    static double moved(ScalarVariable variable, double share) {
        double start = variable.start() instanceof Double number ? number : 0;
        double distance = share * (start == 0 ? variable.nominal() : Math.abs(start));
        return start + distance <= variable.max() ? start + distance : Math.max(variable.min(), start - distance);
    }

    final Run advance(int steps) {
        for (int i = 0; i < steps; i++) {
            step(subject.stepSize());
        }
        return this;
    }

    final Sample sample() {
        return Sample.of(this);
    }

    final double[] getReal(List<ScalarVariable> variables) {
        double[] values = new double[variables.size()];
        if (values.length > 0) {
            must(FmiFunction.GET_REAL, () -> instance().getReal(references(variables), values));
        }
        return values;
    }

    final void setReal(ScalarVariable variable, double value) {
        must(
                FmiFunction.SET_REAL,
                () -> instance().setReal(new int[] {variable.valueReference()}, new double[] {value}));
    }

    static int[] references(List<ScalarVariable> variables) {
        return variables.stream().mapToInt(ScalarVariable::valueReference).toArray();
    }

    /** A call that may fail. It may never be fatal, nor fail without saying why. */
    final Status call(FmiFunction function, Supplier<Status> call) {
        synchronized (this) {
            complaints.clear();
        }
        subject.calling(function.symbol());
        Status status = call.get();
        if (status == Status.FATAL) {
            subject.ruined();
            subject.error(Rule.STATUS, describe(function, status));
            throw new Halt();
        }
        if (status == Status.ERROR && reason().isEmpty()) {
            subject.warning(Rule.STATUS, function.symbol() + " returned fmi2Error without logging why");
        }
        return status;
    }

    final void must(FmiFunction function, Supplier<Status> call) {
        require(function, call(function, call));
    }

    /** A call at a trial point. False for fmi2Discard; any other failure halts the trial. */
    final boolean holds(FmiFunction function, Supplier<Status> call) {
        Status status = call(function, call);
        if (status != Status.DISCARD) {
            require(function, status);
        }
        return status != Status.DISCARD;
    }

    void require(FmiFunction function, Status status) {
        if (!status.succeeded()) {
            throw subject.fail(describe(function, status));
        }
    }

    final String describe(FmiFunction function, Status status) {
        String name = status == Status.OK
                ? "OK"
                : status.name().charAt(0) + status.name().substring(1).toLowerCase(Locale.ROOT);
        return function.symbol() + " returned fmi2" + name + " at " + Numbers.rounded(time, 12) + " s" + reason();
    }

    /** Whether the FMU has logged anything with the status OK. */
    final boolean chattered() {
        return chattered;
    }

    @Override
    public final void close() {
        subject.calling(FmiFunction.FREE_INSTANCE.symbol());
        instance().close();
    }

    private synchronized String reason() {
        return complaints.isEmpty() ? "" : ": " + String.join("; ", complaints);
    }

    private synchronized void log(Status status, String message) {
        if (status == Status.OK) {
            chattered = true;
        } else if (complaints.size() < MAX_MESSAGES) {
            complaints.add(message);
        }
    }

    private final class Logger implements FmuLogger {
        @Override
        public void log(Status status, String category, String message) {
            Run.this.log(status, message);
        }

        @Override
        public void misused(String how) {
            subject.error(Rule.LOGGING, "the FMU calls the logger with " + how);
        }
    }
}
