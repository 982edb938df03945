package org.heliofmu.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.couple.SystemStepper;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.ssp.SystemFile;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "Lists the models and systems, or the variables of one.",
        footer = {"  heliofmu list", "  heliofmu list DissLoop", "  heliofmu list RankinePlant --diagram plant.svg"})
@Internal
public final class ListCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FMU",
            description = "A path to an FMU, a system, a .java file or a jar, or the name of one of ours.")
    private @Nullable String fmu;

    @Option(
            names = "--diagram",
            paramLabel = "SVG",
            description = "Draws a model's flow diagram into this file instead.")
    private @Nullable Path diagram;

    @Override
    protected int run(PrintWriter out, Console console) {
        if (diagram != null) {
            if (fmu == null || !ModelChoice.isModel(fmu)) {
                throw new BadInputException("--diagram needs a model: the name of one of ours, a .java file or a jar");
            }
            OutputPlace.check("--diagram", diagram, List.of());
            ResultFile.write(diagram, ModelChoice.of(fmu).diagram());
        } else if (fmu == null) {
            var table = new TextTable();
            ModelChoice.names()
                    .forEach(name -> table.add(name, ModelChoice.named(name).summary()));
            ExampleSystem.names().forEach(name -> table.add(name, new ExampleSystem(name).summary()));
            table.print(out, "");
        } else if (ModelChoice.isModel(fmu)) {
            ModelChoice model = ModelChoice.of(fmu);
            ModelDescription description = model.describe();
            List<ScalarVariable> options = model.structuralOptions().stream()
                    .flatMap(option -> description.variable(option).stream())
                    .toList();
            section(out, "Structure, fixed at export", options);
            variables(out, description);
        } else if (ExampleSystem.isSystem(fmu)) {
            try (SystemFile file = SystemFile.open(ExampleSystem.find(fmu, cache(), console))) {
                variables(out, SystemStepper.describe(file, cache(), console));
            }
        } else {
            try (Fmu opened = Fmu.open(cache().find(fmu, Map.of(), console).file())) {
                variables(out, opened.description());
            }
        }
        return 0;
    }

    private static void variables(PrintWriter out, ModelDescription description) {
        section(out, "Inputs", description.variables(Causality.INPUT));
        section(out, "Outputs", description.variables(Causality.OUTPUT));
        section(out, "Parameters", description.variables(Causality.PARAMETER));
    }

    private static void section(PrintWriter out, String title, List<ScalarVariable> variables) {
        if (!variables.isEmpty()) {
            out.println(title);
            var table = new TextTable();
            variables.forEach(v ->
                    table.add(v.name(), v.startText(x -> Numbers.rounded(x, 7)), v.unit(), v.description() + items(v)));
            table.print(out, "  ");
        }
    }

    private static String items(ScalarVariable variable) {
        return variable.items().isEmpty()
                ? ""
                : " (" + String.join(", ", variable.items().keySet()) + ")";
    }
}
