package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Slot;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Sensitivities;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** The turbine and the condenser, alone and chained behind the loop. */
class SteamCycleTest {
    private static Simulation turbine() {
        return new Simulation(new SteamTurbine(Settings.NONE));
    }

    private static Simulation condenser() {
        return new Simulation(new SurfaceCondenser(Settings.NONE));
    }

    @Test
    void startValuesFitAlongTheChain() {
        Simulation[] chain = {new Simulation(new DissLoop(Settings.NONE)), turbine(), condenser()};
        for (int i = 1; i < chain.length; i++) {
            assertThat(chain[i].get("inletFlow")).isCloseTo(chain[i - 1].get("outletFlow"), withinPercentage(0.1));
            assertThat(chain[i].get("inletEnthalpy"))
                    .isCloseTo(chain[i - 1].get("outletEnthalpy"), withinPercentage(0.5));
            assertThat(chain[i].get("inletPressure"))
                    .isCloseTo(chain[i - 1].get("outletPressure"), withinPercentage(1));
        }
    }

    @Test
    void inletPressuresDoNotFollowTheInputsAtOnce() {
        for (Simulation run : List.of(turbine(), condenser())) {
            run.start();
            double before = run.get("inletPressure");
            run.set("inletFlow", 2);
            run.set("inletEnthalpy", 1e6);
            assertThat(run.get("inletPressure")).isEqualTo(before);
        }
    }

    @Test
    void theTurbinesOutputsCloseItsSteadyBalance() {
        for (double opening : new double[] {1, 0.1, 0}) {
            Simulation run = turbine();
            run.set("valveOpening", opening);
            run.set("extractionOpening", 0.5);
            double leaving = run.get("outletFlow") * run.get("outletEnthalpy")
                    + run.get("extractionFlow") * run.get("extractionEnthalpy")
                    + run.get("shaftPower")
                    + run.get("heatLoss");
            assertThat(leaving).isCloseTo(run.get("inletFlow") * run.get("inletEnthalpy"), withinPercentage(1e-3));
            assertThat(run.get("inletPressure")).isLessThan(12e6);
        }
    }

    @Test
    void slopesByAnOpeningAtTheEndOfItsRangeAreThoseWithinIt() {
        Simulation run = turbine();
        run.start();
        double[] slope = new double[1];
        new Sensitivities(run)
                .directional(
                        new Slot[] {run.slot("extractionFlow")},
                        new Slot[] {run.slot("extractionOpening")},
                        new double[] {1},
                        slope);
        run.set("extractionOpening", 0.5);
        assertThat(slope[0]).isCloseTo(run.get("extractionFlow") / 0.5, withinPercentage(0.01));
    }

    @Test
    void theCondensersPressureFollowsItsCoolant() {
        Simulation warm = condenser();
        warm.set("coolantTemperature", 303.15);
        Simulation slow = condenser();
        slow.set("coolantFlow", 40);
        double usual = condenser().get("outletTemperature");
        assertThat(warm.get("outletTemperature") - usual).isBetween(9.0, 10.0);
        assertThat(slow.get("outletTemperature") - usual).isGreaterThan(15);
    }

    @Test
    void aFrostyNightDoesNotFreezeTheHotWell() {
        Simulation run = condenser();
        run.start();
        run.set("inletFlow", 0);
        run.set("coolantTemperature", 253.15);
        run.advanceTo(5e4);
        assertThat(run.get("inletPressure")).isBetween(1000.0, 1100.0);
    }

    @Test
    void aDrawFromTheCondenserLosesSuctionBeforeItFreezes() {
        Simulation run = condenser();
        run.start();
        double usual = run.get("inletPressure");
        run.set("inletFlow", -5);
        run.set("coolantTemperature", 253.15);
        run.advanceTo(3600);
        assertThat(run.get("suctionLost")).isOne();
        assertThat(run.get("inletPressure")).isBetween(690.0, 900.0);
        run.set("inletFlow", 0.82);
        run.set("coolantTemperature", 293.15);
        run.advanceTo(7200);
        assertThat(run.get("inletPressure")).isCloseTo(usual, withinPercentage(0.1));
    }

    @Test
    void hotSteamCompressedInTheHeaderRaisesAWarning() {
        Simulation run = turbine();
        run.start();
        run.set("inletEnthalpy", 4e6);
        run.set("inletFlow", 0);
        run.advanceTo(450);
        run.set("inletFlow", 0.82);
        run.advanceTo(720);
        assertThat(run.get("overheated")).isOne();
    }

    @Test
    void theHeadersMassIsRightWhileItFillsWithBarelyBoilingWater() {
        Simulation run = turbine();
        run.start();
        Balances balances = new Balances(run);
        run.set("inletFlow", 0.203);
        run.advanceTo(1989);
        run.set("inletEnthalpy", 25000);
        run.set("inletFlow", 4.24);
        run.set("outletPressure", 634000);
        for (int k = 1; k <= 10; k++) {
            run.advanceTo(1989 + 25 * k);
            assertThat(balances.massError()).isLessThan(1e-3);
        }
    }

    @Property(tries = 15, seed = "1")
    void theTurbineSurvivesAnyInputs(@ForAll long seed) {
        Simulation run = turbine();
        shake(
                run,
                new Random(seed),
                () -> run.get("shaftEnergy"),
                "inletEnthalpy",
                "outletPressure",
                "valveOpening",
                "admission",
                "extractionOpening",
                "extractionBackPressure");
    }

    @Property(tries = 15, seed = "2")
    void theCondenserSurvivesAnyInputs(@ForAll long seed) {
        shake(condenser(), new Random(seed), () -> 0, "inletEnthalpy", "coolantFlow", "coolantTemperature");
    }

    private static void shake(Simulation run, Random random, Signal work, String... inputs) {
        double firstMass = 0;
        double firstEnergy = 0;
        for (int jump = 0; jump < 12; jump++) {
            run.set("inletFlow", random.nextInt(4) == 0 ? 0 : -5 + 10 * random.nextDouble());
            for (String name : inputs) {
                Slot slot = run.slot(name);
                double[] choices = {
                    slot.start(),
                    slot.max(),
                    Math.max(0, slot.min()),
                    slot.min() + (slot.max() - slot.min()) * random.nextDouble()
                };
                run.set(slot, choices[Math.min(3, random.nextInt(5))]);
            }
            if (jump == 0) {
                run.start();
                firstMass = run.get("storedMass");
                firstEnergy = run.get("storedEnergy");
            }
            run.advanceTo(run.time() + Math.pow(10, 4 * random.nextDouble() - 1));
            run.assembly()
                    .slots()
                    .forEach(slot -> assertThat(run.get(slot)).as(slot.name()).isFinite());
        }
        double mass = run.get("suppliedMass") - run.get("deliveredMass");
        double energy = run.get("suppliedEnergy") - run.get("deliveredEnergy") - run.get("lostEnergy") - work.value();
        assertThat(run.get("storedMass") - firstMass)
                .isCloseTo(
                        mass, within(1e-3 * (run.get("storedMass") + firstMass + Math.abs(run.get("suppliedMass")))));
        assertThat(run.get("storedEnergy") - firstEnergy)
                .isCloseTo(
                        energy,
                        within(1e-3
                                * (Math.abs(firstEnergy)
                                        + Math.abs(run.get("suppliedEnergy"))
                                        + Math.abs(run.get("lostEnergy")))));
    }
}
