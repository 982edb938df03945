package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.ModelChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "regenerate-references",
        hidden = true,
        description = "For developers: makes each stored NAME-ref.csv anew from the NAME-in.csv beside it.",
        footer = "  heliofmu regenerate-references DissLoop")
@Internal
public final class RegenerateCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "Default: every model.")
    private List<String> models = new ArrayList<>();

    @Option(names = "--folder", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}")
    private Path folder = Path.of("test-harness/src/main/resources/org/heliofmu/harness/reference");

    @Override
    protected int run(PrintWriter out, Console console) {
        for (String name : models.isEmpty() ? ModelChoice.names() : models) {
            Path file = Exports.regenerateReference(ModelChoice.named(name), folder, console);
            console.close();
            out.println(file);
        }
        return 0;
    }
}
