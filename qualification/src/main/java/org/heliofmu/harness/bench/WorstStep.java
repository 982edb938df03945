package org.heliofmu.harness.bench;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.model.Component;
import org.heliofmu.model.Settings;
import org.heliofmu.numerics.Work;
import org.heliofmu.plants.StoragePlant;
import org.heliofmu.simulation.Simulation;

/**
 * The evaluations of the equations in the costliest 10 ms step of StoragePlant. An outside controller sets the field's oil
 * flow and reads all outputs at every step, through three clouds and a trip. It runs on the JVM behind the FMI layer, so
 * the counts are the FMU's.
 */
final class WorstStep {
    private static final String PLANT = "StoragePlant";
    private static final double STEP = 0.01;

    /** s, and W/m2 then, with straight lines between. The last cloud comes at once. */
    private static final PolynomialSplineFunction SUN = new LinearInterpolator()
            .interpolate(
                    new double[] {0, 20, 40, 160, 190, 260, 265, 380, 390, 700, 700.01, 800, 820, 1000},
                    new double[] {950, 950, 300, 300, 950, 950, 0, 0, 950, 950, 200, 200, 950, 950});

    private static final double DURATION = 1000;
    private static final double TRIP_FROM = 500;
    private static final double TRIP_UNTIL = 510;

    /** The controller's lag on the irradiance, s, its gain, 1/K, and the share of the flow that it keeps without sun. */
    private static final double LAG = 30;

    private static final double GAIN = 0.005;
    private static final double LEAST_FLOW = 0.3;

    /** So many of the costliest steps are described. */
    private static final int DESCRIBED = 8;

    /** Totals since the start, or their growth in the step that ends at this time. */
    record Cost(double time, long all, long inSolver, long jacobians, long steps, long rejections) {
        Cost less(Cost earlier) {
            return new Cost(
                    time,
                    all - earlier.all,
                    inSolver - earlier.inSolver,
                    jacobians - earlier.jacobians,
                    steps - earlier.steps,
                    rejections - earlier.rejections);
        }

        String describe() {
            return "at " + Numbers.rounded(time, 6) + " s: " + inSolver + " for " + jacobians + " Jacobians and "
                    + steps + " solver steps with " + rejections + " rejected, " + (all - inSolver)
                    + " for modes and outputs";
        }
    }

    /** A part without variables. Every evaluation calls it once, whoever asks for that. */
    private static final class Counter extends Component {
        long evaluations;

        @Override
        protected void properties() {
            evaluations++;
        }
    }

    private final Counter counter = new Counter();
    private final Simulation simulation;
    private final Stepper plant;

    private WorstStep() {
        var model = new StoragePlant(Settings.NONE);
        try {
            // Only a model's own code may give it parts, and the plant is to know nothing of being counted.
            Method include = Component.class.getDeclaredMethod("include", Component.class);
            include.setAccessible(true);
            include.invoke(model, counter);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot count the evaluations of " + PLANT, e);
        }
        simulation = new Simulation(model);
        plant = new JvmStepper(simulation, ModelChoice.named(PLANT).describe());
    }

    static Measurement measure(Listener listener) {
        List<Cost> costs = costs(DURATION);
        costs.sort(Comparator.comparingLong(Cost::all).reversed());
        costs.subList(0, DESCRIBED).forEach(cost -> listener.note(cost.all + " evaluations " + cost.describe()));
        double mean = costs.stream().mapToLong(Cost::all).average().orElseThrow();
        return new Measurement(
                (double) costs.get(0).all,
                costs.get(0).describe() + "; the mean step takes " + Numbers.rounded(mean, 3));
    }

    /** Of each step up to this time, s. */
    static List<Cost> costs(double duration) {
        var run = new WorstStep();
        try (run.plant) {
            return run.steer(duration);
        }
    }

    private List<Cost> steer(double duration) {
        plant.beginInitialization(0, OptionalDouble.empty());
        plant.endInitialization();
        List<ScalarVariable> outputs = plant.description().variables(Causality.OUTPUT);
        int outlet = outputs.indexOf(variable("fieldOutletTemperature"));
        Stepper.Channel read = plant.channel(outputs);
        Stepper.Channel set = plant.channel(Stream.of("dni", "oilFlowManual", "oilFlow", "trip")
                .map(this::variable)
                .toList());
        double[] results = new double[outputs.size()];
        read.get(results);
        double setpoint = results[outlet];
        double fullFlow = results[outputs.indexOf(variable("fieldFlow"))];
        double seenSun = 1;
        var sensor = new Random(1);

        List<Cost> costs = new ArrayList<>();
        Cost before = totals();
        for (int k = 0; k < Math.round(duration / STEP); k++) {
            double time = k * STEP;
            seenSun += (SUN.value(time) / SUN.value(0) - seenSun) * STEP / LAG;
            // The sensor's noise of 0.01 K keeps the flow changing even where nothing else does.
            double tooHot = results[outlet] + 0.01 * sensor.nextGaussian() - setpoint;
            double flow = fullFlow * (LEAST_FLOW + (1 - LEAST_FLOW) * seenSun) * Math.exp(GAIN * tooHot);
            set.set(new double[] {SUN.value(time), 1, flow, time >= TRIP_FROM && time < TRIP_UNTIL ? 1 : 0});
            plant.step(time, (k + 1) * STEP);
            read.get(results);
            Cost after = totals();
            costs.add(after.less(before));
            before = after;
        }
        return costs;
    }

    private ScalarVariable variable(String name) {
        return plant.description().variable(name).orElseThrow();
    }

    private Cost totals() {
        Work work = simulation.work();
        return new Cost(
                simulation.time(),
                counter.evaluations,
                work.evaluations(),
                work.jacobians(),
                work.steps(),
                work.rejections());
    }
}
