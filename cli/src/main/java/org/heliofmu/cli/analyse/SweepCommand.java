package org.heliofmu.cli.analyse;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.JvmOption;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.Supervisor;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Crashes;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Journal;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.RunResult;
import org.heliofmu.harness.sweep.Runner;
import org.heliofmu.harness.sweep.SparkCluster;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepPage;
import org.heliofmu.harness.sweep.SweepTable;
import org.heliofmu.harness.sweep.WeatherFiles;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Runs an FMU for many values, on all cores or on Spark, and writes one row for each run.",
        footer = {
            "  heliofmu sweep DissLoop --vary dni=500..900:5 --vary outletPressure=30,60bar \\",
            "      --measure outletTemperature:final,max -o grid.csv --report grid.html",
            "  heliofmu sweep EuroTroughLoop --vary inletFlow=2..4 --vary dni=400..950 \\",
            "      --samples 200 --latin --measure usefulPower:mean -o samples.csv",
            "  heliofmu sweep TroughField --vary 'weather=years/*.csv' --percentiles 50,90 \\",
            "      --measure usefulPower:integral -o years.csv --spark spark://head:7077"
        })
@Internal
public final class SweepCommand extends Subcommand {
    @Parameters(paramLabel = "FMU", description = "A path to an .fmu file, or the name of a model.")
    private String fmu = "";

    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            required = true,
            description = "A parameter or an input, with a list (30,60,100bar), a grid of so many values (30..100bar:8)"
                    + " or a range to sample (30..100bar). Add :log for equal ratios."
                    + " weather=a.epw,years/*.csv varies the weather file.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "How many random samples of the ranges to take.")
    private int samples;

    @Option(names = "--latin", description = "Spreads the samples as a Latin hypercube.")
    private boolean latin;

    @Option(
            names = "--sobol",
            description = "Estimates Sobol indices, from two more runs a sample than there are varied names."
                    + " Lists, grids and weather files are then sampled too.")
    private boolean sobol;

    @Option(names = "--seed", paramLabel = "N", description = "Of the samples. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--measure",
            paramLabel = "NAME[:STATISTIC,...]",
            description = "A variable's final, mean, min, max or integral. Default: the final value of every output.")
    private List<String> measured = new ArrayList<>();

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at the same time. Default: one for each core.")
    private @Nullable Integer jobs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description =
                    "With a file, the same command resumes a sweep that was interrupted. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--restart", description = "Discards the runs of an interrupted sweep.")
    private boolean restart;

    @Mixin
    private SummaryOptions summary = new SummaryOptions();

    @Mixin
    private SparkOptions spark = new SparkOptions();

    @Mixin
    private JvmOption jvm = new JvmOption();

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    private final Crashes crashes = Supervisor.sharedFolder().map(Crashes::in).orElse(Crashes.NONE);

    @Override
    protected int run(PrintWriter out, Console console) {
        Path file = output;
        List<Path> written = file == null ? List.of() : List.of(file, Journal.beside(file));
        report.check(file == null ? List.of() : List.of(Journal.beside(file)));
        Map<String, String> values = NamedValues.varied(varied, options.values());
        Optional<SparkCluster.Options> cluster = spark.options();
        if (cluster.isPresent() && jobs != null) {
            console.note("--jobs does not count on Spark: give local[N], or --spark-conf spark.cores.max=N");
        }
        FmuCache.Found found = oneFmu(fmu, jvm.appliesTo(fmu), options.values(fmu), console);
        try (Fmu opened = found.open();
                var pool = StepperPool.of(opened, requireNonNullElse(jobs, StepperPool.cores()))) {
            ModelDescription model = opened.description();
            Optional<Runner> remote = cluster.map(chosen -> new SparkCluster(opened, chosen, console));
            Sweep sweep = sweep(model, values, found.settings(), console);
            List<Path> read = new ArrayList<>(List.of(opened.file()));
            sweep.weathers().keySet().forEach(name -> read.add(Path.of(name)));
            report.check(read);
            summary.check(
                    options, Stream.concat(read.stream(), written.stream()).toList());
            Function<Journal, SweepTable> resume =
                    journal -> remote.map(runner -> sweep.resumeOn(runner, journal, console))
                            .orElseGet(() -> sweep.resume(pool, journal, crashes, console));
            SweepTable table;
            if (file == null) {
                table = remote.map(runner -> sweep.runOn(runner, console))
                        .or(() -> Supervisor.sharedFolder()
                                .map(folder -> runBeside(folder.resolve("journal"), opened, sweep, resume)))
                        .orElseGet(() -> sweep.run(pool, console));
                console.close();
                table.write(out);
                out.flush();
            } else {
                options.checkOutput(file, read);
                table = runInto(file, opened, sweep, resume);
            }
            console.note("Did " + table.tally() + (file == null ? "" : "; wrote " + file));
            summary.write(model, table, file == null ? console::note : out::println, console);
            report.write(() -> SweepPage.of(model, table, summary.levels(sweep.design())), console);
            return table.count(RunResult.Status.FAILED) > 0 ? Failures.FAILED : 0;
        }
    }

    private Sweep sweep(
            ModelDescription model, Map<String, String> values, Map<String, String> settings, Console console) {
        List<Factor> factors = values.entrySet().stream()
                .map(entry -> WeatherFiles.areMeant(model, entry.getKey())
                        ? WeatherFiles.parse(entry.getValue())
                        : Factor.parse(model, entry.getKey(), entry.getValue()))
                .toList();
        Sweep sweep = Sweep.of(
                weather -> weather.map(options::scenario)
                        .orElseGet(options::scenario)
                        .set(settings)
                        .plan(model, console),
                new Design(factors, new Design.Sampling(samples, seed, latin, sobol)),
                Measure.parse(model, measured));
        sweep.unequalDurations().ifPresent(console::warning);
        return sweep;
    }

    /** The journal lets the next attempt go on after a crash. */
    private static SweepTable runBeside(Path place, Fmu opened, Sweep sweep, Function<Journal, SweepTable> resume) {
        try (Journal journal = Journal.open(place, opened, sweep, false)) {
            return resume.apply(journal);
        }
    }

    private SweepTable runInto(Path file, Fmu opened, Sweep sweep, Function<Journal, SweepTable> resume) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException("--output needs a plain file, with room for a journal beside it, not " + file);
        }
        try (Journal journal = Journal.open(
                Journal.beside(file),
                opened,
                sweep,
                restart && crashes.suspects().isEmpty())) {
            SweepTable table = resume.apply(journal);
            ResultFile.write(file, table::write);
            journal.finish();
            return table;
        }
    }
}
