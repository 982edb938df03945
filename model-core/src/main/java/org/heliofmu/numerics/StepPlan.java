package org.heliofmu.numerics;

/** Fits the length that the error allows to the caller's steps: a step ends on the goal, or runs well beyond it. */
final class StepPlan {
    /** It runs ahead by at most this multiple of the time for which the inputs have been held. */
    private static final double MOST_AHEAD = 10;

    /** Running ahead pays if a step holds so many of the caller's. */
    private static final double LEAST_AHEAD = 2;

    /** So many steps before the goal are equal, and so share their factors and leave no sliver. */
    private static final int EQUAL_STEPS = 6;

    private static final double STRETCH = 1.1;

    /** A step counts as short up to this share of the one that the error would allow, and up to so many seconds. */
    private static final double SHORT_STEP = 0.25;

    private static final double LONGEST_SHORT_STEP = 1;

    /** So often the length of the first step after a jump may be changed for what is foretold of its error. */
    private static final int FORECASTS = 4;

    private final StepSize size;
    private final EsdirkStep step;
    private final NewtonMatrix matrix;

    private double interval;
    private double ahead;

    StepPlan(StepSize size, EsdirkStep step, NewtonMatrix matrix) {
        this.size = size;
        this.step = step;
        this.matrix = matrix;
    }

    /** For a step of the caller's of this length, before which the inputs have been held so long; 0 if they move. */
    void begin(double callersStep, double held) {
        interval = callersStep;
        ahead = MOST_AHEAD * held;
    }

    /** The length of the caller's step. */
    double interval() {
        return interval;
    }

    /** Whether a step of this length is so short that its stages can be foretold, and running ahead is no choice. */
    boolean isShort(double h) {
        return ahead < LEAST_AHEAD * interval && h <= Math.min(LONGEST_SHORT_STEP, SHORT_STEP * size.next());
    }

    /** Of the next step, with so much time remaining to the goal. */
    double length(double remaining) {
        double h = Math.min(size.next(), ahead);
        if (h >= LEAST_AHEAD * interval) {
            return h;
        }
        double steps = Math.ceil(remaining / (STRETCH * size.next()));
        return steps <= EQUAL_STEPS ? remaining / steps : size.next();
    }

    /**
     * The same after a jump, whose size says more than the last one's step. A forecast costs far less than a rejection.
     * It leaves the step of that length foretold.
     */
    double foretoldLength(double remaining, boolean isFirstAttempt) {
        boolean mayGrow = isFirstAttempt;
        for (int forecast = 0; ; forecast++) {
            double h = length(remaining);
            step.foretell(h);
            if (forecast == FORECASTS
                    || !size.heed(
                            h,
                            step.foretoldError(h, h >= remaining),
                            mayGrow && h < remaining && !matrix.hidesInstability())) {
                return h;
            }
            mayGrow &= forecast == 0 && size.next() > h;
        }
    }
}
