package org.heliofmu.components.combined;

import static org.heliofmu.components.combined.PhuMy.HE1;
import static org.heliofmu.components.combined.PhuMy.HE2;
import static org.heliofmu.components.combined.PhuMy.HE3;
import static org.heliofmu.components.combined.PhuMy.HE4;
import static org.heliofmu.components.combined.PhuMy.HIGH;
import static org.heliofmu.components.combined.PhuMy.HS1;
import static org.heliofmu.components.combined.PhuMy.HS2;
import static org.heliofmu.components.combined.PhuMy.HS3;
import static org.heliofmu.components.combined.PhuMy.IE;
import static org.heliofmu.components.combined.PhuMy.INTERMEDIATE;
import static org.heliofmu.components.combined.PhuMy.IS1;
import static org.heliofmu.components.combined.PhuMy.IS2;
import static org.heliofmu.components.combined.PhuMy.IS3;
import static org.heliofmu.components.combined.PhuMy.LE;
import static org.heliofmu.components.combined.PhuMy.LOW;
import static org.heliofmu.components.combined.PhuMy.LS;
import static org.heliofmu.components.combined.PhuMy.REHEAT_FLOW;
import static org.heliofmu.components.combined.PhuMy.TRAINS;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.exchanger.GasBank;
import org.heliofmu.components.exchanger.Side;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.network.Subsystem;

/** The heat-recovery boilers of Phu My, as one: three pressures and a reheater, in sixteen banks of finned tubes. */
final class RecoveryBoiler extends Subsystem {
    /** Pa: what an economiser's water has over its drum. The last one has a feed valve behind it. */
    private static final double FEED_DROP = 3e5;

    private static final double CONDENSATE_DROP = 8e5;

    final DrumStage high;
    final DrumStage intermediate;
    final DrumStage low;

    /** Outlets of the steam, and the ways of the reheated steam and of the gas. */
    final Volume liveSteam;

    final Volume intermediateSteam;
    final Volume lowSteam;
    final Volume reheater;
    final Volume gas;

    private final Water water;
    private final List<Bank> banks = new ArrayList<>();

    /** Its condensate pump draws from the condenser, and its safety valves blow into it. */
    RecoveryBoiler(Water water, Volume condenser) {
        this.water = water;
        high = add("hp", new DrumStage(water, HIGH, condenser));
        intermediate = add("ip", new DrumStage(water, INTERMEDIATE, condenser));
        low = add("lp", new DrumStage(water, LOW, condenser));
        GasBank he1 = economiser("hpEconomiser[1]", HE1, HIGH, FEED_DROP);
        GasBank he2 = economiser("hpEconomiser[2]", HE2, HIGH, FEED_DROP);
        GasBank he3 = economiser("hpEconomiser[3]", HE3, HIGH, FEED_DROP);
        GasBank he4 = economiser("hpEconomiser[4]", HE4, HIGH, FEED_DROP);
        GasBank hs1 = superheater("hpSuperheater[1]", HS1, HIGH);
        GasBank hs2 = superheater("hpSuperheater[2]", HS2, HIGH);
        GasBank hs3 = superheater("hpSuperheater[3]", HS3, HIGH);
        GasBank ie = economiser("ipEconomiser", IE, INTERMEDIATE, FEED_DROP);
        GasBank is1 = superheater("ipSuperheater", IS1, INTERMEDIATE);
        GasBank is2 = bank("reheater[1]", IS2, INTERMEDIATE, REHEAT_FLOW, 0);
        GasBank is3 = bank("reheater[2]", IS3, INTERMEDIATE, REHEAT_FLOW, 0);
        GasBank le = economiser("lpEconomiser", LE, LOW, CONDENSATE_DROP);
        GasBank ls = superheater("lpSuperheater", LS, LOW);

        line(new FlueGas())
                .from(hs3)
                .via(is3, hs2, is2, hs1, high.evaporator, he4, is1, he3, ls)
                .via(intermediate.evaporator, he2, ie, he1, low.evaporator)
                .to(le);
        line(water).from(condenser).via(low.feedPump, le.tubes()).to(low.drum.liquid());
        line(water).from(low.drum.steam()).via(low.steamLine).to(ls.tubes());
        line(water)
                .from(low.drum.liquid())
                .via(intermediate.feedPump, ie.tubes())
                .to(intermediate.drum.liquid());
        line(water).from(intermediate.drum.steam()).via(intermediate.steamLine).to(is1.tubes());
        line(water)
                .from(low.drum.liquid())
                .via(high.feedPump, he1.tubes(), he2.tubes(), he3.tubes(), he4.tubes())
                .to(high.drum.liquid());
        line(water)
                .from(high.drum.steam())
                .via(high.steamLine, hs1.tubes(), hs2.tubes())
                .to(hs3.tubes());
        line(water).from(is2.tubes()).to(is3.tubes());

        high.steamLine.opening().follow(() -> 1);
        intermediate.steamLine.opening().follow(() -> 1);
        liveSteam = hs3.tubes();
        intermediateSteam = is1.tubes();
        lowSteam = ls.tubes();
        reheater = Volume.between(is2.tubes().inlet(), is3.tubes().outlet());
        gas = Volume.between(hs3.inlet(), le.outlet());
        include(new WaterWatch(
                this::coldest,
                () -> Math.max(hs3.tubes().outletTemperature(), is3.tubes().outletTemperature())));
    }

    private GasBank economiser(String name, PhuMy.Bank data, PhuMy.Stage stage, double excessPressure) {
        return bank(name, data, stage, stage.pump().flow(), excessPressure);
    }

    private GasBank superheater(String name, PhuMy.Bank data, PhuMy.Stage stage) {
        return bank(name, data, stage, TRAINS * stage.steamFlow(), 0);
    }

    private GasBank bank(String name, PhuMy.Bank data, PhuMy.Stage stage, double flow, double excessPressure) {
        var fluid = new WaterState();
        double enthalpy = water.enthalpy(stage.pressure(), data.outlet() + ZERO_CELSIUS);
        water.state(stage.pressure(), enthalpy, fluid);
        var side = new ThroughSideData()
                .holdup(TRAINS * data.tubes().volume() * fluid.density)
                .flow(flow)
                .excessPressure(excessPressure)
                .outletEnthalpy(enthalpy);
        GasBank bank = add(name, new GasBank(water, data.ofAllTrains(), side));
        banks.add(new Bank(bank, stage, fluid.quality > 1));
        return bank;
    }

    private double coldest() {
        double coldest = Double.MAX_VALUE;
        for (int i = 0; i < banks.size(); i++) {
            Side tubes = banks.get(i).part.tubes();
            coldest = Math.min(coldest, Math.min(tubes.inletTemperature(), tubes.outletTemperature()));
        }
        return coldest;
    }

    /** In {@code guess()}: each drum rests at a share of its design pressure, and its banks at its boiling point. */
    void standBy(double share) {
        var line = new Saturation();
        high.standBy(share * HIGH.pressure());
        intermediate.standBy(share * INTERMEDIATE.pressure());
        low.standBy(share * LOW.pressure());
        for (Bank bank : banks) {
            double pressure = share * bank.stage.pressure();
            water.saturation(pressure, line);
            bank.part.startFrom(pressure, bank.holdsSteam ? line.vapourEnthalpy : line.liquidEnthalpy);
        }
    }

    private record Bank(GasBank part, PhuMy.Stage stage, boolean holdsSteam) {}
}
