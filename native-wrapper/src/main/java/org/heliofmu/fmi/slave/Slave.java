package org.heliofmu.fmi.slave;

import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.Simulation;

/** One instance: its phase, its experiment and its steps. A fault leaves as an exception. */
final class Slave {
    /** Two times are the same if they differ by less than this share of the step, plus what rounding explains. */
    private static final double SHARE_OF_STEP = 1e-3;

    private static final double ROUNDING = 1e-13;

    /** An importer that adds up its steps reaches the stop time with the rounding errors of them all. */
    private static final double ACCUMULATED_ROUNDING = 1e-9;

    // Values of fmi2StatusKind.
    private static final int LAST_SUCCESSFUL_TIME = 2;
    private static final int TERMINATED = 3;

    private final Kind kind;
    private final Simulation simulation;
    private final Log log;
    private final Values values;
    private final Derivatives derivatives;
    private final ModelExchange exchange;
    private final SavedStates savedStates;
    private final Warnings warnings;
    private final InputGate gate;
    private final Start start;

    /** OpenModelica's wrapper takes an error for a failed trial of its solvers, and tries other values. */
    private final boolean survivesErrors;

    private Phase phase = Phase.INSTANTIATED;
    private double stopTime = Double.POSITIVE_INFINITY;
    private boolean hasStepped;
    private RunStatistics statistics;

    Slave(Kind kind, ExportedModel model, Log log) {
        this.kind = kind;
        this.log = log;
        simulation = model.simulations().get();
        boolean forOpenModelica = model.presentation().forOpenModelica();
        boolean wrapped = forOpenModelica && kind == Kind.MODEL_EXCHANGE;
        UnwiredInputs unwired = new UnwiredInputs(simulation.assembly(), model.presentation());
        gate = new InputGate(simulation, unwired);
        start = new Start(simulation, unwired, wrapped);
        survivesErrors = wrapped;
        exchange = new ModelExchange(simulation, start);
        values = new Values(simulation, gate, exchange, forOpenModelica);
        derivatives = new Derivatives(simulation, values);
        savedStates = new SavedStates(model.guid(), simulation.assembly());
        warnings = new Warnings(simulation, unwired);
        statistics = new RunStatistics(simulation.work());
    }

    /** Reports a call that threw. Where the importer's solver only tried a point, it may try another. */
    Status fail(FmiFunction function, Call call, Throwable fault) {
        gate.clear();
        if (survivesErrors && isIntegrating() && simulation.hasStarted()) {
            return Log.error(call, function, fault);
        }
        if (phase == Phase.CONTINUOUS && function.mayDiscard() && fault instanceof SolverException) {
            return log.discard(call, function, Log.reason(fault));
        }
        phase = Phase.FAILED;
        return Log.error(call, function, fault);
    }

    Status call(FmiFunction function, Call call) {
        if (function.owner != null && function.owner != kind) {
            throw new Refusal("this instance is for " + kind.words + ", and the function for " + function.owner.words);
        }
        if (!function.isLegal(phase)) {
            throw new Refusal("not allowed " + phase.words);
        }
        boolean running = phase == Phase.STEPPING || phase == Phase.CONTINUOUS;
        long allocated = call.allocatedBytes();
        if (gate.isHolding() || start.isWaiting()) {
            prepareFor(function, call);
        }
        // The calls of every step stay out of the large method that serves the rest.
        if (function == FmiFunction.DO_STEP) {
            step(call.real(0), call.real(1));
        } else if (function == FmiFunction.GET_REAL) {
            values.get(call, ValueType.REAL);
        } else if (function == FmiFunction.SET_REAL) {
            setReals(call);
        } else if (function.owner == Kind.MODEL_EXCHANGE) {
            callModelExchange(function, call);
        } else {
            return callRare(function, call);
        }
        statistics.noteAllocation(running ? call.allocatedBytes() - allocated : 0);
        boolean stepped = function == FmiFunction.DO_STEP || function == FmiFunction.COMPLETED_INTEGRATOR_STEP;
        if (stepped || function == FmiFunction.NEW_DISCRETE_STATES) {
            warnings.report(call, !hasStepped);
            hasStepped |= stepped;
        }
        return Status.OK;
    }

    /** Whether the importer's own solver is at work. */
    private boolean isIntegrating() {
        return phase == Phase.EVENT || phase == Phase.CONTINUOUS;
    }

    /** Catches up on what was put off, if this call needs it. */
    private void prepareFor(FmiFunction function, Call call) {
        if (function.onlyGives() || (function.getsVariables() && values.asksOnlyForGiven(call))) {
            return;
        }
        gate.requireClear(!hasStepped);
        if (start.isWaiting()) {
            start.endWaiting();
            exchange.forget();
        }
    }

    /** Some importers send the zeros of unwired ports only after initialisation, so these may wait until the first step. */
    private void setReals(Call call) {
        values.set(call, ValueType.REAL, isIntegrating() && !start.isWaiting());
        if (gate.isHolding() && simulation.hasStarted() && (hasStepped || !gate.holdsOnlyZeros())) {
            gate.requireClear(false);
        }
    }

    private void callModelExchange(FmiFunction function, Call call) {
        switch (function) {
            case ENTER_EVENT_MODE -> phase = Phase.EVENT;
            case NEW_DISCRETE_STATES -> exchange.handleEvent(call);
            case ENTER_CONTINUOUS_TIME_MODE -> phase = Phase.CONTINUOUS;
            case COMPLETED_INTEGRATOR_STEP -> exchange.completeStep(call);
            case SET_TIME -> exchange.setTime(call.real(0));
            case SET_CONTINUOUS_STATES -> exchange.setStates(call);
            case GET_CONTINUOUS_STATES -> exchange.getStates(call);
            case GET_NOMINALS_OF_CONTINUOUS_STATES -> exchange.getNominals(call);
            case GET_DERIVATIVES -> exchange.getRates(call);
            case GET_EVENT_INDICATORS -> exchange.getIndicators(call);
            default -> throw new Refusal("not supported");
        }
    }

