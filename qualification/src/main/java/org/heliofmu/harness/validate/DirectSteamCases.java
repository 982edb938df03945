package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;
import static org.heliofmu.harness.validate.PlantChecks.riseInDip;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.heliofmu.model.Settings;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.plants.DirectSteamPlant;
import org.heliofmu.simulation.Simulation;

/** What conservation and its controls demand of the direct-steam plant. No such plant has been measured. */
final class DirectSteamCases {
    /** A dip of 0.2 Hz in 50 Hz, at a droop of 5 % and a rating of 4500 kW. */
    private static final double DROOP_KILOWATTS = 0.2 / 50 / 0.05 * 4500;

    private DirectSteamCases() {}

    static void list(Cases cases) {
        structure(cases, "Cells", "finiteVolumes");
        structure(cases, "Zones", "movingBoundaries");
    }

    private static void structure(Cases cases, String name, String discretisation) {
        Cases.From laws = cases.invariants();
        var plant = new Once<>(
                () -> new Simulation(new DirectSteamPlant(Settings.NONE.with("discretisation", discretisation))));
        var day = new Once<>(() -> new Day(plant.get(), cases.cloudyDay()));
        String cloudy = name + ", cloudy day: ";
        laws.add(cloudy + "energy unaccounted for", "% of that absorbed", within(0, 0.2), () -> day.get().imbalance);
        laws.add(cloudy + "electricity over heat absorbed", "%", between(20, 30), () -> day.get().efficiency);
        laws.add(cloudy + "hottest steam at the field's outlet", "K", atMost(673.15), () -> day.get().hottest);
        laws.add(
                cloudy + "lowest level of feed tank or hot well",
                "",
                atLeast(0.1),
                () -> day.get().levels.getMin());
        laws.add(
                cloudy + "highest level of either",
                "",
                atMost(0.9),
                () -> day.get().levels.getMax());
        laws.add(
                cloudy + "highest level of the separator while there is power",
                "",
                atMost(0.85),
                () -> day.get().wettest);
        laws.add(
                name + ": failed starts of 108, at 0 to 1100 W/m2, 0 to 80 deg and -20 to 50 degC",
                "",
                atMost(0),
                () -> failedStarts(plant.get()));
        String dip = name + ", dip of 0.2 Hz: ";
        Expected droop = percent(DROOP_KILOWATTS, 5);
        laws.add(
                dip + "rise after 20 min, curtailed to 3 MW",
                "kW",
                droop,
                () -> riseInDip(plant.get(), 900, 3e6, 1200));
        laws.add(
                dip + "rise after 20 s, with all of 600 W/m2 in use",
                "kW",
                droop,
                () -> riseInDip(plant.get(), 600, 4.5e6, 20));
        laws.add(dip + "the same after 1 min", "kW", droop, () -> riseInDip(plant.get(), 600, 4.5e6, 60));
    }

    private static double failedStarts(Simulation plant) {
        int failed = 0;
        for (double dni : new double[] {0, 20, 50, 100, 200, 300, 500, 800, 1100}) {
            for (double degrees : new double[] {0, 30, 60, 80}) {
                for (double celsius : new double[] {-20, 15, 50}) {
                    plant.reset();
                    plant.set("dni", dni);
                    plant.set("incidenceAngle", Math.toRadians(degrees));
                    plant.set("ambientTemperature", celsius + 273.15);
                    try {
                        plant.start();
                    } catch (SolverException e) {
                        failed++;
                    }
                }
            }
        }
        return failed;
    }

    /** From midnight to midnight on the defaults, with the extremes of every minute. */
    private static final class Day {
        private final DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        private final double imbalance;
        private final double efficiency;
        private double hottest;
        private double wettest;

        Day(Simulation plant, List<DataRows.Row> weather) {
            plant.reset();
            plant.set("dni", 0);
            plant.start();
            double stored = plant.get("storedEnergy");
            for (DataRows.Row row : weather) {
                plant.set("dni", row.number("dni_W_m2"));
                plant.set("ambientTemperature", row.kelvin("T_amb_degC"));
                plant.advanceTo(row.number("time_s"));
                hottest = Math.max(hottest, plant.get("fieldOutletTemperature"));
                wettest = Math.max(wettest, plant.get("electricalPower") > 0 ? plant.get("separator.level") : 0);
                levels.accept(plant.get("feedTankLevel"));
                levels.accept(plant.get("hotWellLevel"));
            }
            imbalance = PlantChecks.imbalance(plant, stored);
            efficiency = PlantChecks.share(plant, "electricalEnergy");
        }
    }
}
