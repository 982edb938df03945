package org.heliofmu.fmi.slave;

import java.util.List;

/**
 * How a model's description departs from its declarations, as far as the library must know.
 *
 * @param forOpenModelica whether it is the variant for omc's importFMU, in which any number may pass as Real or Integer
 * @param inputsWithoutPort the inputs that it shows as parameters
 */
public record Presentation(boolean forOpenModelica, List<String> inputsWithoutPort) {
    /** Every variable as it was declared. */
    public static final Presentation PLAIN = new Presentation(false, List.of());
}
