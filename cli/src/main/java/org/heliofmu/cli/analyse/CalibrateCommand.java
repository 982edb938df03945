package org.heliofmu.cli.analyse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.JvmOption;
import org.heliofmu.cli.options.MissingOption;
import org.heliofmu.cli.options.ParameterOption;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.calibrate.Calibration;
import org.heliofmu.harness.calibrate.DataFile;
import org.heliofmu.harness.calibrate.Distortion;
import org.heliofmu.harness.calibrate.Fit;
import org.heliofmu.harness.calibrate.FitPage;
import org.heliofmu.harness.calibrate.FitTables;
import org.heliofmu.harness.calibrate.Search;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.ssp.ParameterSet;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description =
                "Fits parameters of a co-simulation FMU to measurements, and writes them as an SSP parameter file.",
        footer = {
            "  heliofmu calibrate EuroTroughLoop --fit opticalEfficiency=0.4..0.9 \\",
            "      --fit modifierLinear --data monday.csv@10:15..14:45 --settle 10min \\",
            "      --measure 'outletTemperature=T_out[degC]' --validate tuesday.csv \\",
            "      --output fit.ssv --report fit.html",
            "  heliofmu calibrate DrumBoiler --data test.csv --measure pressure \\",
            "      --distortion heatInput=2MW --distortion-table heat.csv --report drum.html"
        })
@Internal
public final class CalibrateCommand extends Subcommand {
    private static final String FILE = "CSV[@FROM..TO]";

    @Parameters(paramLabel = "FMU", description = "A path to an .fmu file, or the name of a model.")
    private String fmu = "";

    @Option(
            names = "--fit",
            paramLabel = "NAME[=LOW..HIGH]",
            description =
                    "A parameter to fit. Bounds take units, as in 50..70bar, and are by default the declared ones. Needed unless --distortion is given.")
    private List<String> unknowns = new ArrayList<>();

    @Option(
            names = "--data",
            required = true,
            paramLabel = FILE,
            description = "A table of inputs and measurements to fit, and the window of it that is run.")
    private List<String> data = new ArrayList<>();

