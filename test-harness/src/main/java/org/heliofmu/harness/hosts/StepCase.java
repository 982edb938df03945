package org.heliofmu.harness.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heliofmu.harness.Listener.SILENT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.TableSource;

/**
 * The run that every host makes of an FMU or a system: its proposed one, with a parameter changed, and with one input a
 * step down at a tenth of it. Our own run of it, at a tolerance of 1e-7, is what they are compared with.
 *
 * @param parameters the one that is changed, with its value; none if no change of one shows in the outputs
 * @param expected for each of the instants, the time and then the outputs
 */
@Internal
public record StepCase(
        Path file,
        ModelDescription model,
        ScalarVariable input,
        Map<ScalarVariable, Double> parameters,
        List<ScalarVariable> outputs,
        List<double[]> expected) {

    private static final int INSTANTS = 20;
    private static final double TOLERANCE = 1e-7;
    private static final double STEP_TO = 0.7;

    /** What is stepped, if the model has it. Otherwise it is the first real input that does not start at 0. */
    private static final List<String> USUAL_INPUTS =
            List.of("load", "dni", "steamFlow", "heatInput", "fuelFlow", "powerSetpoint");

    private static final double PARAMETER_TO = 0.9;
    private static final int MOST_PARAMETERS = 25;

    /** A change of a parameter must show by so much that a host which dropped it would miss the 1 % by far. */
    private static final double SHOWS = 0.03;

    /** Makes our own runs. The file lies in the folder of its export. */
    static StepCase of(Path file, ModelDescription model, Supplier<Stepper> steppers, boolean withParameter) {
        ScalarVariable input = reals(model, Causality.INPUT).stream()
                .filter(one -> one.startNumber() != 0 && STEP_TO * one.startNumber() >= one.min())
                .min(Comparator.comparing(one ->
                        USUAL_INPUTS.contains(one.name()) ? USUAL_INPUTS.indexOf(one.name()) : USUAL_INPUTS.size()))
                .orElseThrow(() -> new BadInputException(file + " has no real input that can be stepped down"));
        // A system's result also holds its components' variables, which other masters name in their own ways.
        List<ScalarVariable> outputs = reals(model, Causality.OUTPUT).stream()
                .filter(output -> !output.name().contains("."))
                .toList();
        StepCase plain = new StepCase(file, model, input, Map.of(), outputs, List.of()).runBy(steppers);
        return !withParameter
                ? plain
                : reals(model, Causality.PARAMETER).stream()
                        .filter(one -> one.startNumber() > 0 && PARAMETER_TO * one.startNumber() >= one.min())
                        // OpenModelica's importFMU drops tunable ones, so they are the harder test.
                        .sorted(Comparator.comparing(one -> one.variability() != Variability.TUNABLE))
                        .limit(MOST_PARAMETERS)
                        .map(parameter -> plain.changing(parameter, steppers))
                        .filter(changed -> plain.difference(changed::expectedAt) > SHOWS)
                        .findFirst()
                        .orElse(plain);
    }

    double stop() {
        return Objects.requireNonNullElse(model.defaultExperiment().getStopTime(), 1.0);
    }

    double stepSize() {
        return Objects.requireNonNullElse(model.defaultExperiment().getStepSize(), stop() / 500);
    }

    double stepTime() {
        return stop() / 10;
    }

    double before() {
        return input.startNumber();
    }

    double after() {
        return STEP_TO * before();
    }

    boolean isSystem() {
        return file.toString().endsWith(".ssp");
    }

    /** What is changed, in words. */
    public String changes() {
        return parameters.keySet().stream()
                .map(parameter -> ", " + parameter.name())
                .collect(Collectors.joining("", input.name(), ""));
    }

    /**
     * The largest difference of any output, as a share of its largest value or its nominal. The instant of the step is left
     * out, since hosts record either side of it.
     *
     * @param actual an output's value at a time
     */
    double difference(ToDoubleBiFunction<ScalarVariable, Double> actual) {
        double largest = 0;
        for (int j = 0; j < outputs.size(); j++) {
            int column = j + 1;
            double size = expected.stream()
                    .mapToDouble(row -> Math.abs(row[column]))
                    .reduce(outputs.get(j).nominal(), Math::max);
            for (double[] row : expected) {
                if (row[0] > 0 && Math.abs(row[0] / stepTime() - 1) > 1e-9) {
                    largest = Math.max(
                            largest, Math.abs(actual.applyAsDouble(outputs.get(j), row[0]) - row[column]) / size);
                }
            }
        }
        return largest;
    }

    private double expectedAt(ScalarVariable output, double time) {
        return expected.get((int) Math.round(time / stop() * INSTANTS))[outputs.indexOf(output) + 1];
    }

    /** This case as it is, if the model does not run with that change. */
    private StepCase changing(ScalarVariable parameter, Supplier<Stepper> steppers) {
        try {
            Map<ScalarVariable, Double> change = Map.of(parameter, PARAMETER_TO * parameter.startNumber());
            return new StepCase(file, model, input, change, outputs, List.of()).runBy(steppers);
        } catch (RunFailedException | BadInputException unsuitable) {
            return this;
        }
    }

    private StepCase runBy(Supplier<Stepper> steppers) {
        String table = "time,%s\n0,%s\n%s,%s\n".formatted(input.name(), before(), stepTime(), after());
        List<double[]> rows = new ArrayList<>();
        Recorder recorder = new Recorder(outputs, (time, values) -> {
            double[] row = new double[values.length + 1];
            row[0] = time;
            System.arraycopy(values, 0, row, 1, values.length);
            rows.add(row);
        });
        try (Stepper stepper = steppers.get()) {
            new Scenario()
                    .input(TableSource.of("the step", table.getBytes(UTF_8)), Map.of())
                    .set(parameters.entrySet().stream()
                            .collect(
                                    Collectors.toMap(one -> one.getKey().name(), one -> Numbers.exact(one.getValue()))))
                    .start(0.0)
                    .stop(stop())
                    .step(stop() / INSTANTS)
                    .tolerance(TOLERANCE)
                    .run(stepper, recorder, SILENT);
        }
        return new StepCase(file, model, input, parameters, outputs, rows);
    }

    private static List<ScalarVariable> reals(ModelDescription model, Causality causality) {
        return model.variables(causality).stream()
                .filter(variable -> variable.type() == Type.REAL)
                .toList();
    }
}
