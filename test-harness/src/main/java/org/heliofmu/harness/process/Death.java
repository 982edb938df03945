package org.heliofmu.harness.process;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.fmi.loader.CallTrail.Call;

/** How a process that held an FMU has died, by the trail that it left and its exit status. */
public record Death(CallTrail.Left left, int status) {
    private static final int KILLED_BY_SIGNAL = 128;

    /** The calls that were under way, or else the last of each thread. */
    public List<Call> suspects() {
        List<Call> inside =
                left.calls().stream().filter(call -> !call.returned()).toList();
        return inside.isEmpty() ? left.calls() : inside;
    }

    /** SIGINT, SIGKILL and SIGTERM come from outside. */
    public boolean isInterrupt() {
        return Set.of(2, 9, 15).contains(status - KILLED_BY_SIGNAL);
    }

    /** Such as "Boiler crashed in fmi2DoStep". */
    public String message() {
        if (left.calls().isEmpty() || isInterrupt()) {
            return "the run was ended from outside or could not start (exit status " + status + ")";
        }
        String what = status == 0 ? " ended the process" : " crashed";
        return suspects().stream()
                .map(call -> call.instance().replaceAll("\\p{Cc}", "?")
                        + what
                        + (call.returned() ? " after " : " in ")
                        + (call.function().isEmpty() ? "the loading of its library" : call.function()))
                .distinct()
                .collect(joining(", or "));
    }
}
