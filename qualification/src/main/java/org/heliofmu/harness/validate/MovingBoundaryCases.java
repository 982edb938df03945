package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.plants.DissLoop;
import org.heliofmu.plants.DissLoopMovingBoundary;
import org.heliofmu.plants.FiniteVolumeEvaporator;
import org.heliofmu.plants.MovingBoundaryEvaporator;
import org.heliofmu.simulation.Simulation;

/** The test evaporator of Bonilla et al. (2013), chapter 7, and the DISS loop, by moving boundaries. */
final class MovingBoundaryCases {
    private static final double NO_FRICTION = 1e-6;

    private static final double STEP = 100;

    private MovingBoundaryCases() {}

    /** Outlet temperatures, and by how much the balances miss in % of what has been delivered. */
    private record Run(double[] temperatures, double massError, double energyError) {}

    static void list(Cases cases) {
        Cases.From derived = cases.from(Origin.DERIVED, Source.BONILLA.at("chapter 7"));
        EvaporatorAtRest.list(derived, "At ", 1, new Once<>(MovingBoundaryCases::withoutFriction));

        var moving = new Once<>(() -> sine(new MovingBoundaryEvaporator(Settings.NONE)));
        var fine = new Once<>(() -> sine(new FiniteVolumeEvaporator(Settings.NONE.with("cells", "50"))));
        Cases.From book = cases.from(Origin.PUBLISHED, Source.BONILLA.at("chapter 7"));
        String against = "M1 outlet temperature against 50 cells, ";
        book.add(
                against + "mean",
                "%",
                atMost(0.5),
                () -> gaps(moving.get(), fine.get()).average().orElseThrow());
        book.add(
                against + "largest",
                "%",
                atMost(2.8),
                () -> gaps(moving.get(), fine.get()).max().orElseThrow());
        Cases.From own = cases.invariants();
        own.add("M1 mass balance", "%", atMost(0.1), () -> moving.get().massError);
        own.add("M1 energy balance", "%", atMost(0.1), () -> moving.get().energyError);

        var lowOrder = new Once<>(() -> day(new DissLoopMovingBoundary(Settings.NONE), cases.cloudyDay()));
        var detailed = new Once<>(() -> day(new DissLoop(Settings.NONE), cases.cloudyDay()));
        own.add(
                "A cloudy day and its nights: outlet temperature against DissLoop, mean",
                "%",
                atMost(1.5),
                () -> gaps(lowOrder.get(), detailed.get()).average().orElseThrow());
        own.add("The same day: energy balance", "%", atMost(0.1), () -> lowOrder.get().energyError);
    }

    private static Simulation withoutFriction() {
        var evaporator = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        evaporator.set("frictionFactor", NO_FRICTION);
        return evaporator;
    }

    private static Run sine(Model model) {
        var run = new Simulation(model);
        SineHeating.PARAMETERS.forEach(run::set);
        Slot heat = run.slot("heatInput");
        run.set(heat, SineHeating.heat(0, 0));
        run.start();
        double[] first = stored(run);
        double[] temperatures = new double[(int) (SineHeating.DURATION / STEP)];
        for (int i = 0; i < temperatures.length; i++) {
            run.set(heat, SineHeating.heat(i * STEP, 0));
            run.setInputDerivative(heat, 1, SineHeating.heat(i * STEP, 1));
            run.advanceTo((i + 1) * STEP);
            temperatures[i] = run.get("outletTemperature");
        }
        return closed(run, first, temperatures);
    }

    private static Run day(Model model, List<DataRows.Row> weather) {
        var run = new Simulation(model);
        DoubleStream.Builder temperatures = DoubleStream.builder();
        double[] first = {};
        for (DataRows.Row row : weather) {
            run.set("dni", row.number("dni_W_m2"));
            run.set("ambientTemperature", row.kelvin("T_amb_degC"));
            if (first.length == 0) {
                run.start();
                first = stored(run);
            }
            run.advanceTo(row.number("time_s"));
            temperatures.add(run.get("outletTemperature"));
        }
        return closed(run, first, temperatures.build().toArray());
    }

    private static double[] stored(Simulation run) {
        return new double[] {run.get("storedMass"), run.get("storedEnergy")};
    }

    private static Run closed(Simulation run, double[] first, double[] temperatures) {
        double mass = first[0] + run.get("suppliedMass") - run.get("storedMass");
        double energy = first[1]
                + run.get("suppliedEnergy")
                + run.get("absorbedEnergy")
                - run.get("lostEnergy")
                - run.get("storedEnergy");
        return new Run(
                temperatures,
                100 * Math.abs(mass / run.get("deliveredMass") - 1),
                100 * Math.abs(energy / run.get("deliveredEnergy") - 1));
    }

    private static DoubleStream gaps(Run run, Run reference) {
        return IntStream.range(0, run.temperatures.length)
                .mapToDouble(i -> 100 * Math.abs(run.temperatures[i] / reference.temperatures[i] - 1));
    }
}
