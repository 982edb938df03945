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

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.heliofmu.numerics.OutOfRangeException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every implementation of {@link Water} promises. */
class WaterTest {
    private final Random random = new Random(15);

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void derivativesAreThoseOfTheValues(WaterProperties properties) {
        Water water = properties.create();
        for (int i = 0; i < 4000; i++) {
            double p = pressure(random, 700, i % 4 == 0 ? 99e6 : 16e6);
            double h = random.nextDouble(water.enthalpy(p, 274), water.enthalpy(p, 1070));
            WaterState found = state(water, p, h);
            if (Math.abs(found.quality) < 1e-3 || Math.abs(found.quality - 1) < 1e-3) {
                continue;
            }
            double dp = 1e-5 * p;
            double byP = slope(x -> state(water, x, h).density, p, dp);
            double byH = slope(x -> state(water, p, x).density, h, 1);
            // The second term is rounding in the difference. The tables would be a hundred times further off if their
            // derivatives were those of IF97.
            double rounding = 1e-14 * found.density;
            assertThat(found.densityByPressure).isCloseTo(byP, within(3e-7 * byP + rounding / dp));
            assertThat(found.densityByEnthalpy).isCloseTo(byH, within(3e-7 * Math.abs(byH) + rounding));
        }
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void saturationSlopesAreThoseOfTheValues(WaterProperties properties) {
        Water water = properties.create();
        for (double p = 650; p < 22e6; p *= 1.07) {
            Saturation line = saturation(water, p);
            assertSlope(water, p, s -> s.temperature, line.temperatureSlope);
            assertSlope(water, p, s -> s.liquidEnthalpy, line.liquidEnthalpySlope);
            assertSlope(water, p, s -> s.vapourEnthalpy, line.vapourEnthalpySlope);
            assertSlope(water, p, s -> s.liquidDensity, line.liquidDensitySlope);
            assertSlope(water, p, s -> s.vapourDensity, line.vapourDensitySlope);
        }
    }

    private static void assertSlope(Water water, double p, ToDoubleFunction<Saturation> value, double actual) {
        double expected = slope(x -> value.applyAsDouble(saturation(water, x)), p, 1e-5 * p);
        double rounding = 1e-8 * value.applyAsDouble(saturation(water, p)) / p;
        assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + rounding));
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void statesMeetTheSaturationLinesFromBothSides(WaterProperties properties) {
        Water water = properties.create();
        for (int i = 0; i < 2000; i++) {
            double p = pressure(random, 620, 22e6);
            Saturation line = saturation(water, p);
            assertMeets(water, p, line.liquidEnthalpy, line.temperature, line.liquidDensity);
            assertMeets(water, p, line.vapourEnthalpy, line.temperature, line.vapourDensity);
            assertThat(state(water, p, line.liquidEnthalpy).quality).isZero();
            assertThat(state(water, p, line.vapourEnthalpy).quality).isOne();
        }
    }

