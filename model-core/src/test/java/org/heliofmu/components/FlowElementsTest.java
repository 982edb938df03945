package org.heliofmu.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.loss.Bend;
import org.heliofmu.components.loss.Diaphragm;
import org.heliofmu.components.loss.InertialPipe;
import org.heliofmu.components.loss.PressureLoss;
import org.heliofmu.components.pump.CentrifugalPump;
import org.heliofmu.components.pump.Pump;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.turbine.EllipseLaw;
import org.heliofmu.components.turbine.ExtractionTurbine;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.Characteristic;
import org.heliofmu.components.valve.CheckValve;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.GoverningValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.SwitchValve;
import org.heliofmu.components.valve.ThreeWayValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.model.Signal;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Every element that carries water or steam, between boundaries of any phase. */
class FlowElementsTest {
    private static final Trim TRIM = Trim.forSteam(1, 1e5, 1e6, 5);
    private static final StageDesign STAGE = StageDesign.of(1, 3e6, 3e6, 1e4, 0.8);
    private static final CentrifugalPump.Curves CURVES = new CentrifugalPump.Curves(200, -100, -1e6, 0, 200, -12_500);

    private final Water water = WaterProperties.TABLES.create();

    private interface Maker {
        FlowElement make(Rig rig, FluidPort from, FluidPort to);
    }

    private Map<String, Maker> passive() {
        return Map.of(
                "loss", (rig, a, b) -> new PressureLoss(water, a, b, 1e6),
                "bend", (rig, a, b) -> new Bend(water, a, b, 0.05, 0.05, Math.PI / 2),
                "diaphragm", (rig, a, b) -> new Diaphragm(water, a, b, 0.05, 0.3),
                "control",
                        (rig, a, b) -> new ControlValve(
                                water, a, b, opening(rig), TRIM.with(Characteristic.equalPercentage(50))),
                "governing", (rig, a, b) -> new GoverningValve(water, a, b, opening(rig), TRIM, 5e5),
                "linear", (rig, a, b) -> new LinearValve(water, a, b, opening(rig), 1, 1e5),
                "check", (rig, a, b) -> new CheckValve(water, a, b, 1e6),
                "relief", (rig, a, b) -> new ReliefValve(water, a, b, Trim.conical(1e-4, 0.01), 1e6, 2e6),
                "switch",
                        (rig, a, b) -> {
                            Signal opening = opening(rig);
                            return new SwitchValve(water, a, b, () -> opening.value() > 0.4, 1e6);
                        });
    }

    private static Signal opening(Rig rig) {
        return rig.signal("opening", 0, 1);
    }

    private void check(long seed, Maker maker, Consumer<Simulation> invariant) {
        Rig.check(seed, rig -> {
            place(rig, maker);
            rig.always(invariant);
        });
    }

    private static void place(Rig rig, Maker maker) {
        FlowElement element = rig.part(
                "it", maker.make(rig, rig.source("a", 5e3, 3e6, 5e4, 3.4e6), rig.sink("b", 5e3, 3e6, 5e4, 3.4e6)));
        if (element instanceof Pump pump) {
            rig.gains(pump::work);
        } else if (element instanceof StodolaStage stage) {
            rig.gains(() -> -stage.work());
        }
    }

    private static double drop(Simulation run) {
        return run.get("aPressure") - run.get("bPressure");
    }

    @Property(tries = 8, seed = "1")
    void passiveElementsConserveAndPassFlowOnlyDownhill(@ForAll long seed) {
        passive()
                .forEach((name, maker) -> check(
                        seed,
                        maker,
                        run -> assertThat(run.get("it.massFlow") * drop(run))
                                .as(name)
                                .isGreaterThanOrEqualTo(0)));
    }

    @Property(tries = 8, seed = "2")
    void aPipeWithInertiaConserves(@ForAll long seed) {
        check(seed, (rig, a, b) -> new InertialPipe(water, a, b, 0.05, 10, 0.02), run -> {});
    }

    @Property(tries = 8, seed = "3")
    void aThreeWayValveConserves(@ForAll long seed) {
        Rig.check(
                seed,
                rig -> rig.part(
                        "it",
                        new ThreeWayValve(
                                water,
                                rig.source("a", 1e5, 3e5, 1e5, 3e6),
                                rig.sink("b", 1e5, 3e5, 1e5, 3e6),
                                rig.sink("c", 1e5, 3e5, 1e5, 3e6),
                                opening(rig),
                                TRIM)));
    }

