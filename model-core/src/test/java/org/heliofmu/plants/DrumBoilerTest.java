package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Its responses are validation cases; here are its start, its limits and its edges. */
class DrumBoilerTest {
    private final Simulation drum = ofOrder(4);

    private static Simulation ofOrder(int order) {
        return new Simulation(new DrumBoiler(Settings.NONE.with("order", Integer.toString(order))));
    }

    @ParameterizedTest
    @CsvSource({"4, 8.5e6, 0", "4, 8.5e6, 150", "4, 1e5, 20", "4, 18e6, 100", "3, 2e6, 60", "2, 2e6, 60"})
    void restsAtTheGivenLevelAndPressureUnderAnyBalancedLoad(int order, double pressure, double flow) {
        Simulation boiler = ofOrder(order);
        boiler.set("initialPressure", pressure);
        boiler.set("initialLevel", 1);
        boiler.set("feedEnthalpy", 4e5);
        boiler.set("feedFlow", flow);
        boiler.set("steamFlow", flow);
        boiler.set("heatInput", flow * (boiler.get("steamEnthalpy") - 4e5));
        boiler.start();
        boiler.advanceTo(1000);
        assertThat(boiler.get("level")).isCloseTo(1, within(1e-3));
        assertThat(boiler.get("pressure")).isCloseTo(pressure, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "4, 83e6, 0, 50, dry boiledOff",
        "2, 500e6, 0, 0, vented boiledOff",
        "4, 83e6, 100, 50, flooded",
        "3, 0, 500, 0, flooded",
        "4, 500e6, 400, 0, vented",
        "4, 0, 100, 500, evacuated"
    })
    void warnsAtALimitConservesAndCanBeBroughtBack(int order, double heat, double feed, double steam, String warnings) {
        Simulation boiler = ofOrder(order);
        boiler.start();
        Balances balances = new Balances(boiler);
        boiler.set("heatInput", heat);
        boiler.set("feedFlow", feed);
        boiler.set("steamFlow", steam);
        boiler.set("feedEnthalpy", warnings.equals("evacuated") ? 2.5e4 : 1.08567e6);
        boiler.advanceTo(3600);
        for (String warning : warnings.split(" ", -1)) {
            assertThat(boiler.get(warning)).as(warning).isOne();
        }
        assertThat(boiler.get("waterVolume")).isBetween(0.0, 88.0);

        boiler.set("feedEnthalpy", 1.08567e6);
        for (int k = 1; k <= 600; k++) {
            double low = 1.2259 - boiler.get("level");
            double high = boiler.get("pressure") - 8.5e6;
            boiler.set("heatInput", Math.max(0, Math.min(200e6, 82.898e6 - 50 * high)));
            boiler.set("feedFlow", Math.max(0, 49.78 + 100 * low));
            boiler.set("steamFlow", 49.78);
            boiler.advanceTo(3600 + 5 * k);
        }
        assertThat(boiler.get("level")).isCloseTo(1.2259, within(1e-3));
        assertThat(boiler.get("pressure")).isCloseTo(8.5e6, withinPercentage(0.1));
        assertThat(boiler.get("outletFlow")).isCloseTo(49.78, within(1e-6));
        assertThat(balances.massError()).isLessThan(20 * 1e-6);
        assertThat(balances.energyError()).isLessThan(20 * 1e-6);
    }

    @Test
    void aDryBoilerTakesOnlyTheHeatThatBoilsItsFeed() {
        drum.start();
        drum.set("feedFlow", 49.78 / 4);
        drum.advanceTo(1e5);
        assertThat(drum.get("level")).isZero();
        assertThat(drum.get("outletFlow") + drum.get("ventFlow")).isCloseTo(49.78 / 4, withinPercentage(0.01));
        double boiling = 49.78 / 4 * (drum.get("steamEnthalpy") - drum.get("feedEnthalpy"));
        assertThat(drum.get("heatInput") - drum.get("heatLoss")).isCloseTo(boiling, withinPercentage(0.01));
    }

    @Test
    void aSafetyValveThatIsTooSmallEndsTheRun() {
        drum.set("safetyValveFlow", 0);
        drum.start();
        drum.set("steamFlow", 0);
        drum.set("heatInput", 500e6);
        assertThatThrownBy(() -> drum.advanceTo(200)).hasMessageContaining("its safety valve is too small");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-5, 1e-6, 1e-8})
    void aShutDrumPassesTheStepOfIf97At165Bar(double tolerance) {
        drum.setUp(0, tolerance);
        drum.start();
        drum.set("steamFlow", 0);
        drum.advanceTo(410);
        assertThat(drum.get("pressure")).isGreaterThan(17e6);
    }

    @Test
    void coldFeedCollapsesTheBubblesButNoFurther() {
        drum.set("initialPressure", 2e6);
        drum.start();
        drum.set("feedEnthalpy", 1e5);
        drum.set("feedFlow", 100);
        drum.set("heatInput", 120e6);
        drum.advanceTo(30);
        assertThat(drum.get("submergedSteamVolume")).isCloseTo(0, within(1e-3));
    }

    @Test
    void boilingStopsAndStartsAgain() {
        drum.start();
        drum.set("heatInput", 0);
        drum.set("steamFlow", 0);
        drum.set("feedFlow", 5);
        drum.set("feedEnthalpy", 1.8e6);
        drum.advanceTo(600);
        assertThat(drum.get("riserQuality")).isNegative();
        assertThat(drum.get("riserVoid")).isZero();
        drum.set("heatInput", 20e6);
        drum.advanceTo(900);
        assertThat(drum.get("riserVoid")).isGreaterThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "initialLevel, 2, must be below drumVolume / surfaceArea",
        "initialLevel, 0.1, would start dry",
        "metalMass, 2e5, is less than its parts"
    })
    void refusesParametersThatContradictEachOther(String parameter, double value, String cause) {
        drum.set(parameter, value);
        assertThatThrownBy(drum::start).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void survivesRandomStepsAndConserves(int order) {
        Simulation boiler = ofOrder(order);
        for (int seed = 0; seed < 10; seed++) {
            boiler.reset();
            boiler.start();
            Balances balances = new Balances(boiler);
            assertThat(RandomSteps.run(boiler, seed, 20, seed % 2 == 0 ? 300 : 3))
                    .isEmpty();
            // Each step of an input may start from an interpolated point, which is good to the tolerance.
            assertThat(balances.massError()).isLessThan(20 * 1e-6);
            assertThat(balances.energyError()).isLessThan(20 * 1e-6);
        }
    }
}
