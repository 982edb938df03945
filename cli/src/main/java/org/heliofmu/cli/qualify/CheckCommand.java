package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.check.Checker;
import org.heliofmu.harness.check.Report;
import org.heliofmu.harness.check.ReportFormat;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Checks any FMU against the FMI 2.0 standard.",
        footer = {"  heliofmu check Plant.fmu", "  heliofmu check dist/*.fmu --strict --junit --output check.xml"})
@Internal
public final class CheckCommand extends Subcommand {
    private static final double MAX_TIME_LIMIT = 86_400;

    @Parameters(paramLabel = "FMU", description = "Paths to FMUs, or names of models.")
    private List<String> fmus = new ArrayList<>();

    @Option(names = "--json", description = "Reports as JSON.")
    private boolean json;

    @Option(names = "--junit", description = "Reports as JUnit XML.")
    private boolean junit;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the report there, and still prints the text.")
    private @Nullable Path output;

    @Option(names = "--strict", description = "Fails on a warning too.")
    private boolean strict;

    @Option(names = "--no-run", description = "Checks the archive and the XML, and runs none of the FMU's code.")
    private boolean noRun;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each trial of the FMU's code. Default: ${DEFAULT-VALUE}.")
    private Double timeLimit = 60.0;

    @Option(names = "--rules", description = "Instead, lists the rules with their sections of the standard.")
    private boolean rules;

    @Mixin
    private PageOption page = new PageOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        if (rules) {
            return listRules(out);
        }
        if (fmus.isEmpty()) {
            throw new BadInputException("name the FMU to check, or ask for the --rules");
        }
        if (page.wanted()) {
            throw new BadInputException("--page writes the table of --rules; --output writes a report");
        }
        if (json && junit) {
            throw new BadInputException("choose either --json or --junit");
        }
        if (!(timeLimit > 0 && timeLimit <= MAX_TIME_LIMIT)) {
            throw new BadInputException("--time-limit is " + Numbers.exact(timeLimit)
                    + ", but must be above 0 and at most " + Numbers.exact(MAX_TIME_LIMIT));
        }
        var checker = new Checker(noRun ? null : Duration.ofMillis((long) Math.ceil(1000 * timeLimit)), strict);
        List<FmuCache.Found> all = cache().find(fmus, Map.of(), console);
        if (output != null) {
            OutputPlace.check(
                    "--output", output, all.stream().map(FmuCache.Found::file).toList());
        }
        List<Report> reports = new ArrayList<>();
        var text = new StringBuilder();
        for (FmuCache.Found found : all) {
            Report report = checker.check(found.file(), found.label(), console);
            console.close();
            reports.add(report);
            text.append(ReportFormat.text(report));
            if (output != null || !json && !junit) {
                out.append(ReportFormat.text(report)).flush();
            }
        }
        String whole = json ? ReportFormat.json(reports) : junit ? ReportFormat.junit(reports) : text.toString();
        if (output != null) {
            ResultFile.write(output, whole);
        } else if (json || junit) {
            out.append(whole).flush();
        }
        return reports.stream().allMatch(Report::passed) ? 0 : Failures.FAILED;
    }

    private int listRules(PrintWriter out) {
        if (!fmus.isEmpty() || json || junit || output != null) {
            throw new BadInputException("--rules checks no FMU and writes no report");
        }
        page.check(PageSection.RULES);
        var table = new TextTable();
        table.add("rule", "section of FMI 2.0.5", "requirement");
        for (Rule rule : Rule.values()) {
            table.add(rule.id(), rule.section(), rule.requirement());
        }
        page.print(PageSection.RULES, table, out);
        return 0;
    }
}
