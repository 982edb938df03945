package org.heliofmu.description;

import java.util.List;
import java.util.Set;

/**
 * What an FMU's user must know in order to wire it, and its description does not say. Names are those of the description.
 *
 * @param optional the inputs that most users leave at their start values
 * @param loops the control loops that can be switched to manual
 * @param forOpenModelica whether the FMU is the variant for OpenModelica's {@code importFMU}
 */
public record Wiring(Set<String> optional, List<Loop> loops, boolean forOpenModelica) {
    /** Every input is to be connected. */
    public static final Wiring PLAIN = new Wiring(Set.of(), List.of(), false);

    /** A control loop with its ports: the switch, the input that it hands the actuator to, and any others. */
    public record Loop(String name, List<String> ports) {}
}
