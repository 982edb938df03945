package org.heliofmu.simulation;

/**
 * All that a {@link Simulation} needs to go on from one instant, as plain arrays. The arrays are shared, not
 * copied. To store one for a later release, see {@link SnapshotNames}.
 *
 * @param values the time, the tolerance, the progress, every parameter, input, state and mode in the order of the slots,
 *     and the inputs' derivatives
 * @param texts the parameters, inputs and modes that are text
 * @param solverMemory what makes the steps repeat bit for bit. If it does not fit the solver that is given it, as after
 *     an upgrade, the run goes on from the values alone
 */
public record Snapshot(double[] values, String[] texts, double[] solverMemory) {}
