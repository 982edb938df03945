package org.heliofmu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

@Command(
        name = "completion",
        description = "Writes the script with which bash and zsh complete commands, options and the names of models.",
        footer = "  heliofmu completion -o heliofmu.bash; source heliofmu.bash")
final class CompletionCommand extends Subcommand {
    private static final Pattern TAKING_MODELS = Pattern.compile("FMU|MODEL");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private @Nullable Path output;

    @Override
    protected int run(PrintWriter out, Console console) {
        CommandLine commands = Heliofmu.commands(cache(), false);
        commands.getSubcommands().values().forEach(command -> offerModels(command.getCommandSpec()));
        String script = AutoComplete.bash("heliofmu", commands)
                // A shell takes no other line end, on Windows either.
                .replace("\r\n", "\n")
                // picocli would keep the shell from offering files where no model fits, as for dist/Plant.fmu.
                .replaceAll("(?m)^.*compopt \\+o default\n", "");
        if (output == null) {
            out.append(script).flush();
        } else {
            OutputPlace.check("--output", output, List.of());
            ResultFile.write(output, script);
        }
        return 0;
    }

    private static void offerModels(CommandSpec command) {
        for (PositionalParamSpec word : List.copyOf(command.positionalParameters())) {
            if (TAKING_MODELS.matcher(word.paramLabel()).find()) {
                command.remove(word)
                        .addPositional(word.toBuilder()
                                .completionCandidates(ModelChoice.names())
                                .build());
            }
        }
    }
}
