package org.heliofmu.simulation;

import static org.heliofmu.simulation.RunStage.CHANGED;
import static org.heliofmu.simulation.RunStage.NEW_INPUTS;
import static org.heliofmu.simulation.RunStage.NOT_STARTED;
import static org.heliofmu.simulation.RunStage.RUNNING;

import org.heliofmu.model.Assembly;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Elimination;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.numerics.StiffSolver;
import org.heliofmu.numerics.Work;

/**
 * One running instance of a model: set values, {@link #start()}, then {@link #advanceTo} and read. This is what runs
 * inside an FMU, and it runs the same on the JVM. Not for several threads at once.
 *
 * <p>Results are computed when they are read, and reading never changes the course of the run. A refused value throws
 * {@link ModelException} and changes nothing; a run that cannot start or go on throws {@link SolverException}.
 */
public final class Simulation {
    /** The highest derivative that an input takes. */
    public static final int MAX_INPUT_ORDER = 3;

    /** Seconds. Far beyond any use; a solver would only find out slowly that it cannot get there. */
    private static final double LONGEST_STEP = 1e15;

    final ModelEquations equations;
    final double[] y;

    private final Assembly assembly;
    private final StateVector states;
    private final InputTrends trends;
    private final ModeIteration modes;
    private final Snapshots snapshots;
    private final StiffSolver solver;
    private final StartingPoint startingPoint;
    private final OutputCurves curves;
    private final double[] rates;

    private double time;
    private double tolerance;
    private RunStage progress = NOT_STARTED;

    // What is up to date: derived constants, y, the components' results, and the rates of balanced states.
    private boolean prepared;
    private boolean located;
    private Results results = Results.STALE;
    private boolean ratesDerived;

    private enum Results {
        STALE,
        WITHOUT_OUTPUTS,
        COMPLETE
    }

    /** A simulation of a freshly constructed model. */
    public Simulation(Model model) {
        this(new Assembly(model));
    }

    /** A simulation of an assembled model. */
    public Simulation(Assembly assembly) {
        this(assembly, Dependencies.probe(assembly));
    }

    /** The same, sparing the search for dependencies. */
    public Simulation(Assembly assembly, Dependencies dependencies) {
        this.assembly = assembly;
        states = assembly.states();
        y = new double[states.size()];
        rates = new double[states.size()];
        trends = new InputTrends(assembly);
        equations = new ModelEquations(assembly, dependencies, trends);
        modes = new ModeIteration(assembly, equations);
        snapshots = new Snapshots(assembly, trends);
        solver = new StiffSolver(equations);
        startingPoint = new StartingPoint(assembly, equations, solver, modes);
        curves = new OutputCurves(assembly, equations, solver.span());
        reset();
    }

    /** The model with its slots. */
    public Assembly assembly() {
        return assembly;
    }

    /** The slot of this name. Look it up once if it is used at every step. */
    public Slot slot(String name) {
        return assembly.slot(name);
    }

    /** The present time, s. */
    public double time() {
        return time;
    }

    /** What the solver has done so far. */
    public Work work() {
        return solver.work();
    }

    /** How the solver factors its Newton matrix. */
    public Elimination elimination() {
        return solver.elimination();
    }

    /** Back to the start values, time 0 and the model's own tolerance. */
    public void reset() {
        assembly.reset();
        trends.clear();
        progress = NOT_STARTED;
        prepared = false;
        setUp(0, assembly.model().experiment().tolerance());
    }

    /** Chooses the start time and the relative tolerance, which is brought into 1e-10 to 1e-3. */
    public void setUp(double startTime, double relativeTolerance) {
        if (progress != NOT_STARTED) {
            throw new ModelException("The start time and the tolerance cannot be changed after the start");
        }
        if (!Double.isFinite(startTime) || !(relativeTolerance > 0)) {
            throw new ModelException("The start time, " + Decimal.of(startTime) + ", must be finite and the tolerance, "
                    + Decimal.of(relativeTolerance) + ", positive");
        }
        time = startTime;
        tolerance = StiffSolver.feasible(relativeTolerance);
        noteChange();
    }

