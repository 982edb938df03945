package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Its answer to a step is a validation case; here are the ends of its range. */
class GridAreaTest {
    private final Simulation grid = new Simulation(new GridArea());

    @ParameterizedTest
    @CsvSource({
        "load, 1e12, 40, underfrequency",
        "load, 2e8, 40, underfrequency",
        "generatedPower, -1e12, 40, underfrequency",
        "generatedPower, 1e12, 60, overfrequency"
    })
    void anyImbalanceIsCutOffAtTheLimitAndTheGridRecovers(String input, double power, double limit, String warning) {
        grid.start();
        double usual = grid.get(input);
        grid.set(input, power);
        grid.advanceTo(100);
        assertThat(grid.get("frequency")).isBetween(40.0, 60.0).isCloseTo(limit, within(1.0));
        assertThat(grid.get(warning)).isOne();
        double demand = grid.get("load") * grid.get("frequency") / 50;
        double fed = grid.get("generatedPower") + grid.get("otherPower") - grid.get("trippedPower");
        assertThat(fed).isCloseTo(demand - grid.get("shedPower"), within(1e-6 * Math.abs(power)));

        grid.set(input, usual);
        grid.advanceTo(300);
        assertThat(grid.get("frequency")).isCloseTo(50, within(1e-4));
    }

    @Test
    void aNarrowerLimitShedsWhatTheGovernorsDoNotMakeUp() {
        grid.set("largestDeviation", 0.02);
        grid.start();
        grid.set("load", 30e6);
        grid.advanceTo(100);
        assertThat(grid.get("frequency")).isBetween(49.0, 49.1);
        assertThat(grid.get("servedLoad")).isCloseTo(2e6 + grid.get("otherPower"), within(100.0));
    }
}
