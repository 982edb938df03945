package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cloudy day, the grid of starts and the droop are validation cases. */
class DirectSteamPlantTest {
    private static final Simulation CELLS = new Simulation(new DirectSteamPlant(Settings.NONE));
    private static final Simulation ZONES =
            new Simulation(new DirectSteamPlant(Settings.NONE.with("discretisation", "movingBoundaries")));

    private static Simulation plant(boolean zones) {
        Simulation plant = zones ? ZONES : CELLS;
        plant.reset();
        return plant;
    }

    @Test
    void itsLoopsAreTheOneThatIsExportedAlone() {
        Simulation plant = plant(false);
        var loop = new Simulation(new DissLoop(Settings.NONE.with("cellsPerCollector", "2")));
        // The pump's work is the little by which the feed exceeds boiling water at the tank's pressure.
        var tank = new Saturation();
        WaterProperties.TABLES.create().saturation(plant.get("feedTank.pressure"), tank);
        double enthalpy = tank.liquidEnthalpy + 0.95 * plant.get("feedPump.power") / plant.get("fieldFlow");
        loop.set("dni", plant.get("dni"));
        loop.set("inletFlow", plant.get("fieldFlow") / 10);
        loop.set("injectionFlow", plant.get("injectionFlow") / 10);
        loop.set("inletEnthalpy", enthalpy);
        loop.set("injectionEnthalpy", enthalpy);
        loop.set("outletPressure", plant.get("liveSteamPressure"));
        assertThat(loop.get("outletTemperature")).isCloseTo(plant.get("fieldOutletTemperature"), within(0.1));
        assertThat(plant.get("fieldOutletTemperature")).isCloseTo(623.15, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 200})
    void scalesWithItsLoops(int loops) {
        var scaled = new Simulation(new DirectSteamPlant(Settings.NONE.with("loops", Integer.toString(loops))));
        assertThat(scaled.get("netPower") / loops).isCloseTo(plant(false).get("netPower") / 10, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void goesFromAFrostyNightToTheNext(boolean zones) {
        Simulation plant = plant(zones);
        plant.set("ambientTemperature", 253.15);
        plant.set("dni", 0);
        plant.start();
        List<GeneratorMode> modes = new ArrayList<>();
        for (int t = 0; t <= 25_000; t += 20) {
            plant.set("dni", t < 4000 ? 1000 : 0);
            plant.advanceTo(t);
            GeneratorMode mode = GeneratorMode.values()[(int) plant.get("generatorMode") - 1];
            if (modes.isEmpty() || modes.get(modes.size() - 1) != mode) {
                modes.add(mode);
            }
        }
        assertThat(modes)
                .startsWith(
                        GeneratorMode.NIGHT,
                        GeneratorMode.STARTING,
                        GeneratorMode.SYNCHRONISING,
                        GeneratorMode.ON_LINE,
                        GeneratorMode.STOPPING)
                .endsWith(GeneratorMode.NIGHT)
                .hasSize(6);
        assertThat(plant.get("electricalPower")).isZero();
    }

    /** The flooded separator flashes, and the plant switches its modes. A year has 365 such mornings. */
    @Test
    void keepsItsWaterThroughAMorningStart() {
        for (int dni = 200; dni <= 1000; dni += 20) {
            Simulation plant = plant(false);
            plant.set("dni", 0);
            plant.start();
            double water = plant.get("storedMass");
            plant.set("dni", dni);
            for (int t = 300; t <= 3600; t += 300) {
                plant.advanceTo(t);
            }
            assertThat(plant.get("storedMass")).as("at %d W/m2", dni).isCloseTo(water, withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "feedFlow, 7, fieldFlow",
        "sprayFlow, 0.1, injectionFlow",
        "protectiveFocus, 0.5, inFocus",
        "drainOpening, 0.01, drain.opening",
        "bypassOpening, 0.1, bypass.opening",
        "condensatePumpSpeed, 0.5, hotWellControl.output"
    })
    void aSwitchHandsItsActuatorToAnInput(String input, double value, String actuator) {
        Simulation plant = plant(false);
        plant.set(input, value);
        plant.start();
        assertThat(Math.abs(plant.get(actuator) / value - 1)).isGreaterThan(0.01);
        plant.set(input + "Manual", 1);
        plant.advanceTo(100);
        assertThat(plant.get(actuator)).isCloseTo(value, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fromAllInputsZeroItNamesTwoAndStartsWithTheRest(boolean zones) {
        Simulation plant = plant(zones);
        assertThat(ZeroInputs.refusedBy(plant)).containsExactly("gridFrequency", "ambientTemperature");
        plant.start();
        plant.advanceTo(3600);
        assertThat(plant.get("electricalPower")).isZero();
    }

    /** With moving boundaries, many of these runs flood a tube whose last zone is cooling. */
    @ParameterizedTest
    @CsvSource({"false, 1", "true, 1", "true, 2", "true, 3", "true, 4"})
    void itsControlsRideOutAnyWeatherAndGrid(boolean zones, long seed) {
        Simulation plant = plant(zones);
        plant.start();
        double mass = plant.get("storedMass");
        var random = new Random(seed);
        List<String> inputs = List.of("dni", "focus", "ambientTemperature", "powerSetpoint", "gridFrequency");
        for (int step = 0; step < 20; step++) {
            Slot input = plant.slot(inputs.get(random.nextInt(inputs.size())));
            double highest = Math.min(input.max(), 2 * input.start());
            plant.set(input, random.nextInt(3) == 0 ? input.min() : random.nextDouble(input.min(), highest));
            plant.advanceTo(plant.time() + random.nextDouble(3000));
            assertThat(plant.get("feedTankLevel")).isBetween(0.1, 0.9);
            assertThat(plant.get("hotWellLevel")).isBetween(0.1, 0.9);
            assertThat(plant.get("liveSteamPressure")).isLessThan(8e6);
        }
        assertThat(plant.get("storedMass")).isCloseTo(mass, withinPercentage(0.1));
    }
}