    /** Ends the set-up: the run begins from the steady state of the present inputs, or as the model says. */
    public void start() {
        if (progress != NOT_STARTED) {
            throw new ModelException("The run has already started");
        }
        evaluate();
        solver.start(time, y, tolerance);
        progress = RUNNING;
    }

    /** Empty, or else why the run does not begin at rest though its model asks for that. */
    public String startWarning() {
        return startingPoint.remark();
    }

    /** Whether {@link #start()} has succeeded. */
    public boolean hasStarted() {
        return progress != NOT_STARTED;
    }

    /** Goes back before the start, at the present time and with the present inputs and parameters. */
    public void reopen() {
        progress = NOT_STARTED;
        noteChange();
    }

    /**
     * Sets an input, a parameter before the start, or a tunable parameter. Any parameter may be given the value that it
     * has, and an input may pass a limit by its {@link org.heliofmu.model.InputMargin}.
     */
    public void set(Slot slot, double given) {
        double value = slot.snapped(given);
        slot.requireSettable(progress != NOT_STARTED && value != slot.stored());
        slot.check(value);
        if (value != slot.stored()) {
            slot.store(value);
            noteChangeOf(slot);
        }
    }

    /** {@link #set(Slot, double)} by name. */
    public void set(String name, double value) {
        set(slot(name), value);
    }

    /** {@link #set(Slot, double)} for a text. */
    public void setText(Slot slot, String value) {
        slot.check(value);
        slot.requireSettable(progress != NOT_STARTED && !value.equals(slot.storedText()));
        if (!value.equals(slot.storedText())) {
            slot.storeText(value);
            noteChangeOf(slot);
        }
    }

    /** Gives a real input a derivative by time. It holds, and the input keeps moving, until it is set again. */
    public void setInputDerivative(Slot input, int order, double value) {
        boolean wasActive = trends.isActive();
        trends.set(input, order, value);
        if (progress == RUNNING && (wasActive || trends.isActive())) {
            progress = NEW_INPUTS;
        }
    }

    private void noteChangeOf(Slot slot) {
        boolean inputsOnly = slot.role() == Role.INPUT && (progress == RUNNING || progress == NEW_INPUTS);
        prepared &= slot.role() == Role.INPUT;
        noteChange();
        progress = inputsOnly ? NEW_INPUTS : progress;
    }

    private void noteChange() {
        if (progress == NOT_STARTED) {
            located = false;
        } else {
            progress = CHANGED;
        }
        results = Results.STALE;
    }

