package org.heliofmu.numerics;

/**
 * Differential equations in conservation form, d q(y)/dt = f(t, y): the stored amounts q change by their inflows f. An
 * ordinary system has q = y.
 */
public interface BalanceSystem {
    /** Where df/dy may be non-zero. A missing entry costs speed, not accuracy. */
    Sparsity inflowPattern();

    /** Where dq/dy may be non-zero; it holds the diagonal. */
    Sparsity slopePattern();

    /** Evaluates at a point, or throws {@link OutOfRangeException}. The four methods below then give the results. */
    void evaluate(double time, double[] y);

    /** Collects q. */
    void stored(double[] result);

    /** Collects f. */
    void inflows(double[] result);

    /** Collects dq/dy, in the order of its pattern. */
    void slopes(double[] result);

    /** Collects the functions whose changes of sign are events. */
    void indicators(double[] result);

    /** The number of those functions. */
    int eventCount();

    /** Throws {@link OutOfRangeException} if the solution may not come to rest here. Iterates may. */
    void checkRanges(double[] y);

    /** The size of a state below which its error counts as absolute. */
    double nominal(int i);

    /** The share of a state's tolerance, at most 1, to which the implicit equations are solved. */
    double resolution(int i);

    /** Whether a state is a pressure whose small differences from others drive a flow. */
    default boolean drivesFlow(int i) {
        return false;
    }

    /** Whether no inflow depends on a state as long as the modes stay as they were in the last evaluation. */
    default boolean isIdle(int i) {
        return false;
    }

    /** The number of states whose {@link #stiffnesses} it tells. */
    default int stiffnessCount() {
        return 0;
    }

    /** Collects, for the states that are stiff only at times, how fast each would now settle, 1/s. */
    default void stiffnesses(double[] result) {}

    /** A state's name, for messages. */
    String name(int i);
}
