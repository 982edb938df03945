package org.heliofmu.harness.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.ModelExchangeInstance;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.check.rules.Structure;
import org.heliofmu.harness.check.rules.Structure.Unknown;
import org.heliofmu.numerics.BalanceSystem;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.Sparsity;

/** The equations of a Model Exchange instance that is in continuous-time mode. */
public final class FmuEquations implements BalanceSystem {
    /** Flows follow from small differences of pressure, so pressures are solved for more finely. */
    private static final double PRESSURE_RESOLUTION = 0.1;

    private final ModelExchangeInstance instance;
    private final FmuLog log;
    private final BiConsumer<Status, FmiFunction> check;
    private final List<Unknown> listed;
    private final long[] stateIndices;
    private final List<ScalarVariable> states;
    private final List<ScalarVariable> derivatives;
    private final int eventCount;
    private final double[] nominals;
    private final double[] point;
    private final double[] rates;

    FmuEquations(
            ModelDescription model, ModelExchangeInstance instance, FmuLog log, BiConsumer<Status, FmiFunction> check) {
        this.instance = instance;
        this.log = log;
        this.check = check;
        listed = Structure.of(model).derivatives();
        stateIndices = listed.stream()
                .mapToLong(rate -> Structure.stateOf(model, rate.index()))
                .toArray();
        if (Arrays.stream(stateIndices).anyMatch(index -> index == 0)) {
            throw new BadInputException("the ModelStructure of " + model.modelName()
                    + " lists a derivative that belongs to no state; heliofmu check says which");
        }
        states = Arrays.stream(stateIndices)
                .mapToObj(index -> Structure.variable(model, index))
                .toList();
        derivatives = listed.stream()
                .map(rate -> Structure.variable(model, rate.index()))
                .toList();
        eventCount = Math.toIntExact(model.eventIndicatorCount());
        nominals = new double[states.size()];
        point = new double[states.size()];
        rates = new double[states.size()];
    }

    /** In the order of the state vector. */
    public List<ScalarVariable> states() {
        return states;
    }

    /** The variables that hold the rates of the states. */
    public List<ScalarVariable> derivatives() {
        return derivatives;
    }

    /** The values that the states have in the FMU. */
    public double[] stateValues() {
        double[] values = new double[states.size()];
        if (values.length > 0) {
            check.accept(instance.getContinuousStates(values), FmiFunction.GET_CONTINUOUS_STATES);
        }
        return values;
    }

    /** Sets a continuous input with no event, so that the FMU stays in its present mode. */
    public void moveInput(ScalarVariable input, double value) {
        tolerate(instance.setReal(new int[] {input.valueReference()}, new double[] {value}), FmiFunction.SET_REAL);
    }

    /** The FMU's own derivatives of the unknowns by one state or input. */
    public double[] directionalDerivatives(List<ScalarVariable> unknowns, ScalarVariable known) {
        double[] result = new double[unknowns.size()];
        int[] references =
                unknowns.stream().mapToInt(ScalarVariable::valueReference).toArray();
        check.accept(
                instance.getDirectionalDerivative(
                        references, new int[] {known.valueReference()}, new double[] {1}, result),
                FmiFunction.GET_DIRECTIONAL_DERIVATIVE);
        return result;
    }

    @Override
    public Sparsity inflowPattern() {
        Map<Long, Integer> positions = new HashMap<>();
        IntStream.range(0, stateIndices.length).forEach(i -> positions.put(stateIndices[i], i));
        boolean stated = listed.stream().anyMatch(rate -> !rate.dependencies().isEmpty());
        return new Sparsity(listed.stream()
                .map(rate -> stated
                        ? rate.dependencies().stream()
                                .filter(positions::containsKey)
                                .mapToInt(positions::get)
                        : IntStream.range(0, stateIndices.length))
                .map(IntStream::toArray)
                .toArray(int[][]::new));
    }

    @Override
    public Sparsity slopePattern() {
        return new Sparsity(
                IntStream.range(0, point.length).mapToObj(i -> new int[] {i}).toArray(int[][]::new));
    }

    @Override
    public void evaluate(double time, double[] y) {
        moveTo(time, y);
        if (rates.length > 0) {
            tolerate(instance.getDerivatives(rates), FmiFunction.GET_DERIVATIVES);
        }
    }

    /**
     * Sets the point, and asks for nothing. Variables are to be read straight after this: once OpenModelica's FMUs have
     * given their derivatives, they take their outputs for up to date too. Empty vectors, which FMUs overrun, are not passed.
     */
    @Internal
    public void moveTo(double time, double[] y) {
        System.arraycopy(y, 0, point, 0, point.length);
        check.accept(instance.setTime(time), FmiFunction.SET_TIME);
        if (!Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new OutOfRangeException("a state is not finite");
        }
        if (point.length > 0) {
            tolerate(instance.setContinuousStates(point), FmiFunction.SET_CONTINUOUS_STATES);
        }
    }

    @Override
    public void stored(double[] result) {
        System.arraycopy(point, 0, result, 0, point.length);
    }

    @Override
    public void inflows(double[] result) {
        System.arraycopy(rates, 0, result, 0, rates.length);
    }

    @Override
    public void slopes(double[] result) {
        Arrays.fill(result, 1);
    }

    @Override
    public void indicators(double[] result) {
        if (eventCount > 0) {
            tolerate(instance.getEventIndicators(result), FmiFunction.GET_EVENT_INDICATORS);
        }
    }

    @Override
    public int eventCount() {
        return eventCount;
    }

    /** The FMU judges its states when it is told that a step is complete. */
    @Override
    public void checkRanges(double[] y) {}

    @Override
    public double nominal(int i) {
        return nominals[i];
    }

    @Override
    public double resolution(int i) {
        return drivesFlow(i) ? PRESSURE_RESOLUTION : 1;
    }

    @Override
    public boolean drivesFlow(int i) {
        return states.get(i).unit().equals("Pa");
    }

    @Override
    public String name(int i) {
        return states.get(i).name();
    }

    void readNominals() {
        if (nominals.length == 0) {
            return;
        }
        check.accept(instance.getNominalsOfContinuousStates(nominals), FmiFunction.GET_NOMINALS_OF_CONTINUOUS_STATES);
        Arrays.setAll(nominals, i -> nominals[i] > 0 && Double.isFinite(nominals[i]) ? nominals[i] : 1);
    }

    /** With fmi2Discard an FMU asks for a point nearer to the last. */
    private void tolerate(Status status, FmiFunction function) {
        if (status == Status.DISCARD) {
            throw new OutOfRangeException(log.takeErrors());
        }
        check.accept(status, function);
    }
}
