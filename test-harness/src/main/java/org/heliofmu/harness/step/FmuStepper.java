package org.heliofmu.harness.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.fmi2.FmiModelDescription.CoSimulation;
import org.heliofmu.fmi.loader.CoSimulationInstance;
import org.heliofmu.fmi.loader.CoSimulationInstance.StatusKind;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.SavedState;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.Stepper.Checkpoint;

/** Steps a co-simulation FMU in this process. */
public final class FmuStepper implements Stepper {
    private final String name;
    private final ModelDescription description;
    private final boolean anyStep;
    private final FmuLog log;
    private final FmuLibrary library;
    private final CoSimulationInstance instance;
    private final List<SavedState> states = new ArrayList<>();
    private boolean running;
    private boolean ruined;
    private double time;
    private double firstStep = Double.NaN;

    /** It closes the library when it is closed itself. */
    FmuStepper(ModelDescription description, String resources, String name, FmuLibrary library, Listener listener) {
        this.name = name;
        this.library = library;
        this.description = description;
        anyStep = description.coSimulation().orElseThrow().isCanHandleVariableCommunicationStepSize();
        log = new FmuLog(name, description, listener);
        // Logging is on because some FMUs explain a failure only then.
        CoSimulationInstance created =
                library.instantiateCoSimulation(new Instantiation(name, description.guid(), resources, true, log));
        if (created == null) {
            throw log.notInstantiated();
        }
        instance = created;
    }

    /** Loads and instantiates the FMU, which must stay open until the stepper is closed. Warnings go to the listener. */
    public static FmuStepper of(Fmu fmu, Listener listener) {
        return of(fmu, fmu.description().modelName(), listener);
    }

    /** The same, with a name for the instance, by which messages call it too. */
    public static FmuStepper of(Fmu fmu, String name, Listener listener) {
        CoSimulation kind = coSimulation(fmu);
        FmuLibrary library = fmu.load(String.valueOf(kind.getModelIdentifier()));
        try {
            return new FmuStepper(fmu.description(), fmu.resourceLocation(), name, library, listener);
        } catch (RuntimeException e) {
            library.close();
            throw e;
        }
    }

    private static CoSimulation coSimulation(Fmu fmu) {
        return fmu.description()
                .coSimulation()
                .orElseThrow(() -> new BadInputException(fmu.file() + " is not a co-simulation FMU"));
    }

    /** Whether the FMU has answered fmi2Fatal, after which its library must be loaded anew. */
    boolean ruined() {
        return ruined;
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return new TypedChannel(instance, variables, this::check);
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        check(instance.setString(new int[] {variable.valueReference()}, new String[] {value}), FmiFunction.SET_STRING);
    }

    @Override
    public String getString(ScalarVariable variable) {
        String[] value = {""};
        check(instance.getString(new int[] {variable.valueReference()}, value), FmiFunction.GET_STRING);
        return value[0];
    }

    /** Lets a real input move through the next steps, if the FMU can interpolate its inputs. */
    public void setInputDerivative(ScalarVariable input, int order, double value) {
        check(
                instance.setRealInputDerivatives(
                        new int[] {input.valueReference()}, new int[] {order}, new double[] {value}),
                FmiFunction.SET_REAL_INPUT_DERIVATIVES);
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        time = startTime;
        check(instance.setupExperiment(tolerance, startTime, OptionalDouble.empty()), FmiFunction.SETUP_EXPERIMENT);
        check(instance.enterInitializationMode(), FmiFunction.ENTER_INITIALIZATION_MODE);
    }

    @Override
    public void endInitialization() {
        check(instance.exitInitializationMode(), FmiFunction.EXIT_INITIALIZATION_MODE);
        running = true;
    }

    @Override
    public boolean takesAnyStep() {
        return anyStep;
    }

    @Override
    public double step(double from, double to) {
        Status status = instance.doStep(from, anyStep ? to - from : equalStep(from, to), states.isEmpty());
        boolean[] ended = {false};
        if (status == Status.DISCARD
                && instance.getBooleanStatus(StatusKind.TERMINATED, ended).succeeded()
                && ended[0]) {
            double[] last = {from};
            boolean known = instance.getRealStatus(StatusKind.LAST_SUCCESSFUL_TIME, last)
                    .succeeded();
            time = Math.min(known && last[0] > from ? last[0] : from, Math.nextDown(to));
            return time;
        }
        check(status, FmiFunction.DO_STEP);
        time = to;
        return to;
    }

    @Override
    public Optional<Checkpoint> checkpoint() {
        return description
                .coSimulation()
                .filter(CoSimulation::isCanGetAndSetFMUstate)
                .map(kind -> new FmuCheckpoint());
    }

    @Override
    public void close() {
        try (library) {
            states.stream().filter(state -> !ruined && !state.isEmpty()).forEach(instance::freeState);
            states.clear();
            if (running) {
                running = false;
                check(instance.terminate(), FmiFunction.TERMINATE);
            }
        }
    }

    /** Differences of instants vary in their last bits, and an FMU may hold each step against its first. */
    private double equalStep(double from, double to) {
        double rounding = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        if (Double.isNaN(firstStep)) {
            firstStep = IntStream.rangeClosed(1, 17)
                    .mapToDouble(digits -> Double.parseDouble(Numbers.rounded(to - from, digits)))
                    .filter(step -> Math.abs(step - (to - from)) <= rounding)
                    .findFirst()
                    .orElse(to - from);
        }
        return Math.abs(to - from - firstStep) <= 8 * rounding ? firstStep : to - from;
    }

    private void check(Status status, FmiFunction function) {
        if (status.succeeded()) {
            log.succeeded();
            return;
        }
        String when = running ? " failed after " + Numbers.exact(time) + " s" : " failed";
        running = false;
        ruined = status == Status.FATAL;
        throw log.failure(when, function, status);
    }

    private final class FmuCheckpoint implements Checkpoint {
        private final SavedState state = new SavedState();
        private double savedTime;
        private boolean wasRunning;

        FmuCheckpoint() {
            states.add(state);
        }

        @Override
        public void save() {
            check(instance.getState(state), FmiFunction.GET_STATE);
            savedTime = time;
            wasRunning = running;
        }

        @Override
        public void restore() {
            if (ruined) {
                throw new RunFailedException(name + " cannot go back: no call is allowed after fmi2Fatal");
            }
            check(instance.setState(state), FmiFunction.SET_STATE);
            time = savedTime;
            running = wasRunning;
        }
    }
}
