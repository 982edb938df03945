package org.heliofmu.harness.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.Reasons;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.BoundColumn;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/** Two FMUs of one model in one C host, driven from row to row of a table by the inputs that both have. */
final class Replay {
    /** Whose FMU runs. */
    enum Side {
        OURS,
        THEIRS
    }

    /** One run that is asked for. */
    record Turn(Side side, double tolerance) {}

    /** The processor seconds of a run: from instantiation to the end of initialisation, and for all its steps. */
    record Times(double start, double steps) {}

    private static final int TIMES = 2;

    private final Programs programs;
    private final List<String> command = new ArrayList<>();
    private final List<ScalarVariable> outputs;

    /** The host is the program that {@link #buildHost} has built. */
    Replay(Programs programs, String host, Fmu ours, Fmu theirs, TableSource inputs) {
        this.programs = programs;
        outputs = ours.description().variables(Causality.OUTPUT).stream()
                .filter(output -> output.type() == Type.REAL && has(theirs, output))
                .toList();
        if (outputs.isEmpty()) {
            throw new BadInputException(theirs.file() + " has no real output in common with ours");
        }
        Path script = programs.folder().resolve("script.txt");
        try {
            Files.writeString(script, script(ours, theirs, inputs));
        } catch (IOException e) {
            throw new RunFailedException("cannot write " + script + ": " + Reasons.of(e), e);
        }
        command.addAll(List.of(host, script.toString()));
        Stream.of(ours, theirs).forEach(fmu -> command.addAll(Programs.naming(fmu, Platform.ofThisMachine())));
    }

    static String buildHost(Programs programs) {
        return programs.build("replay.c", Platform.ofThisMachine());
    }

    List<Times> time(List<Turn> turns) {
        return run(turns, false).stream()
                .map(printed -> new Times(printed[0], printed[1]))
                .toList();
    }

    /** For each run, all outputs after its first step, then after its second, and so on. */
    List<double[]> results(List<Turn> turns) {
        return run(turns, true).stream()
                .map(printed -> Arrays.copyOfRange(printed, TIMES, printed.length))
                .toList();
    }

    /** The root mean square difference in the output where it is largest, as a share of that output's size. */
    double error(double[] results, double[] reference) {
        double largest = 0;
        for (int output = 0; output < outputs.size(); output++) {
            double size = Math.abs(outputs.get(output).nominal());
            double squares = 0;
            for (int i = output; i < reference.length; i += outputs.size()) {
                size = Math.max(size, Math.abs(reference[i]));
                squares += (results[i] - reference[i]) * (results[i] - reference[i]);
            }
            largest = Math.max(largest, Math.sqrt(squares * outputs.size() / reference.length) / size);
        }
        return largest;
    }

    private List<double[]> run(List<Turn> turns, boolean show) {
        List<String> words = new ArrayList<>(command);
        words.add(show ? "1" : "0");
        turns.forEach(turn -> words.addAll(List.of("" + turn.side.ordinal(), "" + turn.tolerance)));
        double[] printed = programs.numbers(new ProcessBuilder(words));
        int each = printed.length / turns.size();
        List<double[]> runs = new ArrayList<>();
        for (int from = 0; from < printed.length; from += each) {
            runs.add(Arrays.copyOfRange(printed, from, from + each));
        }
        return runs;
    }

    private String script(Fmu ours, Fmu theirs, TableSource source) {
        try (TableReader table = TableReader.open(source)) {
            List<BoundColumn> inputs = table.columns().stream()
                    .flatMap(column -> BoundColumn.namesake(column, ours.description())
                            .filter(input -> input.causality() == Causality.INPUT && has(theirs, input))
                            .map(input -> BoundColumn.of(table, column, input, ours.description()))
                            .stream())
                    .sorted(Comparator.comparingInt(input -> kind(input.variable())))
                    .toList();
            var rows = new StringJoiner(" ");
            int count = 0;
            for (; table.next(); count++) {
                rows.add("\n" + table.time());
                inputs.forEach(input -> rows.add("" + input.read(table)));
            }
            var script = new StringJoiner(" ").add("" + count);
            int[] kinds = new int[3];
            inputs.forEach(input -> kinds[kind(input.variable())]++);
            Arrays.stream(kinds).forEach(ofKind -> script.add("" + ofKind));
            script.add("" + outputs.size());
            for (Fmu fmu : List.of(ours, theirs)) {
                Stream.concat(inputs.stream().map(BoundColumn::variable), outputs.stream())
                        .map(variable -> namesake(fmu, variable).orElseThrow().valueReference())
                        .forEach(reference -> script.add(Integer.toUnsignedString(reference)));
            }
            return script.merge(rows).toString();
        }
    }

    /** The host takes the reals first, then what FMI sets as integers, then the Booleans. */
    private static int kind(ScalarVariable input) {
        return input.type() == Type.REAL ? 0 : input.type() == Type.BOOLEAN ? 2 : 1;
    }

    private static boolean has(Fmu fmu, ScalarVariable variable) {
        return namesake(fmu, variable).isPresent();
    }

    private static Optional<ScalarVariable> namesake(Fmu fmu, ScalarVariable variable) {
        return fmu.description()
                .variable(variable.name())
                .filter(other -> other.type() == variable.type() && other.causality() == variable.causality());
    }
}
