package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.within;

import java.nio.file.Path;
import java.util.List;
import org.heliofmu.components.receiver.Annulus;
import org.heliofmu.components.receiver.Ls2Coating;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.EuroTroughLoop;
import org.heliofmu.plants.Ls2Module;
import org.heliofmu.simulation.Simulation;

/** Collectors with oil against what was measured on them. */
final class CollectorTestCases {
    private static final Source SANDIA = new Source(
            "Dudley 1994", "V. E. Dudley et al., Test Results: SEGS LS-2 Solar Collector, SAND94-1884, 1994.");
    private static final Source NREL = new Source(
            "Burkholder 2009",
            "F. Burkholder and C. Kutscher, Heat Loss Testing of Schott's 2008 PTR70 Parabolic Trough Receiver, NREL/TP-550-45633, 2009.");
    private static final Source ALMERIA = new Source(
            "Desideri 2018",
            "A. Desideri, R. Dickes, J. Bonilla, L. Valenzuela, S. Quoilin and V. Lemort, Steady-state and dynamic validation of a parabolic trough collector model using the ThermoCycle Modelica library, Solar Energy 174 (2018) 866; measured by the University of Liège and CIEMAT.");
    private static final Source DOW =
            new Source("Dow", "Dow Chemical, Syltherm 800 Heat Transfer Fluid, product technical data.");
    private static final Source SOLUTIA = new Source("Solutia", "Solutia, Therminol VP-1, technical bulletin 7239115.");

    private static final String LS2_OPTICS =
            "The optical efficiency is the intercept of Sandia's own fit to its tests, and we added the plug in the absorber with the results in view.";
    private static final String PTR70_EMITTANCE =
            "The emittance is NREL's, from its work on the same receivers. The tolerance is the stated uncertainty of the measurement, which at 100 degC is two thirds of the loss: that row passes although ours is 40 % low.";
    private static final String FITTED_DAY =
            "The optical efficiency, two coefficients of the incidence modifier and the heat capacity of the fittings are fitted to this day.";
    private static final String NOT_HELD_OUT =
            "No parameter is fitted to this day, but the receiver's emittance and its lack of support losses were chosen with all three days in view. No day is held out.";
    private static final String STEADY =
            "The steady points are means over 400 s of the same record, compared with the steady state of the model. The tolerance is the stated accuracy of a thermometer.";

    /** The stated accuracy of the EuroTrough's thermometers, K. */
    private static final double THERMOMETER = 1;

    /** The stated uncertainty of NREL's heat losses, W/m. */
    private static final double NREL_UNCERTAINTY = 10;

    private static final String ERROR = "Model less measurement";

    private static final double LS2_APERTURE = 39.2;

    /** The start of each window that is left out, s. */
    private static final double SETTLING = 600;

    private CollectorTestCases() {}

    static void list(Cases cases) {
        properties(cases, DOW, Liquid.SYLTHERM_800, "fluids/syltherm800.csv");
        properties(cases, SOLUTIA, Liquid.THERMINOL_VP1, "fluids/therminol_vp1.csv");

        Cases.From sandia = cases.from(Origin.MEASURED, SANDIA);
        var efficiency = new Once<>(() -> ls2(cases.data("collector_tests/ls2_efficiency.csv"), true));
        sandia.add(
                        "LS-2 efficiency in 17 tests: mean error",
                        "points",
                        atMost(1.5),
                        () -> efficiency.get().absoluteErrors().getAverage())
                .fitted(LS2_OPTICS)
                .shows(() -> ls2Plots(efficiency.get(), "LS-2 efficiency", "%", "points"));
        sandia.add(
                        "LS-2 efficiency in 17 tests: largest error",
                        "points",
                        atMost(3.5),
                        () -> efficiency.get().absoluteErrors().getMax())
                .fitted(LS2_OPTICS);
        var loss = new Once<>(() -> ls2(cases.data("collector_tests/ls2_heat_loss.csv"), false));
        sandia.add(
                        "LS-2 heat loss in 14 tests: mean error",
                        "W/m2",
                        atMost(8),
                        () -> loss.get().absoluteErrors().getAverage())
                .remark(
                        "Nothing was fitted to these tests by us. The emittances are Forristall's, from Sandia's work on the same receivers.")
                .shows(() -> ls2Plots(loss.get(), "LS-2 heat loss", "W/m2", "W/m2"));

        ptr70(cases.from(Origin.MEASURED, NREL));

        day(cases, "2016-07-01", 37_000, 53_000).fitted(FITTED_DAY);
        day(cases, "2016-07-04", 43_000, 57_000).fitted(NOT_HELD_OUT);
        day(cases, "2016-06-29", 46_000, 58_000)
                .fitted(NOT_HELD_OUT)
                .differs(
                        "Most of the error lies in ten minutes about 48,400 s, where the record has the mirrors out of focus but the oil still gains heat.",
                        atMost(3));
        steadyPoints(cases, "2016-06-29", NOT_HELD_OUT, 46_500, 49_100, 53_100, 54_400);
        steadyPoints(cases, "2016-07-01", FITTED_DAY, 37_300, 48_800);
        steadyPoints(cases, "2016-07-04", NOT_HELD_OUT, 43_400, 46_500, 48_600, 54_000);
    }

