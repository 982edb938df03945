package org.heliofmu.numerics;

import java.util.Objects;
import org.heliofmu.numerics.EsdirkStep.Reading;
import org.heliofmu.numerics.ImplicitEquation.Guess;

/**
 * Integrates a {@link BalanceSystem} from one communication point to the next, with error control and events.
 *
 * <p>A one-step method makes a jump in the inputs cheap: it costs one evaluation, and the Jacobian and the step size
 * survive it. While the inputs are held and the caller's steps are much shorter than the solver's, it runs ahead and
 * interpolates on demand, so that such a step costs a comparison. If the inputs change at each such step, the Newton matrix
 * foretells it and one evaluation confirms that, as long as the states move by no more than a few times their tolerance. No step allocates.
 */
public final class StiffSolver {
    /** Seconds. Far below the fastest pressure transient of a liquid cell. */
    private static final double SHORTEST_STEP = 1e-13;

    /** The share of a step, at its end, within which an event is reached by interpolation. */
    private static final double NEAR_END = 0.02;

    /**
     * The same at the start of a step in which the states may be leaping to what the amounts demand, which no shorter step
     * resolves. Other steps have no such share, for their parabola is poor where no stage is near.
     */
    private static final double NEAR_START = 0.005;

    /** Seconds. States leap just after a jump, and at a kink such as a water hammer's, which cuts steps far below this. */
    private static final double LEAPING = 0.01;

    /** An event's time is found to this share of the step. */
    private static final double EVENT_PRECISION = 1e-10;

    /** Inside a step an amount may be off by this many times the tolerance. */
    private static final double DEPARTURE = 5;

    /** The multiple of the tolerance by which a short step may move the states. */
    private static final double SMALL_CHANGE = 6;

    /** After so many rejections, the inflows that the last step left are taken anew from the states. */
    private static final int DOUBT_INFLOWS = 2;

    /**
     * Seconds. If even shorter steps keep failing, so are the amounts: after a water hammer no states may give them. That
     * is the last resort, because what they differ by is lost from the balances.
     */
    private static final double STALLING = 1e-9;

    /** The same where steps fail and pass by turns, as they creep up on a kink. */
    private static final double CREEPING = 1e-11;

    /** Seconds. Interpolated states and amounts differ a little, and sooner than this the flows would show them meeting. */
    private static final double SETTLING = 1;

    private final ImplicitEquation equation;
    private final EsdirkStep step;
    private final EventLocator events;
    private final SteadyState steadyState;
    private final Span span;
    private final StepSize size = new StepSize();
    private final Work work = new Work();
    private final StepPlan plan;
    private final Patience patience;

    private double tolerance = 1e-4;

    /** The time of the last jump. The times below count from it, so that short steps stay exact late in a year. */
    private double origin;

    /** Where the caller is, where the last accepted step ends, and where it has an event (else infinity). */
    private double now;

    private double reached;
    private double eventAt = Double.POSITIVE_INFINITY;

    /** Whether the inflows at the start of the next step must come from the equations rather than the last step. */
    private boolean mustEvaluate = true;

    /** Whether the step has the stored amounts from which it is to start. */
    private boolean amountsHold;

    /** How the short step has fared with which the last {@link #advance} ended, if it did end with one. */
    private Guess lastGuess = Guess.POOR;

    /** A solver for this system, with all the space that it will ever need. */
    public StiffSolver(BalanceSystem system) {
        equation = new ImplicitEquation(system, work);
        step = new EsdirkStep(system, equation, work);
        events = new EventLocator(system, step, work);
        span = new Span(step);
        steadyState = new SteadyState(system, equation, work);
        plan = new StepPlan(size, step, equation.matrix);
        patience = new Patience(step.end.length);
    }

    /** The nearest tolerance from 1e-10 to 1e-3: rounding limits it below, and the iteration's reliability above. */
    public static double feasible(double tolerance) {
        return Math.max(1e-10, Math.min(1e-3, tolerance));
    }

    /**
     * Moves the guess y to a steady state, leaving the states numbered in {@code held} as they are. Gives false if it has
     * stopped short beyond an event: update the modes and call it again.
     */
    public boolean findSteadyState(double time, double[] y, int[] held, double relativeTolerance) {
        step.requireStates(y);
        for (int state : held) {
            Objects.checkIndex(state, y.length);
        }
        equation.noteObstacle(null);
        return steadyState.find(time, y, held, relativeTolerance);
    }

    /** Begins a new solution. Nothing of an earlier one has any effect on it. */
    public void start(double time, double[] y, double relativeTolerance) {
        tolerance = relativeTolerance;
        step.rest();
        eventAt = Double.POSITIVE_INFINITY;
        size.reset();
        patience.renew(time);
        jump(time, y);
    }

    /** Goes on from y after the inputs, parameters, modes or states have changed at this time. */
    public void jump(double time, double[] y) {
        // The equations may be others now, and the old Jacobian would move states that have come to rest.
        equation.forget();
        equation.matrix.forgetOrientation();
        restartAt(time, y);
    }

