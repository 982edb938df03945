package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heliofmu.components.combustion.ChamberData;
import org.heliofmu.components.combustion.CombustionChamber;
import org.heliofmu.components.exchanger.BankData;
import org.heliofmu.components.exchanger.GasBank;
import org.heliofmu.components.exchanger.GasEvaporator;
import org.heliofmu.components.gas.GasLoss;
import org.heliofmu.components.gas.GasSplitter;
import org.heliofmu.components.gas.Intake;
import org.heliofmu.components.gas.Stack;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.ModelException;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines of gas, and the parts that burn or give heat in them. */
class GasLineTest {
    private static final FlueGas GAS = new FlueGas();
    private static final Fuel METHANE = new Fuel().carbon(0.75).hydrogen(0.25).heatingValue(50e6);
    private static final BankData BANK =
            new BankData().conductance(5e3).gasFlow(4).metalHeatCapacity(1e5);

    private static Intake intake(Bench bench, double flow, double temperature) {
        return bench.part(
                "intake", new Intake(() -> flow, () -> temperature, new FlueGas().compose(0.22, 0.02, 0.01, 0)));
    }

    private static Stack stack(Bench bench) {
        return bench.part("stack", new Stack(() -> 1e5));
    }

    private static Simulation burning(Fuel fuel, double airFlow, double fuelFlow) {
        return Bench.started(bench -> {
            var chamber = bench.part("chamber", new CombustionChamber(fuel, new ChamberData()));
            chamber.fuelFlow().follow(() -> fuelFlow);
            bench.line(GAS).from(intake(bench, airFlow, 300)).via(chamber).to(stack(bench));
        });
    }

    @Test
    void everyElementIsConservedWithTooMuchAirOrTooLittle() {
        var random = new Random(1);
        for (int i = 0; i < 40; i++) {
            double carbon = random.nextDouble(0.3, 0.7);
            double hydrogen = random.nextDouble(0.1);
            double rest = (1 - carbon - hydrogen) / 5;
            Fuel fuel = new Fuel(carbon, hydrogen, rest, rest, rest, rest, rest, 20e6, 1000, 300);
            double air = random.nextDouble(1, 30);
            Simulation run = burning(fuel, air, 1);
            double ratio = run.get("chamber.fuel.airRatio");
            double burnt = Math.min(1, ratio);
            double gas = run.get("stack.gasFlow");
            double[] kg = Stream.of("oxygen", "water", "carbonDioxide", "sulphurDioxide")
                    .mapToDouble(name -> gas * run.get("stack." + name))
                    .toArray();
            double[] found = {
                kg[2] * 12.011 / 44.009,
                kg[1] * 2.016 / 18.015,
                kg[3] * 32.06 / 64.058,
                kg[0] + kg[1] * 15.999 / 18.015 + kg[2] * 31.998 / 44.009 + kg[3] * 31.998 / 64.058,
                gas - kg[0] - kg[1] - kg[2] - kg[3]
            };
            double water = 0.02 * air + burnt * rest;
            double[] given = {
                0.01 * air * 12.011 / 44.009 + burnt * carbon,
                water * 2.016 / 18.015 + burnt * hydrogen,
                burnt * rest,
                0.22 * air + burnt * rest + water * 15.999 / 18.015 + 0.01 * air * 31.998 / 44.009,
                0.75 * air + burnt * rest
            };
            assertThat(found).containsExactly(given, within(1e-4));
            assertThat(run.get("chamber.fuel.starved")).isEqualTo(ratio < 1 ? 1 : 0);
        }
    }

    @Test
    void anAnalysisThatDoesNotAddUpIsNamed() {
        assertThat(burning(METHANE, 50, 1).get("chamber.fuel.oddAnalysis")).isZero();
        assertThat(burning(METHANE.carbon(0.7), 50, 1).get("chamber.fuel.oddAnalysis"))
                .isOne();
        assertThatThrownBy(() -> burning(METHANE.carbon(0.5), 50, 1)).hasMessageContaining("add up to 0.75");
        assertThatThrownBy(() -> burning(METHANE.carbon(0.1).hydrogen(0).oxygen(0.9), 50, 1))
                .hasMessageContaining("cannot burn");
    }