    @Property(tries = 10, seed = "4")
    void pumpsConserveAndNeverGivePowerBack(@ForAll long seed) {
        Consumer<Simulation> draws = run -> assertThat(run.get("it.power")).isGreaterThanOrEqualTo(0);
        check(seed, (rig, a, b) -> new CentrifugalPump(water, a, b, opening(rig), CURVES, 0.9), draws);
        check(seed, (rig, a, b) -> new VolumetricPump(water, a, b, opening(rig), 0.01, 0.7, 0.9), draws);
    }

    @Property(tries = 10, seed = "5")
    void aStageConservesAndNeverLowersEntropy(@ForAll long seed, @ForAll EllipseLaw law) {
        check(seed, (rig, a, b) -> new StodolaStage(water, a, b, STAGE.with(1, 0.98, law), opening(rig)), run -> {
            assertThat(run.get("it.shaftPower")).isGreaterThanOrEqualTo(0);
            if (drop(run) > 0) {
                assertThat(water.entropy(run.get("bPressure"), run.get("it.outletEnthalpy")))
                        .isGreaterThanOrEqualTo(water.entropy(run.get("aPressure"), run.get("aEnthalpy")));
            }
        });
    }

    @Property(tries = 6, seed = "6")
    void aTurbineWithChambersAndABleedConserves(@ForAll long seed) {
        Rig.check(seed, rig -> {
            var turbine = rig.part(
                    "it",
                    new ExtractionTurbine(
                            water,
                            rig.source("a", 1e4, 3e6, 2.5e6, 3.4e6),
                            rig.sink("b", 1e4, 3e6, 2e6, 3e6),
                            opening(rig),
                            0.5,
                            StageDesign.of(1, 3e6, 3e6, 1e6, 0.8),
                            StageDesign.of(1, 1e6, 2.8e6, 2e5, 0.8),
                            StageDesign.of(1, 2e5, 2.6e6, 1e4, 0.8)));
            rig.vent("bleed", turbine.chamber(0).port(), 1e8, 1e5, 1e6, 2.7e6, 3e6);
            rig.stores(turbine::storedMass, turbine::storedEnergy);
            rig.gains(() -> -turbine.work());
        });
    }

    /** Water on one side and thin steam on the other is the hardest case for the passage through zero. */
    @Test
    void flowRisesWithTheDropAllTheWayThroughZero() {
        passive().forEach((name, maker) -> {
            Simulation run = between(maker, 1.5e6, 1e5, 1.5e6, 3.3e6);
            double before = Double.NEGATIVE_INFINITY;
            for (double drop = -60; drop <= 60; drop += 0.5) {
                run.set("aPressure", 1.5e6 + drop);
                assertThat(run.get("it.massFlow")).as("%s at %s Pa", name, drop).isGreaterThan(before);
                before = run.get("it.massFlow");
            }
        });
    }

    @Test
    void aShutValvePassesNeitherMassNorHeat() {
        Simulation run = between(passive().get("control"), 3e6, 3e6, 1e4, 1e5);
        run.set("opening", 0);
        run.advanceTo(1e4);
        assertThat(run.get("crossedMass")).isZero();
        assertThat(run.get("crossedEnergy")).isZero();
    }

    @Test
    void flapsStopReverseFlow() {
        List<Maker> makers = List.of(
                passive().get("check"),
                passive().get("relief"),
                (rig, a, b) -> new ControlValve(water, a, b, () -> 1, TRIM).nonReturn(),
                (rig, a, b) -> new LinearValve(water, a, b, () -> 1, 1, 1e5).nonReturn(),
                (rig, a, b) -> new CentrifugalPump(water, a, b, () -> 0, CURVES, 0.9).nonReturn());
        for (Maker maker : makers) {
            double forward = between(maker, 3e6, 1e5, 2e6, 1e5).get("it.massFlow");
            assertThat(forward).isGreaterThan(1);
            assertThat(between(maker, 2e6, 1e5, 3e6, 1e5).get("it.massFlow")).isBetween(-1e-7 * forward, 0.0);
        }
    }