    private void restartAt(double time, double[] y) {
        step.moveTo(y);
        origin = time;
        size.jump(now == eventAt);
        now = 0;
        reached = 0;
        eventAt = Double.POSITIVE_INFINITY;
        mustEvaluate = true;
        amountsHold = false;
        span.close();
    }

    /** After a jump: the equations have last been evaluated just there, which spares the next step doing so. */
    public void takeEvaluation() {
        takeStart();
    }

    private void takeStart() {
        step.takeStart(amountsHold);
        amountsHold = true;
        // Only after a jump: later it would swallow a crossing that the last Newton correction has made.
        if (reached == 0) {
            events.takeSigns();
        }
        mustEvaluate = false;
    }

    /**
     * The same where only inputs have changed, which leave the stored amounts as they are. If a step ends here, its
     * amounts go on as they were integrated, so that frequent jumps lose nothing of them.
     */
    public void jumpInInflows(double time, double[] y) {
        jumpInInflows(time, y, time);
    }

    /** The same where the next target is known. If that is far enough, the amounts go on from inside a step too. */
    public void jumpInInflows(double time, double[] y, double target) {
        boolean inside = now < reached;
        boolean hold = amountsHold && (!inside || target - time >= SETTLING);
        if (hold && inside) {
            step.interpolateAmounts(now - reached);
        }
        restartAt(time, y);
        amountsHold = hold;
    }

    /**
     * Advances to the target or to the first event before it. After an event the caller must {@link #jump}.
     *
     * @param mayRunAhead whether the equations, as they stand, may be evaluated beyond the target
     * @return whether it stopped at an event, whose time {@link #time()} then gives
     */
    public boolean advance(double target, boolean mayRunAhead) {
        return advance(target, mayRunAhead, false);
    }

    /**
     * The same by one step, for equations that must hear of each. {@link #time()} is then where it has ended, unless it
     * {@link #isAt} the target.
     */
    public boolean advanceOneStep(double target) {
        return advance(target, false, true);
    }

    /** Whether the solution is that of a target that was given. */
    public boolean isAt(double target) {
        return now == target - origin;
    }

    private boolean advance(double target, boolean mayRunAhead, boolean once) {
        double goal = target - origin;
        double interval = goal - now;
        lastGuess = Guess.POOR;
        plan.begin(interval, mayRunAhead ? now : 0);
        for (boolean first = true; goal - reached > SHORTEST_STEP && eventAt > goal; first = false) {
            if (once && !first) {
                now = reached;
                span.anchor(origin, reached);
                span.moveTo(now, interval, reached);
                return false;
            }
            now = reached;
            span.close();
            try {
                equation.norm.scaleBy(step.end, tolerance);
                double toEvent = takeShortStep(goal) ? 0 : takeStep(goal, 0, mayRunAhead);
                if (toEvent > 0) {
                    takeStep(goal, toEvent, mayRunAhead);
                }
            } catch (OutOfRangeException e) {
                throw failure(String.valueOf(e.getMessage()));
            }
        }
        now = eventAt <= goal ? eventAt : goal;
        if (eventAt > goal) {
            patience.renew(target);
        }
        span.anchor(origin, reached);
        span.moveTo(now, interval, Math.min(reached, eventAt));
        return eventAt <= goal;
    }

    /** Goes to the goal in one cheap step if that is accurate, and says whether it did. */
    private boolean takeShortStep(double goal) {
        double h = goal - reached;
        if (!plan.isShort(h) || !amountsHold || !equation.hasJacobian()) {
            return false;
        }
        if (mustEvaluate) {
            step.evaluateStart(origin + reached);
            takeStart();
        }
        Guess guess = step.foretell(h) <= SMALL_CHANGE ? step.attemptForetold(origin + reached, h) : Guess.POOR;
        if (guess == Guess.POOR) {
            return false;
        }
        work.steps++;
        step.acceptForetold(h);
        reached = goal;
        mustEvaluate = true;
        if (events.locate(events.areFarOff(), origin + goal, h, h) <= 0) {
            stopAtEvent(events.refine(origin + goal, EVENT_PRECISION * h), h);
        } else {
            lastGuess = guess;
        }
        return true;
    }

