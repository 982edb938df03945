package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;

import java.util.function.Function;
import org.heliofmu.components.turbine.EllipseLaw;
import org.heliofmu.components.turbine.ExtractionTurbine;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.simulation.Simulation;

/** Stodola stages, alone and as a train with a bleed. */
final class TurbineCases {
    private static final double AGREEMENT = 0.1;
    private static final double THESIS_AGREEMENT = 0.5;
    private static final double GENERATOR_EFFICIENCY = 0.998;

    private TurbineCases() {}

    static void list(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("section 10.2"));
        var stage = stage(w -> byConstant(w, 2e6, 0.94, 1), 270e5, 3475e3, 100e5);
        book.add(
                "Supercritical stage: flow",
                "kg/s",
                percent(600.17, AGREEMENT),
                () -> stage.get().get("it.massFlow"));
        book.add(
                "Supercritical stage: outlet enthalpy",
                "kJ/kg",
                percent(3182.7, AGREEMENT),
                () -> stage.get().get("it.outletEnthalpy") / 1e3);
        book.add(
                "Supercritical stage: outlet temperature",
                "K",
                percent(701.9, AGREEMENT),
                () -> temperature(100e5, stage.get().get("it.outletEnthalpy")));
        book.add(
                "Supercritical stage: power",
                "MW",
                percent(175.406, AGREEMENT),
                () -> stage.get().get("it.shaftPower") / 1e6);

        Cases.From library = cases.from(Origin.PUBLISHED, Source.THERMOSYSPRO);
        var train = new Once<>(() -> train(1.13, 3_208_020, 0.255955, 6.8143e10, 8.37855e9));
        library.add(
                "1 MWe train: inlet pressure",
                "bar",
                percent(80, AGREEMENT),
                () -> train.get().get("inlet.pressure") / 1e5);
        library.add(
                "1 MWe train: bleed pressure",
                "bar",
                percent(18, AGREEMENT),
                () -> train.get().get("it.chamber[1].pressure") / 1e5);
        library.add(
                "1 MWe train: bleed enthalpy",
                "J/kg",
                percent(2_868_560, AGREEMENT),
                () -> train.get().get("it.stage[1].outletEnthalpy"));
        library.add(
                "1 MWe train: mean quality of the last stage",
                "",
                percent(0.908482, AGREEMENT),
                () -> 1 - train.get().get("it.stage[2].meanWetness"));
        cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("chapter 6"))
                .add(
                        "1 MWe train at the printed design point: electrical power",
                        "MW",
                        percent(1, AGREEMENT),
                        () -> train(1.133, new If97Water().enthalpy(80e5, 681), 0.26115, 6.9504e10, 8.6392e9)
                                        .get("power")
                                / 1e6);
        thesis(cases);
    }

    private static void thesis(Cases cases) {
        Function<Water, StageDesign> high = w -> thesisStage(w, 33.4e5, 625, 2.95e5, 0.6942);
        Function<Water, StageDesign> low = w -> thesisStage(w, 2.95e5, 420.5, 0.145e5, 0.7);
        Cases.From thesis = cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("table 3"));
        var r3 = stage(high, 35.3e5, 3027e3, 3.15e5);
        thesis.add(
                "R3 high-pressure stage: outlet enthalpy",
                "kJ/kg",
                percent(2692, THESIS_AGREEMENT),
                () -> r3.get().get("it.outletEnthalpy") / 1e3);
        thesis.add(
                "R3 high-pressure stage: flow",
                "kg/s",
                percent(3.27, THESIS_AGREEMENT),
                () -> r3.get().get("it.massFlow"));
        var r4 = stage(low, 3.15e5, 2692e3, 0.168e5);
        thesis.add(
                "R4 low-pressure stage: outlet enthalpy",
                "kJ/kg",
                percent(2381, THESIS_AGREEMENT),
                () -> r4.get().get("it.outletEnthalpy") / 1e3);
        thesis.add(
                "R4 low-pressure stage: flow",
                "kg/s",
                percent(3.27, THESIS_AGREEMENT),
                () -> r4.get().get("it.massFlow"));

        Cases.From derived = cases.from(Origin.DERIVED, Source.ALTES_BUCH.at("table 3"));
        derived.add(
                "R3 high-pressure stage: power",
                "kW",
                percent(1073, THESIS_AGREEMENT),
                () -> r3.get().get("it.shaftPower") / 1e3);
        derived.add(
                "R4 low-pressure stage: power",
                "kW",
                percent(998, THESIS_AGREEMENT),
                () -> r4.get().get("it.shaftPower") / 1e3);
        designPoint(derived, "high", high, 2757.3, 1049);
        designPoint(derived, "low", low, 2428.8, 965);
    }

    private static void designPoint(
            Cases.From derived, String name, Function<Water, StageDesign> design, double enthalpy, double power) {
        var run = new Once<>(() -> {
            StageDesign point = design.apply(new If97Water());
            return stage(design, point.inletPressure(), point.inletEnthalpy(), point.outletPressure())
                    .get();
        });
        derived.add(
                "R14 design point, " + name + " pressure: outlet enthalpy",
                "kJ/kg",
                percent(enthalpy, THESIS_AGREEMENT),
                () -> run.get().get("it.outletEnthalpy") / 1e3);
        derived.add(
                "R14 design point, " + name + " pressure: power",
                "kW",
                percent(power, THESIS_AGREEMENT),
                () -> run.get().get("it.shaftPower") / 1e3);
    }

    private static StageDesign thesisStage(Water water, double inlet, double kelvin, double outlet, double efficiency) {
        return StageDesign.of(3.01, inlet, water.enthalpy(inlet, kelvin), outlet, efficiency)
                .with(0, 0.98, EllipseLaw.TEMPERATURE);
    }

    /** The book quotes Cst in m^2 = (pi^2 - po^2) / (Cst Ti xi). Any point of that law serves as the nominal one. */
    private static StageDesign byConstant(Water water, double cst, double efficiency, double mechanical) {
        return StageDesign.of(2e6 / Math.sqrt(cst * 600), 2e6, water.enthalpy(2e6, 600), 0, efficiency)
                .with(1, mechanical, EllipseLaw.TEMPERATURE_AND_QUALITY);
    }

    private static Once<Simulation> stage(
            Function<Water, StageDesign> design, double inlet, double enthalpy, double outlet) {
        return new Once<>(() -> Circuit.steady(c -> c.part(
                "it",
                new StodolaStage(
                        c.water, c.reservoir(inlet, enthalpy), c.reservoir(outlet, enthalpy), design.apply(c.water)))));
    }

    /** Flow and bleed are given, and the pressures follow. */
    private static Simulation train(double flow, double enthalpy, double bleed, double highCst, double lowCst) {
        return Circuit.steady(c -> {
            SteamVolume inlet = c.part("inlet", new SteamVolume(c.water, 1, 60e5, enthalpy));
            var turbine = c.part(
                    "it",
                    new ExtractionTurbine(
                            c.water,
                            inlet.port(),
                            c.reservoir(5000, 2e6),
                            () -> 1,
                            1,
                            byConstant(c.water, highCst, 0.92, 0.99),
                            byConstant(c.water, lowCst, 0.94, 0.99)));
            c.feed(inlet.port(), flow, enthalpy);
            c.feed(turbine.chamber(0).port(), -bleed, 0);
            c.show("power", () -> GENERATOR_EFFICIENCY * turbine.shaftPower());
        });
    }

    private static double temperature(double pressure, double enthalpy) {
        WaterState state = new WaterState();
        new If97Water().state(pressure, enthalpy, state);
        return state.temperature;
    }
}
