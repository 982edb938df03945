package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.StiffSolver;

/** The layout of a {@link Snapshot}'s values and texts. {@link SnapshotNames} carries them from one layout to another. */
final class Snapshots {
    static final int TIME = 0;
    static final int TOLERANCE = 1;
    static final int STAGE = 2;
    static final int HEADER = 3;
    private static final RunStage[] STAGES = RunStage.values();

    /** The solver counts time from its last jump, so its sum differs from the run's time by rounding. */
    private static final double SAME_TIME = 1e-9;

    final List<Slot> numbers = new ArrayList<>();
    final List<Slot> texts = new ArrayList<>();

    private final InputTrends trends;

    Snapshots(Assembly assembly, InputTrends trends) {
        this.trends = trends;
        for (Slot slot : assembly.slots()) {
            Role role = slot.role();
            if (role == Role.PARAMETER || role == Role.INPUT || role == Role.STATE || role == Role.MODE) {
                (slot.type() == ValueType.STRING ? texts : numbers).add(slot);
            }
        }
    }

    Snapshot empty(int solverMemory) {
        return new Snapshot(new double[size()], new String[texts.size()], new double[solverMemory]);
    }

    private int size() {
        return HEADER + numbers.size() + trends.terms.length;
    }

    void write(Snapshot snapshot, double time, double tolerance, RunStage stage) {
        snapshot.values()[TIME] = time;
        snapshot.values()[TOLERANCE] = tolerance;
        snapshot.values()[STAGE] = stage.ordinal();
        for (int k = 0; k < numbers.size(); k++) {
            snapshot.values()[HEADER + k] = numbers.get(k).stored();
        }
        System.arraycopy(trends.terms, 0, snapshot.values(), HEADER + numbers.size(), trends.terms.length);
        for (int k = 0; k < texts.size(); k++) {
            snapshot.texts()[k] = texts.get(k).storedText();
        }
    }

    /** Throws {@link ModelException} unless the snapshot can be read. */
    void check(Snapshot snapshot) {
        if (snapshot.values().length != size() || snapshot.texts().length != texts.size()) {
            throw new ModelException("The saved state belongs to another model or structure");
        }
        for (int k = 0; k < numbers.size(); k++) {
            if (numbers.get(k).role() != Role.STATE) {
                numbers.get(k).check(snapshot.values()[HEADER + k]);
            }
        }
        for (int k = 0; k < texts.size(); k++) {
            if (texts.get(k).role() != Role.MODE) {
                texts.get(k).check(snapshot.texts()[k]);
            }
        }
        for (double value : snapshot.values()) {
            if (!Double.isFinite(value)) {
                throw new ModelException("The saved state is damaged: it holds a number that is not finite");
            }
        }
        double stage = snapshot.values()[STAGE];
        double tolerance = snapshot.values()[TOLERANCE];
        if (stage != (int) stage
                || stage < 0
                || stage >= STAGES.length
                || tolerance != StiffSolver.feasible(tolerance)) {
            throw new ModelException("The saved state is damaged: no run has its tolerance or its progress");
        }
    }

    /** Gives the solver its memory back, and says whether that fits it and tells of the same time and states y. */
    static boolean recall(Snapshot snapshot, StiffSolver solver, double[] y) {
        if (snapshot.solverMemory().length != solver.memorySize()) {
            return false;
        }
        solver.restore(snapshot.solverMemory());
        double[] remembered = new double[y.length];
        solver.solution(remembered);
        double time = snapshot.values()[TIME];
        return Math.abs(solver.time() - time) <= SAME_TIME * (1 + Math.abs(time)) && Arrays.equals(remembered, y);
    }

    static RunStage stage(Snapshot snapshot) {
        return STAGES[(int) snapshot.values()[STAGE]];
    }

    void read(Snapshot snapshot) {
        for (int k = 0; k < numbers.size(); k++) {
            numbers.get(k).store(snapshot.values()[HEADER + k]);
        }
        System.arraycopy(snapshot.values(), HEADER + numbers.size(), trends.terms, 0, trends.terms.length);
        trends.noteChange();
        for (int k = 0; k < texts.size(); k++) {
            texts.get(k).storeText(snapshot.texts()[k]);
        }
    }
}
