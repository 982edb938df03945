package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Json;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.bench.Benchmark;
import org.heliofmu.harness.bench.CloudyHours;
import org.heliofmu.harness.bench.Measurement;
import org.heliofmu.harness.bench.OtherExport;
import org.heliofmu.harness.bench.PhaseChangeComparison;
import org.heliofmu.harness.bench.RealTime;
import org.heliofmu.harness.bench.Rivalry;
import org.heliofmu.harness.bench.Setup;
import org.heliofmu.harness.bench.WorkPrecisionPlot;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Measures speed, as ratios taken in one run. Takes a few minutes.",
        footer = {
            "  heliofmu bench --json",
            "  heliofmu bench speedupOverBaseline --input weather.csv --start 36000",
            "  heliofmu bench --against ../release/dist RankinePlant"
        })
@Internal
public final class BenchCommand extends Subcommand {
    @Parameters(
            paramLabel = "RATIO",
            completionCandidates = Ratios.class,
            description = "Default: all, which are ${COMPLETION-CANDIDATES}. With --against, the models to time.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--json", description = "Prints one object of named ratios.")
    private boolean json;

    @Option(names = "--plot", paramLabel = "SVG", description = "Also draws error against time for the FMU and CVODE.")
    private @Nullable Path plot;

    @Option(names = "--input", paramLabel = "CSV", description = "Inputs for DissLoop. Default: synthetic clouds.")
    private @Nullable Path input;

    @Option(names = "--column", paramLabel = "NAME=COLUMN[UNIT]", description = "As for simulate.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--start", paramLabel = "T", description = "Where in the table the two hours begin, s. Default: 0.")
    private @Nullable Double start;

    @Option(names = "--phase-change", description = "Instead, compares the remedies for chattering. Takes only --page.")
    private boolean phaseChange;

    @Option(
            names = "--real-time",
            description = "Instead, gives each FMU's simulated seconds per second. Takes only --page.")
    private boolean realTime;

    @Option(
            names = "--against",
            paramLabel = "DIR",
            description = "Instead, times our FMUs by turns with those of another export, at equal error."
                    + " Columns: ratio and spread are the median and range, over 5 to 25 rounds, of our time for the"
                    + " steps over theirs; start is that ratio for instantiation and initialisation; ours and theirs"
                    + " are the times for the steps of one run; tolerances and errors are the central tolerance and"
                    + " the geometric mean error, ours first; apart is the difference between the two tight runs,"
                    + " and if it exceeds the errors, the models differ.")
    private @Nullable Path against;

    @Mixin
    private PageOption page = new PageOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        // All its sections are on one page.
        page.check(PageSection.RATIOS);
        if (against != null) {
            return race(against, out, console) ? 0 : 1;
        }
        if (phaseChange) {
            requireAlone("--phase-change");
            page.print(PageSection.PHASE_CHANGE, TextTable.of(PhaseChangeComparison.table()), out);
            if (!Cvode.isInstalled()) {
                out.println(Cvode.MISSING);
            }
            return 0;
        }
        if (realTime) {
            requireAlone("--real-time");
            page.print(PageSection.REAL_TIME, TextTable.of(RealTime.table(ModelChoice.names(), cache(), console)), out);
            return 0;
        }
        List<Benchmark> chosen = Benchmark.select(names);
        var setup = new Setup(cache(), weather(), console);
        if (plot != null && (!plot.toString().matches("(?is).*\\.svg") || Files.isDirectory(plot))) {
            throw new BadInputException("--plot takes a file whose name ends in .svg, not " + plot);
        }
        Benchmark.prepare(chosen, setup);
        boolean complete = measure(chosen, setup, out);
        if (plot != null) {
            ResultFile.write(plot, WorkPrecisionPlot.measure(setup));
        }
        return complete ? 0 : 1;
    }

    /** Says whether all could be measured. One that cannot does not cost the user the others. */
    private boolean measure(List<Benchmark> chosen, Setup setup, PrintWriter out) {
        Map<String, Double> ratios = new LinkedHashMap<>();
        var table = new TextTable();
        table.add("ratio", "measured", "target", "from");
        boolean complete = true;
        for (Benchmark benchmark : chosen) {
            try {
                Measurement measured = benchmark.method().apply(setup);
                String ratio = Numbers.rounded(measured.ratio(), 3);
                ratios.put(benchmark.name(), Double.valueOf(ratio));
                String verdict = benchmark.isMetBy(measured.ratio()) ? "" : " (missed)";
                table.add(benchmark.name(), ratio, benchmark.target() + verdict, measured.basis());
            } catch (RunFailedException e) {
                setup.listener().note(benchmark.name() + " cannot be measured: " + e.getMessage());
                table.add(benchmark.name(), "-", benchmark.target(), "not measured");
                complete = false;
            }
        }
        if (json) {
            out.println(Json.line(ratios));
        } else {
            table.print(out, "");
        }
        page.write(PageSection.RATIOS, table);
        return complete;
    }

    /** Says whether all models could be timed. */
    private boolean race(Path folder, PrintWriter out, Console console) {
        if (phaseChange || realTime || plot != null || hasWeather()) {
            throw new BadInputException("--against takes the names of models, --json and --page, and no other option");
        }
        Map<String, Double> ratios = new LinkedHashMap<>();
        List<List<String>> rows = new ArrayList<>(List.of(row("FMU", Rivalry.HEADINGS)));
        try (var other = new OtherExport(folder, names, cache(), console)) {
            for (String model : other.models()) {
                console.progress((rows.size() - 1.0) / other.models().size());
                try {
                    Rivalry timed = other.time(model);
                    ratios.put(model, Double.valueOf(Numbers.rounded(timed.ratio(), 4)));
                    rows.add(row(model, timed.cells()));
                } catch (RunFailedException e) {
                    console.note(model + " cannot be measured: " + e.getMessage());
                    rows.add(row(model, Collections.nCopies(Rivalry.HEADINGS.size(), "-")));
                }
            }
        }
        console.close();
        if (json) {
            out.println(Json.line(ratios));
        } else {
            TextTable.of(rows).print(out, "");
            out.println("Ratios are our processor time over theirs. Pairs of figures give ours first.");
        }
        page.write(PageSection.AGAINST, TextTable.of(rows));
        return ratios.size() == rows.size() - 1;
    }

    private static List<String> row(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }

    private boolean hasWeather() {
        return input != null || start != null || !columns.isEmpty();
    }

    private void requireAlone(String option) {
        boolean ofRatios = json || plot != null || !names.isEmpty();
        if (ofRatios || hasWeather() || (phaseChange && realTime)) {
            throw new BadInputException(option + " takes no ratio and no other option but --page");
        }
    }

    private CloudyHours weather() {
        if (input == null && (start != null || !columns.isEmpty())) {
            throw new BadInputException("--column and --start need a table: give one with --input");
        }
        return new CloudyHours(
                input == null ? CloudyHours.synthetic() : TableSource.of(input), columns, start == null ? 0 : start);
    }

    /** The names, for the help. */
    static final class Ratios implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Benchmark.names().iterator();
        }
    }
}
