package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.DrumBoiler;
import org.heliofmu.simulation.Simulation;

/** The source prints no response of its drum boiler, so those are derived; the Modelica library's is published. */
final class DrumCases {
    private static final Source MODELICA = new Source(
            "Modelica 4.0.0",
            "Modelica Association, reference result of Modelica.Fluid.Examples.DrumBoiler.DrumBoiler, library 4.0.0"
                    + " (modelica/MAP-LIB_ReferenceResults).");

    private static final List<String> REFERENCE_SIGNALS = List.of("evaporator.p", "evaporator.V_l", "controller.x");
    private static final int CONTROL_STEPS_PER_ROW = 10;

    private DrumCases() {}

    static void list(Cases cases) {
        Cases.From derived = cases.from(Origin.DERIVED, Source.EBORN.at("eqs. 4.1 to 4.6"));
        equilibrium(cases.from(Origin.PUBLISHED, Source.EBORN.at("chapter 4")), derived);

        var heat = new Step(derived, "B2 10 MW more heat", "heatInput", 10e6);
        heat.pressure(2968, 8.6501, 9.1226, 58.241);
        heat.level(5.8, 7.5, 23.7);
        var steam = new Step(derived, "B3 10 kg/s more steam", "steamFlow", 10);
        steam.pressure(-4471, 8.2757, 7.5962, 53.544);
        steam.level(31.0, -1.7, -126.2);
        var feed = new Step(derived, "B4 10 kg/s more feed", "feedFlow", 10);
        feed.pressure(-471, 8.4764, 8.4059, 60.373);
        feed.level(3.0, 31.2, 140.9);
        derived.add(feed.name + ": shrink at 1 s", "mm", within(-0.09, 0.01), () -> feed.change("level", 1) * 1e3);
        List.of(heat, steam, feed).forEach(step -> step.conservation(cases.invariants()));

        var departures = new Once<>(() -> followReference(cases.data("drum_boiler/msl_drum_boiler_reference.csv")));
        for (String signal : REFERENCE_SIGNALS) {
            cases.from(Origin.PUBLISHED, MODELICA)
                    .add(
                            "Start-up of order 2 under level control: largest departure of " + signal,
                            "% of range",
                            atMost(0.5),
                            () -> departures.get()[REFERENCE_SIGNALS.indexOf(signal)]);
        }
    }

    private static void equilibrium(Cases.From printed, Cases.From derived) {
        var drum = new Once<>(() -> drum(4));
        printed.add("B1 liquid volume", "m3", digits("57.5"), () -> drum.get().get("waterVolume"));
        printed.add("B1 riser quality", "", digits("0.051"), () -> drum.get().get("riserQuality"));
        printed.add("B1 submerged steam", "m3", digits("5"), () -> drum.get().get("submergedSteamVolume"));
        derived.add(
                "B1 riser void", "", percent(0.27043, 0.01), () -> drum.get().get("riserVoid"));
        derived.add("B1 circulation", "kg/s", digits("1152.6"), () -> drum.get().get("circulationFlow"));
        derived.add(
                "B1 submerged steam, with a feed of 250 degC",
                "m3",
                digits("5.013"),
                () -> drum.get().get("submergedSteamVolume"));
        derived.add(
                "B1 stored mass", "kg", percent(42425, 0.01), () -> drum.get().get("storedMass"));
        derived.add(
                "B1 rate of pressure", "Pa/s", within(0, 0.5), () -> drum.get().get("der(pressure)"));
    }

    private static Simulation drum(int order) {
        Settings settings = Settings.NONE.with("order", Integer.toString(order));
        return new Simulation(new Assembly(new DrumBoiler(settings), settings));
    }

