package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;

import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrumSeamTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-5, 1e-6, 1e-8})
    void aShutDrumPassesTheStepOfIf97At165Bar(double tolerance) {
        var drum = new Simulation(new DrumBoiler(Settings.NONE));
        drum.setUp(0, tolerance);
        drum.start();
        drum.set("steamFlow", 0);
        drum.advanceTo(410);
        assertThat(drum.get("pressure")).isGreaterThan(17e6);
    }
}
