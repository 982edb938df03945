package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.CoalPlant;
import org.heliofmu.simulation.Simulation;

/** The coal plant against the state that is stored with its source's model. That compares two models, and validates neither. */
final class CoalPlantCases {
    private static final Source STORED = new Source(
            "ThermoSysPro 4.0",
            "EDF, ThermoSysPro 4.0: the solution stored with the supercritical coal plant of El Hefni and Bouskela, section 6.6.");
    private static final String FITTED = "The bank's conductance is fitted to this state.";
    private static final double FULL = 804.46e6;
    private static final double HALF = 399.8e6;
    private static final double STEP = 20;

    /** Each way, s. */
    private static final double SPELL = 6000;

    /** What the plant has at the end of its spell at half load, in MW and bar, and the run that has come back. */
    private record Cycle(double halfPower, double halfPressure, double boilingCells, Simulation run, Closure closure) {}

    private CoalPlantCases() {}

    static void list(Cases cases) {
        var open = new Once<>(CoalPlantCases::withoutControls);
        Cases.From stored = cases.from(Origin.PUBLISHED, STORED);
        stored.add(
                        "Power from the stored flows of coal, air and water",
                        "MW",
                        percent(804.46, 1),
                        () -> open.get().get("electricalPower") / 1e6)
                .remark(
                        "The loops of firing, feed and valve are open. The book's design figure of 819 MW is out of reach with its 600 kg/s.")
                .requires(
                        "The steam's flow, in kg/s,",
                        percent(600, 0.5),
                        () -> open.get().get("steamFlow"));
        stored.add(
                        "Live steam's pressure",
                        "bar",
                        percent(270, 1),
                        () -> open.get().get("liveSteamPressure") / 1e5)
                .fitted("The turbine's nozzles are sized for this state.");
        kelvins(stored, open, "Gas in the furnace", "furnaceTemperature", 1501.25);
        kelvins(stored, open, "Gas behind the upper wall", "upperWall.gasTemperature", 767.4)
                .fitted(FITTED);
        kelvins(stored, open, "Gas behind the last superheater", "superheater[2].gasTemperature", 1189.5)
                .fitted(FITTED);
        kelvins(stored, open, "Gas behind the last reheater", "reheater[2].gasTemperature", 959.4)
                .fitted(FITTED);
        kelvins(stored, open, "Gas behind the first superheater", "superheater[1].gasTemperature", 825.5)
                .fitted(FITTED);
        kelvins(stored, open, "Gas behind the first reheater", "reheater[1].gasTemperature", 716.8)
                .fitted(FITTED);
        kelvins(stored, open, "Gas behind the economiser", "economiser.gasTemperature", 634.6)
                .fitted(FITTED);
        kelvins(stored, open, "Air behind its heater", "airHeater.hotEndTemperature", 577.33);
        kelvins(stored, open, "Stack", "stackTemperature", 398.86);
        kelvins(stored, open, "Live steam", "liveSteamTemperature", 873.15);
        kelvins(stored, open, "Cold reheat", "coldReheat.temperature", 636.45);
        kelvins(stored, open, "Hot reheat", "reheatTemperature", 891.35);
        kelvins(stored, open, "Feed", "feedTemperature", 580.35);

        var cycle = new Once<>(CoalPlantCases::halfLoadAndBack);
        Cases.From own = cases.invariants();
        own.add("Half load: power", "MW", percent(HALF / 1e6, 1), () -> cycle.get().halfPower);
        own.add("Half load: live steam's pressure", "bar", percent(140, 5), () -> cycle.get().halfPressure)
                .fitted("The sliding line is set for this.")
                .requires("The number of the wall's cells that boil", atLeast(1), () -> cycle.get().boilingCells);
        own.add(
                        "Back at full load: power",
                        "MW",
                        percent(FULL / 1e6, 0.1),
                        () -> cycle.get().run.get("electricalPower") / 1e6)
                .requires(
                        "The pressure, in bar,",
                        percent(270, 1),
                        () -> cycle.get().run.get("liveSteamPressure") / 1e5);
        Closure.list(cases, "Half load and back", () -> cycle.get().closure);
    }

    private static Case kelvins(
            Cases.From stored, Supplier<Simulation> run, String name, String variable, double figure) {
        return stored.add(name, "K", within(figure, 5), () -> run.get().get(variable));
    }

    private static Simulation plant() {
        var plant = new CoalPlant(Settings.NONE);
        var run = new Simulation(plant);
        run.setUp(0, plant.experiment().tolerance());
        return run;
    }

    private static Simulation withoutControls() {
        Simulation run = plant();
        Map.of("firing", 1.0, "feedRatio", 1.0, "valveOpening", 0.95).forEach((loop, value) -> {
            run.set(loop + "Manual", 1);
            run.set(loop, value);
        });
        return run;
    }

    private static Cycle halfLoadAndBack() {
        Simulation run = plant();
        var closure = new Closure(run);
        hold(run, closure, HALF);
        double power = run.get("electricalPower") / 1e6;
        double pressure = run.get("liveSteamPressure") / 1e5;
        long boiling = IntStream.rangeClosed(1, 7)
                .mapToDouble(cell -> run.get("wall.cell[" + cell + "].quality"))
                .filter(quality -> quality > 0 && quality < 1)
                .count();
        hold(run, closure, FULL);
        return new Cycle(power, pressure, (double) boiling, run, closure);
    }

    private static void hold(Simulation run, Closure closure, double setpoint) {
        run.set("powerSetpoint", setpoint);
        double end = run.time() + SPELL;
        while (run.time() < end) {
            closure.advanceTo(run.time() + STEP);
        }
    }
}
