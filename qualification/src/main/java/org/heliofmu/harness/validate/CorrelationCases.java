package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliofmu.correlations.DarcyFactor;
import org.heliofmu.correlations.Nusselt;
import org.heliofmu.correlations.TwoPhaseFlow;
import org.heliofmu.correlations.TwoPhaseHeat;
import org.heliofmu.correlations.TwoPhaseMultiplier;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.DissLoop;
import org.heliofmu.simulation.Simulation;

/** Check values of the correlations, and how little they matter to the DISS loop's outlet. */
final class CorrelationCases {
    private static final String COEFFICIENT = "W/(m2 K)";
    private static final Source HT = new Source(
            "ht",
            "C. Bell, ht: heat transfer component of the Chemical Engineering Design Library; the examples in its documentation.");
    private static final Source FLUIDS = new Source(
            "fluids",
            "C. Bell, fluids: fluid dynamics component of the Chemical Engineering Design Library; the examples in its documentation.");
    private static final Source PETUKHOV = new Source(
            "Petukhov 1970",
            "B. S. Petukhov, Heat transfer and friction in turbulent pipe flow with variable physical properties, Adv. Heat Transfer 6, 1970.");
    private static final Source SHAH = new Source(
            "Shah 1982",
            "M. M. Shah, Chart correlation for saturated boiling heat transfer: equations and further study, ASHRAE Trans. 88, 1982.");
    private static final Source GUNGOR = new Source(
            "Gungor 1986",
            "K. E. Gungor and R. H. S. Winterton, A general correlation for flow boiling in tubes and annuli, Int. J. Heat Mass Transfer 29, 1986.");
    private static final Source KANDLIKAR = new Source(
            "Kandlikar 1990",
            "S. G. Kandlikar, A general correlation for saturated two-phase flow boiling heat transfer inside horizontal and vertical tubes, J. Heat Transfer 112, 1990.");

    /** Mass flux, quality and heat flux, chosen to reach the branches of the boiling correlations. */
    private static final double[][] POINTS = {{400, 0.05, 2e4}, {400, 0.3, 1e5}, {400, 0.8, 2e4}, {50, 0.3, 2e4}};

    private CorrelationCases() {}

    static void list(Cases cases) {
        onePhase(cases);
        twoPhases(cases);
        boiling(cases.from(Origin.DERIVED, SHAH), "Shah", TwoPhaseHeat::shah, 5690.7, 13498.1, 19843.2, 2834.4);
        boiling(
                cases.from(Origin.DERIVED, GUNGOR),
                "Gungor-Winterton",
                TwoPhaseHeat::gungorWinterton,
                9119.6,
                16406.1,
                19005.1,
                2518.7);
        boiling(
                cases.from(Origin.DERIVED, KANDLIKAR),
                "Kandlikar",
                TwoPhaseHeat::kandlikar,
                5820.3,
                13987.3,
                17020.2,
                2432.3);

        Cases.From book = cases.from(Origin.PUBLISHED, Source.BONILLA.at("section 8.5.3"));
        var constant = new Once<>(() -> outletTemperatures(Settings.NONE));
        for (String pair :
                List.of("dittusBoelter chen", "petukhov shah", "gnielinski gungorWinterton", "gnielinski kandlikar")) {
            int space = pair.indexOf(' ');
            Settings chosen = Settings.NONE
                    .with("convection", pair.substring(0, space))
                    .with("boiling", pair.substring(space + 1));
            var correlated = new Once<>(() -> outletTemperatures(chosen));
            String name = "Outlet of 22 cells, " + pair.replace(" ", " and ") + " against constants, ";
            book.add(name + "at rest", "K", atMost(2), () -> Math.abs(correlated.get()[0] - constant.get()[0]));
            book.add(
                            name + "largest through a cloud",
                            "K",
                            atMost(2),
                            () -> differences(correlated.get(), constant.get()).getMax())
                    .differs(
                            "The book found no difference above 2 K. Ours is larger while the outlet falls towards saturation.",
                            atMost(8))
                    .requires(
                            "The mean over that hour",
                            atMost(2),
                            () -> differences(correlated.get(), constant.get()).getAverage());
        }
    }

    private static void onePhase(Cases cases) {
        Cases.From ht = cases.from(Origin.PUBLISHED, HT);
        ht.add("Dittus-Boelter, Re 1e5, Pr 1.2", "", digits("247.400364"), () -> Nusselt.dittusBoelter(1e5, 1.2));
        ht.add("Gnielinski, the same, f 0.0185", "", digits("254.626827"), () -> Nusselt.gnielinski(1e5, 1.2, 0.0185));
        cases.from(Origin.DERIVED, PETUKHOV)
                .add("Petukhov, Re 1e5, Pr 1.2", "", digits("234.828552"), () -> Nusselt.petukhov(1e5, 1.2));
        Cases.From fluids = cases.from(Origin.PUBLISHED, FLUIDS);
        fluids.add(
                "Colebrook, Re 1e5, roughness 1e-4",
                "",
                digits("0.0185138661"),
                () -> DarcyFactor.colebrook(1e5, 1e-4));
        fluids.add("Chen's friction, the same", "", digits("0.0185528175"), () -> DarcyFactor.chen(1e5, 1e-4));
        fluids.add("Haaland, the same", "", digits("0.0182650530"), () -> DarcyFactor.haaland(1e5, 1e-4));
        fluids.add(
                "Karman-Prandtl, roughness 1e-4 (there with 3.71 for 3.7)",
                "",
                percent(0.01197365, 0.1),
                () -> DarcyFactor.karmanPrandtl(1e-4));
        fluids.add(
                "Muller-Steinhagen and Heck, 0.6 kg/s of quality 0.1",
                "Pa/m",
                digits("793.44655"),
                () -> TwoPhaseMultiplier.mullerSteinhagenHeck(0.1, gradient(915, 180e-6), gradient(2.67, 14e-6)));
    }

