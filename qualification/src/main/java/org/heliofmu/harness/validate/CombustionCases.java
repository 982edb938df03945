package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.printed;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.heliofmu.components.combustion.BoilerData;
import org.heliofmu.components.combustion.ChamberData;
import org.heliofmu.components.combustion.CombustionChamber;
import org.heliofmu.components.combustion.Engine;
import org.heliofmu.components.combustion.EngineData;
import org.heliofmu.components.combustion.FiredBoiler;
import org.heliofmu.components.combustion.Furnace;
import org.heliofmu.components.combustion.FurnaceData;
import org.heliofmu.components.combustion.FurnaceWall;
import org.heliofmu.components.combustion.WaterWall;
import org.heliofmu.components.exchanger.TubeBundle;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.simulation.Simulation;

/** The test cases of El Hefni and Bouskela's boiler, chamber, furnace and engine. None follows from its printed data alone. */
final class CombustionCases {
    private static final double PERCENT = 0.05;

    private CombustionCases() {}

    static void list(Cases cases) {
        boiler(cases);
        chamber(cases);
        furnace(cases);
        engine(cases);
    }

    /** A figure of the book, which is a variable of a run times a factor. */
    static Case shows(
            Cases.From book,
            String name,
            String unit,
            String figure,
            Supplier<Simulation> run,
            String variable,
            double factor) {
        return book.add(
                name, unit, printed(figure, PERCENT), () -> factor * run.get().get(variable));
    }

