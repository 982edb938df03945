package org.heliofmu.components.generator;

import java.util.function.BooleanSupplier;

/**
 * What the grid's operator tells a {@link Generator}.
 *
 * @param trip shuts the turbine's valves and opens the breaker
 * @param breakerOpen parts the generator from the grid, and leaves the turbine running
 * @param externalRotor whether a machine outside the model owns the rotor, whose speed the frequency then is
 */
public record Switches(BooleanSupplier trip, BooleanSupplier breakerOpen, BooleanSupplier externalRotor) {
    /** Nobody trips the generator or opens its breaker. */
    public static final Switches NONE = new Switches(() -> false, () -> false, () -> false);
}
