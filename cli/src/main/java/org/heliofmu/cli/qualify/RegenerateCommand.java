package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.ParameterOption;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.ModelChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "regenerate-references",
        description =
                "Makes the reference run NAME-ref.csv of a model anew, on the JVM, from the NAME-in.csv beside it.",
        footer = {
            "  heliofmu regenerate-references DissLoop",
            "  heliofmu regenerate-references MyPlant.java --folder runs"
        })
@Internal
public final class RegenerateCommand extends Subcommand {
    private static final String OURS = "test-harness/src/main/resources/org/heliofmu/harness/reference";

    @Parameters(paramLabel = "MODEL", description = "Our models or your own, as for export. Default: all of ours.")
    private List<String> models = new ArrayList<>();

    @Option(names = "--folder", paramLabel = "DIR", description = "Default for our models: " + OURS)
    private @Nullable Path folder;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "As the FMU is exported with.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Mixin
    private ParameterOption parameters = new ParameterOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        if (folder == null
                && (models.stream().anyMatch(ModelChoice::isOwn) || !values.isEmpty() || parameters.file != null)) {
            throw new BadInputException("a model or settings of your own need a --folder for their runs");
        }
        for (ModelChoice model : ModelChoice.all(models.isEmpty() ? ModelChoice.names() : models)) {
            Path file = Exports.regenerateReference(
                    model.with(parameters.all(model, values)),
                    Objects.requireNonNullElse(folder, Path.of(OURS)),
                    console);
            console.close();
            out.println(file);
        }
        return 0;
    }
}
