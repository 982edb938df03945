package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.CombustionCases.shows;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.printed;
import static org.heliofmu.harness.validate.Expected.within;

import org.heliofmu.components.gas.GasLoss;
import org.heliofmu.components.gas.GasMixer;
import org.heliofmu.components.gas.GasSplitter;
import org.heliofmu.components.gas.Intake;
import org.heliofmu.components.gasturbine.CombustionTurbine;
import org.heliofmu.components.gasturbine.Compressor;
import org.heliofmu.components.gasturbine.EfficiencyMap;
import org.heliofmu.components.gasturbine.MachineData;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.simulation.Simulation;

/** The test cases of El Hefni and Bouskela's compressor and combustion turbine, and exact cases of the other parts of a gas's way. */
final class GasMachineCases {
    /** The compressor's map in ThermoSysPro 4.0, with which the book's case was run. */
    private static final EfficiencyMap QUARTIC = new EfficiencyMap(-1.2362, 3.6721, -4.2434, 2.3957, 0.4118);

    private static final double PERCENT = 0.05;
    private static final int BISECTIONS = 30;

    private GasMachineCases() {}

    static void list(Cases cases) {
        compressor(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("11.3.4")));
        turbine(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("11.4.5")));
        ducts(cases.invariants());
    }

    private static void compressor(Cases.From book) {
        var nominal = new Once<>(() -> Bisection.root(
                efficiency -> 680 - compressor(efficiency).get("stack.gasTemperature"), 0.5, 1, BISECTIONS));
        var run = new Once<>(() -> compressor(nominal.get()));
        book.add("Compressor: nominal efficiency for an outlet of 680 K", "", printed("0.8523", PERCENT), nominal::get)
                .remark("The outlet has 15.8 bar, printed as 18.5, and the map is the library's quartic.");
        shows(book, "Compressor: efficiency", "", "0.8524", run, "compressor.isentropicEfficiency", 1);
        shows(book, "Compressor: volume flow", "m3/s", "349.33", run, "compressor.volumeFlow", 1);
        shows(book, "Compressor: power", "MW", "-171.218", run, "compressor.shaftPower", 1e-6);
    }

    private static Simulation compressor(double efficiency) {
        return GasCircuit.of(c -> {
            var compressor = c.part("compressor", new Compressor(new MachineData(16, efficiency, QUARTIC), () -> 1e5));
            c.gas()
                    .from(c.intake(420, 288, new FlueGas().compose(0.23, 0.003, 0, 0)))
                    .via(compressor)
                    .to(c.stack(15.8e5));
            c.brakes(compressor);
        });
    }

    private static void turbine(Cases.From book) {
        var flow = new Once<>(() -> Bisection.root(
                constant -> 15e5 - turbine(0.9, constant).get("turbine.inletPressure"), 0.005, 0.02, BISECTIONS));
        var nominal = new Once<>(() -> Bisection.root(
                efficiency -> 830 - turbine(efficiency, flow.get()).get("stack.gasTemperature"), 0.5, 1, BISECTIONS));
        var run = new Once<>(() -> turbine(nominal.get(), flow.get()));
        book.add("Turbine: m sqrt(T) / p for an inlet of 15 bar", "", printed("0.0111", PERCENT), flow::get);
        book.add("Turbine: nominal efficiency for an outlet of 830 K", "", printed("0.94753", PERCENT), nominal::get)
                .remark(
                        "The book prints 680 K, which would need an efficiency of 1.14, and a nominal ratio of 0.06667 for 0.065.");
        shows(book, "Turbine: efficiency", "", "0.9475", run, "turbine.isentropicEfficiency", 1);
        book.add(
                "Turbine: power less a compressor's 180 MW",
                "MW",
                printed("182.759", PERCENT),
                () -> run.get().get("turbine.shaftPower") / 1e6 - 180);
    }

    private static Simulation turbine(double efficiency, double correctedFlow) {
        return GasCircuit.of(c -> {
            var turbine = c.part(
                    "turbine",
                    new CombustionTurbine(new MachineData(0.065, efficiency, EfficiencyMap.TURBINE), correctedFlow));
            c.gas()
                    .from(c.intake(430, 1500, new FlueGas().compose(0.14, 0.06, 0.06, 0)))
                    .via(turbine)
                    .to(c.stack(1e5));
            c.brakes(turbine);
        });
    }

    private static void ducts(Cases.From exact) {
        var run = new Once<>(() -> GasCircuit.of(c -> {
            var splitter = c.part("splitter", new GasSplitter(() -> 0.25));
            var mixer = c.part("mixer", new GasMixer());
            var hot = c.part("hot", new Intake(() -> 10, () -> 1500, new FlueGas().compose(0.14, 0.06, 0.06, 0)));
            c.gas()
                    .from(c.intake(30, 300, new FlueGas().compose(0.23, 0.01, 0, 0)))
                    .via(splitter, c.part("damper", new GasLoss(2)), mixer)
                    .to(c.stack(1e5));
            c.gas().from(splitter.branch()).to(mixer);
            c.gas().from(hot).to(mixer);
        }));
        exact.add(
                        "Loss of 2 /m4 at 22.5 kg/s of air, three quarters of a split flow",
                        "Pa",
                        percent(876.9, PERCENT),
                        () -> run.get().get("damper.pressure") - 1e5)
                .remark("By hand, with 1.1496 kg/m3 at 1 bar and 0.44 % more at the mean pressure.");
        exact.add(
                "Carbon dioxide after mixing 30 kg/s of air with 10 kg/s of gas that has 6 %",
                "", within(0.015, 1e-12), () -> run.get().get("stack.carbonDioxide"));
    }
}
