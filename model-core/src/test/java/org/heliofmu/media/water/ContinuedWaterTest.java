package org.heliofmu.media.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.media.water.Probe.pressure;
import static org.heliofmu.media.water.Probe.saturation;
import static org.heliofmu.media.water.Probe.slope;
import static org.heliofmu.media.water.Probe.state;
import static org.heliofmu.media.water.Probe.transport;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Region 5, and what lies beyond IAPWS-IF97 at either end. */
class ContinuedWaterTest {
    private final Random random = new Random(5);
    private final Water water = WaterProperties.TABLES.continued();

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void isTheSameWithinIf97(WaterProperties properties) {
        Water strict = properties.create();
        Water continued = properties.continued();
        for (int i = 0; i < 500; i++) {
            double p = pressure(random, 620, 50e6);
            double h = random.nextDouble(strict.enthalpy(p, 273.15), strict.enthalpy(p, 2273.15));
            assertThat(state(continued, p, h).density).isEqualTo(state(strict, p, h).density);
        }
    }

    @ParameterizedTest
    @CsvSource({"150, 272", "272.2, 273.1", "1073.2, 1123", "1124, 2273", "2274, 6000"})
    void slopesAndInversesAreThoseOfTheValues(double coldest, double hottest) {
        for (int i = 0; i < 300; i++) {
            double p = pressure(random, 0.01, 99e6);
            double t = random.nextDouble(coldest, hottest);
            double h = water.enthalpy(p, t);
            assertThat(state(water, p, h).temperature).isCloseTo(t, within(1e-8));
            assertThat(water.enthalpyAtEntropy(p, water.entropy(p, h))).isCloseTo(h, within(1e-4));
            assertThat(transport(water, p, h).viscosity).isBetween(5e-6, 2e-3);
            assertSlopes(p, h);
        }
    }

    @Test
    void soAreThoseOfIceWithItsVapour() {
        for (int i = 0; i < 300; i++) {
            assertSlopes(pressure(random, 0.01, 610), random.nextDouble(1e3, 2.2e6));
        }
    }

    private void assertSlopes(double p, double h) {
        WaterState found = state(water, p, h);
        double dp = 1e-6 * p;
        double byP = slope(x -> state(water, x, h).density, p, dp);
        double byH = slope(x -> state(water, p, x).density, h, 0.1);
        double rounding = 1e-14 * found.density;
        assertThat(found.densityByPressure).isCloseTo(byP, within(1e-6 * Math.abs(byP) + rounding / dp));
        assertThat(found.densityByEnthalpy).isCloseTo(byH, within(1e-6 * Math.abs(byH) + 10 * rounding));
    }

    @ParameterizedTest
    @CsvSource({"272.15", "273.15", "1073.15", "1123.15", "2273.15"})
    void noSeamHasAGap(double t) {
        for (double p = 1; p < 1e8; p *= 3) {
            double h = water.enthalpy(p, t);
            WaterState below = state(water, p, h - 1e-3);
            WaterState above = state(water, p, h + 1e-3);
            assertThat(above.temperature).isCloseTo(below.temperature, within(2e-6));
            assertThat(above.density).isCloseTo(below.density, withinPercentage(1e-6));
            assertThat(water.entropy(p, h + 1e-3)).isCloseTo(water.entropy(p, h - 1e-3), within(1e-5));
        }
    }

    @Test
    void theLineOfSublimationMeetsThatOfBoiling() {
        for (double h = -5e5; h < 3e6; h += 1.1e5) {
            WaterState below = state(water, 611.2126, h);
            WaterState above = state(water, 611.2127, h);
            assertThat(above.temperature).isCloseTo(below.temperature, within(1e-4));
            assertThat(above.density).isCloseTo(below.density, withinPercentage(0.01));
        }
    }

    /** The check value of IAPWS R14-08, whose equation is not used here. */
    @Test
    void iceSublimesAt230KelvinNearItsTruePressure() {
        assertThat(saturation(water, 8.94735).temperature).isCloseTo(230, within(0.1));
    }

    @Test
    void freezingTakesTheHeatOfFusion() {
        assertThat(water.enthalpy(1e5, 273.15) - water.enthalpy(1e5, 272.15)).isCloseTo(333.4e3, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"-1e6, below 100 K", "-Infinity, below 100 K", "1e9, above 20000 K", "NaN, not a number"})
    void endsSomewhere(double h, String reason) {
        assertThatThrownBy(() -> state(water, 1e5, h)).hasMessageContaining(reason);
    }
}