    @Test
    void steamChokes() {
        Maker valve = (rig, a, b) -> new ControlValve(water, a, b, () -> 1, TRIM);
        double choked = between(valve, 1e6, 2.8e6, 3e5, 2.8e6).get("it.massFlow");
        assertThat(between(valve, 1e6, 2.8e6, 5e3, 2.8e6).get("it.massFlow")).isCloseTo(choked, withinPercentage(1e-4));
        assertThat(between(valve, 1e6, 2.8e6, 9e5, 2.8e6).get("it.massFlow")).isCloseTo(1, withinPercentage(1));
    }

    @Test
    void aReliefValveLiftsBetweenItsTwoPressures() {
        Maker valve = (rig, a, b) -> new ReliefValve(water, a, b, TRIM, 1e6, 2e6);
        assertThat(between(valve, 9.9e5, 1e5, 1e5, 1e5).get("it.opening")).isLessThan(1e-7);
        assertThat(between(valve, 1.25e6, 1e5, 1e5, 1e5).get("it.opening")).isCloseTo(0.25, within(1e-6));
        assertThat(between(valve, 2.1e6, 1e5, 1e5, 1e5).get("it.opening")).isCloseTo(1, within(1e-6));
    }

    @Test
    void partialAdmissionScalesTheFlow() {
        Simulation run = between((rig, a, b) -> new StodolaStage(water, a, b, STAGE, opening(rig)), 3e6, 3e6, 1e4, 3e6);
        assertThat(run.get("it.massFlow")).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void theFrictionOfAPortAddsInSeries() {
        for (String name : List.of("loss", "linear")) {
            Simulation run = Rig.simulation(rig -> rig.part(
                    "it",
                    passive()
                            .get(name)
                            .make(
                                    rig,
                                    rig.part("a", new Reservoir(() -> 3e5, () -> 1e5, 1e4))
                                            .port(),
                                    rig.part("b", new Reservoir(() -> 1e5, () -> 1e5))
                                            .port())));
            double flow = run.get("it.massFlow");
            // The water is 0.01 % lighter at the lower pressure.
            assertThat(between(passive().get(name), 3e5 - 1e4 * flow * flow, 1e5, 1e5, 1e5)
                            .get("it.massFlow"))
                    .isCloseTo(flow, withinPercentage(0.01));
        }
    }

    @Test
    void aVolumetricPumpIgnoresTheHead() {
        Simulation run = between(
                (rig, a, b) -> new VolumetricPump(water, a, b, () -> 0.5, 0.01, 0.8, 0.5), 1e5, 1e5, 2.1e6, 1e5);
        assertThat(run.get("it.massFlow")).isCloseTo(0.005 * 997.3, within(1e-3));
        assertThat(run.get("it.power")).isCloseTo(0.005 * 2e6 / 0.8 / 0.5, withinPercentage(0.01));
    }

    @Test
    void aPipeSpeedsUpAsARigidColumn() {
        Simulation run = between((rig, a, b) -> new InertialPipe(water, a, b, 0.2, 10, 0.012), 1.1e5, 1e5, 1e5, 1e5);
        double area = Math.PI * 0.01;
        double last = area * Math.sqrt(2 * 997.3 * 1e4 / 0.6);
        run.advanceTo(3);
        assertThat(run.get("it.flow"))
                .isCloseTo(last * Math.tanh(3 * area * 1e4 / (10 * last)), withinPercentage(0.05));
    }

    @Test
    void refusesUnsoundData() {
        assertThatThrownBy(() -> Characteristic.table(new double[] {0, 0.6, 0.5, 1}, new double[] {0, 0.2, 0.4, 1}))
                .hasMessageContaining("rise from 0 to 1");
        assertThatThrownBy(() -> between(
                        (rig, a, b) -> new StodolaStage(water, a, b, StageDesign.of(1, 1e5, 3e6, 2e5, 0.8)),
                        2e5,
                        3e6,
                        1e5,
                        3e6))
                .hasMessageContaining("nominalOutletPressure");
    }

    private static Simulation between(Maker maker, double pa, double ha, double pb, double hb) {
        Simulation run = Rig.simulation(rig -> place(rig, maker));
        run.set("aPressure", pa);
        run.set("aEnthalpy", ha);
        run.set("bPressure", pb);
        run.set("bEnthalpy", hb);
        run.start();
        return run;
    }
}
