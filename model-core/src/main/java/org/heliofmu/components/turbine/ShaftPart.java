package org.heliofmu.components.turbine;

/** A machine that drives a shaft. */
public interface ShaftPart {
    /** What it gives to the shaft, W, from {@code flows()} on. */
    double shaftPower();
}
