package org.heliofmu.components.vessel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.TabulatedWater;
import org.heliofmu.media.water.Water;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Every vessel and junction conserves mass and energy, and stays finite at rest and in reverse. */
class VesselPropertiesTest {
    private final Water water = new TabulatedWater();

    @Property(tries = 10, seed = "1")
    void steamVolume(@ForAll long seed) {
        Rig.check(seed, rig -> {
            var volume = rig.part("volume", new SteamVolume(water, 0.5, 2e6, 2.9e6));
            rig.feed("in", volume.port(), -1, 2, 4e5, 3.2e6);
            rig.vent("out", volume.port(), 1e4, 1e6, 3e6, 4e5, 3.2e6);
            rig.stores(volume::storedMass, volume::storedEnergy);
        });
    }

    /** Small enough to run dry and over. */
    @Property(tries = 10, seed = "2")
    void equilibriumVessel(@ForAll long seed) {
        Rig.check(seed, rig -> {
            var drum =
                    rig.part("drum", new EquilibriumVessel(water, new EquilibriumVessel.Size(0.2, 1, 1e4), 2e6, 0.5));
            rig.feed("in", drum.liquid(), -1, 3, 4e5, 1.5e6);
            rig.vent("top", drum.steam(), 1e5, 1e6, 3e6, 2.7e6, 3.2e6);
            rig.vent("bottom", drum.liquid(), 1e5, 1e6, 3e6, 4e5, 9e5);
            rig.stores(drum::storedMass, drum::storedEnergy);
            rig.spell(200);
        });
    }

    @Property(tries = 10, seed = "3")
    void twoPhaseCavity(@ForAll long seed, @ForAll boolean lying) {
        Rig.check(seed, rig -> {
            Cylinder shape = lying ? Cylinder.horizontal(0.25, 1) : Cylinder.vertical(0.25, 1);
            var drum = rig.part("drum", new TwoPhaseCavity(water, shape, 1e4, () -> 300, 2e6, 0.25));
            rig.feed("in", drum.mixture(), -1, 3, 4e5, 3e6);
            rig.vent("top", drum.steam(), 1e5, 1e6, 3e6, 2.7e6, 3.2e6);
            rig.vent("bottom", drum.liquid(), 1e5, 1e6, 3e6, 4e5, 9e5);
            rig.gains(() -> -drum.heatLoss());
            rig.stores(drum::storedMass, drum::storedEnergy);
            rig.spell(200);
        });
    }

    @Property(tries = 10, seed = "4")
    void tank(@ForAll long seed) {
        Rig.check(seed, rig -> {
            var tank = rig.part("tank", new Tank(water, 0.2, 2, 1, 1e5));
            rig.part("side", new TankNozzle(tank, 1, 0.05, rig.source("supply", 0.8e5, 1.4e5, 5e4, 3e5)));
            rig.vent("bottom", tank.bottom(), 100, 0.5e5, 1.5e5, 5e4, 3e5);
            rig.gains(() -> -tank.spill(), () -> -tank.spill() * tank.bottom().enthalpy());
            rig.stores(tank::storedMass, tank::storedEnergy);
            rig.spell(100);
            rig.always(run -> assertThat(run.get("tank.level")).isBetween(-1e-3, 2.05));
        });
    }

    @Property(tries = 20, seed = "5")
    void steamDryer(@ForAll long seed) {
        Rig.check(seed, rig -> {
            FluidPort from = rig.source("in", 7e6, 8e6, 1e6, 3e6);
            FluidPort steam = rig.sink("steam", 7e6, 8e6, 2.7e6, 3e6);
            FluidPort drain = rig.sink("drain", 5e6, 9e6, 1e6, 1.2e6);
            rig.part("dryer", new SteamDryer(water, new SteamDryer.Design(0.9, 4, 1e5), from, steam, drain));
            rig.always(run -> assertThat(run.get("dryer.drainFlow") < 0).isFalse());
        });
    }

    @Property(tries = 20, seed = "6")
    void mixerAndSplitter(@ForAll long seed) {
        Rig.check(seed, rig -> {
            FluidPort a = rig.source("a", 1e5, 2e5, 1e5, 3e6);
            FluidPort b = rig.source("b", 1e5, 2e5, 1e5, 3e6);
            var branch = new Branch(rig.source("c", 1e5, 2e5, 1e5, 3e6), rig.signal("share", 0, 1.5));
            rig.part("mixer", new Mixer(rig.signal("mixed", -5, 10), a, b, branch));
            rig.part("splitter", new Splitter(rig.signal("split", -5, 10), b, a, branch));
        });
    }

    @Test
    void aCavityThatRunsDryGivesSteamBelowAndOneThatRunsOverGivesWaterAbove() {
        var drum = new TwoPhaseCavity(water, Cylinder.horizontal(0.25, 1), 1e4, () -> 300, 2e6, 0.25);
        Simulation run = Rig.simulation(rig -> {
            rig.part("drum", drum);
            rig.vent("top", drum.steam(), 1e5, 1e6, 3e6, 2.9e6, 3.1e6);
            rig.vent("bottom", drum.liquid(), 1e5, 1e6, 3e6, 4e5, 6e5);
        });
        run.start();
        run.set("bottomPressure", 1e6);
        run.advanceTo(1000);
        assertThat(run.get("drum.level")).isLessThan(0.03);
        assertThat(drum.liquid().enthalpy()).isCloseTo(3e6, withinPercentage(1));
        run.set("bottomPressure", 3e6);
        run.advanceTo(2000);
        assertThat(run.get("drum.level")).isGreaterThan(0.47);
        assertThat(drum.steam().enthalpy()).isCloseTo(5e5, withinPercentage(1));
    }

    @Test
    void aTankSaysThatItIsDryIfFlowIsForcedOutOfIt() {
        Simulation run = Rig.simulation(rig ->
                rig.feed("out", rig.part("tank", new Tank(water, 1, 2, 1, 1e5)).bottom(), -20, 0, 1e5, 1e5));
        run.start();
        assertThatThrownBy(() -> run.advanceTo(200)).hasMessageContaining("the tank has run dry");
    }
}
