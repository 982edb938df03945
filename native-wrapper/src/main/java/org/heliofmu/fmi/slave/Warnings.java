package org.heliofmu.fmi.slave;

import java.util.Arrays;
import org.heliofmu.model.Slot;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.simulation.Simulation;

/** Logs each of a model's warnings once in a run, however often the importer rolls back over it. */
final class Warnings {
    /** MESSAGES_PER_CALL of shim.c, which overwrites the last message with any further one. */
    private static final int MOST_MESSAGES = 4;

    private final Simulation simulation;
    private final Slot[] flags;
    private final boolean[] logged;
    private final UnwiredInputs unwired;
    private boolean unwiredLogged;
    private boolean startLogged;

    Warnings(Simulation simulation, UnwiredInputs unwired) {
        this.simulation = simulation;
        this.unwired = unwired;
        flags = simulation.assembly().slots().stream().filter(Slot::isWarning).toArray(Slot[]::new);
        logged = new boolean[flags.length];
    }

    /** Says whether there was something to log. */
    boolean reportUnwired(Call call) {
        if (unwiredLogged || !unwired.areLikely()) {
            return false;
        }
        unwiredLogged = true;
        Log.warning(call, unwired.warning());
        return true;
    }

    /** Says whether there was something to log. */
    boolean reportStart(Call call) {
        if (startLogged || simulation.startWarning().isEmpty()) {
            return false;
        }
        startLogged = true;
        Log.warning(call, simulation.startWarning());
        return true;
    }

    /** Modes change only at events, so their stored values are current and cost no evaluation. */
    void report(Call call, boolean firstStep) {
        int raised = (firstStep && reportUnwired(call) ? 1 : 0) + (reportStart(call) ? 1 : 0);
        String last = "";
        for (int i = 0; i < flags.length; i++) {
            if (!logged[i] && flags[i].stored() != 0) {
                logged[i] = true;
                if (++raised < MOST_MESSAGES) {
                    log(call, describe(flags[i]));
                } else {
                    last = raised == MOST_MESSAGES ? describe(flags[i]) : last + "; also " + flags[i].name();
                }
            }
        }
        if (raised >= MOST_MESSAGES) {
            log(call, last);
        }
    }

    private static String describe(Slot flag) {
        return flag.name() + ": " + flag.description();
    }

    private void log(Call call, String warning) {
        Log.warning(call, "By t = " + Decimal.of(simulation.time(), "s") + ", " + warning);
    }

    void forget() {
        Arrays.fill(logged, false);
        unwiredLogged = false;
        startLogged = false;
    }
}
