package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.RegressionData;
import org.heliofmu.harness.simulate.BoundColumn;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/**
 * What a {@link Replay} sets and reads, of the variables that all its FMUs have.
 *
 * @param fmus of one model, ours first
 * @param inputs in the order of {@link #kind}
 * @param rows each a time, and the inputs that hold from then on
 * @param stride the outputs are compared after every so many steps
 */
record Script(List<Fmu> fmus, List<ScalarVariable> inputs, List<double[]> rows, int stride) {
    private static final int KINDS = 3;
    private static final int COMPARED_STEPS = 200;

    /** From row to row of a table. */
    static Script of(TableSource source, Fmu... fmus) {
        ModelDescription ours = fmus[0].description();
        List<ScalarVariable> shared = shared(List.of(fmus), Causality.INPUT);
        try (TableReader table = TableReader.open(source)) {
            List<BoundColumn> columns = table.columns().stream()
                    .flatMap(column -> BoundColumn.namesake(column, ours)
                            .filter(shared::contains)
                            .map(input -> BoundColumn.of(table, column, input, ours))
                            .stream())
                    .sorted(Comparator.comparingInt(column -> kind(column.variable())))
                    .toList();
            List<double[]> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(DoubleStream.concat(
                                DoubleStream.of(table.time()),
                                columns.stream().mapToDouble(column -> column.read(table)))
                        .toArray());
            }
            return new Script(
                    List.of(fmus), columns.stream().map(BoundColumn::variable).toList(), rows, 1);
        }
    }

    /** Through the inputs of the model's reference run. */
    static Script ofReferenceRun(Fmu... fmus) {
        String model = fmus[0].description().modelName();
        return of(RegressionData.stored(model).orElseThrow().results(), fmus);
    }

    /**
     * Equal steps that set all real inputs. After the first the irradiance falls by a third, and one input swings below its
     * start value at 1 rad/s, as a controller might move it.
     *
     * @param swing its amplitude, as a share of the start value
     */
    static Script afterCloud(double step, int steps, String moved, double swing, Fmu... fmus) {
        List<ScalarVariable> inputs = reals(shared(List.of(fmus), Causality.INPUT));
        List<String> names = inputs.stream().map(ScalarVariable::name).toList();
        if (!names.containsAll(List.of("dni", moved))) {
            throw new RunFailedException("an FMU lacks the input dni or " + moved);
        }
        double[] start = DoubleStream.concat(
                        DoubleStream.of(0),
                        inputs.stream().mapToDouble(input -> input.start() instanceof Number x ? x.doubleValue() : 0))
                .toArray();
        List<double[]> rows = new ArrayList<>(List.of(start));
        for (int k = 1; k <= steps; k++) {
            double[] row = start.clone();
            row[0] = k * step;
            row[1 + names.indexOf("dni")] *= 2.0 / 3;
            row[1 + names.indexOf(moved)] *= 1 - swing * (1 - Math.cos(row[0]));
            rows.add(row);
        }
        return new Script(List.of(fmus), inputs, rows, Math.max(1, steps / COMPARED_STEPS));
    }

    int steps() {
        return rows.size() - 1;
    }

    List<ScalarVariable> outputs() {
        List<ScalarVariable> outputs = reals(shared(fmus, Causality.OUTPUT));
        if (outputs.isEmpty()) {
            throw new BadInputException(fmus.get(fmus.size() - 1).file() + " has no real output in common with ours");
        }
        return outputs;
    }

    /** The default of the last FMU, which is the one to be matched. */
    double tolerance() {
        Double own = fmus.get(fmus.size() - 1).description().defaultExperiment().getTolerance();
        return Objects.requireNonNullElse(own, Setup.TOLERANCE);
    }

    /** As replay.c reads it. */
    String text() {
        int[] kinds = new int[KINDS];
        inputs.forEach(input -> kinds[kind(input)]++);
        var text = new StringJoiner(" ").add("" + rows.size());
        Arrays.stream(kinds).forEach(count -> text.add("" + count));
        text.add("" + outputs().size());
        for (Fmu fmu : fmus) {
            Stream.concat(inputs.stream(), outputs().stream())
                    .map(variable -> namesake(fmu, variable).orElseThrow().valueReference())
                    .forEach(reference -> text.add(Integer.toUnsignedString(reference)));
        }
        rows.stream().flatMapToDouble(Arrays::stream).forEach(number -> text.add("" + number));
        return text.toString();
    }

    /** The host takes the reals first, then what FMI sets as integers, then the Booleans. */
    private static int kind(ScalarVariable input) {
        return input.type() == Type.REAL ? 0 : input.type() == Type.BOOLEAN ? 2 : 1;
    }

    private static List<ScalarVariable> reals(List<ScalarVariable> variables) {
        return variables.stream().filter(one -> one.type() == Type.REAL).toList();
    }

    private static List<ScalarVariable> shared(List<Fmu> fmus, Causality causality) {
        return fmus.get(0).description().variables(causality).stream()
                .filter(variable ->
                        fmus.stream().allMatch(fmu -> namesake(fmu, variable).isPresent()))
                .toList();
    }

    private static Optional<ScalarVariable> namesake(Fmu fmu, ScalarVariable variable) {
        return fmu.description()
                .variable(variable.name())
                .filter(other -> other.type() == variable.type() && other.causality() == variable.causality());
    }
}
