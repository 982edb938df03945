package org.heliofmu.harness.bench;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.validate.SineHeating;

/** The FMU of 20 finite volumes over that of moving boundaries on case M1, at equal error of the solver. */
final class MovingBoundarySpeedup {
    /** s. Within it the heat follows its first three derivatives. */
    private static final double STEP = 500;

    private MovingBoundarySpeedup() {}

    static Measurement measure(Setup setup) {
        List<FmuCache.Found> both = setup.cache()
                .find(List.of("MovingBoundaryEvaporator", "FiniteVolumeEvaporator"), Map.of(), setup.listener());
        try (Fmu zonesFmu = Fmu.open(both.get(0).file());
                Fmu cellsFmu = Fmu.open(both.get(1).file())) {
            WorkPrecision zones = curve("moving boundaries", zonesFmu, setup.listener());
            WorkPrecision cells = curve("20 cells", cellsFmu, setup.listener());
            return WorkPrecision.compare(Turns.NATIVE, cells, zones);
        }
    }

    private static WorkPrecision curve(String name, Fmu fmu, Listener listener) {
        Run reference = run(fmu, Run.REFERENCE_TOLERANCE);
        return new WorkPrecision(
                name,
                Setup.TOLERANCE,
                2,
                tolerance -> new Point(
                        run(fmu, tolerance).errorAgainst(reference),
                        () -> run(fmu, tolerance).seconds()),
                listener);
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
