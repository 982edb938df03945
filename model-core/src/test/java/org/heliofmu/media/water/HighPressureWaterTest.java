package org.heliofmu.media.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.media.water.Probe.saturation;
import static org.heliofmu.media.water.Probe.slope;
import static org.heliofmu.media.water.Probe.state;
import static org.heliofmu.media.water.Probe.transport;
import static org.heliofmu.media.water.Water.CRITICAL_PRESSURE;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.heliofmu.numerics.OutOfRangeException;
import org.junit.jupiter.api.Test;

/** The tables from 16 to 35 MPa. */
class HighPressureWaterTest {
    private static final double CRITICAL_ENTHALPY = Caloric.ENTHALPY.critical;

    private final Water tables = new TabulatedWater();
    private final Water exact = new If97Water();
    private final Random random = new Random(17);
    private final Map<String, Double> worst = new TreeMap<>();

    /** Prints the largest differences, which docs/library/water.md quotes. */
    @Test
    void staysCloseToIf97() {
        for (int i = 0; i < 30_000; i++) {
            double[] point = point(i);
            compare(point[0], point[1]);
        }
        // Both sides of IF97's steps.
        for (double p = 16.6e6; p <= 35e6; p += 0.1e6) {
            for (double t : new double[] {Isobar.HOTTEST_LIQUID, Region2.boundaryTemperature(p)}) {
                compare(p, exact.enthalpy(p, t) - 1);
                compare(p, exact.enthalpy(p, t) + 1);
            }
        }
        for (double h = 1.6e6; h < 2.6e6; h += 1e3) {
            compare(Isobar.DENSE_PRESSURE - 1, h);
            compare(Isobar.DENSE_PRESSURE + 1, h);
        }
        worst.forEach((name, difference) -> System.out.printf(Locale.ROOT, "%-28s %.1e%n", name, difference));
        assertThat(worst.get("temperature")).isLessThan(0.01);
        assertThat(worst.get("density")).isLessThan(1e-4);
        assertThat(worst.get("density at IF97's step")).isLessThan(2e-4);
        assertThat(worst.get("densityByPressure")).isLessThan(0.02);
        assertThat(worst.get("densityByEnthalpy")).isLessThan(0.02);
        assertThat(worst.get("entropy")).isLessThan(0.05);
        assertThat(worst.get("viscosity")).isLessThan(1e-3);
        assertThat(worst.get("conductivity")).isLessThan(0.01);
        assertThat(worst.get("heatCapacity")).isLessThan(0.01);
        assertThat(worst.get("surfaceTension, N/m")).isLessThan(1e-8);
    }

    private void compare(double p, double h) {
        WaterState found = state(tables, p, h);
        WaterState truth = state(exact, p, h);
        boolean mixture = truth.quality > 0 && truth.quality < 1;
        boolean atStep = mixture && Math.abs(p - Isobar.DENSE_PRESSURE) < 1e5;
        note("temperature", found.temperature - truth.temperature);
        note(atStep ? "density at IF97's step" : "density", found.density / truth.density - 1);
        note("entropy", tables.entropy(p, h) - exact.entropy(p, h));
        // Derivatives jump at the lines, and IF97's lines go astray in the last pascals.
        if (mixture == (found.quality > 0 && found.quality < 1) && !(mixture && p > CRITICAL_PRESSURE - 1e3)) {
            note("densityByPressure", found.densityByPressure / truth.densityByPressure - 1);
            double scale = Math.max(-truth.densityByEnthalpy, 5e-5);
            note("densityByEnthalpy", (found.densityByEnthalpy - truth.densityByEnthalpy) / scale);
        }
        Transport fast = transport(tables, p, h);
        Transport slow = transport(exact, p, h);
        if (Math.abs(truth.quality - 0.5) > 0.01 && slow.heatCapacity < HighPressureLayout.MOST_HEAT_CAPACITY / 2) {
            note("viscosity", fast.viscosity / slow.viscosity - 1);
            note("conductivity", fast.conductivity / slow.conductivity - 1);
            note("heatCapacity", fast.heatCapacity / slow.heatCapacity - 1);
        }
        if (mixture) {
            SaturatedTransport phases = new SaturatedTransport();
            tables.saturatedTransport(p, phases);
            note("surfaceTension, N/m", phases.surfaceTension - TransportEquations.surfaceTension(truth.temperature));
        }
    }

    private void note(String name, double difference) {
        worst.merge(name, Math.abs(difference), Math::max);
    }

    /** Pressure and enthalpy, by turns: anywhere, near a saturation line, and crowding towards the critical point. */
    private double[] point(int turn) {
        if (turn % 3 == 0) {
            return new double[] {random.nextDouble(16e6, 35e6), random.nextDouble(4e4, 3.99e6)};
        }
        if (turn % 3 == 1) {
            double p = random.nextDouble(16e6, CRITICAL_PRESSURE);
            Saturation line = saturation(tables, p);
            double edge = random.nextBoolean() ? line.liquidEnthalpy : line.vapourEnthalpy;
            return new double[] {p, edge + 2e4 * random.nextGaussian()};
        }
        return new double[] {CRITICAL_PRESSURE + crowded(3e6, 7), CRITICAL_ENTHALPY + crowded(5e5, 4)};
    }

    private double crowded(double farthest, int decades) {
        double distance = farthest * Math.pow(10, -decades * random.nextDouble() * random.nextDouble());
        return random.nextBoolean() ? distance : -distance;
    }

