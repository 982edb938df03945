package org.heliofmu.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.analyse.LinearizeCommand;
import org.heliofmu.cli.options.JvmOption;
import org.heliofmu.cli.options.PinOptions;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.couple.Coupling;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.couple.SystemStepper;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.report.RunReport;
import org.heliofmu.harness.simulate.Driver;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.ssp.SystemFile;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.Rows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Runs an FMU, or a system of them, and writes its inputs and outputs as CSV.",
        footer = {
            "  heliofmu simulate DissLoop --input weather.csv --column dni=DNI \\",
            "      --column 'ambientTemperature=T_air[degC]' --step 60 --output day.csv",
            "  heliofmu simulate dist/SteamChain.ssp --set dni=800 -o chain.csv \\",
            "      --report chain.html"
        })
@Internal
public final class SimulateCommand extends Subcommand {
    @Parameters(
            paramLabel = "FMU|SYSTEM",
            description =
                    "A path to an .fmu, its unpacked folder, an .ssp or an .ssd file, or the name of a model or an example system.")
    private String fmu = "";

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private PinOptions pins = new PinOptions();

    @Mixin
    private CouplingOptions coupling = new CouplingOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "Default: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--record",
            paramLabel = "NAME",
            split = LinearizeCommand.BETWEEN_NAMES,
            splitSynopsisLabel = ",",
            description = "Any variables, or patterns such as 'collector*.length'. Default: the inputs and outputs.")
    private List<String> recorded = new ArrayList<>();

    @Option(names = "--model-exchange", description = "Integrates an FMU with our solver, though it has its own.")
    private boolean exchange;

    @Mixin
    private JvmOption jvm = new JvmOption();

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private CompareOption compare = new CompareOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        report.check();
        // A bar would be torn by the rows.
        var listener = new RunReport(fmu, output == null ? console::note : console);
        compare.applyTo(listener, report, output);
        try {
            simulate(out, console, listener);
        } catch (RunFailedException e) {
            report.writeAfterFailure(() -> listener.pageOfFailure(e), console);
            throw e;
        }
        report.write(listener::page, console);
        return 0;
    }

    private void simulate(PrintWriter out, Console console, RunReport listener) {
        boolean onJvm = jvm.appliesTo(fmu);
        Map<String, String> values = options.values(fmu, pins.pins(), console);
        Scenario scenario = options.scenario().record(recorded);
        if (ExampleSystem.isSystem(fmu)) {
            if (exchange) {
                throw new BadInputException("--model-exchange applies to one FMU; in a system, a Component asks for it"
                        + " by implementation=\"ModelExchange\"");
            }
            simulateSystem(scenario.set(values), out, listener);
            return;
        }
        coupling.refuseFor(fmu);
        FmuCache.Found found = oneFmu(fmu, onJvm, values, console);
        try (Fmu opened = found.open();
                Stepper stepper = exchange
                        ? ModelExchangeStepper.of(opened, listener)
                        : FmiInterface.openUsual(opened, listener)) {
            simulate(stepper, scenario.set(found.settings()), List.of(found.file()), out, listener);
        }
    }

    private void simulateSystem(Scenario scenario, PrintWriter out, RunReport listener) {
        Coupling chosen = coupling.coupling();
        Path path = ExampleSystem.find(fmu, cache(), listener);
        try (SystemFile file = SystemFile.open(path);
                SystemStepper system = SystemStepper.of(file, chosen, cache(), listener)) {
            List<Path> read = Stream.of(List.of(path), file.parameterFiles(), system.fmuFiles())
                    .flatMap(List::stream)
                    .toList();
            listener.coupled(chosen.describe());
            simulate(system, scenario, read, out, listener);
            if (output != null) {
                listener.note("Took " + system.work().steps() + " coupling steps, and rolled back "
                        + system.work().repeated());
            }
        }
    }

    private void simulate(Stepper stepper, Scenario scenario, List<Path> read, PrintWriter out, RunReport listener) {
        report.check(read);
        Function<Plan, Rows> watcher =
                plan -> report.wanted() ? listener.begin(stepper.description(), plan) : Rows.NONE;
        Path file = output;
        if (file == null) {
            scenario.run(stepper, out, watcher, listener);
            return;
        }
        options.checkOutput(file, read);
        Driver.Outcome outcome = ResultFile.write(file, csv -> scenario.run(stepper, csv, watcher, listener));
        listener.note("Wrote " + outcome.rows() + " rows, from " + Numbers.exact(outcome.start()) + " s to "
                + Numbers.exact(outcome.end()) + " s, to " + file);
    }
}
