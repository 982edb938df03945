package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.RankinePlant;
import org.heliofmu.simulation.Simulation;

/** The four simulations of Altés Buch (2014), whose curves give signs and orders only, and a measured day of weather. */
final class RankinePlantCases {
    private static final double ZERO_CELSIUS = 273.15;
    private static final String OIL = "fieldOutletTemperature";
    private static final String STEAM = "superheater[2].cold.temperature[2]";
    private static final String POWER = "electricalPower";
    private static final String DRUM = "drum.pressure";
    private static final String CONDENSER = "condenserPressure";
    private static final String DRAIN_QUALITY = "preheater.hot.quality[4]";
    private static final List<String> LEVELS = List.of("drumLevel", "hotWellLevel", "deaeratorLevel");

    private static final String OIL_FLOW =
            "The source does not give its oil flow. Our 31 kg/s are fitted to these two temperatures, and serve in all of R1 to R10.";

    private RankinePlantCases() {}

    static void list(Cases cases) {
        var plant = new Once<>(() -> new Simulation(new RankinePlant(Settings.NONE)));
        halvedSun(cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("section 6.1")), plant);
        moreBleed(cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("section 6.2")), plant);
        bleedBetweenTurbines(cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("section 6.3")));
        moreCirculation(cases.from(Origin.PUBLISHED, Source.ALTES_BUCH.at("section 6.4")), plant);
        Cases.From laws = cases.invariants();
        for (int degrees : new int[] {50, 0}) {
            var day = new Once<>(() -> cloudyDay(plant.get(), degrees, cases.cloudyDay()));
            String name = "Cloudy day at an incidence of " + degrees + " deg: ";
            laws.add(name + "energy unaccounted for", "% of that absorbed", within(0, 0.2), () -> day.get().imbalance);
            laws.add(name + "hottest oil", "degC", atMost(400), () -> day.get().hottest - ZERO_CELSIUS);
            laws.add(
                    name + "lowest level",
                    "",
                    atLeast(0.1),
                    () -> day.get().levels.getMin());
            laws.add(
                    name + "highest level",
                    "",
                    atMost(0.9),
                    () -> day.get().levels.getMax());
            laws.add(name + "electricity over heat absorbed", "%", between(15, 25), () -> day.get().efficiency);
        }
    }

    /** The source's plant has no control of oil or steam, and no metal in its header. */
    private static Simulation uncontrolled(Simulation plant) {
        plant.reset();
        plant.setUp(0, 1e-6);
        plant.set("oilFlowManual", 1);
        plant.set("oilFlow", 31);
        plant.set("valveOpeningManual", 1);
        plant.set("sprayOpeningManual", 1);
        plant.set("protectiveFocusManual", 1);
        plant.set("headerMetal.heatCapacity", 1);
        plant.set("headerMetal.conductance", 0);
        return plant;
    }

    private static void halvedSun(Cases.From from, Once<Simulation> plant) {
        var run = new Once<>(() -> afterStep(uncontrolled(plant.get()), "dni", 500, 0, 3000));
        from.add("R1 field outlet", "degC", within(385, 5), () -> run.get().at(0, OIL) - ZERO_CELSIUS)
                .fitted(OIL_FLOW);
        from.add("R1 power", "MW", percent(2.2, 5), () -> run.get().at(0, POWER) / 1e6);
        from.add(
                "R1 efficiency of the cycle",
                "%",
                within(22.3, 0.5),
                () -> run.get().cycleEfficiency(0));
        from.add(
                        "R2 field outlet at half the sun",
                        "degC",
                        within(275, 5),
                        () -> run.get().at(1, OIL) - ZERO_CELSIUS)
                .fitted(OIL_FLOW);
        from.add(
                "R2 power at half the sun",
                "MW",
                percent(1.1, 5),
                () -> run.get().at(1, POWER) / 1e6);

        var standard = new Once<>(() -> afterStep(uncontrolled(plant.get()), "dni", 500, 0, 20, 750, 3000));
        from.add(
                "R7 after 20 s oil leads steam, power, drum and condenser: least lead",
                "% of the change",
                atLeast(0),
                () -> standard.get().leastLead(1, OIL, STEAM, POWER, DRUM, CONDENSER));
        from.add(
                        "R7 after 750 s the condenser leads drum, power, oil and steam: least lead",
                        "% of the change",
                        atLeast(0),
                        () -> standard.get().leastLead(2, CONDENSER, DRUM, POWER, OIL, STEAM))
                .differs(
                        "With our controller settings the oil leads the power, where the source has it follow.",
                        atLeast(-2.5))
                .requires(
                        "Among the other four signals the least lead",
                        atLeast(0),
                        () -> standard.get().leastLead(2, CONDENSER, DRUM, POWER, STEAM));
        from.add("R7 the same with a drum level gain of 1", "% of the change", atLeast(0), () -> {
                    Simulation gentle = uncontrolled(plant.get());
                    gentle.set("drumControl.gain", 1);
                    return afterStep(gentle, "dni", 500, 0, 750, 3000).leastLead(1, CONDENSER, DRUM, POWER, OIL, STEAM);
                })
                .fitted("The source's gain is not known. We lowered ours from 4 to 1 so that this order holds.");
    }

    private static void moreBleed(Cases.From from, Once<Simulation> plant) {
        var run = new Once<>(() -> {
            Simulation model = uncontrolled(plant.get());
            model.set("preheaterOpening", 1);
            return afterStep(model, "preheaterOpening", 14, 0, 300, 6000);
        });
        from.add(
                        "R8 bleed at an opening of 14",
                        "kg/s",
                        within(0.4, 0.05),
                        () -> run.get().at(2, "drain.massFlow"))
                .fitted("The source does not give the size of the valve, and ours is fitted to this flow.");
        for (String name : List.of(POWER, DRUM)) {
            String what = name.equals(POWER) ? "R8 overall efficiency" : "R8 drum pressure";
            from.add(
                    what + " falls: change after 300 s",
                    "%",
                    atMost(-1),
                    () -> run.get().change(name, 0, 1));
            from.add(
                            what + " recovers in part, a test of sign only: share of that fall regained",
                            "%",
                            between(1, 99),
                            () -> 100
                                    * (1
                                            - run.get().change(name, 0, 2)
                                                    / run.get().change(name, 0, 1)))
                    .remark(
                            "The source says only that both recover in part, so the band is ours and any recovery passes. Ours is a few per cent of the fall, and may be far less than the source's.");
        }
    }

    private static void bleedBetweenTurbines(Cases.From from) {
        var points = new Once<>(() -> {
            var plant = new Simulation(new RankinePlant(Settings.NONE.with("bleed", "crossover")));
            List<Map<String, Double>> steady = new ArrayList<>();
            for (double opening = 14; opening > 0.5; opening *= 0.9) {
                uncontrolled(plant).set("preheaterOpening", opening);
                steady.add(read(plant));
            }
            return new Run(steady);
        });
        from.add(
                "R9 drain's quality with the valve wide",
                "",
                within(0.8, 0.1),
                () -> points.get().at(0, DRAIN_QUALITY));
        from.add(
                "R9 drain's quality with the valve nearly shut",
                "",
                atMost(0),
                () -> points.get().at(points.get().rows.size() - 1, DRAIN_QUALITY));
        from.add(
                "R9 drain's quality at the best efficiency",
                "",
                within(0, 0.15),
                () -> points.get().rows.stream()
                        .max(Comparator.comparingDouble(Run::cycleEfficiency))
                        .map(row -> Run.value(row, DRAIN_QUALITY))
                        .orElseThrow());
    }

    private static void moreCirculation(Cases.From from, Once<Simulation> plant) {
        var run = new Once<>(() -> {
            Simulation model = uncontrolled(plant.get());
            model.set("circulationPumpSpeed", 0.4);
            return afterStep(model, "circulationPumpSpeed", 1, 0, 4000);
        });
        String quality = "evaporator.cold.quality[2]";
        from.add(
                "R10 evaporator's outlet quality falls: change",
                "%",
                atMost(-50),
                () -> run.get().change(quality, 0, 1));
        from.add("R10 power stays: change", "%", within(0, 0.5), () -> run.get().change(POWER, 0, 1));
        from.add(
                "R10 drum pressure stays: change",
                "%",
                within(0, 0.5),
                () -> run.get().change(DRUM, 0, 1));
    }

    /** Steps an input after the steady start, and reads at the given times; the first is 0, before the step. */
    private static Run afterStep(Simulation plant, String input, double value, double... times) {
        List<Map<String, Double>> rows = new ArrayList<>();
        plant.start();
        for (double time : times) {
            plant.advanceTo(time);
            rows.add(read(plant));
            plant.set(input, value);
        }
        return new Run(rows);
    }

    private static Map<String, Double> read(Simulation plant) {
        Map<String, Double> row = new HashMap<>();
        for (String name : List.of(
                OIL, STEAM, POWER, DRUM, CONDENSER, DRAIN_QUALITY, "drain.massFlow", "evaporator.cold.quality[2]")) {
            row.put(name, plant.get(name));
        }
        double heat = 0;
        for (String section : List.of("economiser", "evaporator", "superheater[1]", "superheater[2]")) {
            heat += plant.get(section + ".heatFlow");
        }
        row.put("boilerHeat", heat);
        return row;
    }

    private static Day cloudyDay(Simulation plant, int degrees, List<DataRows.Row> weather) {
        plant.reset();
        plant.setUp(0, 1e-4);
        plant.set("dni", 0);
        plant.set("incidenceAngle", Math.toRadians(degrees));
        plant.start();
        double stored = plant.get("storedEnergy");
        double hottest = 0;
        var levels = new DoubleSummaryStatistics();
        for (DataRows.Row row : weather) {
            plant.set("dni", row.number("dni_W_m2"));
            plant.set("ambientTemperature", row.kelvin("T_amb_degC"));
            plant.set("windSpeed", row.number("wind_m_s"));
            plant.advanceTo(row.number("time_s"));
            hottest = Math.max(hottest, plant.get("hottestTemperature"));
            LEVELS.forEach(level -> levels.accept(plant.get(level)));
        }
        return new Day(
                PlantChecks.imbalance(plant, stored), hottest, levels, PlantChecks.share(plant, "electricalEnergy"));
    }

    private record Day(double imbalance, double hottest, DoubleSummaryStatistics levels, double efficiency) {}

    /** Readings in the order in which they were taken. Shares are in per cent. */
    private record Run(List<Map<String, Double>> rows) {
        static double value(Map<String, Double> row, String name) {
            return row.getOrDefault(name, Double.NaN);
        }

        static double cycleEfficiency(Map<String, Double> row) {
            return 100 * value(row, POWER) / value(row, "boilerHeat");
        }

        double cycleEfficiency(int row) {
            return cycleEfficiency(rows.get(row));
        }

        double at(int row, String name) {
            return value(rows.get(row), name);
        }

        double change(String name, int from, int to) {
            return 100 * (at(to, name) / at(from, name) - 1);
        }

        /** The least by which a variable is further along its whole change than the next. */
        double leastLead(int row, String... order) {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 1; k < order.length; k++) {
                least = Math.min(least, progress(row, order[k - 1]) - progress(row, order[k]));
            }
            return least;
        }

        private double progress(int row, String name) {
            return 100 * change(name, 0, row) / change(name, 0, rows.size() - 1);
        }
    }
}
