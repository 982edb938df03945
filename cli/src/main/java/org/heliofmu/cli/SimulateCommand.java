package org.heliofmu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.couple.Coupling;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.couple.SystemStepper;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Driver;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.ssp.SystemFile;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Runs a co-simulation FMU, or a system of them, and writes its inputs and outputs as CSV.",
        footer = {
            "  heliofmu simulate DissLoop --input weather.csv --column dni=DNI \\",
            "      --column 'ambientTemperature=T_air[degC]' --step 60 --output day.csv",
            "  heliofmu simulate dist/SteamChain.ssp --set dni=800 --output chain.csv"
        })
final class SimulateCommand extends Subcommand {
    @Parameters(
            paramLabel = "FMU|SYSTEM",
            description = "A path to an .fmu, .ssp or .ssd file, or the name of a model or an example system.")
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

    @Override
    int run(PrintWriter out, Console console) {
        Map<String, String> values = pins.meet(fmu, options.values(), console);
        Scenario scenario = options.scenario();
        // A bar would be torn by the rows.
        Listener listener = output == null ? console::note : console;
        if (ExampleSystem.isSystem(fmu)) {
            simulateSystem(scenario.set(values), out, listener);
            return 0;
        }
        coupling.refuseFor(fmu);
        FmuCache.Found found = cache().find(fmu, values, console);
        try (Fmu opened = Fmu.open(found.file());
                FmuStepper stepper = FmuStepper.of(opened, listener)) {
            simulate(stepper, scenario.set(found.settings()), List.of(found.file()), out, listener);
        }
        return 0;
    }

    private void simulateSystem(Scenario scenario, PrintWriter out, Listener listener) {
        Coupling chosen = coupling.coupling();
        Path path = ExampleSystem.find(fmu, cache(), listener);
        try (SystemFile file = SystemFile.open(path);
                SystemStepper system = SystemStepper.of(file, chosen, cache(), listener)) {
            List<Path> read = Stream.of(List.of(path), file.parameterFiles(), system.fmuFiles())
                    .flatMap(List::stream)
                    .toList();
            simulate(system, scenario, read, out, listener);
            if (output != null) {
                listener.note("Took " + system.work().steps() + " coupling steps, and rolled back "
                        + system.work().repeated());
            }
        }
    }

    private void simulate(Stepper stepper, Scenario scenario, List<Path> read, PrintWriter out, Listener listener) {
        Path file = output;
        if (file == null) {
            scenario.run(stepper, out, listener);
            return;
        }
        options.refuseToOverwrite(file);
        read.forEach(source -> ResultFile.refuseToOverwrite(file, source));
        Driver.Outcome outcome = ResultFile.write(file, csv -> scenario.run(stepper, csv, listener));
        listener.note("Wrote " + outcome.rows() + " rows, from " + Numbers.exact(outcome.start()) + " s to "
                + Numbers.exact(outcome.end()) + " s, to " + file);
    }
}
