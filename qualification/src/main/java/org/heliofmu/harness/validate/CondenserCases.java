package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;

import org.heliofmu.components.condenser.Condenser;
import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.CrossFlowCondenser;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.condenser.SimpleCondenser;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.numerics.Bisection;

/** The three condensers at their steady states. */
final class CondenserCases {
    private static final double AGREEMENT = 0.1;
    private static final double THESIS_AGREEMENT = 0.5;
    private static final double ZERO_CELSIUS = 273.15;

    private CondenserCases() {}

    static void list(Cases cases) {
        crossFlow(cases);
        simple(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("section 9.5")));
        hei(cases.from(Origin.DERIVED, Source.EL_HEFNI.at("section 9.7")));
    }

    /** The shell's size plays no part in a steady state. */
    private static EquilibriumVessel shell(Circuit c, double pressure) {
        return new EquilibriumVessel(c.water, new EquilibriumVessel.Size(1000, 0, 0), pressure, 0.15).holdLevel();
    }

    private static void pass(Circuit c, Condenser condenser, double flow, double enthalpy) {
        c.feed(condenser.shell().steam(), flow, enthalpy);
        c.feed(condenser.shell().liquid(), -flow, 0);
    }

    private static void crossFlow(Cases cases) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            var bundle = new CrossFlowCondenser.Bundle(876, 0.0229, 0.0254, 4, 162.55);
            var it = c.part(
                    "it",
                    new CrossFlowCondenser(
                            c.water, shell(c, 16_800).holdPressure(), bundle, 5, Liquid.GLYCOL, () -> 162.55));
            c.part(
                    "ends",
                    new LiquidEnds(
                            Liquid.GLYCOL,
                            () -> 162.55,
                            () -> ZERO_CELSIUS + 10,
                            it.coolantInlet(),
                            it.coolantOutlet()));
            c.show("steamArea", it::steamArea);
            c.show("coolantArea", it::coolantArea);
        }));
        Cases.From thesis = cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("table 3"));
        thesis.add(
                "R5 at 0.168 bar: first coolant cell",
                "degC",
                percent(12.69, THESIS_AGREEMENT),
                () -> run.get().get("it.cellTemperature[1]") - ZERO_CELSIUS);
        thesis.add(
                "R5 at 0.168 bar: last coolant cell",
                "degC",
                percent(21.95, THESIS_AGREEMENT),
                () -> run.get().get("it.cellTemperature[5]") - ZERO_CELSIUS);
        thesis.add(
                "R5 at 0.168 bar: wall of the middle cell",
                "degC",
                percent(53.5, THESIS_AGREEMENT),
                () -> run.get().get("it.wallTemperature[3]") - ZERO_CELSIUS);
        cases.from(Origin.DERIVED, Source.ALTES_BUCH.at("table 3"))
                .add(
                        "R5 at 0.168 bar: heat",
                        "MW",
                        percent(7.01, THESIS_AGREEMENT),
                        () -> run.get().get("it.heatFlow") / 1e6);

        Cases.From sheet = cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("tables 1 and 3"));
        sheet.add(
                "R6 data sheet: steam side",
                "m2",
                percent(279.61, THESIS_AGREEMENT),
                () -> run.get().get("steamArea"));
        sheet.add(
                "R6 data sheet: coolant side",
                "m2",
                percent(252.09, THESIS_AGREEMENT),
                () -> run.get().get("coolantArea"));
        sheet.add("R6 data sheet: duty", "kW", percent(8132, THESIS_AGREEMENT), () -> dataSheetDuty() / 1e3);
    }

    /** 14,000 kg/h of quality 0.886 condense at 58.5 degC. */
    private static double dataSheetDuty() {
        return Circuit.steady(c -> {
                    Saturation line = new Saturation();
                    double pressure = Bisection.root(
                            p -> {
                                c.water.saturation(p, line);
                                return line.temperature - ZERO_CELSIUS - 58.5;
                            },
                            1e4,
                            3e4,
                            30);
                    var cooling = new CoolingWater(() -> 515_176 / 3600.0, () -> 145e3, () -> 2e5);
                    var it = c.part("it", new SimpleCondenser(c.water, shell(c, pressure), pressure, cooling, 0));
                    pass(
                            c,
                            it,
                            14_000 / 3600.0,
                            line.liquidEnthalpy + 0.886 * (line.vapourEnthalpy - line.liquidEnthalpy));
                })
                .get("it.heatFlow");
    }

    private static void simple(Cases.From book) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            double portLoss = 1e-4;
            double loss = SimpleCondenser.tubeLoss(28_700, 0.018, 10, 0.01) + portLoss;
            var it = c.part(
                    "it",
                    new SimpleCondenser(
                            c.water,
                            shell(c, 1e4),
                            1e4,
                            new CoolingWater(() -> 29_804.5, () -> 113e3, () -> 1e5),
                            loss));
            pass(c, it, 192, 2_401_000);
            c.show("condensate", it.shell().liquid()::enthalpy);
        }));
        book.add(
                "Simple condenser: condensate, at the given 10 kPa",
                "J/kg",
                percent(191_812, AGREEMENT),
                () -> run.get().get("condensate"));
        book.add(
                "Simple condenser: cooling water leaving",
                "J/kg",
                percent(127_232, AGREEMENT),
                () -> run.get().get("it.outletEnthalpy"));
        book.add(
                "Simple condenser: cooling water's inlet pressure",
                "Pa",
                percent(146_535, AGREEMENT),
                () -> 1e5 + run.get().get("it.pressureDrop"));
    }

    private static void hei(Cases.From derived) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            var rating = new HeiCondenser.Rating(47_786, 3400.57, 37_700, 293);
            pass(
                    c,
                    c.part(
                            "it",
                            new HeiCondenser(
                                    c.water,
                                    shell(c, 1e4),
                                    rating,
                                    new CoolingWater(() -> 42_261, () -> 60e3, () -> 328_800))),
                    832.66,
                    2275.1e3);
        }));
        derived.add(
                "HEI condenser: pressure",
                "Pa",
                percent(4604.8, AGREEMENT),
                () -> run.get().get("it.shell.pressure"));
        derived.add(
                "HEI condenser: coefficient",
                "W/(m2 K)",
                percent(3268.8, AGREEMENT),
                () -> run.get().get("it.coefficient"));
        derived.add(
                "HEI condenser: heat",
                "MW",
                percent(1784.75, AGREEMENT),
                () -> run.get().get("it.heatFlow") / 1e6);
        derived.add(
                "HEI condenser: cooling water leaving",
                "J/kg",
                percent(102_232, AGREEMENT),
                () -> run.get().get("it.outletEnthalpy"));
    }
}
