package com.example.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These run on the JVM, before the export. */
class OilBufferTest {
    /** The rig lets the signals jump at random, and fails if energy is made or lost. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theTankConservesEnergy(long seed) {
        Rig.check(seed, rig -> {
            rig.spell(600);
            rig.accounted(
                    "tank",
                    new LayeredTank(
                            4, rig.signal("flow", 0, 20), rig.signal("inlet", 400, 650), rig.signal("air", 260, 320)));
        });
    }

    @Test
    void aMixedTankWithoutFlowCoolsExponentially() {
        var run = new Simulation(new OilBuffer(new Settings(Map.of("layers", "1"))));
        run.start();
        double air = run.get("ambientTemperature");
        double excess = run.get("outletTemperature") - air;
        double timeConstant = run.get("tank.mass") * run.get("tank.heatCapacity") / run.get("tank.conductance");

        run.set("inletFlow", 0);
        run.advanceTo(timeConstant);

        assertEquals(air + excess / Math.E, run.get("outletTemperature"), 0.05);
    }
}
