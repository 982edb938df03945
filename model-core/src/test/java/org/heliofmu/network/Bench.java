package org.heliofmu.network;

import java.util.function.Consumer;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.FilmData;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.SideData;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.flow.LinePart;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.components.vessel.VolumeData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Component;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;

/** A network that a test draws, between a reservoir of water at 10 bar and one at 1 bar. */
final class Bench extends NetworkModel {
    static final Liquid OIL = Liquid.THERMINOL_VP1;
    static final ValveData VALVE = new ValveData().flow(1).drop(1e5).density(1000);

    final Water water = WaterProperties.TABLES.create();

    private Bench(Settings settings) {
        super(settings);
    }

    static Assembly assemble(Consumer<Bench> drawing) {
        Bench bench = new Bench(Settings.NONE);
        drawing.accept(bench);
        return new Assembly(bench);
    }

    static Simulation started(Consumer<Bench> drawing) {
        Simulation run = new Simulation(assemble(drawing));
        run.start();
        return run;
    }

    <C extends Component> C part(String name, C part) {
        return add(name, part);
    }

    Reservoir source() {
        return add("source", new Reservoir(water, () -> 10e5, () -> 2e5));
    }

    Reservoir sink() {
        return add("sink", new Reservoir(water, () -> 1e5, () -> 1e5));
    }

    LinearValve valve(String name) {
        return add(name, new LinearValve(VALVE));
    }

    SteamVolume volume(String name) {
        return add(name, new SteamVolume(water, new VolumeData().volume(1)));
    }

    /** With oil on its hot side. */
    Exchanger exchanger(String name, SideData cold) {
        FilmData film = new FilmData().area(5).coefficient(1000);
        return add(
                name,
                new LogMeanExchanger(
                        water,
                        ExchangerData.hot(oilSide(), film).cold(cold, film).metalHeatCapacity(1e4)));
    }

    static LiquidSideData oilSide() {
        return new LiquidSideData(OIL).volume(0.01).flow(1);
    }

    static ThroughSideData throughSide() {
        return new ThroughSideData().holdup(5).flow(1);
    }

    /** Supplies a way with 2 kg/s of oil at 400 K. */
    LiquidEnds supply(LinePart... way) {
        return circuit(OIL, () -> 2).via(way).at(400).heatSource(() -> 400);
    }
}
