package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.heliofmu.media.water.MeanVoidFraction;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.TabulatedWater;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.model.StateVector;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;
import org.heliofmu.simulation.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stand-ins for the cases M3 to M6 of Bonilla et al. (2013), whose inputs are lost, and what the book leaves out. */
class MovingBoundaryTest {
    private static final String[] PHASES = {"SC", "TP", "SH"};

    /** The book's short tube, whose wall stores next to nothing. */
    private static Simulation evaporator() {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.set("length", 150);
        tube.set("tube.wallDensity", 1000);
        tube.set("wallHeatCapacity", 1);
        return tube;
    }

    private static Simulation condenser() {
        return new Simulation(new MovingBoundaryCondenser(Settings.NONE));
    }

    private static String zones(Simulation tube) {
        int first = (int) tube.get("inletPhase");
        int last = (int) tube.get("outletPhase");
        return PHASES[first - 1]
                + (Math.abs(last - first) == 2 ? "-TP" : "")
                + (first == last ? "" : "-" + PHASES[last - 1]);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3e6, 600, SC",
        "2.9e6, 700, SH",
        "2.7e6, 900, TP-SH",
        "1.5e6, 900, TP",
        "1.1e6, 900, SC-TP",
        "1.0e6, 7000, SC-TP-SH"
    })
    void theEvaporatorStartsInEveryConfiguration(double enthalpy, double heatPerLength, String expected) {
        Simulation tube = evaporator();
        tube.set("inletEnthalpy", enthalpy);
        tube.set("heatInput", 150 * heatPerLength);
        assertStartsAtRest(tube, expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1.0e6, 400, SC",
        "3.5e6, 600, SH",
        "3.0e6, 500, SH-TP",
        "2.5e6, 520, TP",
        "2.0e6, 400, TP-SC",
        "3.05e6, 400, SH-TP-SC"
    })
    void theCondenserStartsInEveryConfiguration(double enthalpy, double coolant, String expected) {
        Simulation tube = condenser();
        tube.set("inletEnthalpy", enthalpy);
        tube.set("coolantTemperature", coolant);
        assertStartsAtRest(tube, expected);
    }

    private static void assertStartsAtRest(Simulation tube, String expected) {
        tube.start();
        double enthalpy = tube.get("outletEnthalpy");
        tube.advanceTo(1000);
        assertThat(zones(tube)).isEqualTo(expected);
        assertThat(tube.get("outletEnthalpy")).isCloseTo(enthalpy, withinPercentage(0.001));
        assertThat(tube.get("outletFlow")).isCloseTo(0.5, within(1e-5));
    }

    @Test
    void theEvaporatorSwitchesAThousandTimes() {
        // Heat that brings the outlet to a wandering enthalpy, and never beyond the range of water.
        DoubleBinaryOperator heat = (wave, enthalpy) -> 0.5 * Math.max(2.1e6 + 1.2e6 * wave - enthalpy, 0.15e6);
        assertSwitches(evaporator(), "heatInput", heat, 0.6e6, 2.95e6, "SC", "SC-TP", "SC-TP-SH", "TP-SH", "SH", "TP");
    }

    @Test
    void theCondenserSwitchesAThousandTimes() {
        assertSwitches(
                condenser(),
                "coolantTemperature",
                (wave, enthalpy) -> 500 + 110 * wave,
                0.9e6,
                3.3e6,
                "SC",
                "TP-SC",
                "SH-TP-SC",
                "SH-TP",
                "SH",
                "TP");
    }

    /** The first five configurations form a chain, and the last is joined to the second and the fourth. */
    private static void assertSwitches(
            Simulation tube, String drive, DoubleBinaryOperator law, double lowest, double highest, String... all) {
        tube.start();
        var balances = new Balances(tube);
        Set<String> passages = new HashSet<>();
        String present = zones(tube);
        int switches = 0;
        for (double time = 0; switches < 1000 && time < 4e6; time += 10) {
            double enthalpy = lowest + (highest - lowest) * (1 + Math.sin(time / 1913)) / 2;
            tube.set("inletEnthalpy", enthalpy);
            tube.set(drive, law.applyAsDouble(Math.sin(time / 1109), enthalpy));
            tube.advanceTo(time + 10);
            if (!zones(tube).equals(present)) {
                passages.add(present + " " + zones(tube));
                present = zones(tube);
                switches++;
            }
        }
        assertThat(switches).isEqualTo(1000);
        for (int[] pair : new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {1, 5}, {3, 5}}) {
            assertThat(passages).contains(all[pair[0]] + " " + all[pair[1]], all[pair[1]] + " " + all[pair[0]]);
        }
        assertThat(balances.massError()).isLessThan(1e-5);
        assertThat(balances.energyError()).isLessThan(1e-5);
    }

    @Test
    void aSwitchConservesMassAndEnergyToRounding() {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.set("inletEnthalpy", 1.5e6);
        tube.set("heatInput", 1e6);
        tube.start();
        double mass = tube.get("storedMass");
        double energy = tube.get("storedEnergy");
        tube.set("inletEnthalpy", 1e6);
        tube.advanceTo(0);
        assertThat(zones(tube)).isEqualTo("SC-TP-SH");
        assertThat(tube.get("storedMass")).isCloseTo(mass, withinPercentage(1e-11));
        assertThat(tube.get("storedEnergy")).isCloseTo(energy, withinPercentage(1e-11));
    }

    @Test
    void hasTheMeanVoidFractionOfALinearProfileAtRest() {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.set("heatInput", 0.9e6);
        var line = new Saturation();
        new TabulatedWater().saturation(tube.get("pressure"), line);
        var expected = new MeanVoidFraction();
        expected.evaluate(line, line.liquidEnthalpy, tube.get("outletEnthalpy"));
        assertThat(tube.get("meanVoidFraction")).isCloseTo(expected.value, within(1e-6));
    }

    @Test
    void losesThePressureThatFiniteVolumesLose() {
        var moving = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        var fine = new Simulation(new FiniteVolumeEvaporator(Settings.NONE.with("cells", "100")));
        assertThat(moving.get("inletPressure") - 6e6).isCloseTo(fine.get("inletPressure") - 6e6, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 300e3", "-0.2, 0", "-0.2, 300e3"})
    void conservesAtZeroAndReverseFlowAndRecovers(double flow, double heat) {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.start();
        var balances = new Balances(tube);
        double temperature = tube.get("outletTemperature");
        tube.set("inletFlow", flow);
        tube.set("heatInput", heat);
        tube.advanceTo(3600);
        assertThat(balances.massError()).isLessThan(1e-4);
        assertThat(balances.energyError()).isLessThan(1e-4);
        tube.set("inletFlow", 0.5);
        tube.advanceTo(10_000);
        tube.set("heatInput", 1.4e6);
        tube.advanceTo(30_000);
        assertThat(tube.get("outletTemperature")).isCloseTo(temperature, within(0.05));
    }

    /** Fillings that are off leave the zones too small for the tube, as a switch may. */
    @ParameterizedTest
    @CsvSource({"0.3e6, 0.2e6", "0.3e6, 0.9e6", "0.3e6, 1.4e6", "1.5e6, 0.3e6", "1.5e6, 0.9e6", "2.9e6, 0.2e6"})
    void givesTheSlopesOfWhatItStores(double enthalpy, double heat) {
        var assembly = new Assembly(new MovingBoundaryEvaporator(
                Settings.NONE.with("inletEnthalpy", "" + enthalpy).with("heatInput", "" + heat)));
        new Simulation(assembly, Dependencies.probe(assembly)).start();
        StateVector states = assembly.states();
        double[] y = new double[states.size()];
        states.values(y);
        for (int j = 0; j < y.length; j++) {
            y[j] *= states.slot(j).name().endsWith("filling") ? 0.9 : 1;
        }
        double[] amounts = stored(assembly, y, 0, 0);
        double[] slopes = new double[states.slopePattern().entries()];
        states.slopes(slopes);
        for (int j = 0; j < y.length; j++) {
            double step = 1e-6 * Math.max(Math.abs(y[j]), 1);
            double[] above = stored(assembly, y, j, step);
            double[] below = stored(assembly, y, j, -step);
            for (int i = 0; i < y.length; i++) {
                boolean listed = Arrays.binarySearch(states.slopePattern().row(i), j) >= 0;
                double change = listed ? 2 * step * slopes[states.slopePattern().find(i, j)] : 0;
                assertThat(above[i] - below[i])
                        .as("amount %d by %s", i, states.slot(j).name())
                        .isCloseTo(change, within(1e-5 * Math.abs(change) + 1e-13 * Math.abs(amounts[i])));
            }
        }
    }

    private static double[] stored(Assembly assembly, double[] y, int moved, double by) {
        double[] point = y.clone();
        point[moved] += by;
        assembly.states().load(point);
        assembly.evaluate(0);
        assembly.states().stored(point);
        return point;
    }

    /** Case M1 in steps of 500 s, each of which takes four evaluations at least. */
    @Test
    void followsASineOfHeatWithFewEvaluations() {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.set("emissivity", 0);
        tube.set("frictionFactor", 1e-6);
        tube.set("heatInput", 0.925e6);
        tube.start();
        double rate = 2 * Math.PI / 33_300;
        for (double time = 0; time < 150_000; time += 500) {
            tube.set("heatInput", 0.925e6 + 0.79e6 * Math.sin(rate * time));
            for (int order = 1; order <= 3; order++) {
                double derivative = 0.79e6 * Math.pow(rate, order) * Math.sin(rate * time + order * Math.PI / 2);
                tube.setInputDerivative(tube.slot("heatInput"), order, derivative);
            }
            tube.advanceTo(time + 500);
        }
        assertThat(tube.work().evaluations()).isLessThan(6000);
    }

    @Test
    void rollsBackAcrossASwitchBitForBit() {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.start();
        tube.set("heatInput", 0.8e6);
        Snapshot before = tube.save();
        tube.advanceTo(1000);
        double enthalpy = tube.get("outletEnthalpy");
        assertThat(zones(tube)).isEqualTo("SC-TP");
        tube.restore(before);
        assertThat(zones(tube)).isEqualTo("SC-TP-SH");
        tube.advanceTo(1000);
        assertThat(tube.get("outletEnthalpy")).isEqualTo(enthalpy);
    }
}
