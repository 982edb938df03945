package org.heliofmu.cli.analyse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.linear.Analysis;
import org.heliofmu.harness.linear.LinearFile;
import org.heliofmu.harness.linear.LinearModel;
import org.heliofmu.harness.linear.LinearPage;
import org.heliofmu.harness.linear.Linearizer;
import org.heliofmu.harness.linear.Summary;
import org.heliofmu.harness.simulate.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        name = "linearize",
        description = "Gives A, B, C and D of an FMU at an operating point, with poles, zeros and gains.",
        modelTransformer = AtOption.class,
        footer = {
            "  heliofmu linearize DrumBoiler --inputs feedFlow --outputs level -o drum.mat",
            "  heliofmu linearize EuroTroughLoop --set dni=700 --inputs inletFlow,dni \\",
            "      --outputs outletTemperature --order 4 -o loop.json --report loop.html"
        })
@Internal
public final class LinearizeCommand extends Subcommand {
    private static final int POLES_SHOWN = 8;
    private static final double MAX_DURATION = 1e12;
    /** A comma separates names, but not within brackets: T[1,2] is one. */
    public static final String BETWEEN_NAMES = ",(?![^\\[\\]]*+])";

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FMU", description = "A path to an .fmu file, or the name of a model.")
    private String fmu = "";

    @Option(
            names = "--inputs",
            paramLabel = "NAME",
            split = BETWEEN_NAMES,
            splitSynopsisLabel = ",",
            description = "Default: every continuous input.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--outputs",
            paramLabel = "NAME",
            split = BETWEEN_NAMES,
            splitSynopsisLabel = ",",
            description = "Any continuous variables. Default: every output but the running totals.")
    private List<String> outputs = new ArrayList<>();

    @Option(names = "--order", paramLabel = "N", description = "Adds a model that is reduced to so many states.")
    private @Nullable Integer order;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .mat or .m file for MATLAB and Octave, or a .json file. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ReportOption report = new ReportOption();

    @Option(
            names = "--duration",
            paramLabel = "T",
            converter = Seconds.class,
            description = "Of the step responses in the report. Default: until they settle.")
    private @Nullable Double duration;

    @Option(names = "--differences", description = "Takes central differences even if the FMU has its own derivatives.")
    private boolean differences;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    protected int run(PrintWriter out, Console console) {
        if (duration != null && !(duration > 0 && duration <= MAX_DURATION)) {
            throw new BadInputException("--duration must be positive, and at most 1e12 s");
        }
        files.forEach(LinearFile::of);

        report.check();
        FmuCache.Found found = oneFmu(fmu, options.values(fmu), console);
        files.forEach(file -> options.checkOutput(file, List.of(found.file())));
        Analysis analysis = Analysis.of(
                linearize(found, console), order == null ? OptionalInt.empty() : OptionalInt.of(order), console);
        console.close();
        print(new Summary(analysis), out, console);
        for (Path file : files) {
            LinearFile.of(file).write(file, analysis);
            console.note("Wrote " + file);
        }
        OptionalDouble seconds = duration == null ? OptionalDouble.empty() : OptionalDouble.of(duration);
        report.write(() -> LinearPage.of(analysis, seconds), console);
        return 0;
    }

    private LinearModel linearize(FmuCache.Found found, Console console) {
        try (Fmu opened = Fmu.open(found.file())) {
            Plan plan = options.scenario().set(found.settings()).plan(opened.description(), console);
            return new Linearizer(inputs, outputs, differences)
                    .linearize(opened, AtOption.toOperatingPoint(plan, command), console);
        }
    }

    private static void print(Summary summary, PrintWriter out, Console console) {
        out.println(summary.headline());
        for (List<List<String>> rows : List.of(summary.poles(POLES_SHOWN), summary.channels())) {
            if (rows.size() > 1) {
                out.println();
                TextTable.of(rows).print(out, "");
            }
        }
        summary.analysis().reduction().ifPresent(reduced -> out.println("\n" + summary.describe(reduced)));
        summary.warnings().forEach(warning -> console.note("Warning: " + warning));
    }
}
