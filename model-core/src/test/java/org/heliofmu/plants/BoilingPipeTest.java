package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Its cycles are validation cases; here are its start, reverse flow and its limits. */
class BoilingPipeTest {
    private static Simulation pipe(String variant) {
        return new Simulation(new BoilingPipe(Settings.NONE.with("variant", variant)));
    }

    @ParameterizedTest
    @CsvSource({"m1, 0.012", "m2, 0.3", "m3, 0.3", "m2, 0.24", "m3, 0.24"})
    void startsAtRestIfUndisturbed(String variant, double supply) {
        Simulation pipe = pipe(variant);
        pipe.set("supplyFlow", supply);
        pipe.set("initialOverpressure", 0);
        pipe.start();
        pipe.advanceTo(2);
        assertThat(pipe.get("flow")).isCloseTo(supply, withinPercentage(1e-3));
        assertThat(pipe.get("outletFlow")).isCloseTo(supply, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"m1, 484, 3e5, 1e-3", "m2, 0, 2.2e6, 0.1", "m3, 0, 2.2e6, 0.1"})
    void flowsBackUntilTheTankHasTheOutletsPressure(String variant, double heat, double outlet, double leastFlow) {
        Simulation pipe = pipe(variant);
        pipe.set("supplyFlow", 0);
        pipe.set("heatInput", heat);
        pipe.set("initialOverpressure", 0);
        pipe.start();
        pipe.set("outletPressure", outlet);
        pipe.advanceTo(1);
        assertThat(pipe.get("flow")).isLessThan(-leastFlow / 2);
        pipe.advanceTo(5000);
        assertThat(pipe.get("flow")).isCloseTo(0, within(1e-6));
        assertThat(pipe.get("tankPressure")).isCloseTo(outlet, withinPercentage(1e-2));
    }

    @ParameterizedTest
    @CsvSource({
        "m1, inletEnthalpy, 3e5, must be at least inletEnthalpy",
        "m1, vapourDensity, 2000, must not be above liquidDensity",
        "m2, supplyFlow, 0, without supply has no steady state"
    })
    void refusesWhatHasNoStart(String variant, String name, double value, String cause) {
        Simulation pipe = pipe(variant);
        pipe.set(name, value);
        assertThatThrownBy(pipe::start).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theReliefValvePassesWhatThePipeCannot(boolean fromTheStart) {
        Simulation pipe = pipe("m1");
        pipe.set("reliefPressure", 2e6);
        pipe.set("supplyFlow", fromTheStart ? 1 : 7.31e-3);
        pipe.start();
        assertThat(pipe.get("tankPressure")).isLessThan(2.3e6);
        pipe.set("supplyFlow", 1);
        pipe.advanceTo(100);
        assertThat(pipe.get("relieved")).isOne();
        assertThat(pipe.get("tankPressure")).isBetween(2e6, 2.2e6);
        assertThat(pipe.get("flow") + pipe.get("reliefFlow")).isCloseTo(1, within(1e-4));
    }

    @Test
    void theHeaterTripsWithoutFlowAndIsResetByIt() {
        Simulation pipe = pipe("m2");
        pipe.start();
        pipe.set("supplyFlow", 0);
        pipe.advanceTo(1000);
        assertThat(pipe.get("heaterOff")).isOne();
        pipe.set("supplyFlow", 0.5);
        pipe.advanceTo(2000);
        assertThat(pipe.get("heaterOff")).isZero();
        assertThat(pipe.get("heaterTripped")).isOne();
    }

    @Test
    void waterThrownBackOutOfAHotCellLeavesNoVacuum() {
        Simulation pipe = pipe("m3");
        pipe.start();
        pipe.set("supplyFlow", 0);
        pipe.advanceTo(79);
        pipe.set("supplyFlow", 0.15);
        pipe.set("heatInput", 400e3);
        for (int k = 1; k <= 1000; k++) {
            pipe.advanceTo(79 + 0.01 * k);
            assertThat(pipe.get("pipePressure[2]")).isGreaterThan(1e5);
        }
    }

    @ParameterizedTest
    @CsvSource({"m1, 20", "m2, 6", "m3, 2"})
    void survivesRandomSteps(String variant, int runs) {
        Simulation pipe = pipe(variant);
        for (int seed = 0; seed < runs; seed++) {
            pipe.reset();
            pipe.start();
            assertThat(RandomSteps.run(pipe, seed, 20, seed % 2 == 0 ? 30 : 0.3))
                    .isEmpty();
        }
    }

    /** The flow leaves the middle branch at 2000 per second, which an implicit step of a second would damp. */
    /** At 5 MPa so little of the gas is left that the flow swings many times a second. */
    @Test
    @Tag("full")
    void anHourOfFastCyclesIsOneStep() {
        Simulation pipe = pipe("m1");
        pipe.start();
        pipe.set("outletPressure", 5e6);
        pipe.advanceTo(3600);
        assertThat(pipe.get("tankPressure")).isBetween(5.1e6, 5.4e6);
    }

    @Test
    void aLongStepDoesNotHideTheInstability() {
        double[] flows = new double[2];
        for (int k = 0; k < 2; k++) {
            var pipe = new Simulation(new BoilingPipe(Settings.NONE));
            pipe.setUp(0, k == 0 ? 1e-4 : 1e-8);
            pipe.start();
            pipe.advanceTo(1);
            flows[k] = pipe.get("flow");
        }
        assertThat(flows[0] / flows[1]).isBetween(0.999, 1.001);
    }
}
