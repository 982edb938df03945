package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The plant and its power block under their controls. The published cases are among those of validate. */
class RankinePlantTest {
    private static final Simulation PLANT = new Simulation(new RankinePlant(Settings.NONE));
    private static final Simulation BLOCK = new Simulation(new PowerBlock(Settings.NONE));
    private static final List<Simulation> BOTH = List.of(PLANT, BLOCK);

    /** Of 0.2 Hz in 50 Hz, at a droop of 5 % and 2.2 MW. */
    private static final double DROOP_POWER = 176e3;

    @BeforeEach
    void reset() {
        BOTH.forEach(Simulation::reset);
    }

    @Test
    void startsInAnyWeatherAndStaysWhereItStarted() {
        for (double dni : new double[] {0, 30, 100, 300, 700, 1100}) {
            for (double incidence : new double[] {0, 0.7, 1.4}) {
                for (double ambient : new double[] {253.15, 323.15}) {
                    PLANT.reset();
                    PLANT.set("dni", dni);
                    PLANT.set("incidenceAngle", incidence);
                    PLANT.set("ambientTemperature", ambient);
                    PLANT.start();
                    double power = PLANT.get("electricalPower");
                    PLANT.advanceTo(600);
                    assertThat(PLANT.get("electricalPower"))
                            .isCloseTo(power, within(500.0))
                            .isBetween(0.0, 0.25 * PLANT.get("absorbedPower"));
                }
            }
        }
    }

    @Test
    void theBlockStartsFromAnyOil() {
        for (double flow : new double[] {0, 1.1, 10, 45}) {
            for (double temperature : new double[] {286, 459, 520, 720}) {
                BLOCK.reset();
                BLOCK.set("inletFlow", flow);
                BLOCK.set("inletTemperature", temperature);
                BLOCK.start();
                BLOCK.advanceTo(600);
                assertThat(BLOCK.get("drumLevel")).isBetween(0.4, 0.8);
            }
        }
    }

    @Test
    void namesEachInputThatCannotBeZeroAndStartsWithAllOthersZero() {
        for (Simulation model : BOTH) {
            assertThat(ZeroInputs.refusedBy(model))
                    .containsExactlyInAnyOrder(
                            "gridFrequency",
                            "coolantTemperature",
                            model == PLANT ? "ambientTemperature" : "inletTemperature");
            model.start();
            model.advanceTo(3600);
            assertThat(model.get("electricalEnergy")).isZero();
        }
    }

    @Test
    void theBlockAloneGivesWhatItGivesInThePlant() {
        BLOCK.set("inletFlow", PLANT.get("fieldFlow"));
        BLOCK.set("inletTemperature", PLANT.get("fieldOutletTemperature"));
        assertThat(BLOCK.get("electricalPower")).isCloseTo(PLANT.get("electricalPower"), withinPercentage(0.01));
        assertThat(BLOCK.get("outletTemperature")).isCloseTo(PLANT.get("fieldInletTemperature"), within(0.01));
    }

    @Test
    void aCurtailedPlantHoldsWhatTheDroopSays() {
        for (Simulation model : BOTH) {
            model.set("powerSetpoint", 1.5e6);
            model.start();
            model.set("gridFrequency", 49.8);
            for (int t = 10; t <= 900; t += 10) {
                model.advanceTo(t);
                assertThat(model.get("electricalPower") - 1.5e6).isCloseTo(DROOP_POWER, withinPercentage(2));
            }
        }
    }

    /** The governor's held pressure comes free here, and a Jacobian that went on dragging it would lose kilowatts. */
    @Test
    void theAnswerToADipIsThatOfATightRun() {
        double[] answers = new double[2];
        for (int k = 0; k < answers.length; k++) {
            PLANT.reset();
            PLANT.setUp(0, k == 0 ? 1e-4 : 1e-7);
            PLANT.set("dni", 600);
            PLANT.start();
            PLANT.set("gridFrequency", 49.8);
            for (int t = 5; t <= 90; t += 5) {
                PLANT.advanceTo(t);
            }
            answers[k] = PLANT.get("electricalPower");
        }
        assertThat(answers[0]).isCloseTo(answers[1], withinPercentage(0.01));
    }

    @Test
    void aPlantShortOfSunAnswersADipFromItsStoredSteam() {
        PLANT.set("dni", 600);
        PLANT.start();
        double before = PLANT.get("electricalPower");
        PLANT.set("gridFrequency", 49.8);
        for (int t = 10; t <= 90; t += 5) {
            PLANT.advanceTo(t);
            assertThat(PLANT.get("electricalPower") - before).isCloseTo(DROOP_POWER, withinPercentage(5));
        }
        PLANT.advanceTo(6000);
        assertThat(PLANT.get("electricalPower") - before).isLessThan(0.2 * DROOP_POWER);
    }

    @Test
    void aLastingOffsetOfTheFrequencyLeavesNoSwing() {
        PLANT.set("dni", 600);
        PLANT.start();
        PLANT.set("gridFrequency", 50.2);
        var power = new DoubleSummaryStatistics();
        for (int t = 8000; t < 10_000; t += 50) {
            PLANT.advanceTo(t);
            power.accept(PLANT.get("electricalPower"));
        }
        assertThat(power.getMax() - power.getMin()).isLessThan(2000);
    }

