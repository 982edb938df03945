package org.heliofmu.harness.bench;

import java.util.Random;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Numbers;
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
        Measurement low = between(1e5, 16e6);
        Measurement high = between(16e6, 35e6);
        return new Measurement(
                Math.min(low.ratio(), high.ratio()), low.basis() + " a state up to 16 MPa, " + high.basis() + " above");
    }

    private static Measurement between(double lowestPressure, double highestPressure) {
        var states = new WaterTableSpeedup(lowestPressure, highestPressure);
        double exact = states.nanoseconds(WaterProperties.IF97.create());
        double tables = states.nanoseconds(WaterProperties.TABLES.create());
        return new Measurement(
                exact / tables, Numbers.rounded(tables, 3) + " ns against " + Numbers.rounded(exact, 3) + " ns");
    }

    private double nanoseconds(Water water) {
        var state = new WaterState();
        double seconds = CpuTime.of(() -> {
            for (int i = 0; i < STATES; i++) {
                water.state(pressures[i], enthalpies[i], state);
                results[i] = state.temperature + state.density + state.densityByPressure + state.densityByEnthalpy;
            }
        });
        return 1e9 * seconds / STATES;
    }
}