    /** The present value, always finite. Before the start, that with which the run would start. */
    public double get(Slot slot) {
        if (progress == RUNNING && curves.mayHold(slot)) {
            results = curves.renew() ? Results.STALE : results;
            double value = curves.value(slot);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        bringUpToDate(slot);
        double value = slot.stored();
        if (value - value != 0) {
            throw new SolverException("At t = " + Decimal.of(time, "s") + ", " + slot.name() + " is "
                    + Decimal.of(value) + ": the model gives it no finite value");
        }
        return value;
    }

    /** {@link #get(Slot)} by name. */
    public double get(String name) {
        return get(slot(name));
    }

    /** {@link #get(Slot)} for a text. */
    public String getText(Slot slot) {
        bringUpToDate(slot);
        return slot.storedText();
    }

    private void bringUpToDate(Slot slot) {
        Role role = slot.role();
        if (role == Role.RATE) {
            rates();
        } else if (role == Role.COMPUTED || role == Role.STATE || (role == Role.MODE && progress == NOT_STARTED)) {
            evaluate();
        }
    }

    /** Advances to a later time. After a failure, {@link #time()} is how far it came. */
    public void advanceTo(double target) {
        if (progress == NOT_STARTED || !(target >= time && target < Double.POSITIVE_INFINITY)) {
            throw new ModelException("Cannot step from t = " + Decimal.of(time, "s") + " to " + Decimal.of(target, "s")
                    + (progress == NOT_STARTED ? " before the start" : ""));
        }
        if (target - time > LONGEST_STEP) {
            throw new ModelException("A step of " + Decimal.of(target - time, "s") + " is too long: the most is "
                    + Decimal.of(LONGEST_STEP, "s"));
        }
        equations.followTrends(time);
        try {
            if (progress != RUNNING) {
                jump(target);
            }
            boolean atEvent;
            do {
                located = false;
                results = Results.STALE;
                atEvent = advanceSolver(target);
                if (atEvent) {
                    jump(target);
                }
            } while (atEvent);
            // The solver's own time may differ in its last bit, and a restored state must give the same results.
            if (solver.hasEvaluatedSolution() && !assembly.takeClockReading()) {
                results = Results.WITHOUT_OUTPUTS;
            }
        } finally {
            equations.holdInputs();
            if (trends.isActive()) {
                trends.finish(time);
                results = Results.STALE;
            }
        }
    }

    private boolean advanceSolver(double target) {
        try {
            boolean atEvent = solver.advance(target, !trends.isActive());
            time = atEvent ? Math.min(target, solver.time()) : target;
            return atEvent;
        } catch (SolverException e) {
            time = solver.time();
            throw e;
        }
    }

    private void jump(double target) {
        if (!updateModes() && progress == NEW_INPUTS) {
            solver.jumpInInflows(time, y, target);
        } else {
            solver.jump(time, y);
        }
        if (modes.evaluates()) {
            solver.takeEvaluation();
        }
        progress = RUNNING;
    }

    /** Lets the components react to the present inputs and states; says whether they changed anything. */
    boolean updateModes() {
        locate();
        results = Results.STALE;
        try {
            return modes.run(time, y);
        } catch (OutOfRangeException e) {
            throw outOfRange(e);
        }
    }

    /** Makes y the state at the present time. */
    void locate() {
        try {
            if (!prepared) {
                assembly.prepare();
                prepared = true;
            }
            if (!located) {
                if (progress == NOT_STARTED) {
                    startingPoint.find(time, tolerance, y);
                } else {
                    solver.solution(y);
                }
                located = true;
            }
        } catch (OutOfRangeException e) {
            throw outOfRange(e);
        }
    }

    /** Makes the components' results those of the present time. */
    void evaluate() {
        if (results != Results.COMPLETE) {
            locate();
            try {
                if (results == Results.STALE) {
                    equations.evaluate(time, y);
                }
                assembly.outputs();
            } catch (OutOfRangeException e) {
                throw outOfRange(e);
            }
            results = Results.COMPLETE;
            ratesDerived = false;
        }
    }

    /** dy/dt at the present time, in an array that the next call overwrites. */
    double[] rates() {
        evaluate();
        if (!ratesDerived) {
            states.rates(rates);
            ratesDerived = true;
        }
        return rates;
    }

    /** After the components were evaluated at some other point. */
    void discardResults() {
        results = Results.STALE;
    }

    /** For an outside solver, which has just written y. */
    void placeAt(double newTime) {
        time = newTime;
        noteChange();
    }

    SolverException outOfRange(OutOfRangeException cause) {
        return new SolverException("At t = " + Decimal.of(time, "s") + ": " + cause.getMessage());
    }

    /** Saves into a new snapshot. */
    public Snapshot save() {
        Snapshot snapshot = snapshots.empty(solver.memorySize());
        saveInto(snapshot);
        return snapshot;
    }

    /** Overwrites a snapshot that {@link #save()} made. */
    public void saveInto(Snapshot snapshot) {
        if (progress != NOT_STARTED) {
            locate();
            states.load(y);
        }
        snapshots.write(snapshot, time, tolerance, progress);
        solver.save(snapshot.solverMemory());
    }

    /** Goes back, or forward, to a snapshot of this model and structure. */
    public void restore(Snapshot snapshot) {
        snapshots.check(snapshot);
        snapshots.read(snapshot);
        time = snapshot.values()[Snapshots.TIME];
        tolerance = snapshot.values()[Snapshots.TOLERANCE];
        progress = Snapshots.stage(snapshot);
        states.values(y);
        prepared = false;
        results = Results.STALE;
        located = progress != NOT_STARTED;
        if (located) {
            // The next step may go straight to the solver, which needs the constants of the restored parameters.
            locate();
        }
        if (!Snapshots.recall(snapshot, solver, y)) {
            solver.start(time, y, tolerance);
            // The equations may be a later release's, whose modes have yet to look at these states.
            noteChange();
        }
    }
}
