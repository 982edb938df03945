package org.heliofmu.components.exchanger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.vessel.Cylinder;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.components.vessel.TwoPhaseCavity;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.TabulatedWater;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Signal;
import org.heliofmu.rig.Rig;

/** Every exchanger conserves mass and energy, and stays finite at rest and in reverse. */
class ExchangerPropertiesTest {
    private final Water water = new TabulatedWater();
    private final WaterStream feed = new WaterStream(water, 0.1, 3, 5e4, 4e6, 5e5, 9e5);

    private static LiquidStream oil(Rig rig) {
        return new LiquidStream(Liquid.THERMINOL_VP1, rig.signal("oilFlow", -10, 30), 0.2, 30, 600, 550);
    }

    private static void supply(Rig rig, LiquidStream oil, Side side) {
        Signal temperature = rig.signal("oilTemperature", 300, 660);
        var ends = new LiquidEnds(oil.liquid(), oil.massFlow(), temperature, side.inlet(), side.outlet());
        rig.part("ends", ends);
        rig.gains(() -> -ends.heatCarriedOff());
    }

    private static void supply(Rig rig, Side side) {
        rig.feed("in", side.inlet(), -1, 4, 2e5, 1e6);
        rig.vent("out", side.outlet(), 1e3, 3.5e6, 4.5e6, 2e5, 3e6);
    }

    private void checkWithOil(long seed, Function<LiquidStream, Exchanger> make) {
        Rig.check(seed, rig -> {
            LiquidStream oil = oil(rig);
            Exchanger exchanger = rig.part("exchanger", make.apply(oil));
            supply(rig, oil, exchanger.hot());
            supply(rig, exchanger.cold());
            rig.stores(exchanger::storedMass, exchanger::storedEnergy);
            rig.spell(100);
        });
    }

    @Property(tries = 8, seed = "1")
    void logMean(@ForAll long seed) {
        checkWithOil(
                seed,
                oil -> new LogMeanExchanger(oil, new ConstantFilm(100, 1000), feed, new ConstantFilm(100, 800), 75e3));
    }

    @Property(tries = 4, seed = "2")
    void shellAndTube(@ForAll long seed) {
        checkWithOil(
                seed,
                oil -> new ShellAndTubeExchanger(
                        4, oil, ChannelFilm.inShell(50, 0.05, 0.02), feed, new ScaledFilm(50, 1000, 5000, 400), 75e3));
    }

    @Property(tries = 5, seed = "3")
    void plates(@ForAll long seed) {
        Rig.check(seed, rig -> {
            var stream = new WaterStream(water, 0.05, 50, 2e5, 1e5, 1e5, 2e5);
            var plates =
                    rig.part("plates", new PlateExchanger(2, new PlateExchanger.Pack(21, 2, 6e-4, 15), stream, stream));
            rig.vent("hotIn", plates.hot().inlet(), 1, 1e5, 3e5, 2e5, 3.5e5);
            rig.vent("hotOut", plates.hot().outlet(), 1, 1e5, 3e5, 5e4, 3.5e5);
            rig.feed("coldIn", plates.cold().inlet(), -20, 50, 5e4, 3.5e5);
            rig.vent("coldOut", plates.cold().outlet(), 1, 2e5, 3e5, 5e4, 3.5e5);
            rig.stores(plates::storedMass, plates::storedEnergy);
        });
    }

    @Property(tries = 8, seed = "4")
    void semiIsothermalEvaporator(@ForAll long seed) {
        Rig.check(seed, rig -> {
            LiquidStream oil = oil(rig);
            var pool = rig.part("pool", new SteamVolume(water, 0.3, 4e6, 1.5e6));
            var evaporator = rig.part(
                    "evaporator",
                    new SemiIsothermalEvaporator(
                            oil, new ConstantFilm(150, 700), pool.port(), pool::temperature, 3e5, 25e4));
            supply(rig, oil, evaporator.hot());
            rig.feed("in", pool.port(), -1, 10, 2e5, 1e6);
            rig.vent("out", pool.port(), 1e3, 3.5e6, 4.5e6, 1e6, 2.8e6);
            rig.stores(pool::storedMass, () -> pool.storedEnergy() + evaporator.storedEnergy());
            rig.spell(100);
        });
    }

    @Property(tries = 10, seed = "5")
    void ntuHeater(@ForAll long seed) {
        Rig.check(seed, rig -> {
            FluidPort steam = rig.source("steam", 2e5, 2e6, 4e5, 3.1e6);
            FluidPort drain = rig.sink("drain", 1e4, 5e5, 1e5, 2e5);
            var heater = new NtuHeater(feed, new NtuHeater.Surfaces(10, 2000, 2, 1000), steam, drain);
            rig.feed("cascade", heater.cascade(), -0.1, 0.5, 4e5, 1.2e6);
            rig.part("heater", heater);
            supply(rig, heater.feed());
            rig.stores(heater.feed()::storedMass, heater.feed()::storedEnergy);
            rig.spell(100);
            rig.always(run -> assertThat(run.get("heater.steamFlow") < 0).isFalse());
        });
    }

    @Property(tries = 4, seed = "6")
    void dynamicHeater(@ForAll long seed) {
        var bundle = new DynamicHeater.Bundle(12, 8000, 1500, 0.5, 5e4);
        checkInShell(seed, shell -> new DynamicHeater(shell, 4, feed, ChannelFilm.inTubes(20, 0.016, 10, 1), bundle));
    }

    @Property(tries = 4, seed = "7")
    void tubeBank(@ForAll long seed) {
        var bank = new TubeBank(20, 10, 0.016, 0.001, 20, 4e6, 4, 0.2, 0.5);
        checkInShell(seed, shell -> new DynamicHeater(water, shell, 4, feed, bank));
    }

    private void checkInShell(long seed, Function<TwoPhaseCavity, DynamicHeater> make) {
        Rig.check(seed, rig -> {
            var shell = new TwoPhaseCavity(water, Cylinder.horizontal(0.3, 2), 1e5, () -> 300, 2e6, 0.15);
            var heater = rig.part("heater", make.apply(shell));
            rig.vent("steam", shell.steam(), 1e5, 1.5e6, 2.5e6, 2.7e6, 3e6);
            rig.vent("drain", shell.liquid(), 1e6, 1e6, 2.4e6, 5e5, 8e5);
            supply(rig, heater.feed());
            rig.gains(() -> -shell.heatLoss());
            rig.stores(heater::storedMass, heater::storedEnergy);
            rig.spell(100);
        });
    }
}