    @Test
    void hasNoStepAt16MegapascalsAtAnyRowOrAtTheCriticalPressure() {
        double[] rows = HighPressureLayout.pressures();
        rows[rows.length - 1] = Isobar.DENSE_PRESSURE;
        for (double p : rows) {
            for (double h = 4e4; h < 3.99e6; h += 3701) {
                assertJoined(Math.nextDown(p), h, Math.nextUp(p), h);
            }
        }
        for (double h = CRITICAL_ENTHALPY - 0.1; h < CRITICAL_ENTHALPY + 0.1; h += 0.005) {
            assertJoined(Math.nextDown(CRITICAL_PRESSURE), h, CRITICAL_PRESSURE, h);
        }
        assertJoined(16e6, 4.086e6, Math.nextUp(16e6), 4.086e6);
        assertThat(saturation(tables, Math.nextUp(16e6)))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-12, Double.class)
                .ignoringFields("liquidDensitySlope", "vapourDensitySlope")
                .isEqualTo(saturation(tables, 16e6));
    }

    @Test
    void hasNoStepAtTheLinesOrAtTheBordersOfRegion3() {
        for (double distance = 6e6; distance > 1e-6; distance *= 0.8) {
            double p = CRITICAL_PRESSURE - distance;
            Saturation line = saturation(tables, p);
            for (double h : new double[] {line.liquidEnthalpy, line.vapourEnthalpy}) {
                assertJoined(p, Math.nextDown(h), p, Math.nextUp(h));
            }
        }
        for (double p = 16.6e6; p <= 35e6; p += 0.4e6) {
            for (double t : new double[] {Isobar.HOTTEST_LIQUID, Region2.boundaryTemperature(p)}) {
                double h = exact.enthalpy(p, t);
                assertJoined(p, h - 1e-7, p, h + 1e-7);
            }
        }
    }

    private void assertJoined(double p, double h, double nextP, double nextH) {
        double[] before = values(p, h);
        double[] after = values(nextP, nextH);
        for (int i = 0; i < before.length; i++) {
            if (!(Math.abs(after[i] / before[i] - 1) < (i < 3 ? 1e-10 : 1e-6))) {
                throw new AssertionError("Value " + i + " steps from " + before[i] + " to " + after[i] + " at " + p
                        + " Pa and " + h + " J/kg");
            }
        }
    }

    private double[] values(double p, double h) {
        WaterState state = state(tables, p, h);
        Transport phase = transport(tables, p, h);
        return new double[] {
            state.temperature,
            state.density,
            tables.entropy(p, h),
            phase.viscosity,
            phase.conductivity,
            phase.heatCapacity
        };
    }

    /** Also with the rounding that volumes use. */
    @Test
    void isMonotoneAndHasASpeedOfSound() {
        RoundedSaturation rounded = new RoundedSaturation(tables);
        WaterState state = new WaterState();
        for (int i = 0; i < 30_000; i++) {
            double[] point = point(i);
            double p = i % 30 == 2 ? CRITICAL_PRESSURE : point[0];
            // Colder water is denser when warmed.
            double h = Math.max(point[1], 1e5);
            boolean sound = state(tables, p, h + 1).temperature >= state(tables, p, h).temperature - 1e-12;
            for (int kind = 0; kind < 2; kind++) {
                if (kind == 0) {
                    tables.state(p, h, state);
                } else {
                    rounded.state(p, h, state);
                }
                sound &= state.densityByEnthalpy < 0
                        && state.densityByPressure > -state.densityByEnthalpy / state.density;
            }
            if (!sound) {
                throw new AssertionError("Not monotone at " + p + " Pa and " + h + " J/kg");
            }
        }
    }

    @Test
    void derivativesAreThoseOfTheDensity() {
        for (int i = 0; i < 6000; i++) {
            double[] point = point(i);
            double p = point[0];
            double h = point[1];
            WaterState found = state(tables, p, h);
            double dp = Math.min(1, 1e-3 * Math.abs(p - CRITICAL_PRESSURE));
            if (Math.abs(found.quality) > 1e-3 && Math.abs(found.quality - 1) > 1e-3 && dp > 0.01) {
                double byP = slope(x -> state(tables, x, h).density, p, dp);
                double byH = slope(x -> state(tables, p, x).density, h, 0.1);
                assertThat(found.densityByPressure).isCloseTo(byP, within(1e-5 * byP));
                assertThat(found.densityByEnthalpy).isCloseTo(byH, within(1e-6 * Math.abs(byH) + 1e-11));
            }
        }
    }

    @Test
    void invertsItsEntropyAndItsTemperature() {
        for (int i = 0; i < 6000; i++) {
            double[] point = point(i);
            double p = point[0];
            double h = point[1];
            assertThat(tables.enthalpyAtEntropy(p, tables.entropy(p, h))).isCloseTo(h, within(1e-6));
            double t = state(tables, p, h).temperature;
            assertThat(state(tables, p, tables.enthalpy(p, t)).temperature).isCloseTo(t, within(1e-9));
        }
    }

    @Test
    void leavesRefusalsToIf97() {
        for (double p : new double[] {20e6, 30e6}) {
            for (double bad : new double[] {Double.NaN, -1e5, 1e9}) {
                assertThatThrownBy(() -> state(tables, p, bad)).isInstanceOf(OutOfRangeException.class);
                assertThatThrownBy(() -> tables.enthalpy(p, bad)).isInstanceOf(OutOfRangeException.class);
                assertThatThrownBy(() -> tables.enthalpyAtEntropy(p, bad)).isInstanceOf(OutOfRangeException.class);
            }
        }
    }
}
