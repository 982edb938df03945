package org.heliofmu.plants.coal;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.coal.CoalData.AIR_HEATER;
import static org.heliofmu.plants.coal.CoalData.AIR_OXYGEN;
import static org.heliofmu.plants.coal.CoalData.AIR_WATER;
import static org.heliofmu.plants.coal.CoalData.COAL;
import static org.heliofmu.plants.coal.CoalData.COOL_REHEATER;
import static org.heliofmu.plants.coal.CoalData.COOL_SUPERHEATER;
import static org.heliofmu.plants.coal.CoalData.ECONOMISER;
import static org.heliofmu.plants.coal.CoalData.FURNACE;
import static org.heliofmu.plants.coal.CoalData.GAS_FLOW;
import static org.heliofmu.plants.coal.CoalData.HOT_REHEATER;
import static org.heliofmu.plants.coal.CoalData.HOT_SUPERHEATER;
import static org.heliofmu.plants.coal.CoalData.LIVE_STEAM;
import static org.heliofmu.plants.coal.CoalData.RISERS;
import static org.heliofmu.plants.coal.CoalData.SEPARATOR;
import static org.heliofmu.plants.coal.CoalData.SPRAY_VALVE;
import static org.heliofmu.plants.coal.CoalData.STEAM_FLOW;
import static org.heliofmu.plants.coal.CoalData.STEAM_LINE;
import static org.heliofmu.plants.coal.CoalData.UPPER_SHARE;
import static org.heliofmu.plants.coal.CoalData.UPPER_WALL;
import static org.heliofmu.plants.coal.CoalData.WALL_FRICTION;
import static org.heliofmu.plants.coal.CoalData.WALL_TUBES;

import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.combustion.FuelBooks;
import org.heliofmu.components.combustion.Furnace;
import org.heliofmu.components.combustion.WaterWall;
import org.heliofmu.components.exchanger.AirHeater;
import org.heliofmu.components.exchanger.BankData;
import org.heliofmu.components.exchanger.GasBank;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.components.gas.GasMixer;
import org.heliofmu.components.gas.GasSplitter;
import org.heliofmu.components.gas.Intake;
import org.heliofmu.components.gas.Stack;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.SpillValve;
import org.heliofmu.components.valve.SteamTrap;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.Medium;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Signal;
import org.heliofmu.network.Subsystem;

/**
 * The once-through boiler with its fire. Water stores mass in the furnace's wall, the separator and the header, and passes
 * straight through the banks. Water that reaches the separator is drained to the condenser.
 */
@Internal
public final class CoalBoiler extends Subsystem {
    /** What the economiser's water has over that of the wall, Pa. */
    private static final double INLET_DROP = 16e5;

    /** A resting boiler's, Pa. */
    static final double STANDBY_PRESSURE = 30e5;

    final SteamVolume separator;
    final SteamVolume liveSteam;
    final WaterWall wall;
    final Actuator coalFlow;
    final Actuator airFlow = Actuator.required(this, "air flow");
    final Actuator spray;

    /** The economiser's inlet, and the way of the reheated steam. */
    final Volume feed;

    final Volume reheater;

    private final Water water;
    private final Furnace furnace;
    private final AirHeater airHeater;
    private final GasBank economiser;
    private final List<GasBank> steamBanks;

    /** Takes water that may freeze or glow. */
    public CoalBoiler(Water water, Volume condenser) {
        this.water = water;
        Signal preheated = parameter("airTemperature", KELVIN, 305.15, "Temperature of the air behind its preheater")
                .range(278.15, 353.15)
                .tunable();
        var intake = add("intake", new Intake(airFlow, preheated, new FlueGas().compose(AIR_OXYGEN, AIR_WATER, 0, 0)));
        airHeater = add("airHeater", new AirHeater(AIR_HEATER));
        wall = add(
                "wall",
                new WaterWall(
                        water,
                        WALL_TUBES,
                        FURNACE.areas().size(),
                        WALL_FRICTION,
                        301e5,
                        1479.7e3,
                        SEPARATOR.enthalpy()));
        furnace = add("furnace", new Furnace(COAL, FURNACE, wall));
        var splitter = add("splitter", new GasSplitter(() -> UPPER_SHARE));
        var upperWall = bank("upperWall", UPPER_WALL, 0);
        var coolSuperheater = bank("superheater[1]", COOL_SUPERHEATER, 0);
        var hotSuperheater = bank("superheater[2]", HOT_SUPERHEATER, 0);
        var coolReheater = bank("reheater[1]", COOL_REHEATER, 0);
        var hotReheater = bank("reheater[2]", HOT_REHEATER, 0);
        economiser = bank("economiser", ECONOMISER, INLET_DROP);
        var mixer = add("mixer", new GasMixer());
        var stack = add("stack", new Stack(() -> 101_325));
        var risers = add("risers", new LinearValve(RISERS));
        separator = add("separator", new SteamVolume(water, SEPARATOR));
        var steamLine = add("steamLine", new ControlValve(STEAM_LINE).nonReturn());
        var sprayValve = add("sprayValve", new LinearValve(SPRAY_VALVE).nonReturn());
        liveSteam = add("liveSteam", new SteamVolume(water, LIVE_STEAM));

        Medium gas = new FlueGas();
        line(gas)
                .from(intake)
                .via(
                        airHeater.air(),
                        furnace,
                        splitter,
                        hotSuperheater,
                        hotReheater,
                        coolSuperheater,
                        coolReheater,
                        economiser,
                        mixer,
                        airHeater)
                .to(stack);
        line(gas).from(splitter.branch()).via(upperWall).to(mixer);
        line(water)
                .from(economiser.tubes())
                .via(
                        wall,
                        risers,
                        separator,
                        upperWall.tubes(),
                        coolSuperheater.tubes(),
                        steamLine,
                        hotSuperheater.tubes())
                .to(liveSteam);
        line(water).from(wall.inlet()).via(sprayValve).to(hotSuperheater.tubes());
        line(water).from(coolReheater.tubes()).to(hotReheater.tubes());
        relieveInto(condenser);

        steamLine.opening().follow(() -> 1);
        coalFlow = furnace.fuelFlow();
        spray = sprayValve.opening();
        feed = economiser.tubes();
        reheater =
                Volume.between(coolReheater.tubes().inlet(), hotReheater.tubes().outlet());
        steamBanks = List.of(upperWall, coolSuperheater, hotSuperheater, coolReheater, hotReheater);
        report(stack);
        include(new FuelBooks(intake, furnace, stack));
        include(new WaterWatch(
                economiser.tubes()::inletTemperature,
                () -> Math.max(hottestTube(), hotReheater.tubes().outletTemperature())));
    }

