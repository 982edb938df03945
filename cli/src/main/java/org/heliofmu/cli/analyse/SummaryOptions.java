package org.heliofmu.cli.analyse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Percentiles;
import org.heliofmu.harness.sweep.SweepSummary;
import org.heliofmu.harness.sweep.SweepTable;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that sum up the runs of a sweep. */
final class SummaryOptions {
    private static final int MAX_PRINTED_ROWS = 100;

    @Option(
            names = "--percentiles",
            paramLabel = "P",
            split = ",",
            description =
                    "Prints percentiles of exceedance, as in 50,90: P90 is the value that 90 %% of the runs exceed.")
    private List<String> percentiles = new ArrayList<>();

    @Option(
            names = "--summary",
            paramLabel = "CSV",
            description = "Writes the percentiles, by default P10, P50 and P90, and any Sobol indices.")
    private @Nullable Path file;

    /** Before the work: refuses a bad level, and a file that the command also uses. */
    void check(ScenarioOptions scenario, List<Path> used) {
        Percentiles.check(asked());
        if (file != null) {
            scenario.checkOutput("--summary", file, used);
        }
    }

    /** Those of the page. */
    List<Double> levels(Design design) {
        return asked().isEmpty() ? SweepSummary.usualLevels(design) : asked();
    }

    void write(ModelDescription model, SweepTable table, Consumer<String> printer, Listener listener) {
        var summary = new SweepSummary(model, table, asked());
        for (SweepSummary.Section section : summary.sections()) {
            printer.accept(section.title() + ". " + section.meaning());
            List<List<String>> rows = section.rows();
            if (rows.size() > 1) {
                var text = new StringWriter();
                TextTable.of(rows.subList(0, Math.min(rows.size(), MAX_PRINTED_ROWS + 1)))
                        .print(new PrintWriter(text), "  ");
                text.toString().lines().forEach(printer);
            }
            if (rows.size() > MAX_PRINTED_ROWS + 1) {
                printer.accept("  and " + (rows.size() - MAX_PRINTED_ROWS - 1) + " more rows; --summary writes all");
            }
            section.doubts().forEach(listener::warning);
        }
        if (file != null) {
            ResultFile.write(file, summary.csv());
            listener.note("Wrote the summary to " + file);
        }
    }

    private List<Double> asked() {
        return percentiles.isEmpty() && file != null
                ? Percentiles.USUAL
                : percentiles.stream().map(SummaryOptions::level).distinct().toList();
    }

    private static double level(String text) {
        String number = text.strip().replaceFirst("^[Pp]", "");
        if (!number.matches(Numbers.DECIMAL)) {
            throw new BadInputException("--percentiles takes numbers like 50,90, not " + Names.quote(text));
        }
        return Double.parseDouble(number);
    }
}
