package org.heliofmu.components.condenser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Signal;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

class CondensersTest {
    private final Water water = WaterProperties.TABLES.create();

    private EquilibriumVessel shell() {
        return new EquilibriumVessel(water, new EquilibriumVessel.Size(20, 1, 1e5), 2e4, 0.3);
    }

    private static void connect(Rig rig, Condenser condenser) {
        rig.feed("steam", condenser.shell().steam(), -0.2, 1, 1e5, 3e6);
        rig.feed("drain", condenser.shell().liquid(), -1, 0.2, 1e5, 3e5);
        rig.stores(condenser::storedMass, condenser::storedEnergy);
        rig.spell(60);
    }

    @Property(tries = 8, seed = "1")
    void crossFlowConserves(@ForAll long seed) {
        Rig.check(seed, rig -> {
            Signal flow = rig.signal("coolantFlow", -50, 150);
            var it = rig.part(
                    "it",
                    new CrossFlowCondenser(
                            water,
                            shell(),
                            new CrossFlowCondenser.Bundle(400, 0.02, 0.025, 4, 80),
                            4,
                            Liquid.GLYCOL,
                            flow));
            var ends = rig.part(
                    "ends",
                    new LiquidEnds(
                            Liquid.GLYCOL,
                            flow,
                            rig.signal("supply", 255, 330),
                            it.coolantInlet(),
                            it.coolantOutlet()));
            connect(rig, it);
            rig.gains(() -> -ends.heatCarriedOff());
        });
    }

    @Property(tries = 8, seed = "2")
    void heiConserves(@ForAll long seed) {
        onceThrough(
                seed, cooling -> new HeiCondenser(water, shell(), new HeiCondenser.Rating(50, 3400, 80, 293), cooling));
    }

    @Property(tries = 8, seed = "3")
    void simpleConserves(@ForAll long seed) {
        onceThrough(seed, cooling -> new SimpleCondenser(water, shell(), 1e4, cooling, 1e3));
    }

    /** The heat that leaves the shell is what the cooling water gains, and that ends between its supply and the steam. */
    private void onceThrough(long seed, Function<CoolingWater, Condenser> maker) {
        WaterState leaving = new WaterState();
        Rig.check(seed, rig -> {
            var it = rig.part(
                    "it",
                    maker.apply(new CoolingWater(
                            rig.signal("coolantFlow", -50, 150), rig.signal("supply", 2e4, 1.5e5), () -> 5e5)));
            connect(rig, it);
            rig.gains(() -> -it.heatFlow());
            rig.always(run -> {
                double gained = Math.abs(run.get("coolantFlow")) * (run.get("it.outletEnthalpy") - run.get("supply"));
                assertThat(gained).isCloseTo(run.get("it.heatFlow"), within(1e-3));
                water.state(5e5, run.get("supply"), leaving);
                double supply = leaving.temperature;
                double steam = run.get("it.shell.temperature");
                water.state(5e5, run.get("it.outletEnthalpy"), leaving);
                assertThat(leaving.temperature).isBetween(Math.min(supply, steam) - 0.2, Math.max(supply, steam) + 0.2);
            });
        });
    }

    @Test
    void theSimpleOneLosesItsVacuumWithTooLittleWaterAndRegainsIt() {
        Simulation run = Rig.simulation(rig -> {
            var it = rig.part(
                    "it",
                    new SimpleCondenser(
                            water,
                            shell().holdLevel(),
                            1e4,
                            new CoolingWater(rig.signal("coolantFlow", 0, 200), () -> 6e4, () -> 5e5),
                            0));
            rig.part("in", new Feed(() -> 1, () -> 2.3e6, it.shell().steam()));
            rig.part("out", new Feed(() -> -1, () -> 0, it.shell().liquid()));
            rig.startSteady();
        });
        run.start();
        assertThat(run.get("it.shell.pressure")).isCloseTo(1e4, within(1.0));
        run.set("coolantFlow", 9);
        run.advanceTo(2e4);
        // 1 (2300 - h) = 9 (h - 60) kJ/kg
        assertThat(run.get("it.outletEnthalpy")).isCloseTo(284e3, within(100.0));
        run.set("coolantFlow", 100);
        run.advanceTo(3e4);
        assertThat(run.get("it.shell.pressure")).isCloseTo(1e4, within(5.0));
    }
}