    private static void properties(Cases cases, Source maker, Liquid liquid, String table) {
        cases.from(Origin.PUBLISHED, maker)
                .add(
                        "Density, heat capacity, conductivity and viscosity of " + liquid.title() + ": largest error",
                        "%",
                        atMost(2),
                        () -> {
                            double worst = 0;
                            for (DataRows.Row row : DataRows.read(cases.data(table), "T_degC")) {
                                double t = row.kelvin("T_degC");
                                worst = Math.max(worst, Math.abs(liquid.density(t) / row.number("rho_kg_m3") - 1));
                                worst = Math.max(worst, Math.abs(liquid.heatCapacity(t) / row.number("cp_J_kgK") - 1));
                                worst = Math.max(worst, Math.abs(liquid.conductivity(t) / row.number("k_W_mK") - 1));
                                worst = Math.max(worst, Math.abs(liquid.viscosity(t) / row.number("mu_Pa_s") - 1));
                            }
                            return 100 * worst;
                        })
                .fitted("Our formulas are fitted to the maker's table, or are the maker's own fits to it.");
    }

    /** The efficiency in % or, without sun, the loss in W/m2, by the inlet's temperature in degC. */
    private static Agreement ls2(Path file, boolean inSun) {
        var module = new Simulation(new Ls2Module(Settings.NONE));
        var tests = new Agreement();
        for (DataRows.Row test : DataRows.read(file, "coating")) {
            double inlet = test.kelvin("T_in_degC");
            double dni = inSun ? test.number("dni_W_m2") : 0;
            module.set("coating", test.item("coating", Ls2Coating.values()));
            module.set("annulus", test.item("annulus", Annulus.values()));
            module.set("dni", dni);
            module.set("windSpeed", test.number("wind_m_s"));
            module.set("ambientTemperature", test.kelvin("T_amb_degC"));
            module.set("inletTemperature", inlet);
            module.set("inletFlow", test.number("flow_L_min") / 60_000 * Liquid.SYLTHERM_800.density(inlet));
            double gain = module.get("usefulPower") / LS2_APERTURE;
            tests.add(
                    test.number("T_in_degC"),
                    test.number(inSun ? "efficiency_percent" : "loss_W_per_m2_aperture"),
                    inSun ? 100 * gain / dni : -gain);
        }
        return tests;
    }

    private static List<Plot> ls2Plots(Agreement tests, String title, String unit, String unitOfError) {
        return testPlots(tests, title, Axis.linear("inlet temperature", "degC"), unit, unitOfError);
    }

    private static List<Plot> testPlots(Agreement tests, String title, Axis x, String unit, String unitOfError) {
        double[] places = tests.places();
        return List.of(
                new Plot(title, x, Axis.linear("", unit))
                        .points("measured", places, tests.measured())
                        .crosses("model", places, tests.model()),
                new Plot(title, x, Axis.linear("", unitOfError))
                        .describe(ERROR)
                        .points("error", places, tests.errors()));
    }

    private static void ptr70(Cases.From nrel) {
        int[] celsius = {100, 346, 506};
        double[] measured = {15, 141, 495};
        for (int i = 0; i < celsius.length; i++) {
            int at = celsius[i];
            Case test = nrel.add(
                            "PTR70 heat loss at " + at + " degC",
                            "W/m",
                            within(measured[i], NREL_UNCERTAINTY),
                            () -> ptr70Loss(at))
                    .fitted(PTR70_EMITTANCE);
            if (i == 0) {
                test.shows(() -> ptr70Plots(celsius, measured));
            }
        }
    }

