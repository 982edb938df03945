package org.heliofmu.fmi.slave;

import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.ExplicitForm;
import org.heliofmu.simulation.Simulation;

/** Serves the functions with which the importer's own solver integrates a model (FMI 2.0, section 3.2). */
final class ModelExchange {
    /**
     * Stands for an indicator of exactly zero, which FMI counts as negative but root finders as having no sign. Its
     * product with another indicator, by which they compare signs, does not underflow.
     */
    private static final double JUST_NEGATIVE = -1e-100;

    private final Simulation simulation;
    private final ExplicitForm equations;
    private final StateVector states;
    private final double[] perState;
    private final double[] indicators;
    private final Start start;
    private final Slot[] discreteInputs;

    /** The values of those at the last event. */
    private final double[] handled;

    ModelExchange(Simulation simulation, Start start) {
        this.simulation = simulation;
        this.start = start;
        equations = new ExplicitForm(simulation);
        states = simulation.assembly().states();
        perState = new double[states.size()];
        indicators = new double[ExplicitForm.indicatorCount(simulation.assembly())];
        discreteInputs = simulation.assembly().slots().stream()
                .filter(slot -> slot.role() == Role.INPUT && slot.type() != ValueType.REAL)
                .toArray(Slot[]::new);
        handled = new double[discreteInputs.length];
    }

    /** For an instance that has been started, reset or restored. */
    void forget() {
        equations.forget();
        noteDiscreteInputs();
    }

    void setTime(double time) {
        if (time != simulation.time()) {
            equations.setTime(time);
        }
    }

    /** The arguments, here and in the functions that get an array, are the array and its length. */
    void setStates(Call call) {
        requireArray(call, perState.length, "states");
        for (int i = 0; i < perState.length; i++) {
            perState[i] = call.realAt(0, i);
            if (!Double.isFinite(perState[i])) {
                throw notFinite(states.slot(i).name(), perState[i]);
            }
        }
        equations.setStates(perState);
    }

    void setState(Slot state, double value) {
        if (!Double.isFinite(value)) {
            throw notFinite(state.name(), value);
        }
        equations.setState(state.stateIndex(), value);
    }

    void getStates(Call call) {
        equations.states(perState);
        put(call, perState, "states");
    }

    void getNominals(Call call) {
        for (int i = 0; i < perState.length; i++) {
            perState[i] = states.slot(i).nominal();
        }
        put(call, perState, "states");
    }

    void getRates(Call call) {
        equations.rates(perState);
        put(call, perState, "states");
    }

    void getIndicators(Call call) {
        requireArray(call, indicators.length + start.indicatorCount(), "event indicators");
        equations.indicators(indicators);
        for (int i = 0; i < indicators.length; i++) {
            if (!Double.isFinite(indicators[i])) {
                throw notFinite("the indicator of '" + simulation.assembly().eventDescription(i) + "'", indicators[i]);
            }
            call.putReal(0, i, ofOrderOne(indicators[i]));
        }
        if (start.indicatorCount() > 0) {
            call.putReal(0, indicators.length, ofOrderOne(start.indicator()));
        }
    }

    /** As FMI asks (section 3.2.2). It leaves -1 to 1 as it is, and goes on smoothly towards -2 and 2. */
    private static double ofOrderOne(double indicator) {
        if (indicator == 0) {
            return JUST_NEGATIVE;
        }
        return Math.abs(indicator) <= 1 ? indicator : Math.signum(indicator) * 2 - 1 / indicator;
    }

    /**
     * A trial point may lie outside the states' ranges, but an accepted one may not. The argument is where to ask for an
     * event, which the modes need if a discrete input was set without one.
     */
    void completeStep(Call call) {
        equations.states(perState);
        states.checkRanges(perState);
        for (int i = 0; i < handled.length && !call.isNull(0); i++) {
            if (handled[i] != discreteInputs[i].stored()) {
                call.putInt(0, 0, 1);
            }
        }
    }

    /** The argument is where to say whether a state has jumped. One call settles all modes. */
    void handleEvent(Call call) {
        Refusal.ifNull(call, 0, "fmi2eventInfo");
        boolean restarted = start.repeatIfDue();
        call.putInt(0, 0, equations.handleEvent() || restarted ? 1 : 0);
        noteDiscreteInputs();
    }

    private void noteDiscreteInputs() {
        for (int i = 0; i < handled.length; i++) {
            handled[i] = discreteInputs[i].stored();
        }
    }

    private SolverException notFinite(String subject, double value) {
        return new SolverException(
                "At t = " + Decimal.of(simulation.time(), "s") + ", " + subject + " is " + Decimal.of(value));
    }

    private static void put(Call call, double[] values, String things) {
        requireArray(call, values.length, things);
        call.putReals(0, values);
    }

    private static void requireArray(Call call, int length, String things) {
        if (call.integer(1) != length) {
            throw new Refusal("the model has " + length + " " + things + ", not " + call.integer(1));
        }
        if (length > 0 && call.isNull(0)) {
            throw new Refusal("the array for the " + things + " is a null pointer");
        }
    }
}
