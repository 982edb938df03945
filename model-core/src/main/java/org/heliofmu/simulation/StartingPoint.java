package org.heliofmu.simulation;

import java.util.BitSet;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.numerics.StiffSolver;

/** Finds the states and modes with which a run begins. */
final class StartingPoint {
    /** Each round is a search that led to an event. */
    private static final int MAX_ROUNDS = 60;

    /** No further round begins after so many, for sixty long searches would seem to hang. */
    private static final int MAX_EVALUATIONS = 100_000;

    /** Seconds for which the model runs by itself to mend a guess: several times what a plant takes to warm through. */
    private static final double WARMING_UP = 1e4;

    private final Assembly assembly;
    private final StateVector states;
    private final ModelEquations equations;
    private final StiffSolver solver;
    private final ModeIteration modes;
    private final BitSet held = new BitSet();
    private String remark = "";

    StartingPoint(Assembly assembly, ModelEquations equations, StiffSolver solver, ModeIteration modes) {
        this.assembly = assembly;
        this.equations = equations;
        this.solver = solver;
        this.modes = modes;
        states = assembly.states();
    }

    /** Empty, unless the last start is no steady state though the model asks for one. */
    String remark() {
        return remark;
    }

    void find(double time, double tolerance, double[] y) {
        remark = "";
        assembly.seekStart(true);
        try {
            seek(time, tolerance, y);
        } finally {
            assembly.seekStart(false);
        }
        modes.run(time, y);
        states.checkRanges(y);
    }

    private void seek(double time, double tolerance, double[] y) {
        guess(time, y);
        if (assembly.startsSteady()) {
            for (int i = 0; i < y.length; i++) {
                held.set(i, states.isFixedAtStart(i));
            }
            try {
                settle(time, tolerance, y);
            } catch (SolverException fromGuess) {
                String unrest = Unrest.describe(assembly, equations, time, y, held);
                try {
                    warmUp(time, tolerance, y);
                    settle(time, tolerance, y);
                } catch (SolverException | OutOfRangeException again) {
                    throw new SolverException(fromGuess.getMessage() + unrest);
                }
            }
        }
    }

    private void guess(double time, double[] y) {
        assembly.guess(time);
        states.values(y);
        modes.run(time, y);
    }

    /** Where each mode's steady state calls for another mode, the model cycles, and the run begins on that cycle. */
    private void settle(double time, double tolerance, double[] y) {
        ModeCycle cycle = new ModeCycle(assembly, y);
        long limit = solver.work().evaluations() + MAX_EVALUATIONS;
        for (int round = 0; round < MAX_ROUNDS && solver.work().evaluations() <= limit; round++) {
            boolean settled = solver.findSteadyState(time, y, Dependencies.indices(held), tolerance);
            cycle.pass(y, settled);
            if (!modes.run(time, y) && settled) {
                return;
            }
        }
        if (!cycle.returnToRest(y)) {
            throw new SolverException(
                    "The first inputs and the parameters have no steady state to start from: " + cycle.describe());
        }
        modes.run(time, y);
        remark = "The first inputs and the parameters have no steady state: " + cycle.describe()
                + ". The run begins where the model would leave the first of them, and goes on switching";
    }

    /** The search's long steps can pass an event and lose their way. The solver's own steps stop at each. */
    private void warmUp(double time, double tolerance, double[] y) {
        guess(time, y);
        double[] first = y.clone();
        long limit = solver.work().evaluations() + MAX_EVALUATIONS;
        solver.start(time, y, tolerance);
        while (solver.advance(time + WARMING_UP, false) && solver.work().evaluations() < limit) {
            solver.solution(y);
            modes.run(solver.time(), y);
            solver.jump(solver.time(), y);
        }
        solver.solution(y);
        for (int i = 0; i < y.length; i++) {
            y[i] = held.get(i) ? first[i] : y[i];
        }
        // What was passed on the way is no part of the run.
        for (Slot slot : assembly.slots()) {
            if (slot.isWarning()) {
                slot.store(0);
            }
        }
        modes.run(time, y);
    }
}