    private void relieveInto(Volume condenser) {
        var safetyValve = add(
                "safetyValve",
                new SpillValve(
                        "The boiler's safety valve has lifted; the model leads its steam to the condenser",
                        new ValveData().flow(30 * STEAM_FLOW).drop(335e5)));
        line(water)
                .from(separator)
                .via(add("drain", new SteamTrap(water, STEAM_FLOW / 2)))
                .to(condenser);
        line(water).from(separator).via(safetyValve).to(condenser);
        line(water)
                .from(liveSteam)
                .via(add("liveSteamTrap", new SteamTrap(water, 30)))
                .to(condenser);
    }

    private void report(Stack stack) {
        output("stackTemperature", KELVIN, "Temperature of the gas behind the air heater", stack::temperature)
                .nominal(400);
        output(
                        "furnaceTemperature",
                        KELVIN,
                        "Temperature of the gas in the furnace",
                        () -> furnace.leaving().temperature())
                .nominal(1000);
        output("separatorPressure", PASCAL, "Pressure behind the furnace's wall", separator::pressure)
                .nominal(1e7);
        output("separatorEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy behind the furnace's wall", separator::enthalpy)
                .nominal(1e6);
    }

    private GasBank bank(String name, CoalData.Bank data, double excessPressure) {
        var inlet = new WaterState();
        var outlet = new WaterState();
        water.state(data.pressure(), 1e3 * data.waterIn(), inlet);
        water.state(data.pressure(), 1e3 * data.waterOut(), outlet);
        double heat = 1e3 * data.flow() * (data.waterOut() - data.waterIn());
        BankData surface = new BankData()
                .passing(heat, data.gasIn() - outlet.temperature, data.gasOut() - inlet.temperature)
                .gasFlow(data.gasShare() * GAS_FLOW)
                .metalHeatCapacity(data.tubes().heatCapacity());
        var side = new ThroughSideData()
                .holdup(data.tubes().volume() * (inlet.density + outlet.density) / 2)
                .flow(data.flow())
                .excessPressure(excessPressure)
                .inletEnthalpy(1e3 * data.waterIn())
                .outletEnthalpy(1e3 * data.waterOut());
        return add(name, new GasBank(water, surface, side));
    }

    /** Of the wall's last cell and the last superheater, K. */
    double hottestTube() {
        return Math.max(wallTemperature(), superheatedTemperature());
    }

    /** Of the steel where the water leaves the furnace, K. */
    double wallTemperature() {
        return wall.temperature(wall.cells() - 1);
    }

    /** Of the steam that leaves the last superheater, K. */
    double superheatedTemperature() {
        return steamBanks.get(2).tubes().outletTemperature();
    }

    /** In {@code guess()}: all rests at the boiling point of {@link #STANDBY_PRESSURE}. */
    void standBy() {
        var line = new Saturation();
        water.saturation(STANDBY_PRESSURE, line);
        double subcooled = line.liquidEnthalpy - 1e4;
        wall.startFrom(STANDBY_PRESSURE, subcooled, line.temperature - 2);
        economiser.startFrom(STANDBY_PRESSURE, subcooled);
        separator.startFrom(STANDBY_PRESSURE, line.vapourEnthalpy);
        liveSteam.startFrom(STANDBY_PRESSURE, line.vapourEnthalpy);
        steamBanks.forEach(bank -> bank.startFrom(STANDBY_PRESSURE, line.vapourEnthalpy));
        furnace.startFrom(line.temperature);
        airHeater.startFrom(400);
    }
}
