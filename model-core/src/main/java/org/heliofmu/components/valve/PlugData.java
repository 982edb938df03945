package org.heliofmu.components.valve;

/**
 * The moving plug of a {@link ReliefValve}.
 *
 * @param mass kg
 * @param seat the area on which the inlet's pressure acts, m2
 * @param back the area on which the outlet's pressure acts, m2; 0 if a bellows balances it
 * @param travel the full lift, m
 * @param damping N s/m
 */
public record PlugData(double mass, double seat, double back, double travel, double damping) {}
