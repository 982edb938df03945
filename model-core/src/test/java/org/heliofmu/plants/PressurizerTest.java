package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Its controls and its limits. The published figures are cases of the validation. */
class PressurizerTest {
    private final Simulation run = new Simulation(new Pressurizer(Settings.NONE));

    private Balances start(String settings) {
        for (String setting : settings.split(" +", -1)) {
            String[] pair = setting.split("=", -1);
            run.set(pair[0], Double.parseDouble(pair[1]));
        }
        run.start();
        return new Balances(run);
    }

    @ParameterizedTest
    @CsvSource({"2e5, 1", "70e5, 8", "155e5, 4.2975", "170e5, 11"})
    void startsAtRestWhateverItsInputs(double pressure, double level) {
        start("sprayFlow=50 surgeFlow=-100 vessel.initialPressure=" + pressure + " vessel.initialLevel=" + level);
        run.set("sprayFlow", 0);
        run.set("surgeFlow", 0);
        run.set("heaterPower", run.get("heatLoss"));
        run.advanceTo(3600);
        assertThat(run.get("pressure")).isCloseTo(pressure, within(100.0));
        assertThat(run.get("level")).isCloseTo(level, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"sprayFlow=2", "surgeFlow=-10", "heaterPower=0"})
    void itsControlsRemoveALastingDisturbance(String disturbance) {
        start("pressureControl=1 levelControl=1 " + disturbance);
        run.advanceTo(7200);
        assertThat(run.get("pressure")).isCloseTo(155e5, within(2e3));
        assertThat(run.get("level")).isCloseTo(4.2975, within(5e-3));
    }

    @Test
    void theSprayValveMeetsTooMuchHeat() {
        start("pressureControl=1 levelControl=1 heaterPower=2e6");
        run.advanceTo(7200);
        assertThat(run.get("pressure")).isBetween(155e5, 156e5);
        assertThat(run.get("controlHeaterLoadCommand")).isCloseTo(0, within(1e-3));
        // The heat warms the spray from 1270 kJ/kg to saturation, at about 1632.
        assertThat(40 * run.get("sprayValveOpeningCommand")).isCloseTo((2e6 - 166_663) / 362e3, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0.05", "12"})
    void aStartWithOnePhaseIsRefused(double level) {
        assertThatThrownBy(() -> start("vessel.initialLevel=" + level)).hasMessageContaining("vessel.initialLevel");
    }

    /** With a lower limit of suction the top came to 3 kPa, where the solver stalled. */
    @Test
    void aVesselFullOfColdWaterIsNotDrawnToAVacuum() {
        start("surgeFlow=200 surgeEnthalpy=1e5");
        run.advanceTo(5000);
        run.set("surgeFlow", -200);
        run.set("heaterPower", 4e6);
        run.advanceTo(5100);
        assertThat(run.get("pressure")).isBetween(1.8e5, 3e5);
    }

    @Test
    void aLoopCanBeMovedByHandWhileItsControlIsOff() {
        Balances balances = start("chargingLoadManual=1 chargingLoad=0.75");
        run.advanceTo(100);
        assertThat(run.get("suppliedMass")).isCloseTo(1000, within(1e-3));
        assertThat(balances.massError()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "heaterPower=5e6, vented, 172e5, 178e5",
        "surgeFlow=200, flooded, 172e5, 178e5",
        "surgeFlow=-200 heaterPower=5e6, dry, 2.9e5, 4e5",
        "surgeFlow=-200, suctionLost, 2.9e5, 4e5",
        "sprayFlow=100 sprayEnthalpy=1e5, flooded, 172e5, 178e5",
        "heaterPower=5e6 safetyValve.flowCoefficient=0, heatersTripped, 190e5, 200e5",
        "surgeFlow=200 safetyValve.flowCoefficient=0, feedStalled, 190e5, 201e5"
    })
    void warnsAtALimitAndGoesOn(String inputs, String warning, double lowest, double highest) {
        Balances balances = start(inputs);
        assertThat(run.get(warning)).isZero();
        run.advanceTo(1200);
        assertThat(run.get(warning)).isOne();
        assertThat(run.get("pressure")).isBetween(lowest, highest);
        assertThat(run.get("steamTemperature")).isBetween(295.0, 650.0);
        assertThat(run.get("liquidTemperature")).isBetween(295.0, 650.0);
        assertThat(balances.massError()).isLessThan(1e-4);
        assertThat(balances.energyError()).isLessThan(1e-4);
    }
}
