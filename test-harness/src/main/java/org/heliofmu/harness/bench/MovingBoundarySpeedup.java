package org.heliofmu.harness.bench;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.validate.SineHeating;

/** The FMU of 20 finite volumes over that of moving boundaries, which is the more accurate of the two, on case M1. */
final class MovingBoundarySpeedup {
    /** s. Within it the heat follows its first three derivatives. */
    private static final double STEP = 500;

    private MovingBoundarySpeedup() {}

    static Measurement measure(Setup setup) {
        List<FmuCache.Found> both = setup.cache()
                .find(List.of("MovingBoundaryEvaporator", "FiniteVolumeEvaporator"), Map.of(), setup.listener());
        double moving = seconds(both.get(0), setup);
        double cells = seconds(both.get(1), setup);
        return new Measurement(
                cells / moving, Numbers.rounded(moving, 3) + " s against " + Numbers.rounded(cells, 3) + " s");
    }

    private static double seconds(FmuCache.Found found, Setup setup) {
        try (Fmu fmu = Fmu.open(found.file())) {
            return CpuTime.least(() -> {
                try (FmuStepper stepper = FmuStepper.of(fmu, setup.listener())) {
                    return secondsStepping(stepper);
                }
            });
        }
    }

    private static double secondsStepping(FmuStepper stepper) {
        SineHeating.PARAMETERS.forEach((name, value) ->
                stepper.channel(List.of(variable(stepper, name))).set(new double[] {value}));
        ScalarVariable input = variable(stepper, "heatInput");
        Stepper.Channel heat = stepper.channel(List.of(input));
        stepper.beginInitialization(0, OptionalDouble.empty());
        heat.set(new double[] {SineHeating.heat(0, 0)});
        stepper.endInitialization();
        double seconds = 0;
        for (double time = 0; time < SineHeating.DURATION; time += STEP) {
            heat.set(new double[] {SineHeating.heat(time, 0)});
            for (int order = 1; order <= 3; order++) {
                stepper.setInputDerivative(input, order, SineHeating.heat(time, order));
            }
            double before = CpuTime.now();
            stepper.step(time, time + STEP);
            seconds += CpuTime.now() - before;
        }
        return seconds;
    }

    private static ScalarVariable variable(Stepper stepper, String name) {
        return stepper.description().variable(name).orElseThrow();
    }
}
