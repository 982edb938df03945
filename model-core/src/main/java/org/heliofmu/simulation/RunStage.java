package org.heliofmu.simulation;

/** How far a run has come, and what the solver has yet to learn. Snapshots store the position in this list. */
enum RunStage {
    NOT_STARTED,
    RUNNING,
    /** Inputs have been set since the last step. */
    NEW_INPUTS,
    /** So has something that may change the stored amounts. */
    CHANGED
}
