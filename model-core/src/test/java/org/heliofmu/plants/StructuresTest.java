package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.heliofmu.correlations.DarcyFactor;
import org.heliofmu.correlations.Nusselt;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The structural choices of the tubes and of the DISS loop. */
class StructuresTest {
    private static final String LOOP = "DissLoop cellsPerCollector=2 ";

    private static Simulation model(String nameAndSettings) {
        List<String> words = List.of(nameAndSettings.split("[ =]"));
        Settings settings = Settings.NONE;
        for (int i = 1; i < words.size(); i += 2) {
            settings = settings.with(words.get(i), words.get(i + 1));
        }
        return new Simulation(Catalogue.find(words.get(0)).orElseThrow().assemble(settings));
    }

    /** Every input jumps anywhere in its range, but the feed does not reverse. */
    @ParameterizedTest
    @CsvSource({
        "operatingMode=injection, 1e-4",
        "operatingMode=recirculation, 1e-4",
        "convection=dittusBoelter boiling=chen friction=chen, 1e-4",
        "convection=petukhov boiling=shah friction=haaland twoPhaseFriction=mullerSteinhagenHeck, 1e-4",
        "convection=gnielinski boiling=gungorWinterton condensation=shah friction=colebrook, 1e-4",
        "boiling=kandlikar friction=karmanPrandtl, 1e-4",
        "phaseChange=plain, 1e-4",
        "phaseChange=heuristic, 1e-2",
        "phaseChange=meanDensities, 0.2"
    })
    void survivesRandomStepsAndConserves(String structure, double imbalance) {
        Simulation loop = model(LOOP + structure);
        loop.start();
        Balances balances = new Balances(loop);
        List<Slot> inputs = loop.assembly().slots().stream()
                .filter(slot -> slot.role() == Role.INPUT)
                .toList();
        Random random = new Random(1);
        for (int step = 1; step <= 20; step++) {
            Slot input = inputs.get(random.nextInt(inputs.size()));
            double lowest = input.name().equals("inletFlow") ? 0 : input.min();
            loop.set(input, lowest + (input.max() - lowest) * random.nextDouble());
            loop.advanceTo(100.0 * step);
        }
        assertThat(balances.massError()).isLessThan(imbalance);
        assertThat(balances.energyError()).isLessThan(imbalance);
    }

    @Test
    void aCellOfWaterFollowsTheChosenLaws() {
        Simulation pipe = model(
                "FiniteVolumeEvaporator convection=gnielinski friction=haaland heatInput=1e5 emissivity=0 inletFlow=2");
        var water = new Transport();
        WaterProperties.TABLES.create().transport(pipe.get("pressure[5]"), pipe.get("enthalpy[5]"), water);
        double flux = 2 / (Math.PI / 4 * 0.05 * 0.05);
        double reynolds = flux * 0.05 / water.viscosity;
        double nusselt = Nusselt.gnielinski(reynolds, water.viscosity * water.heatCapacity / water.conductivity);
        assertThat(pipe.get("wallTemperature[5]") - pipe.get("temperature[5]"))
                .isCloseTo(200 / (Math.PI * nusselt * water.conductivity), withinPercentage(0.01));
        assertThat(pipe.get("pressure[4]") - pipe.get("pressure[6]"))
                .isCloseTo(
                        DarcyFactor.haaland(reynolds, 6e-4) * 50 / 0.05 * flux * flux / (2 * pipe.get("density[5]")),
                        withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"friction=colebrook", "friction=colebrook twoPhaseFriction=mullerSteinhagenHeck"})
    void movingBoundariesLoseThePressureThatFiniteVolumesDo(String structure) {
        assertThat(model("MovingBoundaryEvaporator " + structure).get("inletPressure") - 6e6)
                .isCloseTo(
                        model("FiniteVolumeEvaporator cells=60 " + structure).get("inletPressure") - 6e6,
                        withinPercentage(10));
    }

    @Test
    void filmCondensationShortensTheCondensersTwoPhaseZone() {
        String poor = "MovingBoundaryCondenser heatTransfer.twoPhase=1000";
        assertThat(model(poor + " length=200 condensation=shah").get("twoPhaseLength"))
                .isLessThan(0.6 * model(poor + " length=200").get("twoPhaseLength"));
    }

    @Test
    void refusesARoughnessBeyondTheLaws() {
        assertThatThrownBy(model("FiniteVolumeEvaporator friction=chen roughness=0.004")::start)
                .hasMessageContaining("roughness, 0.004 m");
    }

    @Test
    void injectorsShareTheFeed() {
        Simulation loop = model(LOOP + "operatingMode=injection");
        assertThat(loop.get("collector[1].massFlow[1]")).isCloseTo(0.39, within(1e-5));
        assertThat(loop.get("collector[4].massFlow[1]")).isCloseTo(0.585, within(1e-5));
        assertThat(loop.get("outletFlow")).isCloseTo(0.82, within(1e-5));
    }

    @Test
    void recirculationKeepsTheEvaporatorWetAndPassesOnDrySteam() {
        Simulation loop = model(LOOP + "operatingMode=recirculation");
        assertThat(loop.get("collector[8].massFlow[2]")).isCloseTo(0.78 + 0.25, within(1e-5));
        assertThat(loop.get("collector[8].quality[2]")).isBetween(0.6, 0.8);
        assertThat(loop.get("collector[9].quality[1]")).isGreaterThan(1);
        assertThat(loop.get("outletFlow") + loop.get("drainFlow")).isCloseTo(0.82, within(1e-5));
        double level = loop.get("separator.level");
        loop.start();
        loop.advanceTo(3600);
        assertThat(loop.get("separator.level")).isBetween(0.6, 0.85).isCloseTo(level, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.78, 1, 0.25", "1200, 0.78, 0, 0", "300, 0, 0, 0"})
    void theSeparatorStartsFloodedOrDryWhereItMust(double dni, double feed, double level, double pumped) {
        Simulation loop = model(LOOP + "operatingMode=recirculation dni=" + dni + " inletFlow=" + feed);
        assertThat(loop.get("separator.level")).isCloseTo(level, within(1e-9));
        assertThat(loop.get("pumpFlow")).isCloseTo(pumped, within(1e-9));
    }
}
