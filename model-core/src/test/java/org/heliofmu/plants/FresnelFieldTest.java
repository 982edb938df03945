package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

class FresnelFieldTest {
    @Test
    void closesItsBalancesThroughCloudsDuskAndANight() {
        var run = new Simulation(new FresnelField(Settings.NONE));
        for (int seed = 0; seed < Integer.getInteger("heliofmu.shakes", 1); seed++) {
            var random = new Random(seed);
            run.reset();
            run.start();
            assertThat(run.get("superheatedLength")).isPositive();
            var balances = new Balances(run);
            for (int jump = 0; jump < 8; jump++) {
                run.set("dni", 1000 * random.nextDouble());
                run.set("sunAzimuth", 2 * Math.PI * random.nextDouble());
                run.set("sunElevation", 1.7 * random.nextDouble() - 0.2);
                run.set("ambientTemperature", 250 + 70 * random.nextDouble());
                run.set("inletFlow", 2.4 + 3 * random.nextDouble());
                run.set("outletPressure", 3e6 + 7e6 * random.nextDouble());
                run.advanceTo(run.time() + 900 * random.nextDouble());
            }
            run.set("sunElevation", -0.3);
            run.set("inletFlow", 0);
            run.advanceTo(run.time() + 3 * 3600);
            assertThat(run.get("absorbedPower")).isZero();
            assertThat(balances.massError()).isLessThan(1e-4);
            assertThat(balances.energyError()).isLessThan(1e-4);
        }
    }
}
