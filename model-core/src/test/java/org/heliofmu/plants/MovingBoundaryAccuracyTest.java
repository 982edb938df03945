package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moving boundaries against finite volumes, by the outlet temperature in per cent of its value in kelvin. */
class MovingBoundaryAccuracyTest {
    private static final double STEP = 50;

    /** Each takes the tube from water alone to superheated steam and back. */
    @ParameterizedTest
    @CsvSource({"4e6, 0.45, 0.8e6, 0.65e6, 19500", "10e6, 0.6, 1.1e6, 0.8e6, 12000"})
    void followsASineOfHeat(double pressure, double flow, double mean, double amplitude, double period) {
        assertFollows(pressure, flow, time -> mean + amplitude * Math.sin(2 * Math.PI * time / period), 1.5 * period);
    }

    @Test
    void followsRampsOfHeat() {
        double[] corners = {0.6e6, 1.3e6, 1.3e6, 0.2e6, 0.2e6, 1.25e6, 0.9e6, 0.9e6};
        DoubleUnaryOperator heat = time -> {
            int k = (int) (time / 4000);
            return corners[k] + (corners[k + 1] - corners[k]) * (time / 4000 - k);
        };
        assertFollows(7e6, 0.42, heat, 24_000);
    }

    private static void assertFollows(double pressure, double flow, DoubleUnaryOperator heat, double duration) {
        Settings settings = Settings.NONE
                .with("outletPressure", "" + pressure)
                .with("inletFlow", "" + flow)
                .with("emissivity", "0");
        double[] moving = temperatures(new MovingBoundaryEvaporator(settings), heat, duration);
        double[] fine = temperatures(new FiniteVolumeEvaporator(settings.with("cells", "200")), heat, duration);
        DoubleSummaryStatistics gaps = IntStream.range(0, fine.length)
                .mapToDouble(k -> 100 * Math.abs(moving[k] / fine[k] - 1))
                .summaryStatistics();
        assertThat(gaps.getAverage()).isLessThan(0.3);
        assertThat(gaps.getMax()).isLessThan(3);
    }

    private static double[] temperatures(Model model, DoubleUnaryOperator heat, double duration) {
        var tube = new Simulation(model);
        tube.set("heatInput", heat.applyAsDouble(0));
        tube.start();
        double[] temperatures = new double[(int) (duration / STEP)];
        for (int k = 0; k < temperatures.length; k++) {
            double now = heat.applyAsDouble(k * STEP);
            tube.set("heatInput", now);
            tube.setInputDerivative(tube.slot("heatInput"), 1, (heat.applyAsDouble((k + 1) * STEP) - now) / STEP);
            tube.advanceTo((k + 1) * STEP);
            temperatures[k] = tube.get("outletTemperature");
        }
        return temperatures;
    }

    /** The boundary of the water must move with saturation, or else its profile is bent and the outlet rings. */
    @Test
    void followsAStepInPressure() {
        var moving = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        var fine = new Simulation(new FiniteVolumeEvaporator(Settings.NONE.with("cells", "200")));
        double offset = moving.get("outletTemperature") - fine.get("outletTemperature");
        for (Simulation tube : List.of(moving, fine)) {
            tube.start();
            tube.set("outletPressure", 6.06e6);
        }
        for (int time = 200; time <= 2000; time += 100) {
            moving.advanceTo(time);
            fine.advanceTo(time);
            assertThat(moving.get("outletTemperature") - offset).isCloseTo(fine.get("outletTemperature"), within(1.0));
        }
    }

    /** The water approaches the coolant exponentially, which a line without the weight of its losses misses by 10 K. */
    @Test
    void theCondenserCoolsItsWaterAlongAnExponential() {
        var tube = new Simulation(new MovingBoundaryCondenser(Settings.NONE));
        double conductance = Math.PI / (1 / (2000 * 0.05) + 1 / (1500 * 0.07));
        double boiling = 548.74;
        double boilingEnthalpy = 1213.7e3;
        double outlet = tube.get("outletTemperature");
        double capacity = 0.5 * (boilingEnthalpy - tube.get("outletEnthalpy")) / (boiling - outlet);
        double expected = 400 + (boiling - 400) * Math.exp(-conductance * tube.get("subcooledLength") / capacity);
        assertThat(outlet).isCloseTo(expected, within(2.0));
    }

    @Test
    void theLoopsSuperheaterTakesDampSteamWithoutAZone() {
        var loop = new Simulation(new DissLoopMovingBoundary(Settings.NONE));
        var fine = new Simulation(new DissLoop(Settings.NONE.with("cellsPerCollector", "10")));
        loop.start();
        long before = loop.work().evaluations();
        var balances = new Balances(loop);
        loop.set("dni", 880);
        fine.set("dni", 880);
        for (int time = 10; time <= 3000; time += 10) {
            loop.advanceTo(time);
            assertThat(loop.get("superheater.twoPhase.filling")).isZero();
        }
        assertThat(loop.work().evaluations() - before).isLessThan(600);
        assertThat(loop.get("superheatedLength")).isLessThan(50).isCloseTo(fine.get("superheatedLength"), within(3.0));
        assertThat(loop.get("outletTemperature")).isCloseTo(fine.get("outletTemperature"), within(1.0));
        assertThat(balances.energyError()).isLessThan(1e-5);
    }

    /** The superheater floods and dries out again, with a change of its zones and without. */
    @ParameterizedTest
    @CsvSource({"0", "500"})
    void theLoopRecoversFromACloud(double dni) {
        var loop = new Simulation(new DissLoopMovingBoundary(Settings.NONE));
        loop.start();
        var balances = new Balances(loop);
        double temperature = loop.get("outletTemperature");
        loop.set("dni", dni);
        loop.advanceTo(1000);
        assertThat(loop.get("superheatedLength")).isZero();
        loop.set("dni", 950);
        loop.advanceTo(6000);
        assertThat(loop.get("outletTemperature")).isCloseTo(temperature, within(0.05));
        assertThat(balances.massError()).isLessThan(1e-4);
        assertThat(balances.energyError()).isLessThan(1e-4);
    }
}
