package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DissLoopTest {
    private static final Dependencies DEPENDENCIES = Dependencies.probe(new Assembly(new DissLoop(Settings.NONE)));

    private final Simulation loop = new Simulation(new Assembly(new DissLoop(Settings.NONE)), DEPENDENCIES);

    @Test
    void startsAtRestWithSuperheatedSteam() {
        loop.start();
        double temperature = loop.get("outletTemperature");
        assertThat(temperature).isGreaterThan(548.74 + 40);
        assertThat(loop.get("outletFlow")).isCloseTo(0.82, within(1e-6));
        assertThat(loop.get("absorbedPower") - loop.get("heatLoss"))
                .isCloseTo(0.82 * (loop.get("outletEnthalpy") - 1.085e6), withinPercentage(1e-4));
        loop.advanceTo(3600);
        assertThat(loop.get("outletTemperature")).isCloseTo(temperature, within(1e-4));
    }

    @Test
    void staysWithinThePlantsLimitsInTheStrongestSun() {
        loop.set("dni", 1050);
        assertThat(loop.get("outletTemperature")).isLessThan(673);
        assertThat(loop.get("outletFlow")).isLessThan(1);
    }

    @Test
    void absorbsOnTheMirrorsAreaWithTheCosineOnce() {
        loop.set("incidenceAngle", Math.PI / 6);
        loop.set("focus", 0.5);
        double meanEfficiency = 0.626507; // Of the eleven published values, by area.
        assertThat(loop.get("absorbedPower"))
                .isCloseTo(950 * 2760.2 * meanEfficiency * Math.sqrt(0.75) * 0.941 * 0.5, withinPercentage(0.01));
    }

    @Test
    void frictionIsDarcysLaw() {
        double density = loop.get("collector[11].density[3]") / 2 + loop.get("collector[11].density[4]") / 2;
        double massFlux = 0.82 / (Math.PI / 4 * 0.05 * 0.05);
        assertThat(loop.get("collector[11].pressure[3]") - loop.get("collector[11].pressure[4]"))
                .isCloseTo(0.02284 * 10 / 0.05 * massFlux * massFlux / (2 * density), withinPercentage(0.05));
    }

    @Test
    void tablesGiveWhatIf97Gives() {
        Simulation exact =
                new Simulation(new Assembly(new DissLoop(Settings.NONE.with("water", "if97"))), DEPENDENCIES);
        assertThat(loop.get("outletTemperature")).isCloseTo(exact.get("outletTemperature"), within(0.01));
        assertThat(loop.get("storedMass")).isCloseTo(exact.get("storedMass"), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 950", "0, 0.04, 950", "0, 0.04, 0", "0, 0, 0", "-0.02, 0.04, 300", "3, 1, 0", "0.1, 0, 1100"})
    void findsItsOwnStart(double feed, double injection, double dni) {
        loop.set("inletFlow", feed);
        loop.set("injectionFlow", injection);
        loop.set("dni", dni);
        assertThat(loop.get("outletFlow")).isCloseTo(feed + injection, within(1e-4));
    }

    /** Chattering would take millions of evaluations. Refilling after reverse flow is chaotic, and takes up to 30,000. */
    @ParameterizedTest
    @CsvSource({
        "dni, 0",
        "inletFlow, 0",
        "inletFlow, -0.2",
        "inletEnthalpy, 1e5",
        "outletPressure, 1e6",
        "outletPressure, 12e6",
        "injectionFlow, 1"
    })
    void conservesMassAndEnergyThroughAnUpsetAndRecovers(String input, double value) {
        loop.start();
        Balances balances = new Balances(loop);
        double normal = loop.get(input);
        double temperature = loop.get("outletTemperature");
        loop.set(input, value);
        loop.advanceTo(1800);
        loop.set(input, normal);
        loop.advanceTo(7200);
        loop.advanceTo(10_800);
        assertThat(balances.massError()).isLessThan(1e-5);
        assertThat(balances.energyError()).isLessThan(1e-5);
        assertThat(loop.get("outletTemperature")).isCloseTo(temperature, within(0.01));
        assertThat(loop.work().evaluations()).isLessThan(60_000);
    }

    @Test
    void drawsSteamBackWhenItCoolsWithNoFeed() {
        loop.start();
        loop.set("inletFlow", 0);
        loop.set("injectionFlow", 0);
        loop.set("dni", 0);
        loop.advanceTo(1800);
        assertThat(loop.get("outletFlow")).isNegative();
    }

    @Test
    void refusesAWallOfNoThickness() {
        loop.set("tube.innerDiameter", 0.08);
        assertThatThrownBy(loop::start).hasMessageContaining("outerDiameter, 0.07 m");
    }
}