    private static List<Plot> ptr70Plots(int[] celsius, double[] measured) {
        var tests = new Agreement();
        for (int i = 0; i < celsius.length; i++) {
            tests.add(celsius[i], measured[i], ptr70Loss(celsius[i]));
        }
        return testPlots(tests, "PTR70 heat loss", Axis.linear("absorber temperature", "degC"), "W/m", "W/m");
    }

    /** Indoors at Golden, 1770 m above the sea. */
    private static double ptr70Loss(double celsius) {
        var receiver = new Simulation(new HeldReceiver(TroughType.PTR70));
        receiver.set("glassInnerDiameter", 0.114);
        receiver.set("skyDepression", 0);
        receiver.set("airPressure", 82_000);
        receiver.set("ambientTemperature", 296.15);
        receiver.set("absorberTemperature", celsius + 273.15);
        return receiver.get("heatLoss");
    }

    /** The day is run from its cold start, and judged in the window that its authors simulated. */
    private static Case day(Cases cases, String date, double from, double to) {
        var run = new Once<>(() -> replay(cases.data("psa_loop/eurotrough_" + date + ".csv")));
        Case day = cases.from(Origin.MEASURED, ALMERIA)
                .add(
                        "EuroTrough through " + date + ": RMS error of the outlet",
                        "K",
                        atMost(THERMOMETER),
                        () -> run.get().rmsError(from + SETTLING, to));
        day.shows(() -> dayPlots(run.get(), "EuroTrough on " + date, from + SETTLING, to));
        return day;
    }

    /** The steady windows that the authors chose, by the second of the day at which each begins. */
    private static void steadyPoints(Cases cases, String date, String use, int... beginnings) {
        for (int from : beginnings) {
            cases.from(Origin.MEASURED, ALMERIA)
                    .add(
                            "EuroTrough outlet error, steady on " + date + " at " + from + " s",
                            "K",
                            within(0, THERMOMETER),
                            () -> steadyError(cases.data("psa_loop/steady_points.csv"), date, from))
                    .fitted(use + " " + STEADY);
        }
    }

    /** The model's steady outlet at the window's mean inputs, less the mean that was measured. */
    private static double steadyError(Path file, String date, int from) {
        DataRows.Row point = DataRows.read(file, "from_s").stream()
                .filter(row -> row.cells().text("date").equals(date) && row.number("from_s") == from)
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + " has no row for " + date + " at " + from + " s"));
        var loop = new Simulation(new EuroTroughLoop(Settings.NONE));
        apply(point, loop);
        loop.start();
        return loop.get("outletTemperature") - point.kelvin("T_out_degC");
    }

    private static List<Plot> dayPlots(Agreement outlet, String title, double from, double to) {
        double[] times = outlet.places();
        List<Plot> plots = List.of(
                new Plot(title, Axis.time(), Axis.linear("", "degC"))
                        .describe("Outlet temperature")
                        .line("measured", times, outlet.measured())
                        .line("model", times, outlet.model()),
                new Plot(title, Axis.time(), Axis.linear("", "K"))
                        .describe(ERROR)
                        .line("error", times, outlet.errors()));
        plots.forEach(plot -> plot.mark("judged from", from).mark("to", to));
        return plots;
    }

    /** Runs a whole file, holding each row's inputs until the next, and gives the outlet in degC. */
    private static Agreement replay(Path file) {
        List<DataRows.Row> rows = DataRows.read(file);
        var loop = new Simulation(new EuroTroughLoop(Settings.NONE));
        loop.setUp(
                rows.get(0).number("time_s"),
                loop.assembly().model().experiment().tolerance());
        loop.set("steadyStart", 0);
        loop.set("startTemperature", rows.get(0).kelvin("T_out_degC"));
        apply(rows.get(0), loop);
        loop.start();
        var outlet = new Agreement();
        for (DataRows.Row row : rows) {
            double time = row.number("time_s");
            loop.advanceTo(time);
            outlet.add(time, row.number("T_out_degC"), loop.get("outletTemperature") - 273.15);
            apply(row, loop);
        }
        return outlet;
    }

    private static void apply(DataRows.Row row, Simulation loop) {
        loop.set("dni", row.number("dni_W_m2"));
        loop.set("incidenceAngle", Math.toRadians(row.number("incidence_deg")));
        loop.set("focus", row.number("focus"));
        loop.set("ambientTemperature", row.kelvin("T_amb_degC"));
        loop.set("windSpeed", row.number("wind_m_s"));
        loop.set("inletFlow", row.number("m_flow_kg_s"));
        loop.set("inletTemperature", row.kelvin("T_in_degC"));
    }
}
