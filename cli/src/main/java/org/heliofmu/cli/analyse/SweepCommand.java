package org.heliofmu.cli.analyse;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.Supervisor;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Crashes;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Journal;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.RunResult;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepPage;
import org.heliofmu.harness.sweep.SweepTable;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Runs an FMU for many values, on all cores, and writes one row for each run.",
        footer = {
            "  heliofmu sweep DissLoop --vary dni=500..900:5 --vary outletPressure=30,60bar \\",
            "      --measure outletTemperature:final,max -o grid.csv --report grid.html",
            "  heliofmu sweep EuroTroughLoop --vary inletFlow=2..4 --vary dni=400..950 \\",
            "      --samples 200 --latin --measure usefulPower:mean -o samples.csv"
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
                    + " or a range to sample (30..100bar). Add :log for equal ratios.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "How many random samples of the ranges to take.")
    private int samples;

    @Option(names = "--latin", description = "Spreads the samples as a Latin hypercube.")
    private boolean latin;

    @Option(names = "--seed", paramLabel = "N", description = "Of the samples. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--measure",
            paramLabel = "NAME[:STATISTIC,...]",
            description = "A variable's final, mean, min, max or integral. Default: the final value of every output.")
    private List<String> measured = new ArrayList<>();

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at the same time. Default: one for each core.")
    private int jobs = StepperPool.cores();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description =
                    "With a file, the same command resumes a sweep that was interrupted. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--restart", description = "Discards the runs of an interrupted sweep.")
    private boolean restart;

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    private final Crashes crashes = Supervisor.sharedFolder().map(Crashes::in).orElse(Crashes.NONE);

    @Override
    protected int run(PrintWriter out, Console console) {
        Path file = output;
        report.check(file == null ? List.of() : List.of(Journal.beside(file)));
        Map<String, String> values = varied();
        FmuCache.Found found = oneFmu(fmu, options.values(fmu), console);
        try (Fmu opened = Fmu.open(found.file());
                var pool = StepperPool.of(opened, jobs)) {
            ModelDescription model = opened.description();
            List<Factor> factors = values.entrySet().stream()
                    .map(entry -> Factor.parse(model, entry.getKey(), entry.getValue()))
                    .toList();
            var sweep = new Sweep(
                    options.scenario().set(found.settings()).plan(model, console),
                    new Design(factors, new Design.Sampling(samples, seed, latin)),
                    Measure.parse(model, measured));
            SweepTable table;
            if (file == null) {
                table = Supervisor.sharedFolder()
                        .map(folder -> runBeside(folder.resolve("journal"), found.file(), sweep, pool, console))
                        .orElseGet(() -> sweep.run(pool, console));
                console.close();
                table.write(out);
                out.flush();
            } else {
                table = runInto(file, found.file(), sweep, pool, console);
            }
            console.note("Did " + table.tally() + (file == null ? "" : "; wrote " + file));
            report.write(() -> SweepPage.of(model, table), console);
            return table.count(RunResult.Status.FAILED) > 0 ? Failures.FAILED : 0;
        }
    }

    /** The journal lets the next attempt go on after a crash. */
    private SweepTable runBeside(Path place, Path archive, Sweep sweep, StepperPool pool, Console console) {
        try (Journal journal = Journal.open(place, archive, sweep, false)) {
            return sweep.resume(pool, journal, crashes, console);
        }
    }

    private SweepTable runInto(Path file, Path archive, Sweep sweep, StepperPool pool, Console console) {
        options.checkOutput(file, List.of(archive));
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException("--output needs a plain file, with room for a journal beside it, not " + file);
        }
        try (Journal journal = Journal.open(
                Journal.beside(file),
                archive,
                sweep,
                restart && crashes.suspects().isEmpty())) {
            SweepTable table = sweep.resume(pool, journal, crashes, console);
            ResultFile.write(file, table::write);
            journal.finish();
            return table;
        }
    }

    /** A map of picocli's would let the second of two equal names win in silence. */
    private Map<String, String> varied() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : varied) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("--vary needs NAME=VALUES, as in dni=500..900:5, not " + Names.quote(text));
            }
            if (values.put(parts[0], parts[1]) != null || options.values().containsKey(parts[0])) {
                throw new BadInputException(parts[0] + " is varied, and may not be given by another --vary or --set");
            }
        }
        return values;
    }
}
