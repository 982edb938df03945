package org.heliofmu.cli.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.heliofmu.cli.Heliofmu;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.fmi.loader.CoSimulationInstance;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.SavedState;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.RegressionData;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Writes down what a release offers, for the tests that hold later releases to it. It is one file, so that Java can run
 * it against the release's own jar. Export the release's FMUs, and run this from the root of the checkout:
 *
 * <pre>
 * java -cp RELEASE/cli/target/heliofmu.jar cli/src/test/java/org/heliofmu/cli/released/ReleaseRecord.java \
 *     COMMIT RELEASE/dist
 * </pre>
 *
 * <p>Then name the commit in ReleasedInterfaceTest, ReleasedStatesTest and .ci/check-api.
 */
final class ReleaseRecord {
    private static final Path INTERFACES = Path.of("cli/src/test/resources/org/heliofmu/cli/released");
    private static final Path STATES = Path.of("native-wrapper/src/test/resources/org/heliofmu/fmi/slave/released");
    private static final Pattern LAST_INDEX = Pattern.compile("(\\S*\\[)(\\d+)(][^\\[\\s]* .*)");
    private static final Pattern RANGE = Pattern.compile("(\\S*\\[)(\\d+)\\.\\.(\\d+)(].*)");
    private static final double TOLERANCE = 1e-7;

    private ReleaseRecord() {}

    /** Takes the release's name and the folder of its FMUs. A release that has been recorded is refused. */
    public static void main(String[] arguments) throws IOException {
        Path interfaces = Files.createDirectory(INTERFACES.resolve(arguments[0]));
        Path states = Files.createDirectory(STATES.resolve(arguments[0]));
        Files.write(interfaces.resolve("commands.txt"), commands());
        Files.write(interfaces.resolve("models.txt"), ModelChoice.names());
        for (String model : ModelChoice.names()) {
            try (Fmu fmu = Fmu.open(Path.of(arguments[1], model + ".fmu"));
                    FmuLibrary library = fmu.load(model)) {
                Files.write(interfaces.resolve(model + ".txt"), folded(variables(fmu.description())));
                recordState(fmu, library, states);
            }
        }
    }

    /** A line for each command, each name of an option, each positional argument and each word that these offer. */
    static List<String> commands() {
        List<String> lines = new ArrayList<>();
        addCommand("heliofmu", new CommandLine(Heliofmu.class), lines);
        return lines;
    }

