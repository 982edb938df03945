package org.heliofmu.cli.analyse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.JvmOption;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.linear.Findings;
import org.heliofmu.harness.linear.Linearizer;
import org.heliofmu.harness.linear.Loops;
import org.heliofmu.harness.linear.Study;
import org.heliofmu.harness.linear.Targets;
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
            "      --outputs outletTemperature --order 4 -o loop.json --report loop.html",
            "  heliofmu linearize EuroTroughLoop --pin outletTemperature=380degC \\",
            "      --free inletFlow --vary dni=500..900:5 -o grid.mat",
            "  heliofmu linearize RankinePlant --loop feedPumpSpeed"
        })
@Internal
public final class LinearizeCommand extends Subcommand {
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

    @Option(
            names = "--pin",
            paramLabel = "NAME=VALUE",
            description = "Trims: finds a point at rest where this result has this value, or each of a list or grid.")
    private List<String> pinned = new ArrayList<>();

    @Option(
            names = "--free",
            paramLabel = "NAME",
            description = "An input or parameter that the trim may move, one for each pin. --set gives a guess.")
    private List<String> freed = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            description = "Gives a model for each value of a list (30,60,100bar) or a grid (30..100bar:8).")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--loop",
            paramLabel = "NAME",
            description = "Adds a control loop's open-loop response and margins.")
    private @Nullable String loop;

    @Option(
            names = "--sample",
            paramLabel = "T",
            converter = Seconds.class,
            description = "Adds a discrete model, whose inputs are held for this time.")
    private @Nullable Double sample;

    @Option(names = "--order", paramLabel = "N", description = "Adds a model that is reduced to so many states.")
    private @Nullable Integer order;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .mat or .m file for MATLAB and Octave, a .json file, a Modelica block (.mo) or an .fmu."
                    + " May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private JvmOption jvm = new JvmOption();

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
        OptionalDouble seconds = span("--duration", duration);
        var targets = new Targets(NamedValues.pinned(pinned), freed, NamedValues.varied(varied, options.values()));
        var study = new Study(
                new Linearizer(inputs, outputs, differences),
                targets,
                Optional.ofNullable(loop),
                order == null ? OptionalInt.empty() : OptionalInt.of(order),
                span("--sample", sample));
        files.forEach(file -> Findings.checkName(file, targets));

        report.check();
        FmuCache.Found found = oneFmu(fmu, jvm.appliesTo(fmu), values(), console);
        files.forEach(file -> options.checkOutput(file, List.of(found.file())));
        Findings findings = linearize(study, found, console);
        console.close();
        print(findings, out, console);
        for (Path file : files) {
            findings.write(file, console);
            console.note("Wrote " + file);
        }
        report.write(() -> findings.page(seconds), console);
        return findings.failures().isEmpty() ? 0 : 1;
    }

    /** A model is built with the inputs at which its loops can be cut, if one is asked for. */
    private Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>(options.values(fmu));
        if (loop != null && ModelChoice.isModel(fmu)) {
            ModelChoice model = ModelChoice.of(fmu).withStructure(values);
            Loops.requireKnown(model.describe(), loop);
            if (model.structuralOptions().contains(Loops.OPTION)) {
                values.putIfAbsent(Loops.OPTION, "true");
            }
        }
        return values;
    }

    private Findings linearize(Study study, FmuCache.Found found, Console console) {
        try (Fmu opened = found.open()) {
            Plan plan = options.scenario().set(found.settings()).plan(opened.description(), console);
            return study.run(opened, AtOption.toOperatingPoint(plan, command), console);
        }
    }

    private static OptionalDouble span(String option, @Nullable Double seconds) {
        if (seconds != null && !(seconds > 0 && seconds <= MAX_DURATION)) {
            throw new BadInputException(option + " must be positive, and at most 1e12 s");
        }
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    private static void print(Findings findings, PrintWriter out, Console console) {
        List<Findings.Paragraph> text = findings.text();
        for (int i = 0; i < text.size(); i++) {
            if (i > 0) {
                out.println();
            }
            text.get(i).lines().forEach(out::println);
            if (!text.get(i).table().isEmpty()) {
                TextTable.of(text.get(i).table()).print(out, "");
            }
        }
        findings.warnings().forEach(warning -> console.note("Warning: " + warning));
        findings.failures().forEach(console::note);
    }
}
