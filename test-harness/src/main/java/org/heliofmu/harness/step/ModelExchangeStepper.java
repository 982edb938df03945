package org.heliofmu.harness.step;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelExchange;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.ModelExchangeInstance;
import org.heliofmu.fmi.loader.ModelExchangeInstance.CompletedStep;
import org.heliofmu.fmi.loader.ModelExchangeInstance.EventInfo;
import org.heliofmu.fmi.loader.SavedState;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.Stepper.Checkpoint;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.numerics.StiffSolver;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a Model Exchange FMU with our own solver, as FMI 2.0 (section 3.2.4) has an importer do it: with state, time
 * and step events, and an event wherever an input jumps. Between steps the instance is in continuous-time mode.
 */
public final class ModelExchangeStepper implements Stepper {
    private static final int MAX_EVENTS_IN_A_STEP = 100_000;
    private static final int ROUNDING = 16;
    private static final double EVENT_PRECISION = 1e-12;
    private static final double DEFAULT_TOLERANCE = 1e-6;

    private final String name;
    private final List<SavedState> saved = new ArrayList<>();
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
    private boolean ruined;

    private ModelExchangeStepper(Fmu fmu, String name, FmuLibrary library, Listener listener) {
        this.name = name;
        this.library = library;
        description = fmu.description();
        log = new FmuLog(name, description, listener);
        ModelExchangeInstance created = library.instantiateModelExchange(
                new Instantiation(name, description.guid(), fmu.resourceLocation(), true, log));
        if (created == null) {
            throw log.notInstantiated();
        }
        instance = created;
        equations = new FmuEquations(description, instance, log, this::check);
    }

    /** Loads and instantiates the FMU, which must stay open until the stepper is closed. Warnings go to the listener. */
    public static ModelExchangeStepper of(Fmu fmu, Listener listener) {
        return of(fmu, fmu.description().modelName(), listener);
    }