    private static void addCommand(String name, CommandLine command, List<String> lines) {
        lines.add(name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                addArgument(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""), option, lines);
            }
        }
        for (PositionalParamSpec argument : command.getCommandSpec().positionalParameters()) {
            addArgument(name + " ARGUMENT" + argument.index().min(), argument, lines);
        }
        command.getSubcommands().forEach((word, inner) -> addCommand(name + " " + word, inner, lines));
    }

    private static void addArgument(String line, ArgSpec argument, List<String> lines) {
        lines.add(line);
        if (argument.isMultiValue()) {
            lines.add(line + "...");
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(word -> lines.add(line + "=" + word));
        }
    }

    /** A line for each variable, in the description's order, and one for each item of an enumeration. */
    static List<String> variables(ModelDescription model) {
        List<String> lines = new ArrayList<>();
        for (ScalarVariable variable : model.variables()) {
            lines.add((variable.name() + " " + variable.causality() + " " + variable.type() + " " + variable.unit())
                    .strip());
            variable.items().forEach((item, value) -> lines.add(variable.name() + " ITEM " + value + " " + item));
        }
        return lines;
    }

    /** Gathers the elements of an array into one line, such as {@code pressure[1..40]}. Ports keep their lines. */
    private static List<String> folded(List<String> lines) {
        Map<List<String>, List<Integer>> arrays = new LinkedHashMap<>();
        for (String line : lines) {
            Matcher element = LAST_INDEX.matcher(line);
            if (element.matches() && !line.contains(" INPUT ") && !line.contains(" OUTPUT ")) {
                arrays.computeIfAbsent(List.of(element.group(1), element.group(3)), key -> new ArrayList<>())
                        .add(Integer.valueOf(element.group(2)));
            } else {
                arrays.put(List.of(line), List.of());
            }
        }
        List<String> folded = new ArrayList<>();
        arrays.forEach((around, indices) -> {
            if (indices.isEmpty()) {
                folded.add(around.get(0));
            }
            for (int first : indices) {
                if (!indices.contains(first - 1)) {
                    int last = first;
                    while (indices.contains(last + 1)) {
                        last++;
                    }
                    folded.add(around.get(0) + first + ".." + last + around.get(1));
                }
            }
        });
        return folded;
    }

    /** The lines of {@link #variables} that a recorded line stands for. */
    static List<String> unfolded(String line) {
        Matcher range = RANGE.matcher(line);
        return !range.matches()
                ? List.of(line)
                : IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                        .mapToObj(index -> range.group(1) + index + range.group(4))
                        .toList();
    }

    /** The state at 25 s, 20 s after a step of several inputs, and each real output then and 60 s later. */
    private static void recordState(Fmu fmu, FmuLibrary library, Path folder) throws IOException {
        ModelDescription model = fmu.description();
        List<ScalarVariable> inputs = reals(model, Causality.INPUT);
        List<ScalarVariable> outputs = reals(model, Causality.OUTPUT);
        List<double[]> rows = referenceInputs(model.modelName(), inputs);
        double[] before = rows.get(0);
        double[] after = rows.stream()
                .max(Comparator.comparingLong(row -> IntStream.range(0, row.length)
                        .filter(i -> row[i] != before[i])
                        .count()))
                .orElseThrow();
        double[] atOnce = new double[outputs.size()];
        double[] later = new double[outputs.size()];
        var request = new Instantiation("recorded", model.guid(), fmu.resourceLocation(), false, (s, c, m) -> {});
        try (CoSimulationInstance run = library.instantiateCoSimulation(request);
                OutputStream file =
                        new GZIPOutputStream(Files.newOutputStream(folder.resolve(model.modelName() + ".bin.gz")))) {
            require(run.setupExperiment(OptionalDouble.of(TOLERANCE), 0, OptionalDouble.of(1000)));
            require(run.enterInitializationMode());
            require(run.setReal(references(inputs), before));
            require(run.exitInitializationMode());
            require(run.doStep(0, 5, true));
            require(run.setReal(references(inputs), after));
            require(run.doStep(5, 20, true));
            file.write(serialised(run));
            require(run.getReal(references(outputs), atOnce));
            require(run.doStep(25, 60, true));
            require(run.getReal(references(outputs), later));
        }
        Files.write(
                folder.resolve(model.modelName() + ".txt"),
                IntStream.range(0, outputs.size())
                        .mapToObj(i -> outputs.get(i).name() + " " + atOnce[i] + " " + later[i])
                        .toList());
    }

    private static byte[] serialised(CoSimulationInstance run) {
        var state = new SavedState();
        long[] size = new long[1];
        require(run.getState(state));
        require(run.serializedStateSize(state, size));
        byte[] bytes = new byte[Math.toIntExact(size[0])];
        require(run.serializeState(state, bytes));
        return bytes;
    }

    /** The values of these inputs in each row of the model's reference run. */
    private static List<double[]> referenceInputs(String model, List<ScalarVariable> inputs) throws IOException {
        try (InputStream in = RegressionData.class.getResourceAsStream(RegressionData.resultsName(model))) {
            List<List<String>> rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.asList(line.split(",")))
                    .toList();
            return rows.stream()
                    .skip(1)
                    .map(row -> inputs.stream()
                            .mapToDouble(input ->
                                    Double.parseDouble(row.get(rows.get(0).indexOf(input.name()))))
                            .toArray())
                    .toList();
        }
    }

    private static List<ScalarVariable> reals(ModelDescription model, Causality causality) {
        return model.variables(causality).stream()
                .filter(variable -> variable.type() == Type.REAL)
                .toList();
    }

    private static int[] references(List<ScalarVariable> variables) {
        return variables.stream().mapToInt(ScalarVariable::valueReference).toArray();
    }

    private static void require(Status status) {
        if (!status.succeeded()) {
            throw new IllegalStateException("the released FMU answered " + status);
        }
    }
}
