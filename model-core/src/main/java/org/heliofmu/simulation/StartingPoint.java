package org.heliofmu.simulation;

import java.util.BitSet;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.numerics.StiffSolver;

/** Finds the states and modes with which a run begins. */
final class StartingPoint {
    /** Each round is a search that led to an event. */
    private static final int MAX_ROUNDS = 60;

    /** No further round begins after so many, for sixty long searches would seem to hang. */
    private static final int MAX_EVALUATIONS = 100_000;

    private StartingPoint() {}

    static void find(
            Assembly assembly, StiffSolver solver, ModeIteration modes, double time, double tolerance, double[] y) {
        StateVector states = assembly.states();
        assembly.guess(time);
        states.values(y);
        modes.run(time, y);
        if (assembly.startsSteady()) {
            BitSet held = new BitSet();
            for (int i = 0; i < y.length; i++) {
                held.set(i, states.isFixedAtStart(i));
            }
            long limit = solver.work().evaluations() + MAX_EVALUATIONS;
            int round = 0;
            boolean settled;
            do {
                if (round++ == MAX_ROUNDS || solver.work().evaluations() > limit) {
                    throw new SolverException("The first inputs have no steady state: the model keeps switching modes");
                }
                settled = solver.findSteadyState(time, y, Dependencies.indices(held), tolerance);
            } while (modes.run(time, y) || !settled);
        }
        states.checkRanges(y);
    }
}
