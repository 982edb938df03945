package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.Pressurizer;
import org.heliofmu.simulation.Simulation;

/** The book prints a steady state and only plots a transient, so ours come from separate integrations of its equations. */
final class PressurizerCases {
    private PressurizerCases() {}

    static void list(Cases cases) {
        Source book = Source.EL_HEFNI.at("14.3");
        cases.from(Origin.PUBLISHED, book)
                .add(
                        "At rest: heaters that meet the loss",
                        "W",
                        percent(166_663, 0.05),
                        () -> after(0, run -> {}).get("heatLoss"))
                .remark("The wall's area and the coefficients are those of the book's library.")
                .requires(
                        "With that power, the pressure in bar after an hour",
                        within(155, 0.001),
                        () -> after(3600, run -> {}).get("pressure") / 1e5);

        Cases.From derived = cases.from(Origin.DERIVED, book);
        Consumer<Simulation> spray = run -> run.set("sprayFlow", 10);
        both(derived, "Spray of 10 kg/s, at 50 s", 154.02, 4.496, () -> after(50, spray));
        both(derived, "Spray of 10 kg/s, at 100 s", 153.17, 4.682, () -> after(100, spray));
        both(derived, "200 s after that spray", 153.51, 4.697, () -> {
            Simulation run = after(100, spray);
            run.set("sprayFlow", 0);
            run.advanceTo(300);
            return run;
        });
        Consumer<Simulation> heaters = run -> run.set("heaterPower", 1_166_663);
        derived.add(
                "Heaters up by 1 MW, at 100 s: pressure",
                "bar",
                within(156.18, 0.1),
                () -> after(100, heaters).get("pressure") / 1e5);
        derived.add(
                "Heaters up by 1 MW, at 200 s: pressure",
                "bar",
                within(157.19, 0.1),
                () -> after(200, heaters).get("pressure") / 1e5);
        both(
                derived,
                "Surge of 20 kg/s in, at 100 s",
                156.58,
                5.065,
                () -> after(100, run -> run.set("surgeFlow", 20)));
        both(
                derived,
                "Surge of 20 kg/s out, at 100 s",
                150.25,
                3.594,
                () -> after(100, run -> run.set("surgeFlow", -20)));
        both(
                derived,
                "From 70 bar and 8 m, with 1 MW and a spray of 20 kg/s, at 100 s",
                71.46,
                8.576,
                () -> after(100, run -> {
                    run.set("vessel.initialPressure", 70e5);
                    run.set("vessel.initialLevel", 8);
                    run.set("heaterPower", 1e6);
                    run.set("sprayFlow", 20);
                }));
    }

    private static void both(Cases.From derived, String name, double bar, double level, Supplier<Simulation> method) {
        var run = new Once<>(method);
        derived.add(
                name + ": pressure", "bar", within(bar, 0.1), () -> run.get().get("pressure") / 1e5);
        derived.add(name + ": level", "m", within(level, 0.01), () -> run.get().get("level"));
    }

    private static Simulation after(double time, Consumer<Simulation> inputs) {
        Simulation run = new Simulation(new Pressurizer(Settings.NONE));
        inputs.accept(run);
        run.start();
        run.advanceTo(time);
        return run;
    }
}
