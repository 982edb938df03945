package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.validate.Group;
import org.heliofmu.harness.validate.Result;
import org.heliofmu.harness.validate.Result.Status;
import org.heliofmu.harness.validate.ValidationPage;
import org.heliofmu.harness.validate.ValidationReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Compares the models with published and measured figures.",
        footer = {"  heliofmu validate", "  heliofmu validate collector-tests --data ../data --report validation.html"})
@Internal
public final class ValidateCommand extends Subcommand {
    @Parameters(
            paramLabel = "GROUP",
            completionCandidates = Groups.class,
            description =
                    "Of ${COMPLETION-CANDIDATES}. Default: all but " + Group.YEARS + ", which takes some minutes.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Measured and reference data. Default: the folder that HELIOFMU_DATA names.")
    private @Nullable Path data;

    @Option(names = "--page", paramLabel = "MD", description = "Also writes the groups' sections of a Markdown page.")
    private @Nullable Path pageFile;

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        List<Group> groups = Group.select(names.isEmpty() ? Group.usualNames() : names);
        Path folder = Group.dataFolder(data);
        ValidationPage page = pageFile == null ? null : new ValidationPage(pageFile);
        report.check();
        var plotted = new ValidationReport(folder);
        var table = new TextTable();
        table.add(row("group", Result.HEADINGS));
        List<Result> all = new ArrayList<>();
        for (Group group : groups) {
            console.progress((double) groups.indexOf(group) / groups.size());
            List<Result> results = group.run(folder);
            results.forEach(result -> table.add(row(group.name(), result.cells())));
            all.addAll(results);
            plotted.put(group, results);
            if (page != null) {
                page.put(group, results);
            }
        }
        console.close();
        table.print(out, "");
        int status = summarise(all, out, console);
        if (page != null) {
            page.save();
        }
        report.write(plotted::page, console);
        return status;
    }

    private static int summarise(List<Result> results, PrintWriter out, Console console) {
        out.println();
        Result.notes(results).forEach(out::println);
        TextTable.of(Result.byOrigin(results)).print(out, "");
        out.println(Result.tally(results));
        List<Status> all = results.stream().map(Result::status).toList();
        if (all.contains(Status.NOT_RUN)) {
            console.note("The cases not run need the data folder: name it with --data or HELIOFMU_DATA.");
        }
        return all.contains(Status.MISSED) ? Failures.FAILED : 0;
    }

    private static String[] row(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toArray(String[]::new);
    }

    /** The names, for the help. */
    static final class Groups implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Group.names().iterator();
        }
    }
}