    /** The same, with a name for the instance, by which messages call it too. */
    public static ModelExchangeStepper of(Fmu fmu, String name, Listener listener) {
        ModelExchange kind = fmu.description()
                .modelExchange()
                .orElseThrow(() -> new BadInputException(fmu.file() + " has no Model Exchange interface"));
        FmuLibrary library = fmu.load(String.valueOf(kind.getModelIdentifier()));
        try {
            return new ModelExchangeStepper(fmu, name, library, listener);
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
    public String getString(ScalarVariable variable) {
        String[] value = {""};
        check(instance.getString(new int[] {variable.valueReference()}, value), FmiFunction.GET_STRING);
        return value[0];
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
            int events = 0;
            while (time < to && !ended) {
                boolean crossed = integrate(Math.min(to, nextEventTime));
                equations.moveTo(time, states);
                CompletedStep completed = instance.completedIntegratorStep(saved.isEmpty());
                check(completed.status(), FmiFunction.COMPLETED_INTEGRATOR_STEP);
                ended = completed.terminateSimulation();
                // A time event that misses the step's end by rounding would else show one row late.
                boolean due = nextEventTime <= time + ROUNDING * Math.ulp(time);
                if (!ended && (crossed || completed.enterEventMode() || due)) {
                    if (crossed && ++events > MAX_EVENTS_IN_A_STEP) {
                        throw stuck("more than " + MAX_EVENTS_IN_A_STEP + " events fall into one step");
                    }
                    equations.moveTo(due ? Math.max(time, nextEventTime) : time, states);
                    change(() -> {});
                }
            }
            if (!ended) {
                equations.moveTo(time, states);
            }
        } catch (SolverException | OutOfRangeException e) {
            throw stuck(String.valueOf(e.getMessage()));
        }
        return time;
    }

    /** Goes on from other states, and with this relative tolerance. */
    @Internal
    public void restart(double[] newStates, double newTolerance) {
        states = newStates.clone();
        tolerance = newTolerance;
        solver = null;
        equations.moveTo(time, states);
    }

    @Override
    public Optional<Checkpoint> checkpoint() {
        return description
                .modelExchange()
                .filter(ModelExchange::isCanGetAndSetFMUstate)
                .map(kind -> new Saved());
    }

    /** Whether the FMU has answered fmi2Fatal, after which its library must be loaded anew. */
    boolean ruined() {
        return ruined;
    }

    @Override
    public void close() {
        try (library) {
            saved.stream().filter(state -> !ruined && !state.isEmpty()).forEach(instance::freeState);
            saved.clear();
            if (running) {
                running = false;
                check(instance.terminate(), FmiFunction.TERMINATE);
            }
        }
    }

    /** Takes one step, and says whether a state event has stopped it short. */
    private boolean integrate(double target) {
        if (states.length == 0) {
            return advanceTimeAlone(target);
        }
        if (solver == null) {
            solver = new StiffSolver(equations);
            solver.start(time, states, StiffSolver.feasible(tolerance));
        }
        boolean crossed = solver.advanceOneStep(target);
        solver.solution(states);
        time = solver.isAt(target) ? target : Math.max(time, Math.min(target, solver.time()));
        return crossed;
    }

    private boolean advanceTimeAlone(double target) {
        double[] before = indicatorsAt(time);
        DoublePredicate crossed = instant -> Events.crossed(before, indicatorsAt(instant));
        double low = time;
        time = target;
        if (!crossed.test(target)) {
            return false;
        }
        while (time - low > EVENT_PRECISION * Math.max(1, Math.abs(time))) {
            double middle = (low + time) / 2;
            if (crossed.test(middle)) {
                time = middle;
            } else {
                low = middle;
            }
        }
        return true;
    }

    private double[] indicatorsAt(double instant) {
        double[] indicators = new double[equations.eventCount()];
        equations.evaluate(instant, states);
        equations.indicators(indicators);
        return indicators;
    }

    private void change(Runnable action) {
        if (!running || ended) {
            action.run();
            return;
        }
        check(instance.enterEventMode(), FmiFunction.ENTER_EVENT_MODE);
        action.run();
        leaveEventMode();
    }

    private EventInfo newDiscreteStates() {
        EventInfo info = instance.newDiscreteStates();
        check(info.status(), FmiFunction.NEW_DISCRETE_STATES);
        return info;
    }

    private void leaveEventMode() {
        EventInfo info = Events.settle(this::newDiscreteStates)
                .orElseThrow(() -> stuck("an event does not settle in " + Events.MAX_ITERATIONS + " iterations"));
        ended |= info.terminateSimulation();
        nextEventTime = Events.nextTime(info, time);
        if (ended) {
            return;
        }
        check(instance.enterContinuousTimeMode(), FmiFunction.ENTER_CONTINUOUS_TIME_MODE);
        equations.readNominals();
        states = equations.stateValues();
        if (solver != null) {
            solver.jump(time, states);
        }
    }

    private RunFailedException stuck(String reason) {
        return new RunFailedException(name + " failed after " + Numbers.rounded(time, 12) + " s: " + reason);
    }

    private void check(Status status, FmiFunction function) {
        if (status.succeeded()) {
            log.succeeded();
            return;
        }
        String when = running ? " failed after " + Numbers.rounded(time, 12) + " s" : " failed";
        running = false;
        ruined = status == Status.FATAL;
        throw log.failure(when, function, status);
    }

    private final class Saved implements Checkpoint {
        private final SavedState state = new SavedState();
        private Runnable own = () -> {};

        Saved() {
            saved.add(state);
        }

        @Override
        public void save() {
            check(instance.getState(state), FmiFunction.GET_STATE);
            double[] then = states.clone();
            double[] times = {time, nextEventTime};
            boolean wasRunning = running;
            boolean hadEnded = ended;
            own = () -> {
                time = times[0];
                nextEventTime = times[1];
                running = wasRunning;
                ended = hadEnded;
                restart(then, tolerance);
            };
        }

        @Override
        public void restore() {
            if (ruined) {
                throw new RunFailedException(name + " cannot go back: no call is allowed after fmi2Fatal");
            }
            check(instance.setState(state), FmiFunction.SET_STATE);
            own.run();
        }
    }
}
