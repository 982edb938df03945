package org.heliofmu.harness.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.media.water.WaterState;

/**
 * The tables against IF97, for temperature, density and its two derivatives together, on the warm JVM: the lesser of the
 * ratios below and above 16 MPa.
 */
final class WaterTableSpeedup {
    private static final int STATES = 10_000;

    // In no order, so that neither side gains from remembering its last pressure.
    private final double[] pressures;
    private final double[] enthalpies;

    /** Keeps the compiler from dropping the work. */
    private final double[] results = new double[STATES];

    private WaterTableSpeedup(double lowestPressure, double highestPressure) {
        var random = new Random(1);
        pressures = random.doubles(STATES, lowestPressure, highestPressure).toArray();
        enthalpies = random.doubles(STATES, 1e5, 3.6e6).toArray();
    }

    static Measurement measure() {
        Map<String, Measurement> ranges = new LinkedHashMap<>();
        ranges.put("up to 16 MPa", new WaterTableSpeedup(1e5, 16e6).compare());
        ranges.put("above", new WaterTableSpeedup(16e6, 35e6).compare());
        return Measurement.lowest(ranges);
    }

    private Measurement compare() {
        return Turns.BRISK_JVM.compare(
                each(WaterProperties.IF97.create()), each(WaterProperties.TABLES.create()), "for a state");
    }

    private DoubleSupplier each(Water water) {
        var state = new WaterState();
        DoubleSupplier all = Turns.timing(() -> {
            for (int i = 0; i < STATES; i++) {
                water.state(pressures[i], enthalpies[i], state);
                results[i] = state.temperature + state.density + state.densityByPressure + state.densityByEnthalpy;
            }
        });
        return () -> all.getAsDouble() / STATES;
    }
}
