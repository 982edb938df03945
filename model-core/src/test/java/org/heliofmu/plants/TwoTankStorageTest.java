package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoTankStorageTest {
    private static final double CAPACITY = 6 * 3600 * 311.8e6;

    private final Simulation store = new Simulation(new TwoTankStorage(Settings.NONE));

    private void drive(double flow, double temperature, double seconds) {
        store.set("inletFlow", flow);
        store.set("inletTemperature", temperature);
        store.advanceTo(store.time() + seconds);
    }

    @Test
    void takesItsCapacityAndGivesItBackTwiceTheApproachCooler() {
        store.set("initialStorageLevel", 0);
        store.set("inletFlow", 1296);
        store.start();
        double stored = store.get("storedEnergy");
        assertThat(store.get("outletTemperature")).isCloseTo(576, within(0.7));
        drive(1296, 664.15, 8 * 3600);
        assertThat(store.get("storageLevel")).isCloseTo(1, within(1e-3));
        assertThat(store.get("outletTemperature"))
                .as("a full store passes the oil on")
                .isCloseTo(664.15, within(0.1));
        assertThat(store.get("absorbedEnergy")).isCloseTo(CAPACITY, withinPercentage(1));

        drive(-1296, 566.15, 3600);
        // Balanced counter-flow with 98 K over 5 K transfer units, in the charge from salt of 298 degC and again now.
        double effectiveness = 19.6 / 20.6;
        double hotSalt = 571.15 + effectiveness * 93;
        assertThat(store.get("outletTemperature")).isCloseTo(566.15 + effectiveness * (hotSalt - 566.15), within(0.5));
        assertThat(store.get("usefulPower")).isCloseTo(0.9 * 311.8e6, withinPercentage(2));
        drive(-1296, 566.15, 8 * 3600);
        assertThat(store.get("storageLevel")).isCloseTo(0, within(1e-3));
        assertThat(store.get("outletTemperature")).isCloseTo(566.15, within(0.1));
        assertThat(store.get("absorbedEnergy") + store.get("auxiliaryEnergy") - store.get("lostEnergy"))
                .isCloseTo(store.get("storedEnergy") - stored, within(1e-4 * CAPACITY));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5000, -50, 5000})
    void keepsOutOilThatWouldFreezeItsSalt(double flow) {
        store.start();
        drive(flow, 285.15, 3600);
        assertThat(store.get("storageLevel")).isCloseTo(0.3, within(0.01));
        assertThat(store.get("outletTemperature")).isCloseTo(285.15, within(0.5));
        assertThat(store.get("saltWatch.frozen")).isZero();
    }

    @Test
    void restsAndLosesHeatThroughWallAndRoof() {
        store.set("inletFlow", 0);
        store.start();
        // Each tank is 56.6 m across and 12 m high.
        double surface = Math.PI * 56.6 * (56.6 / 4 + 12);
        assertThat(store.get("heatLoss")).isCloseTo(0.4 * surface * (386 + 298 - 2 * 25), withinPercentage(1));
        store.advanceTo(60 * 86_400);
        assertThat(store.get("storageLevel")).isCloseTo(0.3, within(1e-3));
        assertThat(store.get("hotTankTemperature")).isCloseTo(639.15, within(1.5));
    }
}