    /** The library's example: a cold boiler is fired over an hour, with a linear steam valve and a PI controller. */
    private static double[] followReference(Path file) {
        Simulation drum = libraryDrum();
        double[] worst = new double[REFERENCE_SIGNALS.size()];
        List<DoubleSummaryStatistics> ranges = REFERENCE_SIGNALS.stream()
                .map(signal -> new DoubleSummaryStatistics())
                .toList();
        double integral = 0;
        try (TableReader table = TableReader.open(TableSource.of(file))) {
            List<Column> columns = REFERENCE_SIGNALS.stream()
                    .map(signal -> table.find(signal)
                            .orElseThrow(() -> new BadInputException(file + " has no column " + signal)))
                    .toList();
            while (table.next()) {
                double step = (table.time() - drum.time()) / CONTROL_STEPS_PER_ROW;
                for (int k = 0; k < CONTROL_STEPS_PER_ROW && step > 1e-9; k++) {
                    double middle = drum.time() + step / 2;
                    double error = 67 - drum.get("waterVolume");
                    drum.set("heatInput", 400e6 * Math.min(1, middle / 3600));
                    drum.set("steamFlow", Math.min(1, middle / 900) * 180 / 9e6 * (drum.get("pressure") - 0.5e5));
                    drum.set("feedFlow", Math.max(0, Math.min(500, 10 * (integral + error))));
                    drum.advanceTo(drum.time() + step);
                    integral += step * error / 120;
                }
                double[] ours = {drum.get("pressure"), drum.get("waterVolume"), integral};
                for (int i = 0; i < ours.length; i++) {
                    double theirs = table.number(columns.get(i));
                    ranges.get(i).accept(theirs);
                    worst[i] = Math.max(worst[i], Math.abs(ours[i] - theirs));
                }
            }
        }
        return IntStream.range(0, worst.length)
                .mapToDouble(i -> ranges.get(i).getCount() == 0
                        ? Double.NaN
                        : 100
                                * worst[i]
                                / (ranges.get(i).getMax() - ranges.get(i).getMin()))
                .toArray();
    }

    /** 100 m3, of which 67 are water. */
    private static Simulation libraryDrum() {
        Simulation drum = drum(2);
        drum.set("drumVolume", 52);
        drum.set("riserVoid", 0);
        drum.set("submergedSteamVolume", 0);
        drum.set("initialLevel", (67 - 37 - 11) / 20.0);
        drum.set("initialPressure", 1e5);
        drum.set("metalHeatCapacity", 500);
        drum.set("feedEnthalpy", 5e5);
        drum.start();
        return drum;
    }

    /** An open-loop step from B1. Times are in s. */
    private record Step(Cases.From from, String name, String input, double size) {
        void pressure(double firstRate, double megapascalsAt50, double megapascalsAt200, double volumeAt200) {
            from.add(
                    name + ": first rate of pressure",
                    "Pa/s",
                    within(firstRate, 1),
                    () -> at(4, 0).get("der(pressure)"));
            from.add(
                    name + ": pressure at 50 s",
                    "MPa",
                    within(megapascalsAt50, 2e-4),
                    () -> at(4, 50).get("pressure") / 1e6);
            for (int order : new int[] {4, 3, 2}) {
                String end = " at 200 s, order " + order;
                from.add(
                        name + ": pressure" + end,
                        "MPa",
                        within(megapascalsAt200, 2e-4),
                        () -> at(order, 200).get("pressure") / 1e6);
                from.add(
                        name + ": liquid volume" + end,
                        "m3",
                        within(volumeAt200, 0.002),
                        () -> at(order, 200).get("waterVolume"));
            }
        }

        /** In mm after 10, 50 and 200 s. */
        void level(double... changes) {
            int[] times = {10, 50, 200};
            for (int i = 0; i < times.length; i++) {
                int time = times[i];
                from.add(
                        name + ": change of level at " + time + " s",
                        "mm",
                        within(changes[i], 0.1),
                        () -> change("level", time) * 1e3);
            }
        }

        /** The solver's tolerance bounds how well the states give back the amounts that it integrated. */
        void conservation(Cases.From balances) {
            String prefix = "B5 as " + name.substring(0, 2) + ": ";
            balances.add(prefix + "mass unaccounted for", "ppm", within(0, 1), () -> {
                Simulation drum = at(4, 200);
                double gained = drum.get("suppliedMass") - drum.get("deliveredMass");
                return 1e6 * (change("storedMass", 200) - gained) / drum.get("storedMass");
            });
            balances.add(prefix + "energy unaccounted for", "ppm", within(0, 1), () -> {
                Simulation drum = at(4, 200);
                double gained = drum.get("suppliedEnergy") + drum.get("absorbedEnergy") - drum.get("deliveredEnergy");
                return 1e6 * (change("storedEnergy", 200) - gained) / drum.get("storedEnergy");
            });
        }

        double change(String variable, double time) {
            return at(4, time).get(variable) - at(4, 0).get(variable);
        }

        private Simulation at(int order, double time) {
            Simulation drum = drum(order);
            drum.start();
            drum.set(input, drum.get(input) + size);
            drum.advanceTo(time);
            return drum;
        }
    }
}