    /**
     * Takes a step, of the given length if that is positive, and gives 0. But a free step with an event well inside it
     * is taken back, and gives the length that ends just after the event: the end of a step is more exact than a point
     * within, and conserves the amounts.
     *
     * @param inputsHold whether the inputs stand still. A forecast does not see them move, whereas the last trend does
     */
    private double takeStep(double goal, double toEvent, boolean inputsHold) {
        double time = origin + reached;
        for (int rejected = 0; ; rejected++) {
            amountsHold &= rejected == 0 || size.next() >= (rejected < DOUBT_INFLOWS ? CREEPING : STALLING);
            if (mustEvaluate || !amountsHold || rejected == DOUBT_INFLOWS) {
                step.evaluateStart(time);
                if (reached > 0 && rejected > 0 && events.haveCrossed()) {
                    // The last Newton correction has crossed it, and beyond an event no step may succeed.
                    step.keepAmounts();
                    eventAt = reached;
                    return 0;
                }
                takeStart();
            }
            double remaining = goal - reached;
            boolean aimed = toEvent > 0 && rejected == 0;
            boolean mayForetell = inputsHold && reached == 0 && !aimed;
            if (mayForetell && rejected == 0 && !equation.hasJacobian() && !size.followsEvent()) {
                equation.differentiateAt(time, step.end);
            }
            boolean foretold = mayForetell && equation.hasJacobian();
            double h =
                    aimed ? toEvent : foretold ? plan.foretoldLength(remaining, rejected == 0) : plan.length(remaining);
            if (!patience.allows(time(), plan.interval())) {
                throw failure(patience.complaint(time()) + "; " + equation.trouble());
            }
            double error = step.attempt(time, h, foretold, reading(h, remaining, aimed || rejected > 0));
            boolean clear = error <= 1 && events.areFarOff();
            if (error <= 1 && h > remaining) {
                error = Math.max(error, step.departureInside(time, h) / (DEPARTURE * tolerance));
            }
            if (error <= 1) {
                double end = h == remaining ? goal : reached + h;
                step.accept(h);
                double event = events.locate(clear, origin + end, h, NEAR_END / 8 * h);
                boolean mayLeap = reached == 0 || h <= LEAPING;
                if (toEvent == 0 && event < -NEAR_END * h && (!mayLeap || event > (NEAR_START - 1) * h)) {
                    work.rejections++;
                    step.retract();
                    size.retract(h);
                    return (h + event) * (1 + NEAR_END / 4);
                }
                event = event <= 0 ? events.refine(origin + end, EVENT_PRECISION * h) : event;
                accept(h, end, error, rejected > 0, event);
                return 0;
            }
            work.rejections++;
            size.reject(h, error);
            if (size.next() < SHORTEST_STEP) {
                throw failure(equation.trouble());
            }
        }
    }

    /** Near an event, a kink or a leap, rough states could lie on its wrong side. */
    private static Reading reading(double h, double remaining, boolean nearTrouble) {
        if (nearTrouble || h <= LEAPING || h > remaining) {
            return Reading.ANYWHERE;
        }
        return h == remaining ? Reading.AT_END : Reading.NOWHERE;
    }

    private void accept(double h, double end, double error, boolean afterRejection, double event) {
        work.steps++;
        // Inflows recovered from a sliver of a step are mostly rounding.
        mustEvaluate = h < 1e-3 * size.next();
        double growth = size.accept(h, error, afterRejection, reached == 0);
        reached = end;
        if (growth > 2) {
            equation.noteObstacle(null);
        }
        if (event <= 0) {
            stopAtEvent(event, h);
        }
    }

    /** At a time that counts from the end of the step just accepted. */
    private void stopAtEvent(double event, double h) {
        eventAt = reached + event;
        // The very time that solution() takes, so that the states agree to the bit.
        step.keepAmountsAt(origin + reached, eventAt - reached);
        size.meetEvent(h);
    }

    private SolverException failure(String reason) {
        return new SolverException("The run cannot go on from t = " + Decimal.of(time(), "s") + ": " + reason);
    }

    /** The time that the caller has come to. */
    public double time() {
        return origin + now;
    }

    /** The solution at that time. */
    public void solution(double[] y) {
        step.interpolate(now - reached, y);
    }

    /**
     * Whether the last {@link #advance} has left the equations evaluated at its {@link #solution}, and at its time but for
     * rounding.
     */
    public boolean hasEvaluatedSolution() {
        return lastGuess == Guess.EXACT;
    }

    /** How it factors its Newton matrix. */
    public Elimination elimination() {
        return equation.matrix.plan;
    }

    /** The stretch of the solution around the caller, if there is one. */
    public Span span() {
        return span;
    }

    /** The counts of work done. */
    public Work work() {
        return work;
    }

    /** How many numbers {@link #save} writes. */
    public int memorySize() {
        return exchange(new Tape(new double[0], false));
    }

    /** Writes all that the next steps depend on. */
    public void save(double[] memory) {
        exchange(new Tape(memory, false));
    }

    /** Goes back to what {@link #save} wrote; the steps from there repeat bit for bit. */
    public void restore(double[] memory) {
        exchange(new Tape(memory, true));
        equation.noteObstacle(null);
        patience.renew(time());
    }

    private int exchange(Tape tape) {
        tolerance = tape.exchange(tolerance);
        origin = tape.exchange(origin);
        now = tape.exchange(now);
        reached = tape.exchange(reached);
        eventAt = tape.exchange(eventAt);
        mustEvaluate = tape.exchange(mustEvaluate);
        amountsHold = tape.exchange(amountsHold);
        size.exchange(tape);
        span.exchange(tape);
        step.exchange(tape);
        events.exchange(tape);
        equation.exchange(tape);
        return tape.position();
    }
}
