package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.StartKind;
import org.heliofmu.components.storage.StorageMode;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.plants.commercial.FieldMode;
import org.heliofmu.rig.Balances;
import org.heliofmu.rig.OrderGuard;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoragePlantTest {
    private static final double RATING = 111e6;
    private static final double SYNCHRONOUS = 100 * Math.PI;
    private static final double HOUR = 3600;
    private static final Simulation PLANT = new Simulation(new StoragePlant(Settings.NONE));

    private static Simulation started(Object... settings) {
        PLANT.reset();
        for (int i = 0; i < settings.length; i += 2) {
            PLANT.set((String) settings[i], ((Number) settings[i + 1]).doubleValue());
        }
        PLANT.start();
        return PLANT;
    }

    private static <E extends Enum<E>> E mode(String name, E[] items) {
        return items[(int) PLANT.get(name) - 1];
    }

    private static GeneratorMode generator() {
        return mode("generatorMode", GeneratorMode.values());
    }

    private static StorageMode store() {
        return mode("storageMode", StorageMode.values());
    }

    private static FieldMode field() {
        return mode("fieldMode", FieldMode.values());
    }

    /** Runs until the generator is on line, and gives the time that it took. */
    private static double timeToSynchronise() {
        double began = PLANT.time();
        while (generator() != GeneratorMode.ON_LINE && PLANT.time() < began + 6 * HOUR) {
            assertThat(PLANT.get("electricalPower")).isZero();
            PLANT.advanceTo(PLANT.time() + 20);
        }
        return PLANT.time() - began;
    }

    private static List<String> warnings() {
        return PLANT.assembly().slots().stream()
                .filter(slot -> slot.isWarning() && slot.stored() != 0)
                .map(Slot::name)
                .toList();
    }

    private static void assertClosed(Balances balances) {
        assertThat(balances.energyError()).isLessThan(1e-4);
        assertThat(balances.massError()).isLessThan(1e-4);
        assertThat(warnings()).isEmpty();
        OrderGuard.check(PLANT);
    }

    @ParameterizedTest
    @CsvSource({"10e6, 1, 1800", "111e6, 2, 21600", "300e6, 3, 54000"})
    void isSizedFromRatingSolarMultipleAndHours(double rating, double multiple, double seconds) {
        Simulation plant = started(
                "generator.ratedPower",
                rating,
                "solarMultiple",
                multiple,
                "storageTime",
                seconds,
                "ambientTemperature",
                315.15,
                "initialStorageLevel",
                0.5);
        double designHeat = rating / 0.356;
        assertThat(plant.get("electricalPower")).isCloseTo(rating, withinPercentage(1));
        assertThat(plant.get("field.loops") * 3.4e6)
                .isCloseTo(multiple * designHeat, within(0.01 * multiple * designHeat + 3.4e6));
        double salt = plant.get("hotTank.area") * 11 * Liquid.SOLAR_SALT.density(659.15);
        assertThat(salt * 1501 * 88).isCloseTo(seconds * designHeat, withinPercentage(0.1));
    }

    @Test
    void refusesASizeThatItIsNotMadeForAndASizedParameter() {
        assertThatThrownBy(() -> started("generator.ratedPower", 2e6)).hasMessageContaining("generator.ratedPower = 2");
        assertThatThrownBy(() -> started("field.opticalEfficiency", 0.01)).hasMessageContaining("not even 10000 loops");
        assertThatThrownBy(() -> started("drum.volume", 10)).hasMessageContaining("the model computes it");
    }

    @Test
    void catchesAFullLoadRejectionAndTakesLoadAgain() {
        Simulation plant = started();
        var balances = new Balances(plant);
        double exported = plant.get("electricalEnergy");
        plant.set("breakerOpen", 1);
        double fastest = 0;
        for (int k = 1; k <= 100; k++) {
            plant.advanceTo(0.05 * k);
            fastest = Math.max(fastest, plant.get("shaftSpeed"));
        }
        assertThat(fastest / SYNCHRONOUS).isBetween(1.02, 1.08);
        plant.advanceTo(300);
        assertThat(generator()).isEqualTo(GeneratorMode.NO_LOAD);
        assertThat(plant.get("shaftSpeed")).isCloseTo(SYNCHRONOUS, withinPercentage(0.6));
        assertThat(plant.get("electricalEnergy")).isCloseTo(exported, within(1.0));
        assertThat(plant.get("availablePower")).isGreaterThan(RATING);

        plant.set("breakerOpen", 0);
        assertThat(timeToSynchronise()).isLessThan(60);
        plant.advanceTo(1500);
        assertThat(plant.get("electricalPower")).isGreaterThan(RATING);
        assertClosed(balances);
    }

    @Test
    void tripsOnOverspeedIfItsValvesAreSlow() {
        Simulation plant = started("governor.closingTime", 1);
        plant.set("breakerOpen", 1);
        plant.advanceTo(10);
        assertThat(generator()).isEqualTo(GeneratorMode.TRIPPED);
        assertThat(warnings()).containsExactly("generator.oversped");
    }

    @ParameterizedTest
    @CsvSource({"600, HOT, 1800", "36000, WARM, 1800", "216000, COLD, 5400"})
    void restartsAfterATripAsItsRestDemands(double rest, StartKind kind, double startTime) {
        Simulation plant = started();
        var balances = new Balances(plant);
        plant.set("trip", 1);
        plant.advanceTo(2);
        assertThat(plant.get("shaftPower")).isLessThan(0.01 * RATING);
        plant.advanceTo(rest);
        assertThat(generator()).isEqualTo(GeneratorMode.TRIPPED);
        assertThat(plant.get("availablePower")).isZero();
        assertThat(plant.get("electricalEnergy")).isLessThan(1);

        plant.set("trip", 0);
        assertThat(timeToSynchronise()).isBetween(startTime, startTime + 2400);
        assertThat(mode("generator.startKind", StartKind.values())).isEqualTo(kind);
        plant.advanceTo(plant.time() + 1500);
        assertThat(plant.get("electricalPower")).isGreaterThan(RATING);
        assertClosed(balances);
    }

    @Test
    void defocusesOnAFullTank() {
        Simulation plant = started("initialStorageLevel", 0.9);
        var balances = new Balances(plant);
        assertThat(store()).isEqualTo(StorageMode.CHARGING);
        plant.advanceTo(3 * HOUR);
        assertThat(store()).isEqualTo(StorageMode.FULL);
        assertThat(field()).isEqualTo(FieldMode.DEFOCUSED);
        assertThat(plant.get("storageLevel")).isBetween(0.99, 1.0);
        assertThat(plant.get("fieldHeat")).isCloseTo(plant.get("blockHeat"), withinPercentage(1));
        assertThat(plant.get("fieldOutletTemperature")).isCloseTo(664.15, within(3.0));
        assertThat(plant.get("electricalPower")).isGreaterThan(RATING);
        assertClosed(balances);
    }

    @Test
    void runsDownOnAnEmptyTank() {
        Simulation plant = started("dni", 0, "initialStorageLevel", 0.2);
        var balances = new Balances(plant);
        assertThat(store()).isEqualTo(StorageMode.DISCHARGING);
        assertThat(field()).isEqualTo(FieldMode.STOWED);
        assertThat(plant.get("availablePower")).isCloseTo(plant.get("electricalPower"), withinPercentage(4));
        plant.advanceTo(3 * HOUR);
        assertThat(store()).isEqualTo(StorageMode.EMPTY);
        assertThat(generator()).isEqualTo(GeneratorMode.NIGHT);
        assertThat(plant.get("hotTank.level")).isGreaterThan(1);
        assertThat(plant.get("electricalEnergy") / plant.get("dischargedEnergy"))
                .isBetween(0.35, 0.39);
        assertThat(plant.get("dischargedEnergy")).isCloseTo(0.195 * 6 * HOUR * 311.8e6, withinPercentage(4));
        assertClosed(balances);
    }

    @Test
    void keepsWarmThroughAWeekWithoutSunAndStartsCold() {
        Simulation plant = started("ambientTemperature", 268.15);
        var balances = new Balances(plant);
        plant.set("dni", 0);
        plant.advanceTo(7 * 24 * HOUR);
        assertThat(field()).isEqualTo(FieldMode.FREEZE_PROTECTION);
        assertThat(plant.get("fieldInletTemperature")).isBetween(420.0, 430.0);
        assertThat(plant.get("hotTankTemperature")).isCloseTo(639.15, within(1.5));
        assertThat(plant.get("netPower")).isBetween(-15e6, -5e6);

        plant.set("dni", 900);
        timeToSynchronise();
        assertThat(mode("generator.startKind", StartKind.values())).isEqualTo(StartKind.COLD);
        plant.advanceTo(plant.time() + HOUR);
        assertThat(plant.get("electricalPower")).isGreaterThan(RATING);
        assertClosed(balances);
    }

    @Test
    void followsItsSetpointAtItsRampAndStopsBelowItsMinimumLoad() {
        Simulation plant = started("powerSetpoint", 0.3 * RATING);
        assertThat(plant.get("electricalPower")).isCloseTo(0.3 * RATING, withinPercentage(0.01));
        plant.set("powerSetpoint", RATING);
        plant.advanceTo(180);
        assertThat(plant.get("electricalPower")).isCloseTo(0.6 * RATING, withinPercentage(1));
        plant.advanceTo(600);
        assertThat(plant.get("electricalPower")).isCloseTo(RATING, withinPercentage(0.1));
        plant.set("powerSetpoint", 0.01 * RATING);
        plant.advanceTo(900);
        assertThat(plant.get("electricalPower")).isCloseTo(0.5 * RATING, withinPercentage(2));
        plant.advanceTo(1300);
        assertThat(generator()).isEqualTo(GeneratorMode.NIGHT);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void tripsAt45Hertz() {
        Simulation plant = started("powerSetpoint", 0.7 * RATING);
        plant.set("gridFrequency", 45);
        plant.advanceTo(600);
        assertThat(generator()).isEqualTo(GeneratorMode.TRIPPED);
        assertThat(plant.get("electricalEnergy")).isLessThan(0.5 * RATING);
        assertThat(warnings()).containsExactly("generator.trippedOnFrequency");
    }

    @Test
    void theWeatherDrivesItsCooling() {
        double hot = started("ambientTemperature", 318.15).get("electricalPower");
        double cold = started("ambientTemperature", 263.15).get("electricalPower");
        double wet = started("ambientTemperature", 318.15, "cooling.kind", 2, "relativeHumidity", 0.1)
                .get("electricalPower");
        assertThat(PLANT.get("cooling.evaporation")).isBetween(70.0, 90.0);
        double sultry = started("ambientTemperature", 318.15, "cooling.kind", 2, "relativeHumidity", 1)
                .get("electricalPower");
        assertThat(cold / hot).isBetween(1.08, 1.14);
        assertThat(wet / hot).isBetween(1.05, 1.1);
        assertThat(sultry).isLessThan(hot);
    }

    @Test
    void stowsInAStormAndAtALowSun() {
        assertThat(started("windSpeed", 26).get("absorbedPower")).isZero();
        assertThat(started("trackingAngle", Math.toRadians(81)).get("absorbedPower"))
                .isZero();
        assertThat(started("trackingAngle", Math.toRadians(79)).get("absorbedPower"))
                .isPositive();
    }

    @Test
    void damagedReceiversLoseWhatTheirLawsGive() {
        double sound =
                started("field.lostVacuumShare", 0, "field.brokenGlassShare", 0).get("der(fieldLostEnergy)");
        double airFilled = started("field.lostVacuumShare", 0.01, "field.brokenGlassShare", 0)
                .get("der(fieldLostEnergy)");
        double bare = started("field.lostVacuumShare", 0, "field.brokenGlassShare", 0.01)
                .get("der(fieldLostEnergy)");
        double metres = 0.01 * 184 * 920;
        // A surface of emittance 0.65 at 345 degC radiates 1280 W/m to the air. Glass holds some back; wind adds more.
        assertThat((airFilled - sound) / metres).isBetween(700.0, 1280.0);
        assertThat((bare - sound) / metres).isBetween(2000.0, 3200.0);
    }

    @Test
    void aGasHeaterTakesOverWhenTheStoreIsEmpty() {
        Simulation plant = started("dni", 0, "initialStorageLevel", 0.1, "gasHeater.share", 0.5);
        var balances = new Balances(plant);
        assertThat(plant.get("firedFuelFlow")).isCloseTo(0, within(1e-4));
        plant.advanceTo(2 * HOUR);
        assertThat(generator()).isEqualTo(GeneratorMode.ON_LINE);
        assertThat(plant.get("blockHeat")).isCloseTo(0.5 * 311.8e6, withinPercentage(1));
        assertThat(plant.get("firedFuelFlow")).isCloseTo(0.5 * 311.8e6 / 0.9 / 47e6, withinPercentage(1));
        assertThat(balances.energyError()).isLessThan(1e-4);
        plant.set("dni", 950);
        plant.advanceTo(4 * HOUR);
        assertThat(plant.get("firedFuelFlow")).isCloseTo(0, within(1e-4));
    }
}
