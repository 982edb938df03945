package org.heliofmu.simulation;

import org.heliofmu.model.Assembly;
import org.heliofmu.model.ModelException;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.SolverException;

/** A started {@link Simulation} as dy/dt = f(t, y), for somebody else's solver: FMI's Model Exchange. */
public final class ExplicitForm {
    private final Simulation simulation;
    private final double[] before;
    private final StiffnessWatch stiffness;

    /** A view of this simulation. */
    public ExplicitForm(Simulation simulation) {
        this.simulation = simulation;
        before = new double[simulation.y.length];
        stiffness = new StiffnessWatch(simulation.assembly().states());
    }

    /** The model's own indicators, and one more if it has a volume of fluid, which only an outside solver needs. */
    public static int indicatorCount(Assembly assembly) {
        return assembly.eventCount() + (assembly.states().volumeCount() > 0 ? 1 : 0);
    }

    /** To be called when the simulation has been reset or restored. */
    public void forget() {
        stiffness.forget();
    }

    /** Moves to another time, earlier or later, and leaves the states as they are. */
    public void setTime(double time) {
        if (!Double.isFinite(time)) {
            throw new ModelException("The time is " + Decimal.of(time) + "; it must be finite");
        }
        simulation.locate();
        simulation.placeAt(time);
    }

    /** Sets every state. A point where the equations do not hold shows when something is read there. */
    public void setStates(double[] y) {
        simulation.locate();
        System.arraycopy(y, 0, simulation.y, 0, simulation.y.length);
        simulation.placeAt(simulation.time());
    }

    /** Sets one state, as {@link #setStates} does all. */
    public void setState(int index, double value) {
        simulation.locate();
        simulation.y[index] = value;
        simulation.placeAt(simulation.time());
    }

    /** Reads every state. */
    public void states(double[] y) {
        simulation.locate();
        System.arraycopy(simulation.y, 0, y, 0, simulation.y.length);
    }

    /** Reads dy/dt, which is finite. */
    public void rates(double[] result) {
        double[] rates = simulation.rates();
        for (int i = 0; i < rates.length; i++) {
            if (rates[i] - rates[i] != 0) {
                throw new SolverException("At t = " + Decimal.of(simulation.time(), "s") + ", the equation of "
                        + simulation.equations.name(i) + " gives no finite number");
            }
            result[i] = rates[i];
        }
    }

    /**
     * Reads the model's event indicators and, if there is room, the last of {@link #indicatorCount}. An event is a passage
     * between positive and not positive.
     */
    public void indicators(double[] result) {
        simulation.evaluate();
        simulation.equations.indicators(result);
        int own = simulation.assembly().eventCount();
        if (result.length > own) {
            result[own] = stiffness.indicator(simulation.time());
        }
    }

    /** Handles an event, iterating until the modes are settled, and says whether a state has jumped. */
    public boolean handleEvent() {
        states(before);
        simulation.updateModes();
        simulation.evaluate();
        stiffness.renew(simulation.time());
        boolean jumped = false;
        for (int i = 0; i < before.length; i++) {
            jumped |= before[i] != simulation.y[i];
        }
        return jumped;
    }
}
