package org.heliofmu.harness.bench;

import java.util.Random;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Numbers;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.media.water.WaterState;

/** The tables against IF97, for temperature, density and its two derivatives together, on the warm JVM. */
final class WaterTableSpeedup {
    private static final int STATES = 10_000;

    // In no order, so that neither side gains from remembering its last pressure.
    private final Random random = new Random(1);
    private final double[] pressures = random.doubles(STATES, 1e5, 16e6).toArray();
    private final double[] enthalpies = random.doubles(STATES, 1e5, 3.6e6).toArray();

    /** Keeps the compiler from dropping the work. */
    private final double[] results = new double[STATES];

    private WaterTableSpeedup() {}

    static Measurement measure() {
        var states = new WaterTableSpeedup();
        double exact = states.nanoseconds(WaterProperties.IF97.create());
        double tables = states.nanoseconds(WaterProperties.TABLES.create());
        return new Measurement(
                exact / tables,
                Numbers.rounded(tables, 3) + " ns against " + Numbers.rounded(exact, 3) + " ns a state");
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
