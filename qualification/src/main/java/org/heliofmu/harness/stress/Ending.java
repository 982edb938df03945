package org.heliofmu.harness.stress;

import java.util.List;

/**
 * How a run has ended.
 *
 * @param reason empty if it finished
 * @param largestGap the largest gap in its balances of mass and energy, as a share
 * @param warned whether it went beyond a limit of which the model warns
 * @param seconds of processor time
 */
public record Ending(Kind kind, String reason, double largestGap, boolean warned, double seconds) {
    /** The words in which the solver gives up without knowing of a limit in the physics. */
    private static final List<String> SOLVER_FAULTS = List.of(
            "faster than the solver can follow",
            "steps covered only",
            "no finite",
            "switches without end",
            "Exception");

    /** From good to bad. */
    public enum Kind {
        FINISHED,
        /** With an error that names a physical limit. */
        STOPPED,
        /** With an error that does not. */
        FAILED,
        /** It reported success with a value that is not finite or a broken balance, or took too long. */
        UNSOUND
    }

    static Kind ofError(String message) {
        boolean physical =
                !message.contains("returned fatal") && SOLVER_FAULTS.stream().noneMatch(message::contains);
        return physical ? Kind.STOPPED : Kind.FAILED;
    }

    /** The reason without its numbers, which runs that fail alike share. */
    public String cause() {
        return reason.replaceFirst("(?s)^.*t = [^:]*: ", "").replaceAll("-?\\d[\\d.]*(?:[eE][-+]?\\d+)?", "#");
    }
}