    private Status callRare(FmiFunction function, Call call) {
        switch (function) {
            case SET_DEBUG_LOGGING -> log.configure(call);
            case SETUP_EXPERIMENT -> setUp(call);
            case ENTER_INITIALIZATION_MODE -> phase = Phase.INITIALIZING;
            case EXIT_INITIALIZATION_MODE -> endInitialization(call);
            case TERMINATE -> terminate(call);
            case RESET -> reset();
            case GET_INTEGER -> values.get(call, ValueType.INTEGER);
            case GET_BOOLEAN -> values.get(call, ValueType.BOOLEAN);
            case GET_STRING -> values.get(call, ValueType.STRING);
            case SET_INTEGER -> values.set(call, ValueType.INTEGER, false);
            case SET_BOOLEAN -> values.set(call, ValueType.BOOLEAN, false);
            case SET_STRING -> values.set(call, ValueType.STRING, false);
            case GET_FMU_STATE -> savedStates.save(call, simulation, phase, stopTime);
            case SET_FMU_STATE -> restore(savedStates.find(call.integer(0)));
            case FREE_FMU_STATE -> savedStates.free(call);
            case SERIALIZED_FMU_STATE_SIZE -> savedStates.measure(call);
            case SERIALIZE_FMU_STATE -> savedStates.serialize(call);
            case DESERIALIZE_FMU_STATE -> savedStates.deserialize(call);
            case GET_DIRECTIONAL_DERIVATIVE -> derivatives.directional(call, phase == Phase.INITIALIZING);
            case SET_REAL_INPUT_DERIVATIVES -> derivatives.setOfInputs(call);
            case GET_REAL_OUTPUT_DERIVATIVES -> derivatives.getOfOutputs(call);
            case GET_STATUS, GET_REAL_STATUS, GET_INTEGER_STATUS, GET_BOOLEAN_STATUS, GET_STRING_STATUS -> {
                return status(function, call);
            }
            default -> throw new Refusal("not supported");
        }
        return Status.OK;
    }

    private void setUp(Call call) {
        double first = call.real(2);
        double stop = call.integer(3) != 0 ? call.real(4) : Double.POSITIVE_INFINITY;
        // Some importers flag a tolerance as defined and leave it at zero.
        boolean toleranceGiven = call.integer(0) != 0 && call.real(1) != 0;
        simulation.setUp(
                first,
                toleranceGiven
                        ? call.real(1)
                        : simulation.assembly().model().experiment().tolerance());
        if (!(stop >= first)) {
            throw new Refusal("the stop time, " + seconds(stop) + ", is not after the start time, " + seconds(first));
        }
        stopTime = stop;
    }

    private void endInitialization(Call call) {
        start.endInitialization();
        exchange.forget();
        warnings.reportUnwired(call);
        warnings.reportStart(call);
        phase = kind == Kind.CO_SIMULATION ? Phase.STEPPING : Phase.EVENT;
    }

    /** Time follows the importer's communication point, so that rounding errors never add up between the two. */
    private void step(double point, double size) {
        double now = simulation.time();
        double end = point + size;
        double slack = SHARE_OF_STEP * size + ROUNDING * Math.abs(now);
        if (!(size > 0 && size < Double.POSITIVE_INFINITY)) {
            throw new Refusal("the step size, " + seconds(size) + ", must be positive and finite");
        }
        if (!(Math.abs(point - now) <= slack)) {
            throw new Refusal("the step begins at " + seconds(point) + ", but the FMU is at " + seconds(now));
        }
        if (end > stopTime + slack + ACCUMULATED_ROUNDING * Math.abs(end)) {
            throw new Refusal("the step ends at " + seconds(end) + ", after the stop time, " + seconds(stopTime));
        }
        simulation.advanceTo(Math.max(end, now));
    }

    private void terminate(Call call) {
        phase = Phase.TERMINATED;
        gate.clear();
        log.write(call, Status.OK, LogCategory.STATISTICS, statistics.summary());
    }

    private void reset() {
        simulation.reset();
        warnings.forget();
        resume(Phase.INSTANTIATED);
        stopTime = Double.POSITIVE_INFINITY;
        statistics = new RunStatistics(simulation.work());
    }

    private void restore(SavedState saved) {
        if (!kind.has(saved.phase())) {
            throw new Refusal("this instance is for " + kind.words + ", and the state was saved by one that is not");
        }
        simulation.restore(saved.snapshot());
        resume(saved.phase());
        stopTime = saved.stopTime();
    }

    /** Goes on from a simulation that has been reset or restored. */
    private void resume(Phase next) {
        phase = next;
        hasStepped = simulation.hasStarted();
        gate.clear();
        start.forget();
        exchange.forget();
    }

    private Status status(FmiFunction function, Call call) {
        long question = call.integer(0);
        Refusal.ifNull(call, 1, "value");
        if (function == FmiFunction.GET_REAL_STATUS && question == LAST_SUCCESSFUL_TIME) {
            call.putReal(1, 0, simulation.time());
        } else if (function == FmiFunction.GET_BOOLEAN_STATUS && question == TERMINATED) {
            call.putInt(1, 0, 0);
        } else {
            return log.discard(call, function, "there is no status of kind " + question);
        }
        return Status.OK;
    }

    private static String seconds(double time) {
        return Decimal.of(time, "s");
    }
}
