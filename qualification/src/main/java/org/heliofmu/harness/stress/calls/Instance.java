package org.heliofmu.harness.stress.calls;

import com.sun.jna.Pointer;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.Status;
import org.jspecify.annotations.Nullable;

/** An instance, or a null pointer in its place, with a guess at how far it has come, by which a sequence leads it on. */
final class Instance {
    /** Values of fmi2Type. */
    static final int MODEL_EXCHANGE = 0;

    static final int CO_SIMULATION = 1;

    enum Stage {
        INSTANTIATED,
        INITIALIZING,
        /** Stepping, or in continuous-time mode. */
        RUNNING,
        AT_EVENT,
        ENDED
    }

    final int number;
    final @Nullable Pointer address;
    final boolean coSimulation;
    final boolean logged;
    Stage stage = Stage.INSTANTIATED;

    /** A state from which it ran well, or 0. Going back there is much quicker than starting anew after each error. */
    long refuge;

    Instance(int number, @Nullable Pointer address, boolean coSimulation, boolean logged) {
        this.number = number;
        this.address = address;
        this.coSimulation = coSimulation;
        this.logged = logged;
    }

    void follow(FmiFunction function, Status status) {
        if (status == Status.ERROR) {
            stage = Stage.ENDED;
        } else if (status.succeeded()) {
            stage = switch (function) {
                case RESET -> Stage.INSTANTIATED;
                case ENTER_INITIALIZATION_MODE -> Stage.INITIALIZING;
                case EXIT_INITIALIZATION_MODE -> coSimulation ? Stage.RUNNING : Stage.AT_EVENT;
                case ENTER_CONTINUOUS_TIME_MODE, SET_STATE -> Stage.RUNNING;
                case ENTER_EVENT_MODE -> Stage.AT_EVENT;
                case TERMINATE -> Stage.ENDED;
                default -> stage;
            };
        }
    }
}
