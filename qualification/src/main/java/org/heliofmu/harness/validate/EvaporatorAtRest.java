package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.heliofmu.simulation.Simulation;

/** The continuous solution for the test evaporator at a uniform 6 MPa, to which each of its discretisations is held. */
final class EvaporatorAtRest {
    /** Absorbed W/m; subcooled, two-phase and superheated length, m; outlet temperature, K. */
    private static final double[][] STATES = {
        {600, 500, 0, 0, 482.17},
        {1200, 386.1, 113.9, 0, 548.74},
        {2400, 189.0, 311.0, 0, 548.74},
        {2800, 161.5, 291.6, 46.9, 619.75},
        {3000, 150.6, 271.4, 78.0, 691.37}
    };

    private static final double TUBE_LENGTH = 500;
    private static final List<String> LENGTHS = List.of("subcooledLength", "twoPhaseLength", "superheatedLength");

    private EvaporatorAtRest() {}

    /**
     * The evaporator must have next to no friction, and not have started.
     *
     * @param share of the tolerances of a coarse model, 2 K and 5 m, that this one is allowed
     */
    static void list(Cases.From from, String prefix, double share, Supplier<Simulation> evaporator) {
        List<DoubleSupplier> trivial = new ArrayList<>();
        for (double[] state : STATES) {
            String name = prefix + Math.round(state[0]) + " W/m: ";
            from.add(
                    name + "outletTemperature",
                    "K",
                    within(state[4], 2 * share),
                    () -> read(evaporator.get(), state[0], "outletTemperature"));
            for (int k = 0; k < LENGTHS.size(); k++) {
                String zone = LENGTHS.get(k);
                double length = state[k + 1];
                DoubleSupplier ours = () -> read(evaporator.get(), state[0], zone);
                if (length == 0 || length == TUBE_LENGTH) {
                    trivial.add(() -> Math.abs(ours.getAsDouble() - length));
                } else {
                    from.add(name + zone, "m", within(length, 5 * share), ours);
                }
            }
        }
        from.add(
                prefix + "these loads: largest error in the " + trivial.size()
                        + " zones that are absent or fill the tube",
                "m",
                within(0, 5 * share),
                () -> trivial.stream()
                        .mapToDouble(DoubleSupplier::getAsDouble)
                        .max()
                        .orElseThrow());
    }

    /** By how much the outlet temperature is off at the highest load, K. */
    static double error(Simulation evaporator) {
        double[] state = STATES[STATES.length - 1];
        return read(evaporator, state[0], "outletTemperature") - state[4];
    }

    private static double read(Simulation evaporator, double absorbedPerLength, String output) {
        evaporator.set("heatInput", absorbedPerLength * evaporator.get("length"));
        return evaporator.get(output);
    }
}
