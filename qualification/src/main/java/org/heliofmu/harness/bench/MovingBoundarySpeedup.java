package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.validate.SineHeating;

/**
 * The FMU of finite volumes over that of moving boundaries on case M1, at equal total error against 200 cells. The
 * moving boundaries keep their default tolerance, and the cells get their cheapest number and tolerance.
 */
final class MovingBoundarySpeedup {
    static final String ZONES = "MovingBoundaryEvaporator";

    private static final String CELLS = "FiniteVolumeEvaporator";

    /** s. Within it the heat follows its first three derivatives. */
    private static final double STEP = 500;

    private static final int REFERENCE_CELLS = 200;

    /** The solver's own error is then a hundredth of the grids'. */
    private static final double REFERENCE_TOLERANCE = 1e-5;

    /** From the loosest that the solver takes to the default. A tighter one saves no cell. */
    private static final double[] TOLERANCES = {1e-3, 3e-4, 1e-4};

    private MovingBoundarySpeedup() {}

    /** On the JVM, which gives the FMU's very results and spares an export for each number of cells. */
    private record Grid(int cells, double tolerance) {
        Map<String, String> structure() {
            return Map.of("cells", Integer.toString(cells));
        }

        Run runOnJvm() {
            try (Fmu fmu = FmuCache.onJvm(CELLS, structure()).open()) {
                return run(fmu, tolerance);
            }
        }
    }

    static Measurement measure(Setup setup) {
        Run reference = new Grid(REFERENCE_CELLS, REFERENCE_TOLERANCE).runOnJvm();
        try (Fmu zones = setup.cache().find(ZONES, Map.of(), setup.listener()).open()) {
            double error = run(zones, Setup.TOLERANCE).errorAgainst(reference);
            Grid grid = cheapest(reference, error, setup.listener());
            try (Fmu cells = setup.cache()
                    .find(CELLS, grid.structure(), setup.listener())
                    .open()) {
                return Turns.NATIVE.compare(
                        () -> run(cells, grid.tolerance).seconds(),
                        () -> run(zones, Setup.TOLERANCE).seconds(),
                        "at " + Numbers.rounded(error, 2) + " K RMS, for " + grid.cells + " cells at tolerance "
                                + Numbers.rounded(grid.tolerance, 1));
            }
        }
    }

    private static Grid cheapest(Run reference, double error, Listener listener) {
        List<Grid> grids = Arrays.stream(TOLERANCES)
                .mapToObj(tolerance -> coarsest(tolerance, reference, error))
                .toList();
        List<Rounds> times = Turns.BRIEF.take(grids.stream()
                .<DoubleSupplier>map(grid -> () -> grid.runOnJvm().seconds())
                .toArray(DoubleSupplier[]::new));
        int best = 0;
        for (int k = 0; k < grids.size(); k++) {
            listener.note(grids.get(k).cells + " cells at tolerance " + Numbers.rounded(grids.get(k).tolerance, 1)
                    + ": " + Measurement.time(times.get(k).mean()) + " on the JVM");
            best = times.get(k).mean() < times.get(best).mean() ? k : best;
        }
        return grids.get(best);
    }

    /** By bisection. If no fewer cells are as accurate, those of the reference count as enough. */
    private static Grid coarsest(double tolerance, Run reference, double error) {
        int tooFew = 0;
        int enough = REFERENCE_CELLS;
        while (enough - tooFew > 1) {
            int cells = (tooFew + enough) / 2;
            if (new Grid(cells, tolerance).runOnJvm().errorAgainst(reference) <= error) {
                enough = cells;
            } else {
                tooFew = cells;
            }
        }
        return new Grid(enough, tolerance);
    }

    private static Run run(Fmu fmu, double tolerance) {
        try (FmuStepper stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            return run(stepper, tolerance);
        }
    }

    private static Run run(FmuStepper stepper, double tolerance) {
        SineHeating.PARAMETERS.forEach((name, value) ->
                stepper.channel(List.of(variable(stepper, name))).set(new double[] {value}));
        ScalarVariable input = variable(stepper, "heatInput");
        Stepper.Channel heat = stepper.channel(List.of(input));
        stepper.beginInitialization(0, OptionalDouble.of(tolerance));
        heat.set(new double[] {SineHeating.heat(0, 0)});
        stepper.endInitialization();
        Stepper.Channel outlet = stepper.channel(List.of(variable(stepper, "outletTemperature")));
        double[] temperatures = new double[(int) (SineHeating.DURATION / STEP)];
        double[] reading = new double[1];
        double seconds = 0;
        for (int k = 0; k < temperatures.length; k++) {
            double time = k * STEP;
            heat.set(new double[] {SineHeating.heat(time, 0)});
            for (int order = 1; order <= 3; order++) {
                stepper.setInputDerivative(input, order, SineHeating.heat(time, order));
            }
            double before = CpuTime.now();
            stepper.step(time, time + STEP);
            seconds += CpuTime.now() - before;
            outlet.get(reading);
            temperatures[k] = reading[0];
        }
        return new Run(temperatures, seconds);
    }

    private static ScalarVariable variable(Stepper stepper, String name) {
        return stepper.description().variable(name).orElseThrow();
    }
}
