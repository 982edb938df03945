package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the fired plants are run. Their figures against the source are among the validation cases. */
class FiredPlantsTest {
    private static final Simulation COMBINED = new Simulation(new CombinedCyclePlant(Settings.NONE));
    private static final Simulation COAL = new Simulation(new CoalPlant(Settings.NONE));

    private static Simulation fresh(String name) {
        Simulation plant = name.equals("coal") ? COAL : COMBINED;
        plant.reset();
        return plant;
    }

    private static List<String> warnings(Simulation run) {
        return run.assembly().slots().stream()
                .filter(slot -> slot.isWarning() && run.get(slot) != 0)
                .map(Slot::name)
                .toList();
    }

    @Test
    void aGasTurbineCutsItsFuelBackBeforeItsExhaustGrowsTooHot() {
        var run = new Simulation(new GasTurbine(Settings.NONE));
        run.start();
        assertThat(warnings(run)).isEmpty();
        run.set("airFlow", 300);
        run.advanceTo(120);
        assertThat(run.get("exhaustTemperature")).isCloseTo(1023.15, within(0.5));
        assertThat(run.get("firedFuelFlow")).isLessThan(8);
        assertThat(warnings(run)).containsExactly("fuelCutBack");
        assertThat(run.get("shaftEnergy") + run.get("lostEnergy"))
                .isCloseTo(run.get("absorbedEnergy"), withinPercentage(1e-6));
    }

    @Test
    void aColdDrumThatIsOverfedByHandSpillsAndKeepsItsMass() {
        Simulation plant = fresh("combined");
        plant.start();
        var balances = new Balances(plant);
        plant.set("ambientTemperature", 223.15);
        plant.set("fuelFlow", 0);
        plant.advanceTo(3300);
        plant.set("hpFeedOpening", 0.9);
        plant.set("hpFeedOpeningManual", 1);
        plant.advanceTo(3500);
        assertThat(plant.get("hp.drum.filling")).isGreaterThan(1);
        assertThat(plant.get("hp.drum.temperature")).isGreaterThan(280);
        assertThat(balances.massError()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({"combined, 500e6, 729e6", "coal, 600e6, 804.46e6"})
    void followsItsSetPointAndTheFrequency(String name, double setpoint, double rating) {
        Simulation plant = fresh(name);
        double full = plant.get("electricalPower");
        plant.set("powerSetpoint", setpoint);
        plant.start();
        assertThat(plant.get("electricalPower")).isCloseTo(setpoint, withinPercentage(0.01));
        assertThat(plant.get("availablePower")).isCloseTo(full, withinPercentage(2));
        plant.set("gridFrequency", 49.95);
        plant.advanceTo(15);
        assertThat(plant.get("electricalPower") - setpoint).isCloseTo(0.02 * rating, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"combined, trip, 8", "combined, breakerOpen, 7", "coal, trip, 8", "coal, breakerOpen, 7"})
    void comesBackWithoutAWarning(String name, String event, double mode) {
        Simulation plant = fresh(name);
        plant.start();
        double full = plant.get("electricalPower");
        var balances = new Balances(plant);
        plant.set(event, 1);
        plant.advanceTo(2);
        assertThat(plant.get("electricalPower")).isZero();
        assertThat(plant.get("shaftSpeed") / (100 * Math.PI)).isBetween(1.005, 1.1);
        plant.advanceTo(900);
        assertThat(plant.get("generatorMode")).isEqualTo(mode);
        plant.set(event, 0);
        plant.advanceTo(7200);
        assertThat(plant.get("electricalPower")).isCloseTo(full, withinPercentage(0.5));
        assertThat(warnings(plant)).isEmpty();
        assertThat(balances.massError()).isLessThan(1e-4);
        assertThat(balances.energyError()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"combined", "coal"})
    void startsUpFromStandby(String name) {
        Simulation plant = fresh(name);
        plant.set("powerSetpoint", 0);
        plant.start();
        plant.advanceTo(60);
        assertThat(plant.get("firedFuelFlow")).isCloseTo(0, within(1e-3));
        plant.set("powerSetpoint", 600e6);
        plant.advanceTo(7200);
        assertThat(plant.get("electricalPower")).isCloseTo(600e6, withinPercentage(0.5));
        assertThat(warnings(plant)).isEmpty();
    }

    @Test
    void theCombinedCycleStartsAtTheTopOfItsInputs() {
        Simulation plant = fresh("combined");
        plant.set("fuelFlow", 18);
        plant.set("airFlow", 800);
        assertThat(plant.get("hpDrumLevel")).isCloseTo(0.5, within(1e-4));
        assertThat(plant.get("bypassOpeningCommand")).isPositive();
    }

    @Test
    void aBoilerWithoutFeedLosesItsCoal() {
        Simulation plant = fresh("coal");
        plant.start();
        plant.set("feedRatio", 0);
        plant.set("feedRatioManual", 1);
        plant.advanceTo(1200);
        assertThat(warnings(plant)).contains("coalCut").doesNotContain("overheated");
        assertThat(plant.get("firedFuelFlow")).isLessThan(65.765 / 4);
    }

    @Test
    void theCoalPlantShedsOnlyItsDroopUnderALastingHighFrequency() {
        Simulation plant = fresh("coal");
        plant.start();
        plant.set("gridFrequency", 51);
        plant.advanceTo(5400);
        assertThat(plant.get("electricalPower")).isCloseTo(0.6 * 804.46e6, withinPercentage(1));
    }

    @Test
    void theGasTurbinesAreDrivenOnlyForLackOfFuelAndThenWarn() {
        Simulation plant = fresh("combined");
        plant.set("powerSetpoint", 300e6);
        plant.start();
        plant.set("gridFrequency", 51);
        plant.advanceTo(20);
        assertThat(plant.get("gasTurbinePower")).isBetween(-3e6, 5e6);
        assertThat(warnings(plant)).isEmpty();
        plant.set("gridFrequency", 50);
        plant.set("fuelFlow", 1);
        plant.advanceTo(900);
        assertThat(warnings(plant)).contains("unitControl.motoring");
    }

    @Test
    void aSetPointOfNilUnloadsTheCombinedCycleBeforeItsFuelIsShut() {
        Simulation plant = fresh("combined");
        plant.start();
        plant.set("powerSetpoint", 0);
        plant.advanceTo(10);
        assertThat(plant.get("electricalPower")).isGreaterThan(700e6);
        plant.advanceTo(1500);
        assertThat(plant.get("firedFuelFlow")).isCloseTo(0, within(1e-3));
    }

    @Test
    void aGasTurbineThatHasLostItsLoadIdlesEvenInManual() {
        Simulation plant = fresh("combined");
        plant.set("firingManual", 1);
        plant.start();
        plant.set("breakerOpen", 1);
        plant.advanceTo(120);
        assertThat(plant.get("gasTurbinePower")).isCloseTo(0, within(1e6));
    }

    @ParameterizedTest
    @CsvSource({"combined, trip", "coal, breakerOpen"})
    void aPlantThatCannotCarryLoadStartsFromStandby(String name, String input) {
        Simulation plant = fresh(name);
        plant.set(input, 1);
        assertThat(plant.get("shaftSpeed")).isZero();
        assertThat(plant.get("liveSteamPressure")).isLessThan(31e5);
    }
}
