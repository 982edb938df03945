package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.CombinedCyclePlant;
import org.heliofmu.simulation.Simulation;

/** Phu My against table 6.4 of El Hefni and Bouskela, which is their simulation. Its suppliers' figures are design data. */
final class CombinedCycleCases {
    private static final String FITTED = "The parameters are fitted to this point.";

    /** The book's ramp, s. */
    private static final double RAMP_BEGINS = 200;

    private static final double RAMP_ENDS = 1000;
    private static final double RUN_ENDS = 2500;
    private static final double STEP = 10;

    /** Its trip: the exhaust falls to 50 kg/s and 150 degC in 600 s. These flows of air and fuel give that. */
    private static final Map<String, Double> TRIPPED = Map.of("airFlow", 49.87, "fuelFlow", 0.13);

    private static final Map<String, Double> LOW_LOAD = Map.of(
            "airFlow",
            384.3,
            "fuelFlow",
            7.804,
            "ambientTemperature",
            305.16,
            "relativeHumidity",
            0.8,
            "exhaustPressure",
            1.028e5);

    /**
     * A row of the table.
     *
     * @param tolerance in percent, or in K for a temperature
     */
    private record Row(String name, String variable, String unit, double full, double low, double tolerance) {
        double read(Simulation run) {
            double value = run.get(variable);
            return switch (unit) {
                case "MW" -> value / 1e6;
                case "bar" -> value / 1e5;
                case "degC" -> value - 273.15;
                default -> value;
            };
        }

        Expected about(double figure) {
            return unit.equals("degC") ? within(figure, tolerance) : percent(figure, tolerance);
        }
    }

    /** The first three follow from the rest, which the calibration pins at full load. */
    private static final int PREDICTED = 3;

    private static final List<Row> TABLE = List.of(
            new Row("gas turbine", "gasTurbinePower", "MW", 228.8, 92.56, 0.5),
            new Row("steam turbine", "steamTurbinePower", "MW", 278.33, 187.03, 1.5),
            new Row("stack", "stackTemperature", "degC", 114.7, 102.5, 10),
            new Row("exhaust", "exhaustTemperature", "degC", 620.6, 648.99, 1),
            new Row("HP drum", "hpDrumPressure", "bar", 132.1, 99.48, 5),
            new Row("IP drum", "ipDrumPressure", "bar", 28.3, 20.05, 5),
            new Row("LP drum", "lpDrumPressure", "bar", 5.2, 3.493, 5),
            new Row("HP steam", "hpSteamFlow", "kg/s", 76.58, 55.42, 5),
            new Row("IP steam", "ipSteamFlow", "kg/s", 10.9, 5.60, 20),
            new Row("LP steam", "lpSteamFlow", "kg/s", 9.23, 5.337, 20),
            new Row("HP turbine's inlet", "liveSteamPressure", "bar", 125.2, 92.16, 3),
            new Row("IP turbine's inlet", "reheatPressure", "bar", 25.13, 17.84, 3),
            new Row("LP turbine's inlet", "crossover.pressure", "bar", 4.77, 3.39, 3),
            new Row("steam into the condenser", "lpTurbine.massFlow", "kg/s", 193.43, 132.72, 3));

    /** A transient, with the most by which the two levels have risen in it. */
    private record Transient(Simulation run, Closure closure, double hpSwell, double ipSwell) {}

    private CombinedCycleCases() {}

    static void list(Cases cases) {
        var full = new Once<>(CombinedCycleCases::plant);
        var ramp = new Once<>(() -> ramp(LOW_LOAD, RAMP_ENDS, RUN_ENDS));
        Cases.From table = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("table 6.4"));
        for (Row row : TABLE) {
            Case atFull =
                    table.add("Full load: " + row.name, row.unit, row.about(row.full), () -> row.read(full.get()));
            if (TABLE.indexOf(row) >= PREDICTED) {
                atFull.fitted(FITTED);
            }
        }
        for (Row row : TABLE) {
            table.add(
                    "40.5 % load, after the ramp: " + row.name,
                    row.unit,
                    row.about(row.low),
                    () -> row.read(ramp.get().run));
        }
        Cases.From text = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("6.5.3.7"));
        text.add(
                "Ramp: the air ratio rises by",
                "",
                atLeast(0.1),
                () -> ramp.get().run.get("chamber.fuel.airRatio") - full.get().get("chamber.fuel.airRatio"));
        text.add("Ramp: the HP level swells by", "of the drum", atLeast(0.005), () -> ramp.get().hpSwell)
                .remark("The book's plots are lost, so only the sign is checked.");
        text.add("Ramp: the IP level swells by", "of the drum", atLeast(0.005), () -> ramp.get().ipSwell);
        Closure.list(cases, "Ramp", () -> ramp.get().closure);

        var trip = new Once<>(() -> ramp(TRIPPED, RAMP_BEGINS + 600, 10_000));
        text.add(
                        "Trip of the gas turbines: power after 10,000 s",
                        "MW",
                        within(0, 2),
                        () -> trip.get().run.get("electricalPower") / 1e6)
                .requires(
                        "The exhaust, in degC,",
                        within(150, 5),
                        () -> trip.get().run.get("exhaustTemperature") - 273.15);
        Closure.list(cases, "Trip", () -> trip.get().closure);
    }

    private static Simulation plant() {
        var plant = new CombinedCyclePlant(Settings.NONE);
        var run = new Simulation(plant);
        run.setUp(0, plant.experiment().tolerance());
        return run;
    }

    /** Moves inputs evenly to their last values, until the first time in s, and runs on to the second. */
    private static Transient ramp(Map<String, Double> last, double rampEnds, double runEnds) {
        Simulation run = plant();
        var closure = new Closure(run);
        Map<String, Double> first = new HashMap<>();
        last.keySet().forEach(input -> first.put(input, run.get(input)));
        double hpLevel = run.get("hpDrumLevel");
        double ipLevel = run.get("ipDrumLevel");
        double hpSwell = 0;
        double ipSwell = 0;
        while (run.time() < runEnds) {
            double share = Math.max(0, Math.min(1, (run.time() + STEP / 2 - RAMP_BEGINS) / (rampEnds - RAMP_BEGINS)));
            first.forEach((input, from) -> run.set(input, from + share * (last.getOrDefault(input, from) - from)));
            closure.advanceTo(run.time() + STEP);
            hpSwell = Math.max(hpSwell, run.get("hpDrumLevel") - hpLevel);
            ipSwell = Math.max(ipSwell, run.get("ipDrumLevel") - ipLevel);
        }
        return new Transient(run, closure, hpSwell, ipSwell);
    }
}
