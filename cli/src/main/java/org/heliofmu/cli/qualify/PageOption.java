package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.cli.shell.TypedCommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.MarkdownTable;
import org.heliofmu.harness.table.OutputPlace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option of every command whose table is a section of a generated page of the manual. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PageOption {
    private static final String NAME = "--page";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = NAME, paramLabel = "MD", description = "Also writes the table into its section of a Markdown page.")
    private @Nullable Path file;

    boolean wanted() {
        return file != null;
    }

    /** Before the work, which may be long. */
    void check(PageSection section) {
        Path target = file;
        if (target == null) {
            return;
        }
        if (command.commandLine().getParseResult().hasMatchedOption("--explain")) {
            throw new BadInputException(NAME + " records a whole campaign, and does not go with --explain");
        }
        OutputPlace.check(NAME, target, List.of());
        section.check(target);
    }

    /** Prints the table, and writes it into the page if one is wanted. */
    void print(PageSection section, TextTable table, PrintWriter out) {
        table.print(out, "");
        write(section, table);
    }

    void write(PageSection section, TextTable table) {
        Path target = file;
        if (target != null) {
            section.write(target, "./" + TypedCommand.of(command), MarkdownTable.of(table.rows()));
        }
    }
}
