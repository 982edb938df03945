package org.heliofmu.harness.hosts;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heliofmu.Internal;
import org.heliofmu.builder.describe.ModelicaNames;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.table.ResultFile;

/** A case under omc: as a block of our library, or as the wrapper that its importFMU makes of our variant. */
@Internal
public final class OpenModelicaRun {
    /** The six connectors that the wrapper names, since conda-forge's omc comes without the standard library. */
    public static final String PREPARE_IMPORT = """
            setCommandLineOptions("--allowNonStandardModelica=reinitInAlgorithms");
            loadString("package Modelica package Blocks package Interfaces
              connector RealInput = input Real; connector RealOutput = output Real;
              connector IntegerInput = input Integer; connector IntegerOutput = output Integer;
              connector BooleanInput = input Boolean; connector BooleanOutput = output Boolean;
              end Interfaces; end Blocks; end Modelica;");
            """;

    private OpenModelicaRun() {}

    static HostResult ofLibrary(StepCase step, OptionalDouble tolerance, Path folder) {
        Path library = required(step.file().resolveSibling("modelica/Heliofmu/package.mo"), "heliofmu export");
        Function<ScalarVariable, String> name = variable -> new ModelicaNames(List.of()).claim(variable.name());
        List<String> modifiers = new ArrayList<>(List.of("use_" + name.apply(step.input()) + " = true"));
        tolerance.ifPresent(chosen -> modifiers.add("tolerance = " + chosen));
        step.parameters().forEach((parameter, value) -> modifiers.add(name.apply(parameter) + " = " + value));
        String body = "Heliofmu.%s m(%s); equation m.%s = %s;"
                .formatted(
                        step.model().modelName(), String.join(", ", modifiers), name.apply(step.input()), signal(step));
        return simulate(
                step, "loadFile(" + string(library.toString()) + ");\n", body, OptionalDouble.empty(), name, folder);
    }

    static HostResult ofImport(StepCase step, OptionalDouble tolerance, Path folder) {
        Path file =
                step.file().resolveSibling("openmodelica").resolve(step.file().getFileName());
        ModelDescription variant;
        try (Fmu fmu = Fmu.open(required(file, "heliofmu export --for openmodelica"))) {
            variant = fmu.description();
        }
        Map<Integer, String> names = variant.variables().stream()
                .collect(Collectors.toMap(
                        ScalarVariable::valueReference, one -> one.name().replaceAll("\\W", "_")));
        Function<ScalarVariable, String> name =
                variable -> names.getOrDefault(variable.valueReference(), variable.name());
        List<String> modifiers = new ArrayList<>();
        for (ScalarVariable input : variant.variables(Causality.INPUT)) {
            boolean stepped = input.valueReference() == step.input().valueReference();
            modifiers.add(name.apply(input) + " = " + (stepped ? signal(step) : input.startNumber()));
        }
        step.parameters().forEach((parameter, value) -> modifiers.add(name.apply(parameter) + " = " + value));
        String wrapper = variant.modelName() + "_me_FMU";
        String loading =
                PREPARE_IMPORT + "importFMU(" + string(file.toString()) + ");\nloadFile(\"" + wrapper + ".mo\");\n";
        // OMEdit takes the tolerance from the wrapper, which has the one that the FMU proposes.
        OptionalDouble chosen =
                OptionalDouble.of(tolerance.orElse(variant.defaultExperiment().getTolerance()));
        return simulate(step, loading, wrapper + " m(" + String.join(", ", modifiers) + ");", chosen, name, folder);
    }

    /** Text as a string of Modelica. */
    public static String string(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String signal(StepCase step) {
        return "if time < " + step.stepTime() + " then " + step.before() + " else " + step.after();
    }

    private static HostResult simulate(
            StepCase step,
            String loading,
            String body,
            OptionalDouble tolerance,
            Function<ScalarVariable, String> name,
            Path folder) {
        String script = """
                %ssetCFlags(getCFlags() + " -O0");
                loadString("model Case %s end Case;"); getErrorString();
                simulate(Case, stopTime = %s, %soutputFormat = "csv", variableFilter = "m.(%s)", simflags = "-r=%s");
                getErrorString();
                """.formatted(
                        loading,
                        body,
                        step.stop(),
                        tolerance.isPresent() ? "tolerance = " + tolerance.getAsDouble() + ", " : "",
                        step.outputs().stream().map(name).collect(joining("|")),
                        Host.RESULT);
        ResultFile.write(folder.resolve("run.mos"), script);
        return new HostResult(
                folder, Tool.OMC.run(folder, "run.mos"), step.stop(), output -> "m." + name.apply(output));
    }

    private static Path required(Path file, String command) {
        if (!Files.isRegularFile(file)) {
            throw new RunFailedException("there is no " + file + "; " + command + " writes it");
        }
        return file;
    }
}