    @Option(names = "--validate", paramLabel = FILE, description = "Such a table that is only predicted.")
    private List<String> validation = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "NAME[=COLUMN[UNIT]]",
            description = "A variable that was measured. Default: all that a column is named after.")
    private List<String> sensors = new ArrayList<>();

    @Option(
            names = "--sigma",
            paramLabel = "NAME=VALUE",
            description = "Weights a measured variable by this standard deviation. Default: its own RMS error.")
    private Map<String, String> deviations = new LinkedHashMap<>();

    @Mixin
    private MissingOption missing = new MissingOption();

    @Option(
            names = "--settle",
            paramLabel = "DT",
            converter = Seconds.class,
            description = "How much of the start of each window is run but not compared. Default: 0.")
    private double settling;

    @Option(
            names = "--column",
            paramLabel = "NAME=COLUMN[UNIT]",
            description = "Takes an input, or the time, from a column of another name or unit.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Holds a value, or gives a first guess; with a model's name, also a structural option.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Mixin
    private ParameterOption parameters = new ParameterOption();

    @Option(
            names = "--tolerance",
            paramLabel = "TOL",
            description = "The solver's relative tolerance. Default: the FMU's.")
    private @Nullable Double tolerance;

    @Option(
            names = "--step",
            paramLabel = "DT",
            converter = Seconds.class,
            description = "The longest communication step. Default: the FMU's step, or that of the rows.")
    private @Nullable Double step;

    @Mixin
    private SearchOptions searchOptions = new SearchOptions();

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at the same time. Default: one for each core.")
    private int jobs = StepperPool.cores();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SSV",
            description = "The parameter file to write, for --parameters of simulate and export.")
    private @Nullable Path output;

    @Option(names = "--front", paramLabel = "CSV", description = "Writes the Pareto front of --objectives.")
    private @Nullable Path front;

    @Option(
            names = "--distortion",
            paramLabel = "NAME=DEVIATION",
            description = {
                "After any fit, lets this tunable parameter or input vary in time until the model meets the"
                        + " measurements, and rejects the model, with exit status 1, if that takes more than this"
                        + " standard deviation. Give at least one for each measured variable.",
                "It takes units, as in 2MW. 5%% is 0.05 for a pure number, as in --set, and otherwise a share of the"
                        + " RMS value. An FMU that cannot save its state is run from the start for each row."
            })
    private Map<String, String> allowed = new LinkedHashMap<>();

    @Option(
            names = "--smooth",
            paramLabel = "DT",
            converter = Seconds.class,
            description = "For --distortion, takes errors with periods below about 6 DT for noise; 0 takes none."
                    + " Default: the likeliest for noise that is independent from row to row.")
    private @Nullable Double smoothing;

    @Option(
            names = "--distortion-table",
            paramLabel = "CSV",
            description = "Writes each distorted value and its distortion over time, file after file.")
    private @Nullable Path distortionTable;

    @Mixin
    private JvmOption jvm = new JvmOption();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        Search search = searchOptions.search();
        if (front != null && !search.method().hasFront()) {
            throw new BadInputException("--front needs --objectives");
        }
        checkDistortionOptions();
        List<DataFile> fitted = data.stream().map(DataFile::parse).toList();
        List<DataFile> predicted = validation.stream().map(DataFile::parse).toList();
        FmuCache.Found found = oneFmu(fmu, jvm.appliesTo(fmu), parameters.withStructure(fmu, values), console);
        checkOutputs(found.file());
        Optional<Distortion> distortion;
        Optional<Fit> fit;
        try (Fmu opened = found.open();
                StepperPool pool = StepperPool.of(opened, jobs)) {
            Calibration calibration = calibration(opened.description())
                    .set(found.settings())
                    .data(fitted, columns)
                    .validate(predicted);
            distortion = allowed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(calibration.distort(allowed, smoothing, pool, search, console));
            fit = distortion.map(Distortion::fit).orElseGet(() -> Optional.of(calibration.run(pool, search, console)));
        }
        console.close();
        // The files come first, so that a closed pipe cannot lose a long fit.
        try {
            fit.ifPresent(result -> write(result, distortion, console));
            distortion.ifPresent(result -> write(result, console));
            report.write(
                    () -> distortion.map(Distortion::page).orElseGet(() -> FitPage.of(fit.orElseThrow())), console);
        } finally {
            fit.ifPresent(result -> print(result, out));
            distortion.ifPresent(result -> print(result, out));
        }
        return fit.stream().allMatch(Fit::succeeded) && distortion.stream().allMatch(Distortion::accepted)
                ? 0
                : Failures.FAILED;
    }

    private void checkDistortionOptions() {
        if (allowed.isEmpty() && unknowns.isEmpty()) {
            throw new BadInputException("calibrate needs --fit, --distortion or both");
        }
        if (allowed.isEmpty() && (smoothing != null || distortionTable != null)) {
            throw new BadInputException(
                    (smoothing != null ? "--smooth" : "--distortion-table") + " needs --distortion");
        }
        if (unknowns.isEmpty() && (output != null || front != null)) {
            throw new BadInputException((output != null ? "--output" : "--front")
                    + " needs --fit; the distortions are written by --distortion-table");
        }
    }

    private Calibration calibration(ModelDescription model) {
        return new Calibration(model)
                .fit(unknowns)
                .measure(sensors, deviations)
                .missing(missing.marks())
                .settle(settling)
                .parameters(parameters.rest(model, values))
                .tolerance(tolerance)
                .step(step);
    }

    /** Before the work, which may take hours. */
    private void checkOutputs(Path fmuFile) {
        List<Path> used = new ArrayList<>(List.of(fmuFile));
        Stream.concat(data.stream(), validation.stream()).map(DataFile::path).forEach(used::add);
        Stream.ofNullable(parameters.file).forEach(used::add);
        report.check(used);
        if (output != null) {
            OutputPlace.check("--output", output, used);
            used.add(output);
        }
        if (front != null) {
            OutputPlace.check("--front", front, used);
            used.add(front);
        }
        if (distortionTable != null) {
            OutputPlace.check("--distortion-table", distortionTable, used);
        }
    }

    private void write(Fit fit, Optional<Distortion> distortion, Console console) {
        if (output != null) {
            ParameterSet set = fit.parameterSet();
            // What is held here may have been fitted there.
            String earlier = parameters
                    .origin()
                    .map(origin -> " The fit started " + origin)
                    .orElse("");
            String judged = distortion
                    .map(result -> result.accepted()
                            ? " The method of distortion accepts the model."
                            : " The method of distortion does not accept the model.")
                    .orElse("");
            ResultFile.write(
                    output,
                    set.describedAs(set.description() + judged + earlier).toXml());
            console.note("Wrote the parameters to " + output);
        }
        if (front != null) {
            ResultFile.write(front, fit.front().orElseThrow().toCsv());
            console.note("Wrote the Pareto front to " + front);
        }
    }

    private void write(Distortion distortion, Console console) {
        if (distortionTable != null) {
            ResultFile.write(distortionTable, out -> {
                distortion.writeTable(out);
                return distortion;
            });
            console.note("Wrote the distortions to " + distortionTable);
        }
    }

    /** The verdict comes last, where a terminal leaves it in view. */
    private void print(Distortion distortion, PrintWriter out) {
        if (!unknowns.isEmpty()) {
            out.println();
        }
        for (List<List<String>> rows : distortion.tables()) {
            TextTable.of(rows).print(out, "");
            out.println();
        }
        distortion.notes().forEach(out::println);
        distortion.warnings().forEach(out::println);
        out.println(distortion.verdict());
    }

    private static void print(Fit fit, PrintWriter out) {
        FitTables tables = FitTables.inModelUnits(fit);
        out.println(fit.verdict());
        for (List<List<String>> rows : tables.all()) {
            out.println();
            TextTable.of(rows).print(out, "");
        }
        out.println();
        out.println(tables.statistics());
        fit.warnings().forEach(out::println);
    }
}
