package org.heliofmu.harness.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.TableSource;

/**
 * Two hours of weather on which solvers are compared, from a steady start and in steps of a minute.
 *
 * @param columns as {@link Scenario#input} takes them
 * @param start s
 */
public record CloudyHours(TableSource table, Map<String, String> columns, double start) {
    private static final double DURATION = 7200;
    private static final int MINUTE = 60;

    /**
     * Two hours of made-up one-minute means, always the same: spells of sun and of cloud of varying thickness, with
     * edges that take a minute or two, and like any measurement never the same twice running.
     */
    public static TableSource synthetic() {
        var random = new Random(1);
        var csv = new StringBuilder("time,dni,ambientTemperature\n");
        double transmittance = 1;
        double spell = 1;
        double air = 296;
        for (int time = 0; time <= DURATION; time += MINUTE) {
            double dni = 900 * transmittance * (1 + 0.01 * random.nextGaussian());
            csv.append(String.format(Locale.ROOT, "%d,%.2f,%.2f%n", time, dni, air));
            if (random.nextInt(6) == 0) {
                spell = spell < 1 ? 1 : 0.6 * random.nextDouble() * random.nextDouble();
            }
            transmittance += (0.4 + 0.6 * random.nextDouble()) * (spell - transmittance);
            air += 0.1 * random.nextGaussian();
        }
        return TableSource.of("the synthetic clouds", csv.toString().getBytes(UTF_8));
    }

    Scenario scenario() {
        return new Scenario()
                .input(table, columns)
                .start(start)
                .stop(start + DURATION)
                .step((double) MINUTE);
    }

    Run run(Fmu fmu, double tolerance) {
        try (Stepper stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            return run(stepper, tolerance);
        }
    }

    Run run(Stepper fresh, double tolerance) {
        ScalarVariable outlet =
                fresh.description().variable("outletTemperature").orElseThrow();
        DoubleStream.Builder temperatures = DoubleStream.builder();
        var recorder = new Recorder(List.of(outlet), (time, row) -> temperatures.add(row[0]));
        var timed = new TimedStepper(fresh);
        scenario().tolerance(tolerance).run(timed, recorder, Listener.SILENT);
        return new Run(temperatures.build().toArray(), timed.seconds());
    }

    /** The states that a model passes through, one set for each minute. */
    List<double[]> states(InspectedModel model) {
        List<double[]> points = new ArrayList<>();
        try (Stepper stepper = model.open()) {
            scenario()
                    .run(stepper, new Recorder(List.of(), (time, row) -> points.add(model.states())), Listener.SILENT);
        }
        return points;
    }
}
