package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.nio.file.Path;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.WeatherRequest;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.StoragePlant;
import org.heliofmu.simulation.Simulation;

/** The commercial plant against the System Advisor Model. That compares two models, and validates neither. */
final class StoragePlantCases {
    private static final Source SAM = new Source(
            "SAM",
            "NREL, System Advisor Model, the default case of the physical trough model in ssc at e97a19f8. The monthly"
                    + " figures are from our runs of that program, whose water properties were approximated.");
    private static final int[] FIRST_DAYS = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    private static final double DAY = 86_400;
    private static final double GWH = 3.6e12;
    private static final List<String> TOTALS = List.of(
            "electricalEnergy", "auxiliaryEnergy", "fieldEnergy", "absorbedEnergy", "lostEnergy", "storedEnergy");

    private StoragePlantCases() {}

    /** What has been made in some months, GWh, and the energy unaccounted for as a share of that absorbed. */
    private record Yield(double gross, double net, double fieldHeat, double gap) {
        static Yield between(double[] before, double[] after) {
            double[] rise = new double[before.length];
            Arrays.setAll(rise, i -> (after[i] - before[i]) / GWH);
            return new Yield(
                    rise[0],
                    rise[0] - rise[1],
                    rise[2],
                    Math.abs(rise[3] + rise[1] - rise[0] - rise[4] - rise[5]) / rise[3]);
        }
    }

    static void list(Cases cases) {
        var plant = new Once<>(() -> new Simulation(new StoragePlant(Settings.NONE)));
        Cases.From inputs = cases.from(Origin.PUBLISHED, SAM.at("inputs"));
        String fitted = "The stages' efficiency and the boiler's surfaces are fitted to the design point.";
        inputs.add(
                        "Gross power at 311.8 MW of heat and air of 42 degC",
                        "MW",
                        percent(111, 0.5),
                        () -> steady(plant, 42).get("electricalPower") / 1e6)
                .fitted(fitted);
        inputs.add(
                        "Oil returned by the boiler there",
                        "degC",
                        within(293, 1),
                        () -> steady(plant, 42).get("economiser.hot.temperature[2]") - 273.15)
                .fitted(fitted);
        Cases.From results = cases.from(Origin.PUBLISHED, SAM.at("results"));
        results.add(
                "Loops for a solar multiple of 2",
                "",
                digits("184"),
                () -> steady(plant, 42).get("field.loops"));
        results.add(
                "Diameter of a tank",
                "m",
                percent(56, 2),
                () -> 2 * Math.sqrt(steady(plant, 42).get("hotTank.area") / Math.PI));
        results.add(
                "Efficiency at full load in air of 10 degC",
                "",
                percent(0.396, 2),
                () -> steady(plant, 10).get("electricalPower") / 311.8e6);
        results.add(
                "The same in air of 34 degC",
                "",
                percent(0.367, 2),
                () -> steady(plant, 34).get("electricalPower") / 311.8e6);

        var june = new Once<>(() -> run(cases, "tucson", 5, 6));
        results.add(
                "Gross electricity of June at Tucson",
                "GWh",
                percent(54.15, 5),
                () -> Yield.between(june.get().get(0), june.get().get(1)).gross);
    }

    private static Simulation steady(Once<Simulation> plant, double celsius) {
        Simulation run = plant.get();
        run.reset();
        run.set("ambientTemperature", celsius + 273.15);
        return run;
    }

    /** The two whole years, which take some minutes. */
    static void years(Cases cases) {
        year(
                cases, "Tucson", 1176.2, 393.4, 19.529, 25.542, 39.838, 48.899, 54.113, 54.150, 38.957, 38.855, 39.198,
                33.249, 22.279, 16.383);
        year(
                cases, "Daggett", 1193.5, 399.3, 15.533, 21.188, 37.419, 47.490, 54.885, 54.646, 49.970, 47.802, 43.934,
                32.466, 19.732, 12.439);
    }

    private static void year(Cases cases, String site, double fieldHeat, double net, double... gross) {
        var totals = new Once<>(() -> run(cases, site.toLowerCase(Locale.ROOT), 0, 12));
        var year =
                new Once<>(() -> Yield.between(totals.get().get(0), totals.get().get(12)));
        Cases.From sam = cases.from(Origin.PUBLISHED, SAM.at("results"));
        double annual = Math.rint(10 * Arrays.stream(gross).sum()) / 10;
        sam.add(site + ": field heat of the year", "GWh", percent(fieldHeat, 3), () -> year.get().fieldHeat);
        sam.add(site + ": gross electricity of the year", "GWh", percent(annual, 3), () -> year.get().gross);
        sam.add(site + ": net electricity before availability", "GWh", percent(net, 3), () -> year.get().net);
        for (int m = 0; m < 12; m++) {
            int month = m;
            sam.add(
                    site + ": gross electricity of " + Month.of(m + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                    "GWh",
                    percent(gross[m], 5),
                    () -> Yield.between(totals.get().get(month), totals.get().get(month + 1)).gross);
        }
        cases.invariants()
                .add(
                        site + ": energy unaccounted for in the year",
                        "% of that absorbed",
                        atMost(0.1),
                        () -> 100 * year.get().gap);
    }

    /** The totals at the beginning of each month, counted from 0, and at the end of the last. */
    private static List<double[]> run(Cases cases, String site, int firstMonth, int endMonth) {
        Path weather = cases.data("weather/sam_" + site + ".csv");
        List<double[]> totals = new ArrayList<>();
        try (Stepper plant = ModelChoice.named("StoragePlant").onJvm()) {
            List<ScalarVariable> all = Recorder.inputsAndOutputs(plant.description());
            List<ScalarVariable> read = TOTALS.stream()
                    .flatMap(name ->
                            all.stream().filter(variable -> variable.name().equals(name)))
                    .toList();
            var recorder = new Recorder(read, (time, row) -> {
                if (time == DAY * FIRST_DAYS[firstMonth + totals.size()]) {
                    totals.add(row.clone());
                }
            });
            new Scenario()
                    .weather(WeatherRequest.of(TableSource.of(weather)))
                    .start(DAY * FIRST_DAYS[firstMonth])
                    .stop(DAY * FIRST_DAYS[endMonth])
                    .step(DAY)
                    .run(plant, recorder, Listener.SILENT);
        }
        return totals;
    }
}