    @ParameterizedTest
    @CsvSource({"300, 0", "295, 1"})
    void theStackWarnsBelowTheDewPoint(double temperature, double warned) {
        Simulation run = Bench.started(
                bench -> bench.line(GAS).from(intake(bench, 1, temperature)).to(stack(bench)));
        assertThat(run.get("stack.belowDewPoint")).isEqualTo(warned);
    }

    private static Simulation oilHeater(double gasFlow, double oilFlow) {
        return Bench.started(bench -> {
            var bank = bench.part("bank", new GasBank(bench.water, BANK, Bench.oilSide()));
            bench.line(GAS).from(intake(bench, gasFlow, 600)).via(bank).to(stack(bench));
            bench.circuit(Bench.OIL, () -> oilFlow).via(bank.tubes()).at(400).heatSource(() -> 400);
        });
    }

    @ParameterizedTest
    @CsvSource({"4, 2", "4, 0.5", "1, 5", "8, 1"})
    void aBankPassesItsConductanceTimesTheLogarithmicMean(double gasFlow, double oilFlow) {
        Simulation run = oilHeater(gasFlow, oilFlow);
        double hotEnd = 600 - run.get("bank.tubes.temperature[2]");
        double coldEnd = run.get("stack.gasTemperature") - 400;
        double conductance = 5e3 * Math.pow(gasFlow / 4, 0.61);
        assertThat(run.get("bank.heatFlow"))
                .isCloseTo(conductance * (hotEnd - coldEnd) / Math.log(hotEnd / coldEnd), withinPercentage(0.1));
        assertThat(run.get("bank.heatFlow"))
                .isCloseTo(
                        oilFlow * (Bench.OIL.enthalpy(600 - hotEnd) - Bench.OIL.enthalpy(400)), withinPercentage(0.05));
    }

    @Test
    void tubesAtRestComeToTheGassTemperatureAndNoGasGivesNoHeat() {
        assertThat(oilHeater(4, 0).get("bank.tubes.temperature[2]")).isCloseTo(600, within(0.1));
        assertThat(oilHeater(0, 1).get("bank.tubes.temperature[2]")).isCloseTo(400, within(0.1));
    }

    private static void assertRefused(String words, Consumer<Bench> drawing) {
        assertThatThrownBy(() -> Bench.assemble(drawing))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(words);
    }

    @Test
    void eachMiswiringIsNamed() {
        assertRefused(
                "valve would set a flow of its own",
                bench -> bench.line(GAS)
                        .from(intake(bench, 1, 300))
                        .via(bench.valve("valve"))
                        .to(stack(bench)));
        assertRefused(
                "Unlike media",
                bench -> bench.line(GAS).from(intake(bench, 1, 300)).to(bench.sink()));
        assertRefused("Part them with a GasSplitter", bench -> {
            Intake intake = intake(bench, 1, 300);
            bench.line(GAS).from(intake).to(stack(bench));
            bench.line(GAS).from(intake).to(bench.part("second", new Stack(() -> 1e5)));
        });
        assertRefused("Join them with a GasMixer", bench -> {
            Stack stack = stack(bench);
            bench.line(GAS).from(intake(bench, 1, 300)).to(stack);
            bench.line(GAS)
                    .from(bench.part("second", new Intake(() -> 1, () -> 300, GAS)))
                    .to(stack);
        });
        assertRefused(
                "nothing is joined to the outlet of duct",
                bench -> bench.line(GAS).from(intake(bench, 1, 300)).to(bench.part("duct", new GasLoss(1))));
        assertRefused(
                "no line of gas passes splitter.branch",
                bench -> bench.line(GAS)
                        .from(intake(bench, 1, 300))
                        .via(bench.part("splitter", new GasSplitter(() -> 0.5)))
                        .to(stack(bench)));
        assertRefused(
                "evaporator heats nothing",
                bench -> bench.line(GAS)
                        .from(intake(bench, 1, 300))
                        .via(bench.part("evaporator", new GasEvaporator(BANK)))
                        .to(stack(bench)));
        assertRefused(
                "nothing moves the fuel flow of chamber",
                bench -> bench.line(GAS)
                        .from(intake(bench, 1, 300))
                        .via(bench.part("chamber", new CombustionChamber(METHANE, new ChamberData())))
                        .to(stack(bench)));
    }
}
