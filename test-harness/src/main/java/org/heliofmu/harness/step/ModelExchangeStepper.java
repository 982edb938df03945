package org.heliofmu.harness.step;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelExchange;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.ModelExchangeInstance;
import org.heliofmu.fmi.loader.ModelExchangeInstance.CompletedStep;
import org.heliofmu.fmi.loader.ModelExchangeInstance.EventInfo;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.numerics.StiffSolver;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a Model Exchange FMU with our own solver, as FMI 2.0 (section 3.2.4) has an importer do it: with state, time
 * and step events, and an event wherever an input jumps. Between steps the instance is in continuous-time mode.
 */
public final class ModelExchangeStepper implements Stepper {
    private static final int MAX_EVENT_ITERATIONS = 100;
    private static final int MAX_EVENTS_IN_A_STEP = 100_000;
    private static final double DEFAULT_TOLERANCE = 1e-6;

    private final ModelDescription description;
    private final FmuLog log;
    private final FmuLibrary library;
    private final ModelExchangeInstance instance;
    private final FmuEquations equations;
    private @Nullable StiffSolver solver;
    private double[] initialStates = new double[0];
    private double[] states = new double[0];
    private double tolerance;
    private double time;
    private double nextEventTime;
    private boolean running;
    private boolean ended;

    private ModelExchangeStepper(Fmu fmu, FmuLibrary library, Listener listener) {
        this.library = library;
        description = fmu.description();
        log = new FmuLog(description.modelName(), description, listener);
        ModelExchangeInstance created = library.instantiateModelExchange(
                new Instantiation(description.modelName(), description.guid(), fmu.resourceLocation(), true, log));
        if (created == null) {
            throw log.notInstantiated();
        }
        instance = created;
        equations = new FmuEquations(description, instance, log, this::check);
    }

    /** Loads and instantiates the FMU, which must stay open until the stepper is closed. Warnings go to the listener. */
    public static ModelExchangeStepper of(Fmu fmu, Listener listener) {
        ModelExchange kind = fmu.description()
                .modelExchange()
                .orElseThrow(() -> new BadInputException(
                        fmu.file() + " has no Model Exchange interface, and co-simulation hides the equations"));
        FmuLibrary library = fmu.load(String.valueOf(kind.getModelIdentifier()));
        try {
            return new ModelExchangeStepper(fmu, library, listener);
        } catch (RuntimeException e) {
            library.close();
            throw e;
        }
    }

    public FmuEquations equations() {
        return equations;
    }

    /** The states with which the run began. */
    public double[] initialStates() {
        return initialStates.clone();
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        var typed = new TypedChannel(instance, variables, this::check);
        return new Channel() {
            @Override
            public void get(double[] values) {
                typed.get(values);
            }

            @Override
            public void set(double[] values) {
                change(() -> typed.set(values));
            }
        };
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        change(() -> check(
                instance.setString(new int[] {variable.valueReference()}, new String[] {value}),
                FmiFunction.SET_STRING));
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble wanted) {
        time = startTime;
        // Never looser than our default: the FMU's own figure is meant for its own solver.
        double own = requireNonNullElse(description.defaultExperiment().getTolerance(), DEFAULT_TOLERANCE);
        tolerance = wanted.orElse(own > 0 ? Math.min(own, DEFAULT_TOLERANCE) : DEFAULT_TOLERANCE);
        check(instance.setupExperiment(wanted, startTime, OptionalDouble.empty()), FmiFunction.SETUP_EXPERIMENT);
        check(instance.enterInitializationMode(), FmiFunction.ENTER_INITIALIZATION_MODE);
    }

    @Override
    public void endInitialization() {
        check(instance.exitInitializationMode(), FmiFunction.EXIT_INITIALIZATION_MODE);
        running = true;
        leaveEventMode();
        initialStates = states.clone();
    }

    @Override
    public boolean takesAnyStep() {
        return true;
    }

    @Override
    public double step(double from, double to) {
        try {
            for (int events = 0; time < to && !ended; events++) {
                if (events > MAX_EVENTS_IN_A_STEP) {
                    throw stuck("more than " + MAX_EVENTS_IN_A_STEP + " events fall into one step");
                }
                boolean crossed = integrate(Math.min(to, Math.max(time, nextEventTime)));
                equations.evaluate(time, states);
                CompletedStep completed = instance.completedIntegratorStep(true);
                check(completed.status(), FmiFunction.COMPLETED_INTEGRATOR_STEP);
                ended = completed.terminateSimulation();
                if (!ended && (crossed || completed.enterEventMode() || time >= nextEventTime)) {
                    change(() -> {});
                }
            }
        } catch (SolverException | OutOfRangeException e) {
            throw stuck(String.valueOf(e.getMessage()));
        }
        return time;
    }

    @Override
    public void close() {
        try (library) {
            if (running) {
                running = false;
                check(instance.terminate(), FmiFunction.TERMINATE);
            }
        }
    }

    /** Says whether a state event has stopped it short. */
    private boolean integrate(double target) {
        if (states.length == 0) {
            double[] before = indicatorsAt(time);
            double[] after = indicatorsAt(target);
            time = target;
            return IntStream.range(0, before.length).anyMatch(i -> before[i] > 0 != after[i] > 0);
        }
        if (solver == null) {
            solver = new StiffSolver(equations);
            solver.start(time, states, tolerance);
        }
        boolean crossed = solver.advance(target, false);
        solver.solution(states);
        time = crossed ? solver.time() : target;
        return crossed;
    }

    private double[] indicatorsAt(double instant) {
        double[] indicators = new double[equations.eventCount()];
        equations.evaluate(instant, states);
        equations.indicators(indicators);
        return indicators;
    }

    private void change(Runnable action) {
        if (!running) {
            action.run();
            return;
        }
        check(instance.enterEventMode(), FmiFunction.ENTER_EVENT_MODE);
        action.run();
        leaveEventMode();
    }

    private void leaveEventMode() {
        EventInfo info;
        int iterations = 0;
        do {
            if (++iterations > MAX_EVENT_ITERATIONS) {
                throw stuck("an event does not settle in " + MAX_EVENT_ITERATIONS + " iterations");
            }
            info = instance.newDiscreteStates();
            check(info.status(), FmiFunction.NEW_DISCRETE_STATES);
            ended |= info.terminateSimulation();
        } while (info.newDiscreteStatesNeeded() && !ended);
        nextEventTime = info.nextEventTime().orElse(Double.POSITIVE_INFINITY);
        check(instance.enterContinuousTimeMode(), FmiFunction.ENTER_CONTINUOUS_TIME_MODE);
        equations.readNominals();
        states = equations.stateValues();
        if (solver != null) {
            solver.jump(time, states);
        }
    }

    private RunFailedException stuck(String reason) {
        return new RunFailedException(
                description.modelName() + " failed after " + Numbers.rounded(time, 12) + " s: " + reason);
    }

    private void check(Status status, FmiFunction function) {
        if (status.succeeded()) {
            log.succeeded();
            return;
        }
        String when = running ? " failed after " + Numbers.rounded(time, 12) + " s" : " failed";
        running = false;
        throw log.failure(when, function, status);
    }
}