    private static void boiler(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("7.2.5"));
        var run = new Once<>(() -> boiler(338.16));
        var hotFuel = new Once<>(() -> boiler(338.16 + FlueGas.DATUM));
        String fault = "The library counts this fuel's warmth from 0 K, against the book's own equations.";
        shows(book, "Boiler: water's outlet pressure", "Pa", "9971240", run, "outlet.pressure", 1)
                .requires(
                        "With a fuel 273.16 K hotter, it",
                        printed("9971240", PERCENT),
                        () -> hotFuel.get().get("outlet.pressure"))
                .restsOnFault(fault, printed("10055761", PERCENT));
        shows(book, "Boiler: water's outlet enthalpy", "J/kg", "3405420", run, "outlet.enthalpy", 1)
                .requires(
                        "With a fuel 273.16 K hotter, it",
                        printed("3405420", PERCENT),
                        () -> hotFuel.get().get("outlet.enthalpy"))
                .restsOnFault(fault, printed("3384263", PERCENT));
        shows(book, "Boiler: efficiency", "%", "94.95", run, "boiler.efficiency", 100)
                .remark("The air has 1 % of water, which the book prints as 0.");
        book.add(
                "Boiler: excess air",
                "%",
                printed("10", PERCENT),
                () -> 100 * run.get().get("boiler.fuel.airRatio") - 100);
        gas(book, "Boiler", run, "0.14066", "0.12064");
        shows(book, "Boiler: oxygen in the gas", "", "0.02014", run, "stack.oxygen", 1);
    }

    private static void gas(
            Cases.From book, String part, Supplier<Simulation> run, String carbonDioxide, String water) {
        shows(book, part + ": carbon dioxide in the gas", "", carbonDioxide, run, "stack.carbonDioxide", 1);
        shows(book, part + ": water in the gas", "", water, run, "stack.water", 1);
    }

    private static Simulation boiler(double fuelTemperature) {
        return GasCircuit.of(c -> {
            Fuel fuel = new Fuel()
                    .carbon(0.75323)
                    .hydrogen(0.24403)
                    .heatingValue(48e6)
                    .heatCapacity(1282)
                    .temperature(fuelTemperature);
            var boiler = c.part(
                    "boiler",
                    new FiredBoiler(
                            fuel,
                            new BoilerData()
                                    .stackTemperature(386.16)
                                    .gasLoss(0.05)
                                    .waterLoss(1e6)));
            boiler.fuelFlow().follow(() -> 1.45);
            c.gas()
                    .from(c.intake(27, 298.16, new FlueGas().compose(0.233, 0.01, 0, 0)))
                    .via(boiler)
                    .to(c.stack(1e5));
            c.steam()
                    .from(c.reservoir("feed", 140e5, 600e3))
                    .via(boiler.tubes())
                    .to(c.drawnFrom(24, 100e5, 3.4e6));
        });
    }

    private static void chamber(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("8.1.5"));
        var run = new Once<>(() -> chamber(4.593, chamber -> {}));
        shows(book, "Chamber: temperature of the gas", "K", "1500.7", run, "stack.gasTemperature", 1);
        shows(book, "Chamber: air ratio", "", "2.5945", run, "chamber.fuel.airRatio", 1);
        gas(book, "Chamber", run, "0.0606", "0.0578");
        shows(book, "Chamber: oxygen in the gas", "", "0.1383", run, "stack.oxygen", 1);
        book.add(
                        "Chamber: loss coefficient for a drop from 15 to 14.1 bar",
                        "",
                        printed("4.593", PERCENT),
                        () -> Bisection.root(
                                heads -> chamber(heads, chamber -> {}).get("chamber.pressure") - 15e5, 1, 10, 30))
                .remark(
                        "The section is 1 m2, and the density that of the mean specific volume; the book's mean density would give 5.518.");
        cases.invariants()
                .add(
                        "Chamber: water in the gas with 10 kg/s injected",
                        "",
                        percent((0.05777 * 424.3 + 10) / 434.3, PERCENT),
                        () -> chamber(4.593, chamber -> chamber.injecting(() -> 10, () -> 2e5))
                                .get("stack.water"));
        cases.invariants()
                .add(
                        "Chamber: fall of the temperature by atomising 2 % of the air at 400 K and a ratio of 1.4",
                        "K",
                        percent(3.66, 2),
                        () -> run.get().get("stack.gasTemperature")
                                - chamber(4.593, chamber -> chamber.atomising(0.02, 400, 1.4))
                                        .get("stack.gasTemperature"))
                .remark("By hand: 8.3 kg/s lose 295 kJ/kg and regain 48, of 424.3 kg/s with 1.32 kJ/(kg K).");
    }

    private static Simulation chamber(double heads, Consumer<CombustionChamber> options) {
        return GasCircuit.of(c -> {
            Fuel fuel = new Fuel()
                    .carbon(0.755)
                    .hydrogen(0.245)
                    .heatingValue(47.5e6)
                    .heatCapacity(2255)
                    .temperature(410);
            var chamber = c.part(
                    "chamber",
                    new CombustionChamber(
                            fuel, new ChamberData().lossCoefficient(heads).heatLoss(1e6)));
            options.accept(chamber);
            chamber.fuelFlow().follow(() -> 9.3);
            c.gas()
                    .from(c.intake(415, 680, new FlueGas().compose(0.23, 0.01, 0, 0)))
                    .via(chamber)
                    .to(c.stack(14.1e5));
        });
    }

    private static void furnace(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("8.2.5"));
        var run = new Once<>(() -> GasCircuit.of(c -> {
            var wall = c.part(
                    "wall",
                    new WaterWall(c.water, new TubeBundle(403, 58, 0.0327, 0.038), 7, 0.05, 197e5, 1292e3, 2816e3));
            fire(c, wall);
            var pump = c.part("pump", new ImposedFlow(() -> 486.69));
            var outlet = c.part(
                    "outlet", new LinearValve(new ValveData().flow(486.69).drop(1e4)));
            c.steam()
                    .from(c.reservoir("feed", 201.12e5, 1292e3))
                    .via(pump, wall, outlet)
                    .to(c.reservoir("steam", 192.66e5, 2816e3));
        }));
        book.add(
                        "Furnace: temperature of the gas",
                        "K",
                        within(1462.02, 3),
                        () -> run.get().get("furnace.temperature"))
                .remark(
                        "The book gives no film for the water; ours has 20 kW/(m2 K). The air is 609.29 kg/s, printed as 606.29.");
        book.add(
                "Furnace: water's outlet enthalpy",
                "J/kg",
                percent(2_816_480, 0.2),
                () -> run.get().get("wall.cell[7].enthalpy"));
        shows(book, "Furnace: flow of gas", "kg/s", "658.3", run, "stack.gasFlow", 1);
        gas(book, "Furnace", run, "0.227", "0.0483");
        shows(book, "Furnace: oxygen in the gas", "", "0.025", run, "stack.oxygen", 1)
                .restsOnFault("The book spends oxygen on the unburnt carbon too.", printed("0.0266", PERCENT));
        shows(book, "Furnace: air ratio", "", "2.3", run, "furnace.fuel.airRatio", 1)
                .restsOnFault(
                        "The book takes a flow of unburnt carbon from an amount for each kilogram.",
                        printed("1.143", PERCENT));
        var heldWall =
                new Once<>(() -> GasCircuit.of(c -> fire(c, new HeldWall())).get("furnace.temperature") - 273.15);
        book.add("Furnace: gas within a wall at 400 degC", "degC", printed("1189.6", PERCENT), heldWall::get);
        book.add("The same, against a three-dimensional code", "degC", percent(1182.4, 1), heldWall::get)
                .remark("The book reports 0.61 % for its own model.");
    }

    private static void fire(GasCircuit c, FurnaceWall wall) {
        Fuel coal = new Fuel()
                .carbon(0.719)
                .hydrogen(0.0414)
                .oxygen(0.086)
                .nitrogen(0.0208)
                .sulphur(0.0044)
                .moisture(0.08)
                .ash(0.136)
                .dryHeatingValue(29_245e3)
                .heatCapacity(1200)
                .temperature(358.15);
        List<Double> areas = new ArrayList<>(List.of(1.321 * 639.92));
        DoubleStream.of(198.58, 466.48, 466.48, 466.48, 358.56, 358.56).forEach(area -> areas.add(1.409 * area));
        var data = new FurnaceData()
                .areas(areas)
                .emissivity(0.7)
                .convection(8.8)
                .section(275)
                .lossCoefficient(0.1)
                .carbonInFlyAsh(0.05);
        var furnace = c.part("furnace", new Furnace(coal, data, wall));
        furnace.fuelFlow().follow(() -> 57.2);
        c.gas()
                .from(c.intake(609.29, 524.89, new FlueGas().compose(0.23, 0.01, 0, 0)))
                .via(furnace)
                .to(c.stack(1.91e5));
    }

    private static final class HeldWall implements FurnaceWall {
        @Override
        public int cells() {
            return 7;
        }

        @Override
        public double temperature(int cell) {
            return 673.15;
        }

        @Override
        public void receive(int cell, double power) {}
    }

    private static void engine(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("15.4"));
        var run = new Once<>(() -> GasCircuit.of(c -> {
            Fuel fuel = new Fuel()
                    .carbon(0.75)
                    .hydrogen(0.25)
                    .heatingValue(50e6)
                    .heatCapacity(1000)
                    .temperature(299);
            var data = new EngineData()
                    .efficiency(0.30814)
                    .efficiencyRise(4.9359e-8)
                    .efficiencyCurvature(-5.4727e-15);
            var engine = c.part("engine", new Engine(fuel, data));
            engine.fuelFlow().follow(() -> 0.0676);
            c.gas()
                    .from(c.intake(1.9627, 303.16, new FlueGas().compose(0.23, 0.005, 0, 0)))
                    .via(engine)
                    .to(c.stack(1.91e5));
            SteamVolume jacket = c.drawnFrom(15.3, 4.059e5, 378e3);
            var channels = c.part(
                    "channels", new LinearValve(new ValveData().flow(15.3).drop(4100)));
            c.steam().from(c.reservoir("supply", 4.1e5, 334_410)).via(channels).to(jacket);
            c.heats(engine, jacket);
            c.brakes(engine);
        }));
        shows(book, "Engine: temperature of the exhaust", "K", "797.66", run, "stack.gasTemperature", 1)
                .remark(
                        "The air has 23 % of oxygen, printed as 25, and the shares of water and casing are printed swapped.");
        shows(book, "Engine: water's outlet enthalpy", "J/kg", "378593", run, "outlet.enthalpy", 1);
        shows(book, "Engine: shaft power", "W", "1394080", run, "engine.shaftPower", 1);
        shows(book, "Engine: air ratio", "", "1.677", run, "engine.fuel.airRatio", 1);
        shows(
                        book,
                        "Engine: temperature at the end of the Otto cycle",
                        "K",
                        "797.66",
                        run,
                        "engine.cycle.exhaustedTemperature",
                        1)
                .fitted(
                        "The library chooses the blow-down's exponent of 1.2085 so that the cycle ends at the exhaust's temperature.");
    }
}