    private static void assertMeets(Water water, double p, double line, double temperature, double density) {
        for (double h : new double[] {Math.nextDown(line), line, Math.nextUp(line)}) {
            assertThat(state(water, p, h).temperature).isCloseTo(temperature, within(1e-10));
            assertThat(state(water, p, h).density).isCloseTo(density, withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void enthalpyGivesItsTemperatureBack(WaterProperties properties) {
        Water water = properties.create();
        for (int i = 0; i < 1000; i++) {
            double p = pressure(random, 620, 16.5e6);
            Saturation line = saturation(water, p);
            double boiling = line.temperature;
            for (double t : new double[] {273.15, random.nextDouble(273.2, 1073), boiling, boiling + 1e-8, 1073.15}) {
                double h = water.enthalpy(p, t);
                assertThat(state(water, p, h).temperature).isCloseTo(t, within(1e-9));
                assertThat(h <= line.liquidEnthalpy).isEqualTo(t <= boiling);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void entropyObeysGibbsAndInverts(WaterProperties properties) {
        Water water = properties.create();
        for (int i = 0; i < 2000; i++) {
            double p = pressure(random, 10, 100e6);
            double h = random.nextDouble(water.enthalpy(p, 274), water.enthalpy(p, 1070));
            assertThat(water.enthalpyAtEntropy(p, water.entropy(p, h))).isCloseTo(h, within(1e-6));
            // In the dome IF97 itself is consistent only to about this.
            assertThat(1 / slope(x -> water.entropy(p, x), h, 1))
                    .isCloseTo(state(water, p, h).temperature, withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void transportInTheDomeIsThatOfTheNearerPhase(WaterProperties properties) {
        Water water = properties.create();
        SaturatedTransport phases = new SaturatedTransport();
        for (double p : new double[] {700, 1e3, 1e5, 6e6, 16e6, 21e6}) {
            Saturation line = saturation(water, p);
            water.saturatedTransport(p, phases);
            for (double x : new double[] {-1e-12, 0, 0.49, 0.51, 1, 1 + 1e-12}) {
                Transport found = transport(water, p, (1 - x) * line.liquidEnthalpy + x * line.vapourEnthalpy);
                Transport nearer = x < 0.5 ? phases.liquid : phases.vapour;
                assertThat(found.viscosity).isCloseTo(nearer.viscosity, withinPercentage(1e-6));
                assertThat(found.conductivity).isCloseTo(nearer.conductivity, withinPercentage(1e-6));
                assertThat(found.heatCapacity).isCloseTo(nearer.heatCapacity, withinPercentage(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1e5, -1000, pressure 100000 Pa and enthalpy -1000 J/kg is out of range: water would freeze",
        "15e6, 14000, would freeze",
        "100, 2.4e6, would freeze",
        "1e5, -Infinity, would freeze",
        "50e6, -1e300, would freeze",
        "16e6, 7.4e6, above 2273.15 K",
        "51e6, 4.1e6, above 1073.15 K",
        "1e5, 1e300, above 2273.15 K",
        "1e5, Infinity, above 2273.15 K",
        "0, 3e6, from 0.001 Pa to 100 MPa",
        "-1e5, 3e6, pressure -100000 Pa",
        "1.01e8, 3e6, from 0.001 Pa to 100 MPa",
        "Infinity, 3e6, from 0.001 Pa to 100 MPa",
        "NaN, 3e6, not a number",
        "1e5, NaN, not a number"
    })
    void refusesAStateWithItsReason(double p, double h, String reason) {
        for (WaterProperties properties : WaterProperties.values()) {
            Water water = properties.create();
            assertRefused(() -> state(water, p, h), reason);
            assertRefused(() -> transport(water, p, h), reason);
            assertRefused(() -> water.entropy(p, h), reason);
            assertThat(state(water, 3e6, 115331.273).temperature).isCloseTo(300, within(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void refusesOtherInputsOutOfRange(WaterProperties properties) {
        Water water = properties.create();
        for (double p : new double[] {611, Water.CRITICAL_PRESSURE, -1, Double.NaN}) {
            assertRefused(() -> saturation(water, p), "coexist only");
            assertRefused(() -> water.saturatedTransport(p, new SaturatedTransport()), "coexist only");
        }
        assertRefused(() -> water.enthalpy(1e5, 273), "temperature 273 K is out of range: water would freeze");
        assertRefused(() -> water.enthalpy(1e5, 2274), "above 2273.15 K");
        assertRefused(() -> water.enthalpy(51e6, 1074), "above 1073.15 K");
        assertRefused(() -> water.enthalpy(1e5, Double.NaN), "not a number");
        assertRefused(
                () -> water.enthalpyAtEntropy(1e5, -10), "entropy -10 J/(kg K) is out of range: water would freeze");
        assertRefused(() -> water.enthalpyAtEntropy(1e5, 2e4), "above 2273.15 K");
        for (double p = 1e3; p <= 16e6; p *= 1.3) {
            double at = p;
            for (double h : new double[] {water.enthalpy(p, 273.15) - 0.01, water.enthalpy(p, 2273.15) + 0.01}) {
                assertRefused(() -> state(water, at, h), "out of range");
                assertRefused(() -> transport(water, at, h), "out of range");
            }
        }
    }

    private static void assertRefused(Runnable call, String reason) {
        assertThatThrownBy(call::run).isInstanceOf(OutOfRangeException.class).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @EnumSource(WaterProperties.class)
    void allocatesNothing(WaterProperties properties) {
        Water water = properties.create();
        WaterState found = new WaterState();
        Saturation line = new Saturation();
        SaturatedTransport phases = new SaturatedTransport();
        MeanDensity density = new MeanDensity(water);
        MeanVoidFraction voidFraction = new MeanVoidFraction();
        double[] pressures = {700, 2e3, 1e5, 6e6, 16e6, 20e6, 22e6, 30e6};
        Runnable sweep = () -> {
            for (double p : pressures) {
                for (double h = 1e5; h < 4e6; h += 2e5) {
                    water.state(p, h, found);
                    water.saturation(Math.min(p, 22e6), line);
                    water.transport(p, h, phases.liquid);
                    water.saturatedTransport(Math.min(p, 22e6), phases);
                    water.enthalpy(p, found.temperature);
                    water.enthalpyAtEntropy(p, water.entropy(p, h));
                    density.evaluate(p, 1e6, h);
                    voidFraction.evaluate(line, 1e6, h);
                }
            }
        };
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The least of a few sweeps, because loading and compiling classes allocates.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 5; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            sweep.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
