package org.heliofmu.cli.analyse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.governor.Equivalent;
import org.heliofmu.harness.governor.GovernorFit;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Fits standard governors to a plant, for grid tools that cannot run an FMU. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        name = "governor",
        description = "Fits an IEEEG1 and a TGOV1 to a plant at an operating point, and shows their errors.",
        modelTransformer = AtOption.class,
        footer = {
            "  heliofmu governor StoragePlant --set powerSetpoint=70MW -o steps.csv \\",
            "      --ieeeg1 unit.dyr --bus 2 --mva 125"
        })
@Internal
public final class GovernorCommand extends Subcommand {
    /** A larger error, as a share of the response, gets a warning. */
    private static final double POOR = 0.2;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FMU", description = "A path to a plant's .fmu file, or the name of a plant.")
    private String fmu = "";

    @Option(
            names = "--deviation",
            paramLabel = "HZ",
            description = "The step of the frequency, which is made down and up. Default: 0.1.")
    private Double deviation = 0.1;

    @Option(
            names = "--duration",
            paramLabel = "T",
            converter = Seconds.class,
            description = "The time after the step that is fitted. Default: 60.")
    private Double duration = 60.0;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "The responses of the plant and of both models, in per unit of the rating.")
    private @Nullable Path responses;

    @Option(names = "--ieeeg1", paramLabel = "DYR", description = "Writes the IEEEG1 as a record for PSS/E.")
    private @Nullable Path ieeeg1;

    @Option(names = "--tgov1", paramLabel = "DYR", description = "Writes the TGOV1 as a record for PSS/E.")
    private @Nullable Path tgov1;

    @Option(names = "--bus", paramLabel = "N", description = "The bus of the records' machine. Default: 1.")
    private int bus = 1;

    @Option(
            names = "--mva",
            paramLabel = "MVA",
            description = "The base of the records' machine. Default: the plant's rating.")
    private @Nullable Double mva;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    protected int run(PrintWriter out, Console console) {
        if (bus < 1) {
            throw new BadInputException("--bus must be positive");
        }
        if (mva != null && !(mva >= 1e-3 && mva <= 1e5)) {
            throw new BadInputException("--mva must lie between 0.001 and 100000");
        }
        FmuCache.Found found = oneFmu(fmu, options.values(fmu), console);
        List<Path> used = new ArrayList<>(List.of(found.file()));
        check("--output", responses, used);
        check("--ieeeg1", ieeeg1, used);
        check("--tgov1", tgov1, used);
        GovernorFit fit = fit(found, console);
        console.close();
        print(fit, out, console);
        double base = mva == null ? fit.rating() : 1e6 * mva;
        write(responses, fit.csv(), console);
        write(ieeeg1, fit.ieeeg1().dyr(bus, base), console);
        write(tgov1, fit.tgov1().dyr(bus, base), console);
        return 0;
    }

    private void check(String option, @Nullable Path file, List<Path> used) {
        if (file != null) {
            options.checkOutput(option, file, used);
            used.add(file);
        }
    }

    private GovernorFit fit(FmuCache.Found found, Console console) {
        try (Fmu opened = Fmu.open(found.file())) {
            Plan plan = options.scenario().set(found.settings()).plan(opened.description(), console);
            return GovernorFit.of(
                    listener -> FmiInterface.openUsual(opened, listener),
                    AtOption.toOperatingPoint(plan, command),
                    deviation,
                    duration,
                    console);
        }
    }

    private void print(GovernorFit fit, PrintWriter out, Console console) {
        out.println("At " + percent(fit.load()) + " of " + Numbers.rounded(fit.rating() / 1e6, 6) + " MW, a step of "
                + Numbers.exact(deviation) + " Hz moves the power by " + percent(fit.response()) + " of the rating.");
        out.println("\nParameters, in seconds and per unit of the rating. The limits are not fitted.");
        var parameters = new TextTable();
        var errors = new TextTable();
        String fitted = Numbers.exact(duration) + " s";
        errors.add(
                "",
                "RMS to " + fitted,
                "largest to " + fitted,
                "largest from there to " + Numbers.exact(fit.followed()) + " s");
        for (Equivalent model : List.of(fit.ieeeg1(), fit.tgov1())) {
            parameters.add(
                    model.name(),
                    model.parameters().entrySet().stream()
                            .map(parameter -> parameter.getKey() + "=" + Numbers.exact(parameter.getValue()))
                            .collect(Collectors.joining(" ")));
            errors.add(
                    model.name(),
                    percent(model.rmsError()),
                    percent(model.largestError()),
                    percent(model.largestLaterError()));
        }
        parameters.print(out, "  ");
        out.println("\nErrors over both steps, as shares of that response. The fit is for the first " + fitted
                + ", near this load.");
        errors.print(out, "  ");
        Stream.of(fit.ieeeg1(), fit.tgov1())
                .filter(model -> model.largestError() > POOR)
                .forEach(
                        model -> console.note(
                                "Warning: the " + model.name()
                                        + " fits poorly. The plant may be short of reserve; a lower powerSetpoint or a shorter --duration may help"));
        if (fit.ieeeg1().largestError() <= POOR && fit.ieeeg1().largestLaterError() > POOR) {
            console.note("Warning: the plant does not keep up its response. Use neither model beyond " + fitted);
        }
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    private static void write(@Nullable Path file, String text, Console console) {
        if (file != null) {
            ResultFile.write(file, text);
            console.note("Wrote " + file);
        }
    }
}
