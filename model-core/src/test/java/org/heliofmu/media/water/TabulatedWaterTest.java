package org.heliofmu.media.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.media.water.Probe.pressure;
import static org.heliofmu.media.water.Probe.saturation;
import static org.heliofmu.media.water.Probe.state;
import static org.heliofmu.media.water.Probe.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabulatedWaterTest {
    private final Water tables = new TabulatedWater();
    private final Water exact = new If97Water();
    private final Random random = new Random(13);
    private final Map<String, Double> worst = new TreeMap<>();

    /** Prints the largest differences, which docs/library/water.md quotes. */
    @Test
    void staysCloseToIf97() {
        for (int i = 0; i < 100_000; i++) {
            compareAcross(pressure(random, 1e3, 16e6), random.nextDouble());
        }
        // Four pressures in every strip, and states that crowd towards both ends of each phase.
        for (int k = TableLayout.interval(1e3, 7); TableLayout.start(k - 1, 7) < 16e6; k++) {
            double p = Math.min(16e6, TableLayout.start(k, 7));
            for (double share = 0.5; share > 1e-10; share *= share > 0.005 ? 0.8 : 0.1) {
                compareAcross(p, share);
                compareAcross(p, 1 - share);
            }
            compareAcross(p, 0);
            compareAcross(p, 1);
        }
        worst.forEach((name, difference) -> System.out.printf(Locale.ROOT, "%-28s %.1e%n", name, difference));
        Map<String, Double> limits = Map.of(
                "temperature",
                0.01,
                "density",
                1e-4,
                "densityByPressure",
                5e-3,
                "densityByEnthalpy",
                5e-3,
                "viscosity",
                1e-3,
                "conductivity",
                1e-3,
                "heatCapacity",
                2e-3,
                "surfaceTension",
                1e-7,
                "entropy",
                0.05,
                "enthalpyAtEntropy",
                20.0);
        worst.forEach((name, difference) -> assertThat(difference).as(name).isLessThan(limits.get(name.split(",")[0])));
    }

    private void compareAcross(double p, double share) {
        Saturation line = saturation(exact, p);
        compare("liquid", p, (1 - share) * line.liquidEnthalpy + share * exact.enthalpy(p, 273.15));
        compare("two-phase", p, (1 - share) * line.liquidEnthalpy + share * line.vapourEnthalpy);
        compare("steam", p, (1 - share) * line.vapourEnthalpy + share * exact.enthalpy(p, 1073.15));
        SaturatedTransport phases = new SaturatedTransport();
        tables.saturatedTransport(p, phases);
        note("surfaceTension", phases.surfaceTension / TransportEquations.surfaceTension(line.temperature) - 1);
    }

    private void compare(String phase, double p, double h) {
        WaterState found = state(tables, p, h);
        WaterState truth = state(exact, p, h);
        note("temperature, " + phase, found.temperature - truth.temperature);
        note("density, " + phase, found.density / truth.density - 1);
        double entropy = exact.entropy(p, h);
        note("entropy, " + phase, tables.entropy(p, h) - entropy);
        note("enthalpyAtEntropy, " + phase, tables.enthalpyAtEntropy(p, entropy) - h);
        // Derivatives jump at the lines, and transport properties half way between them.
        double x = truth.quality;
        if (Math.abs(x) > 1e-8 && Math.abs(x - 1) > 1e-8 && Math.abs(x - 0.5) > 1e-8) {
            note("densityByPressure, " + phase, found.densityByPressure / truth.densityByPressure - 1);
            // In cold water this derivative passes through zero; the floor is its size near 20 degC.
            double scale = Math.max(Math.abs(truth.densityByEnthalpy), x < 0 ? 5e-5 : 0);
            note("densityByEnthalpy, " + phase, (found.densityByEnthalpy - truth.densityByEnthalpy) / scale);
            Transport fast = transport(tables, p, h);
            Transport slow = transport(exact, p, h);
            note("viscosity, " + phase, fast.viscosity / slow.viscosity - 1);
            note("conductivity, " + phase, fast.conductivity / slow.conductivity - 1);
            note("heatCapacity, " + phase, fast.heatCapacity / slow.heatCapacity - 1);
        }
    }

    private void note(String name, double difference) {
        worst.merge(name, Math.abs(difference), Math::max);
    }

    @Test
    void anExpansionByNothingGivesNoWork() {
        for (int i = 0; i < 20_000; i++) {
            double p = pressure(random, 1e3, 16e6);
            double h = 2e4 + 4e6 * random.nextDouble();
            assertThat(tables.enthalpyAtEntropy(p, tables.entropy(p, h))).isCloseTo(h, within(1e-5));
        }
    }

    @Test
    void isSmoothAcrossEveryKnotOfPressure() {
        for (int strip = 1; strip < TableLayout.STRIPS; strip++) {
            double p = TableLayout.start(TableLayout.FIRST_STRIP + strip, TableLayout.STRIP_BITS);
            for (double h = 2e4; h < 4.08e6; h *= 1.25) {
                assertJoined(state(tables, Math.nextDown(p), h), state(tables, p, h));
            }
        }
    }

    @Test
    void isSmoothAcrossEveryKnotOfEnthalpy() {
        for (double p = 1e3; p < 16e6; p *= 1.6) {
            Saturation line = saturation(tables, p);
            List<Double> knots = new ArrayList<>();
            for (int column = 1; column < TableLayout.LIQUID_COLUMNS; column++) {
                double z = TableLayout.start(column, TableLayout.LIQUID_BITS);
                knots.add(line.liquidEnthalpy * (1 - (z - 1) / TableLayout.LIQUID_SPAN));
            }
            for (int column = 1; column < TableLayout.STEAM_COLUMNS; column++) {
                double z = TableLayout.start(column, TableLayout.STEAM_BITS);
                knots.add(Math.min(4e6, line.vapourEnthalpy + (z - 1) * TableLayout.STEAM_SCALE));
            }
            for (int step = 3; step < TableLayout.BOILING_STEPS; step++) {
                knots.add(step * TableLayout.BOILING_STEP);
            }
            for (double h : knots) {
                assertJoined(state(tables, p, h * (1 - 1e-14)), state(tables, p, h * (1 + 1e-14)));
            }
        }
    }

    private static void assertJoined(WaterState before, WaterState after) {
        assertThat(after.temperature).isCloseTo(before.temperature, within(1e-9));
        assertThat(after.density).isCloseTo(before.density, withinPercentage(1e-8));
        assertThat(after.densityByPressure).isCloseTo(before.densityByPressure, withinPercentage(1e-7));
        assertThat(after.densityByEnthalpy).isCloseTo(before.densityByEnthalpy, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "999, 2e4",
        "999, 1e6",
        "300, 3e6",
        "35.001e6, 1e6",
        "30e6, 3.05e4",
        "30e6, 4.1e6",
        "80e6, 3e6",
        "1e3, -20",
        "1e3, 4160.65e3"
    })
    void fallsBackToIf97OutsideItsRange(double p, double h) {
        assertThat(state(tables, p, h)).usingRecursiveComparison().isEqualTo(state(exact, p, h));
        assertThat(transport(tables, p, h)).usingRecursiveComparison().isEqualTo(transport(exact, p, h));
    }

    @Test
    void takesLittleMoreThanAMebibyte() {
        assertThat(Double.BYTES * TabulatedWater.coefficients().length).isLessThan(11 * (1 << 20) / 10);
        assertThat(Double.BYTES * TabulatedWater.highPressureCoefficients().length)
                .isLessThan(1 << 18);
    }
}