    @Test
    void curtailmentSettlesInTheStrongestSun() {
        PLANT.set("dni", 1100);
        PLANT.set("incidenceAngle", 0);
        PLANT.start();
        PLANT.set("powerSetpoint", 2e6);
        var flow = new DoubleSummaryStatistics();
        for (int t = 4000; t < 4600; t += 10) {
            PLANT.advanceTo(t);
            flow.accept(PLANT.get("fieldFlow"));
        }
        assertThat(flow.getMax() - flow.getMin()).isLessThan(0.2);
        assertThat(PLANT.get("fieldOutletTemperature")).isCloseTo(658.15, within(0.5));
        assertThat(PLANT.get("bypass.massFlow")).isLessThan(1e-3);
    }

    @Test
    void comesBackAfterAWeekOfFrostWithoutSun() {
        PLANT.start();
        double power = PLANT.get("electricalPower");
        PLANT.set("dni", 0);
        PLANT.set("ambientTemperature", 253.15);
        PLANT.set("coolantTemperature", 253.15);
        PLANT.advanceTo(86_400);
        double made = PLANT.get("electricalEnergy");
        PLANT.advanceTo(7 * 86_400);
        assertThat(PLANT.get("electricalEnergy")).isCloseTo(made, within(1.0));
        assertThat(PLANT.get("netPower")).isLessThan(-1e4);
        PLANT.set("dni", 1000);
        PLANT.set("ambientTemperature", 298.15);
        PLANT.set("coolantTemperature", 283.15);
        PLANT.advanceTo(8 * 86_400);
        assertThat(PLANT.get("electricalPower")).isCloseTo(power, withinPercentage(0.1));
        assertVesselsHeld(PLANT);
    }

    @Test
    void eachSwitchHandsOverItsActuator() {
        assertHandedOver("oilFlow", 25, "fieldFlow", 25);
        assertHandedOver("valveOpening", 0.5, "governor.stroke", 0.5);
        assertHandedOver("feedPumpSpeed", 0, "feedPump.massFlow", 0);
        assertHandedOver("condensatePumpSpeed", 0, "condensatePump.massFlow", 0);
        assertHandedOver("sprayOpening", 0.5, "spray.output", 0.5);
        assertHandedOver("protectiveFocus", 0, "absorbedPower", 0);
        PLANT.reset();
        PLANT.set("bypassOpeningManual", 1);
        PLANT.set("bypassOpening", 0.1);
        assertThat(PLANT.get("bypass.massFlow")).isGreaterThan(0.3);
    }

    private static void assertHandedOver(String input, double value, String result, double expected) {
        PLANT.reset();
        PLANT.set(input + "Manual", 1);
        PLANT.set(input, value);
        PLANT.start();
        PLANT.advanceTo(20);
        assertThat(PLANT.get(result)).as(input).isCloseTo(expected, within(1e-3));
    }

    @Test
    void warnsOfAVesselThatIsPumpedDry() {
        BLOCK.set("feedPumpSpeedManual", 1);
        BLOCK.set("feedPumpSpeed", 0);
        BLOCK.start();
        BLOCK.advanceTo(900);
        assertThat(BLOCK.get("drumWatch.dry")).isOne();
    }

    @Test
    void survivesAnyStepsWhileItsLoopsAreClosed() {
        for (Simulation model : BOTH) {
            for (int seed = 1; seed <= 4; seed++) {
                model.reset();
                model.start();
                double stored = model.get("storedEnergy");
                assertThat(RandomSteps.run(
                                model, seed, 60, 3000, input -> !input.name().endsWith("Manual")))
                        .isEmpty();
                double kept = model.get("absorbedEnergy")
                        + model.get("auxiliaryEnergy")
                        - model.get("electricalEnergy")
                        - model.get("lostEnergy");
                assertThat(model.get("storedEnergy") - stored).isCloseTo(kept, within(1e-3 * model.get("lostEnergy")));
                assertVesselsHeld(model);
            }
        }
    }

    @Test
    void theHotWellSpillsIntoTheDeaeratorWhileItsPumpStands() {
        Simulation block = new Simulation(new PowerBlock(Settings.NONE));
        block.start();
        double usual = block.get("electricalPower");
        block.set("condensatePumpSpeed", 0);
        block.set("condensatePumpSpeedManual", 1);
        block.advanceTo(3000);
        assertThat(block.get("hotWellSpill.lifted")).isOne();
        block.set("condensatePumpSpeedManual", 0);
        block.advanceTo(12_000);
        assertThat(block.get("electricalPower")).isCloseTo(usual, within(1e-3 * usual));
    }

    private static void assertVesselsHeld(Simulation model) {
        for (String watch : List.of("drumWatch", "hotWellWatch", "deaeratorWatch")) {
            assertThat(model.get(watch + ".dry") + model.get(watch + ".flooded"))
                    .as(watch)
                    .isZero();
        }
    }
}
