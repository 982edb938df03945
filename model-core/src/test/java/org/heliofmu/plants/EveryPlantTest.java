package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plants share, in each of them. */
class EveryPlantTest {
    private static Simulation plant(String name) {
        return new Simulation(Catalogue.find(name).orElseThrow().assemble(Settings.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "RankinePlant, dni, 700",
        "PowerBlock, inletFlow, 17",
        "OneMegawattPlant, dni, 520",
        "DirectSteamPlant, dni, 650",
        "StoragePlant, ambientTemperature, 305"
    })
    void knowsWhatItCouldGiveAndSurvivesALoadRejection(String name, String input, double value) {
        Simulation plant = plant(name);
        plant.set(input, value);
        double full = plant.get("electricalPower");
        plant.start();
        var balances = new Balances(plant);
        plant.set("powerSetpoint", 0.85 * full);
        plant.advanceTo(600);
        assertThat(plant.get("electricalPower")).isCloseTo(0.85 * full, withinPercentage(0.5));
        assertThat(plant.get("availablePower")).isCloseTo(full, withinPercentage(4));

        double exported = plant.get("electricalEnergy");
        plant.set("breakerOpen", 1);
        plant.advanceTo(602);
        assertThat(plant.get("shaftSpeed") / (100 * Math.PI)).isBetween(1.005, 1.1);
        plant.advanceTo(800);
        assertThat(plant.get("generatorMode")).isEqualTo(GeneratorMode.NO_LOAD.ordinal() + 1);
        assertThat(plant.get("shaftSpeed")).isCloseTo(100 * Math.PI, withinPercentage(1));
        assertThat(plant.get("electricalEnergy")).isCloseTo(exported, within(1e-3 * full));
        assertThat(balances.energyError()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"RankinePlant", "StoragePlant"})
    void startsAlikeWhateverHasRunBefore(String name) {
        Simulation plant = plant(name);
        double first = plant.get("liveSteamPressure");
        plant.start();
        plant.set("trip", 1);
        plant.set("dni", 1200);
        plant.advanceTo(600);
        plant.reset();
        assertThat(plant.get("liveSteamPressure")).isEqualTo(first);
    }

    /** Steam that was pressed into a header without metal reached 733 K, and its pressure 62 bar in 13 minutes. */
    @ParameterizedTest
    @CsvSource({"RankinePlant, drum.temperature", "OneMegawattPlant, boiler.drum.temperature"})
    void aSuddenSunMakesNoSteamHotterThanTheOilAndWarmsTheDrumGently(String name, String drum) {
        Simulation plant = plant(name);
        plant.set("dni", 0);
        plant.set("incidenceAngle", 0);
        plant.start();
        plant.advanceTo(43_200);
        plant.set("dni", 900);
        double source = plant.get("liveSteamTemperature");
        for (int minute = 1; minute <= 120; minute++) {
            double before = plant.get(drum);
            plant.advanceTo(43_200 + 60 * minute);
            source = Math.max(source, plant.get("hottestTemperature"));
            assertThat(plant.get("liveSteamTemperature")).isLessThan(source + 2);
            assertThat(plant.get(drum) - before).isLessThan(10);
        }
        assertThat(source).as("the oil keeps to its rating").isLessThan(673.15);
        assertThat(plant.get("electricalPower")).isGreaterThan(0.9 * plant.get("generator.ratedPower"));
    }

    @ParameterizedTest
    @CsvSource({"RankinePlant, 700", "OneMegawattPlant, 600"})
    void itsCoolingCanFollowTheAir(String name, double dni) {
        Simulation plant = plant(name);
        plant.set("dni", dni);
        plant.set("cooler.followsAir", 1);
        plant.set("ambientTemperature", 263);
        double cold = plant.get("electricalPower");
        plant.set("ambientTemperature", 318);
        assertThat(cold / plant.get("electricalPower")).isBetween(1.04, 1.5);
    }
}