    /** Of 0.6 kg/s of one phase in a smooth tube of 0.05 m. */
    private static double gradient(double density, double viscosity) {
        double flux = massFlux(0.6, 0.05);
        return DarcyFactor.colebrook(flux * 0.05 / viscosity, 0) * flux * flux / (2 * density * 0.05);
    }

    private static void twoPhases(Cases cases) {
        Cases.From ht = cases.from(Origin.PUBLISHED, HT);
        ht.add("Chen's boiling, 0.106 kg/s of quality 0.2", COEFFICIENT, digits("3289.0587"), () -> {
            TwoPhaseFlow flow = liquid(0.0212, 567, 156e-6, 0.086, 2730);
            flow.massFlux = massFlux(0.106, flow.diameter);
            flow.quality = 0.2;
            flow.vapourDensity = 18.09;
            flow.vapourViscosity = 7.11e-6;
            flow.latentHeat = 2e5;
            flow.surfaceTension = 0.02;
            flow.excessPressure = 1e5;
            flow.wallSuperheat = 3;
            return TwoPhaseHeat.chen(flow);
        });
        ht.add(
                "Cooper's pool boiling, water at 1 atm under a wall 4.3 K hotter",
                COEFFICIENT,
                digits("1558.1435"),
                () -> TwoPhaseHeat.cooper(101_325 / 22_048_321.0, 18.02, 4.3 * 1558.1435442));
        ht.add("Shah's condensation, 1 kg/s of quality 0.4", COEFFICIENT, digits("2561.2593"), () -> {
            TwoPhaseFlow flow = liquid(0.3, 800, 1e-5, 0.6, 2300);
            flow.massFlux = massFlux(1, flow.diameter);
            flow.quality = 0.4;
            flow.reducedPressure = 0.05;
            return TwoPhaseHeat.shahCondensation(flow);
        });
    }

    /** The expected values are those of the formulas with sharp switches. Blending adds up to 2.5 % at a switch. */
    private static void boiling(Cases.From from, String name, ToDoubleFunction<TwoPhaseFlow> law, double... expected) {
        for (int i = 0; i < POINTS.length; i++) {
            TwoPhaseFlow flow = liquid(0.05, 758, 9.53e-5, 0.587, 5210);
            flow.vapourDensity = 30.82;
            flow.vapourViscosity = 1.85e-5;
            flow.latentHeat = 1.571e6;
            flow.reducedPressure = 6 / 22.064;
            flow.molarMass = 18.015;
            flow.massFlux = POINTS[i][0];
            flow.quality = POINTS[i][1];
            flow.heatFlux = POINTS[i][2];
            String point = Math.round(flow.massFlux) + " kg/(m2 s), quality " + flow.quality + ", "
                    + Math.round(flow.heatFlux / 1e3) + " kW/m2";
            from.add(
                    name + " at 6 MPa, " + point,
                    COEFFICIENT,
                    percent(expected[i], 2.5),
                    () -> law.applyAsDouble(flow));
        }
    }

    private static TwoPhaseFlow liquid(
            double bore, double density, double viscosity, double conductivity, double capacity) {
        var flow = new TwoPhaseFlow();
        flow.diameter = bore;
        flow.liquidDensity = density;
        flow.liquidViscosity = viscosity;
        flow.liquidConductivity = conductivity;
        flow.liquidHeatCapacity = capacity;
        return flow;
    }

    private static double massFlux(double flow, double bore) {
        return flow / (Math.PI / 4 * bore * bore);
    }

    /** Every 10 s for an hour, in which a cloud takes half the sun for five minutes. The book's day is not public. */
    private static double[] outletTemperatures(Settings chosen) {
        Settings settings = chosen.with("cellsPerCollector", "2");
        var loop = new Simulation(new Assembly(new DissLoop(settings), settings));
        loop.start();
        double[] temperatures = new double[360];
        for (int k = 0; k < temperatures.length; k++) {
            temperatures[k] = loop.get("outletTemperature");
            loop.set("dni", k < 30 ? 475 : 950);
            loop.advanceTo(10.0 * (k + 1));
        }
        return temperatures;
    }

    private static DoubleSummaryStatistics differences(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> Math.abs(a[k] - b[k]))
                .summaryStatistics();
    }
}
