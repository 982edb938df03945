package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.model.Slot;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The trip, the breaker and the limits that every plant has, on a boiler that is one store of energy. */
class GridSideTest {
    private static final double SYNCHRONOUS = 100 * Math.PI;

    private final Simulation run = new Simulation(new PlantTest.KettlePlant());

    private GeneratorMode mode() {
        return GeneratorMode.values()[(int) run.get("generatorMode") - 1];
    }

    private List<String> warnings() {
        return run.assembly().slots().stream()
                .filter(slot -> slot.isWarning() && slot.stored() != 0)
                .map(Slot::name)
                .toList();
    }

    private void startAt(double setpoint) {
        run.set("powerSetpoint", setpoint);
        run.start();
    }

    private double powerAfter(String input, double value, double seconds) {
        run.set(input, value);
        run.advanceTo(run.time() + seconds);
        return run.get("electricalPower");
    }

    @Test
    void theRotorSpeedsUpByItsInertia() {
        run.set("governor.closingTime", 100);
        startAt(1e6);
        assertThat(powerAfter("breakerOpen", 1, 0.1)).isZero();
        // The swing equation: the rating less 1 % of friction, over twice the inertia constant of 4 s.
        assertThat(run.get("shaftSpeed") / SYNCHRONOUS - 1).isCloseTo(0.1 * 0.99 / 8, withinPercentage(1));
        run.advanceTo(2);
        assertThat(mode()).isEqualTo(GeneratorMode.TRIPPED);
        assertThat(run.get("electricalEnergy")).isZero();
    }

    @Test
    void anExternalRotorFollowsTheFrequencyAndTheDroopHoldsIt() {
        run.set("externalRotor", 1);
        startAt(1e6);
        run.set("breakerOpen", 1);
        powerAfter("gridFrequency", 52, 10);
        assertThat(run.get("shaftSpeed")).isCloseTo(104 * Math.PI, within(1e-9));
        assertThat(run.get("shaftPower")).isCloseTo(0, within(1.0));
        assertThat(powerAfter("gridFrequency", 49.75, 30)).isZero();
        assertThat(run.get("shaftPower") * 0.95).isCloseTo(1e5, withinPercentage(1));
        assertThat(warnings()).isEmpty();
        powerAfter("gridFrequency", 56, 0.01);
        assertThat(mode()).isEqualTo(GeneratorMode.TRIPPED);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3e6, powerSetpoint, 1e6, governor.rampedFast",
        "1e6, powerSetpoint, 0.5e6, governor.rampedFast",
        "0.15e6, powerSetpoint, 0.01e6, generator.underloaded",
        "1e6, gridFrequency, 49.5, generator.overloaded",
        "0.7e6, gridFrequency, 51.6, generator.offFrequency",
        "0.7e6, gridFrequency, 60, generator.foreignFrequency"
    })
    void withoutLimitsItStaysOnLineAndWarns(double setpoint, String input, double value, String warning) {
        startAt(setpoint);
        run.advanceTo(60);
        assertThat(warnings()).isEmpty();
        powerAfter(input, value, 20);
        assertThat(warnings()).contains(warning);
        assertThat(mode()).isEqualTo(GeneratorMode.ON_LINE);
    }

    @Test
    void aStepThatARealTurbineBearsGivesNoWarning() {
        startAt(0.6e6);
        powerAfter("powerSetpoint", 0.75e6, 600);
        powerAfter("gridFrequency", 49.8, 600);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aColdStartWarnsUnlessItIsGivenItsTime() {
        for (double time : new double[] {0, 3000}) {
            run.reset();
            run.set("generator.coldStartTime", time);
            startAt(1e6);
            powerAfter("powerSetpoint", 0, 50 * 3600);
            powerAfter("powerSetpoint", 1e6, 2900);
            assertThat(mode()).isEqualTo(time == 0 ? GeneratorMode.ON_LINE : GeneratorMode.STARTING);
            run.advanceTo(run.time() + 200);
            assertThat(mode()).isEqualTo(GeneratorMode.ON_LINE);
            assertThat(warnings().contains("generator.startedCold")).isEqualTo(time == 0);
        }
    }

    @Test
    void eachLimitActsOnceItIsSet() {
        run.set("governor.rampRate", 0.002);
        run.set("governor.deadBand", 0.1);
        run.set("generator.largestLoad", 0.9);
        run.set("generator.minimumLoad", 0.25);
        run.set("generator.underFrequency", 0.05);
        startAt(0.3e6);
        assertThat(powerAfter("powerSetpoint", 0.7e6, 100)).isCloseTo(0.5e6, withinPercentage(0.5));
        assertThat(powerAfter("gridFrequency", 49.91, 200)).isCloseTo(0.7e6, withinPercentage(0.01));
        assertThat(powerAfter("gridFrequency", 49.8, 20)).isCloseTo(0.74e6, withinPercentage(0.1));
        assertThat(powerAfter("gridFrequency", 48, 20)).isCloseTo(0.9e6, withinPercentage(0.1));
        powerAfter("gridFrequency", 47, 0.4);
        assertThat(powerAfter("gridFrequency", 50, 20))
                .as("a short dip is ridden through")
                .isPositive();
        assertThat(powerAfter("gridFrequency", 47, 0.6)).isZero();
        run.advanceTo(1000);
        assertThat(mode()).isEqualTo(GeneratorMode.TRIPPED);
        assertThat(powerAfter("gridFrequency", 50, 2000)).isCloseTo(0.7e6, withinPercentage(0.1));
        assertThat(powerAfter("powerSetpoint", 0.2e6, 600)).isZero();
        assertThat(warnings()).containsExactly("generator.trippedOnFrequency");
    }
}
