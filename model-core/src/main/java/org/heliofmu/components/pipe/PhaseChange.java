package org.heliofmu.components.pipe;

import org.heliofmu.media.water.Water;

/**
 * The choice of how finite volumes cross the saturation lines, where the slopes of density jump.
 *
 * <p>{@code meanDensities} uses the mean density between a cell's faces (Bonilla et al., 2013, section 6.7.1), at the
 * cell's own pressure.
 *
 * <p>{@code heuristic} makes each change of phase an event, and shifts the enthalpy by 3 kJ/kg after four events
 * within 0.1 s (section 6.7.2).
 */
public enum PhaseChange {
    /** The kinks of density are rounded just inside the dome. */
    ROUNDED,

    /** The true density of each cell, and no remedy. */
    PLAIN,

    /** The mean density between a cell's faces. It does not conserve mass and energy exactly. */
    MEAN_DENSITIES,

    /** Plain, but a cell that chatters is pushed off the line, which adds or takes mass and energy. */
    HEURISTIC;

    Cells cells(int count, Water water) {
        return this == MEAN_DENSITIES ? new MeanDensityCells(count, water) : new PointCells(count, water, this);
    }
}
