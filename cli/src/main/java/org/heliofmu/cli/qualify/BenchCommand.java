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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.bench.Benchmark;
import org.heliofmu.harness.bench.CloudyHours;
import org.heliofmu.harness.bench.OtherExport;
import org.heliofmu.harness.bench.PhaseChangeComparison;
import org.heliofmu.harness.bench.RealTime;
import org.heliofmu.harness.bench.Setup;
import org.heliofmu.harness.bench.WorkPrecisionPlot;
import org.heliofmu.harness.bench.Years;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.validate.Group;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Measures speed, as ratios of times taken by turns. Takes a few minutes.",
        footer = {
            "  heliofmu bench --json",
            "  heliofmu bench speedupOverBaseline --input weather.csv --start 36000",
            "  heliofmu bench --against ../release/dist overRelease RankinePlant"
        })
@Internal
public final class BenchCommand extends Subcommand {
    @Parameters(
            paramLabel = "RATIO",
            completionCandidates = Ratios.class,
            description = "Of ${COMPLETION-CANDIDATES}. The last three need --against, and are its default; without it,"
                    + " all others are. With --against, names of models restrict it to those.")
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
            description = "Instead, gives each FMU's simulated seconds per second and its memory. Takes only --page.")
    private boolean realTime;

    @Option(
            names = "--against",
            paramLabel = "DIR",
            description =
                    "Times our FMUs by turns with those of another export; above 1, ours are faster. The years take"
                            + " longest. In the table of overRelease, start is the ratio for instantiation and"
                            + " initialisation; ours and theirs are the times for the steps of one run; tolerances and errors"
                            + " are the central tolerance and the geometric mean error, ours first; apart is the difference"
                            + " between the two tight runs, and if it exceeds the errors, the models differ.")
    private @Nullable Path against;

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            description = "The year of yearOverRelease, in a file that gives its site. Default: " + Years.DAGGETT
                    + " in the folder of HELIOFMU_DATA.")
    private @Nullable Path year;

    @Option(names = "--days", paramLabel = "N", description = "Runs only so many days of that year, for a first look.")
    private @Nullable Integer days;

    @Mixin
    private PageOption page = new PageOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        // All its sections are on one page.
        page.check(PageSection.RATIOS);
        if (against != null) {
            return race(against, out, console) ? 0 : 1;
        }
        if (year != null || days != null) {
            throw new BadInputException("--weather and --days need --against");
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
        if (!Collections.disjoint(chosen, Benchmark.overRelease())) {
            throw new BadInputException("a ratio over a release needs --against, with the folder of its FMUs");
        }
        var setup = new Setup(cache(), weather(), console);
        if (plot != null && (!plot.toString().matches("(?is).*\\.svg") || Files.isDirectory(plot))) {
            throw new BadInputException("--plot takes a file whose name ends in .svg, not " + plot);
        }
        Benchmark.prepare(chosen, setup);
        var results = new BenchResults(chosen, setup);
        results.print(json, out);
        page.write(PageSection.RATIOS, results.table(chosen));
        if (plot != null) {
            ResultFile.write(plot, WorkPrecisionPlot.measure(setup));
        }
        return results.isComplete() ? 0 : 1;
    }

    /** Says whether all could be measured. */
    private boolean race(Path folder, PrintWriter out, Console console) {
        if (phaseChange || realTime || plot != null || hasWeather()) {
            throw new BadInputException(
                    "--against takes names, --weather, --days, --json and --page, and no other option");
        }
        List<String> models =
                names.stream().filter(ModelChoice.names()::contains).toList();
        List<Benchmark> chosen = overRelease(models);
        var years = new Years(year == null ? daggett() : year, days == null ? Years.WHOLE : days);
        try (var other = new OtherExport(folder, models, years, cache(), console)) {
            var results = new BenchResults(chosen, new Setup(cache(), weather(), console, other));
            console.close();
            results.print(json, out);
            if (!other.table().isEmpty()) {
                if (!json) {
                    out.println();
                    TextTable.of(other.table()).print(out, "");
                }
                page.write(PageSection.EACH_AGAINST, TextTable.of(other.table()));
            }
            // The years have a section to themselves, so that the rest can be renewed without them.
            chosen.stream()
                    .collect(Collectors.groupingBy(
                            one -> one.name().equals(Years.RATIO) ? PageSection.YEARS_AGAINST : PageSection.AGAINST))
                    .forEach((section, ratios) -> page.write(section, results.table(ratios)));
            return results.isComplete();
        }
    }

    /** Those that are named. If none is, all; but only the first if these models are. */
    private List<Benchmark> overRelease(List<String> models) {
        List<Benchmark> all = Benchmark.overRelease();
        List<String> known = Stream.concat(all.stream().map(Benchmark::name), ModelChoice.names().stream())
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "--against has no ratio or model " + Names.quote(name) + Names.hint(name, known));
            }
        }
        List<Benchmark> named =
                all.stream().filter(one -> names.contains(one.name())).toList();
        return !named.isEmpty() ? named : models.isEmpty() ? all : all.subList(0, 1);
    }

    private static @Nullable Path daggett() {
        Path data = Group.dataFolder(null);
        return data == null || !Files.exists(data.resolve(Years.DAGGETT)) ? null : data.resolve(Years.DAGGETT);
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
