package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.OneMegawattPlant;
import org.heliofmu.simulation.InverseStart;
import org.heliofmu.simulation.Simulation;

/** The 1 MWe plant at its design point and through two days. It has never been built, so nothing is measured. */
final class OneMegawattCases {
    /** The library's day, W/m2: from 4200 s on, every 600 s. Before and after it is dark. */
    private static final double[] ALMERIA = {
        327, 287, 176, 410, 299, 26, 168, 485, 482, 664, 344, 684, 564, 460, 560, 611, 557, 682, 785, 321, 850, 330,
                619,
        480, 192, 750, 650, 450, 350, 763, 455, 290, 494, 800, 565, 320, 110, 479, 263, 747, 805, 576, 550, 470, 395,
                315,
        657, 670, 381, 209, 457, 320, 13
    };

    private OneMegawattCases() {}

    static void list(Cases cases) {
        designPoint(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("section 6.7")));
        calibration(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("table 6.14, with the values of its library")));

        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("figure 6.20"));
        var almeria = new Once<>(OneMegawattCases::publishedDay);
        book.add("Almeria: power after an hour without sun", "kW", atLeast(10), () -> almeria.get().afterAnHour / 1e3);

        Cases.From laws = cases.invariants();
        day(laws, "Almeria", almeria);
        day(laws, "Golden, 2012-05-17", new Once<>(() -> cloudyDay(cases.cloudyDay())));
        laws.add(
                "0.2 Hz at a droop of 5 %, curtailed to 600 kW: rise after 5 min",
                "kW", percent(80, 5), () -> droop(800, 6e5, 300));
        laws.add(
                "The same in a sun of 500 W/m2, all of it used: rise after 10 s",
                "kW",
                percent(80, 5),
                () -> droop(500, 1e6, 10));
        laws.add("The same after 2 min", "kW", percent(80, 5), () -> droop(500, 1e6, 120));
    }

    /** The source's air, with the protections lifted above its temperatures and the set point above its power. */
    private static Simulation unprotected() {
        var plant = new Simulation(new OneMegawattPlant(Settings.NONE));
        plant.set("ambientTemperature", 300);
        plant.set("field.defocusTemperature", 720);
        plant.set("steamTemperatureLimit", 720);
        plant.set("powerSetpoint", 2e6);
        return plant;
    }

    private static void designPoint(Cases.From book) {
        var run = new Once<>(() -> {
            Simulation plant = unprotected();
            plant.set("fieldControl.setpoint", 683);
            return plant;
        });
        book.add(
                "Power at 700 W/m2 with oil of 683 K",
                "MW",
                percent(1, 2),
                () -> run.get().get("electricalPower") / 1e6);
        book.add("Steam flow there", "kg/s", percent(1.133, 2), () -> run.get().get("steamFlow"));
        book.add("Steam temperature there", "K", within(681, 3), () -> run.get().get("liveSteamTemperature"));
        book.add("Oil flow there", "kg/s", percent(7.4, 2), () -> run.get().get("fieldFlow"))
                .restsOnFault(
                        "The printed steam takes up 2.90 MW. Oil that returns at the library's 532.5 K needs 7.97 kg/s for that; 7.4 kg/s would have to return colder than the water that it heats.",
                        percent(7.97, 2));
    }

    /** With the controls off, as in the source. The sun is freed too, because the library's absorbs more than its book's. */
    private static void calibration(Cases.From source) {
        var run = new Once<>(() -> {
            Simulation plant = unprotected();
            plant.set("valveOpeningManual", 1);
            plant.set("oilFlowManual", 1);
            plant.set("oilFlow", 7.2);
            plant.set("turbine.stage[1].nominalFlow", 1.133);
            new InverseStart(plant)
                    .pin("liveSteamPressure", 80e5)
                    .free("turbine.stage[1].nominalFlow")
                    .pin("turbine.chamber[1].pressure", 18e5)
                    .free("turbine.stage[2].nominalFlow")
                    .pin("heater.feed.enthalpy[2]", 600e3)
                    .free("heater.area")
                    .pin("condenserPressure", 5000)
                    .free("condenser.area")
                    .pin("steamFlow", 1.13)
                    .free("dni")
                    .solve();
            return plant;
        });
        Cases.From library = (name, unit, expected, method) -> source.add(name, unit, expected, method)
                .fitted(
                        "Five parameters, the irradiance among them, are solved for so that five other figures of the same published solution are met exactly.");
        library.add(
                "Calibrated: power", "MW", percent(1.0278, 2), () -> run.get().get("electricalPower") / 1e6);
        library.add(
                "Calibrated: field outlet",
                "K",
                within(699.5, 5),
                () -> run.get().get("fieldOutletTemperature"));
        library.add(
                "Calibrated: oil from the boiler",
                "K",
                within(532.5, 5),
                () -> run.get().get("returnTemperature"));
        library.add(
                "Calibrated: live steam", "K", within(698.3, 5), () -> run.get().get("liveSteamTemperature"));
        library.add(
                "Calibrated: bleed",
                "kg/s",
                percent(0.255955, 2),
                () -> run.get().get("heater.steamFlow"));
        library.add(
                "Calibrated: area of the heater",
                "m2",
                percent(9.577, 2),
                () -> run.get().get("heater.area"));
    }

    private static void day(Cases.From laws, String name, Once<Day> day) {
        laws.add(
                name + ": energy not accounted for",
                "% of the absorbed",
                atMost(0.2),
                () -> day.get().imbalance());
        laws.add(name + ": hottest oil", "K", atMost(673.15), () -> day.get().hottest);
        laws.add(
                name + ": lowest level of drum or hot well",
                "",
                atLeast(0.1),
                () -> day.get().levels.getMin());
        laws.add(
                name + ": highest level",
                "",
                atMost(0.6),
                () -> day.get().levels.getMax());
        laws.add(
                name + ": electricity, below Carnot's limit from 673 to 288 K",
                "% of the absorbed",
                between(0, 57),
                () -> PlantChecks.share(day.get().plant, "electricalEnergy"));
    }

    private static Day publishedDay() {
        var day = new Day(700, 300);
        for (int end = 60; end <= 40_000; end += 60) {
            day.advance(end, almeria(end - 30), 300);
        }
        return day;
    }

    /** Joined by straight lines. */
    private static double almeria(double time) {
        if (time < 200) {
            return 700 * (1 - time / 200);
        }
        double place = (time - 4200) / 600;
        int before = (int) Math.floor(place);
        return sample(before) + (place - before) * (sample(before + 1) - sample(before));
    }

    private static double sample(int i) {
        return i >= 0 && i < ALMERIA.length ? ALMERIA[i] : 0;
    }

    private static Day cloudyDay(List<DataRows.Row> weather) {
        var day = new Day(0, 290);
        for (DataRows.Row row : weather) {
            day.advance(row.number("time_s"), row.number("dni_W_m2"), row.kelvin("T_amb_degC"));
        }
        return day;
    }

    private static double droop(double dni, double setpoint, double seconds) {
        return PlantChecks.riseInDip(new Simulation(new OneMegawattPlant(Settings.NONE)), dni, setpoint, seconds);
    }

    /** A run on the defaults, with its extremes. */
    private static final class Day {
        private final Simulation plant = new Simulation(new OneMegawattPlant(Settings.NONE));
        private final DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        private final double storedAtStart;
        private double hottest;
        private double afterAnHour;

        Day(double dni, double air) {
            plant.set("dni", dni);
            plant.set("ambientTemperature", air);
            plant.start();
            storedAtStart = plant.get("storedEnergy");
        }

        void advance(double time, double dni, double air) {
            plant.set("dni", dni);
            plant.set("ambientTemperature", air);
            plant.advanceTo(time);
            hottest = Math.max(hottest, plant.get("hottestTemperature"));
            levels.accept(plant.get("drumLevel"));
            levels.accept(plant.get("hotWellLevel"));
            afterAnHour = time <= 3600 ? plant.get("electricalPower") : afterAnHour;
        }

        double imbalance() {
            return Math.abs(PlantChecks.imbalance(plant, storedAtStart));
        }
    }
}
