package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.stress.YearRun;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "years",
        description = "Runs whole weather files, and watches the balances and the memory.",
        footer = {"  heliofmu stress years --weather daggett.csv --weather seville.epw"})
final class StressYearsCommand extends Subcommand {
    private static final List<String> PLANTS =
            List.of("OneMegawattPlant", "RankinePlant", "DirectSteamPlant", "StoragePlant");

    @Parameters(paramLabel = "FMU", description = "Paths to FMUs, or names of models. Default: the four plants.")
    private List<String> fmus = new ArrayList<>();

    @Option(names = "--weather", paramLabel = "FILE", required = true, description = "A file that states its site.")
    private List<Path> weather = new ArrayList<>();

    @Option(
            names = "--stop",
            paramLabel = "T",
            converter = Seconds.class,
            description = "Ends each run early, as in 30d.")
    private @Nullable Double stop;

    @Mixin
    private PageOption page = new PageOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        page.check(PageSection.YEARS);
        var table = new TextTable();
        table.add("model", "weather", "days", "energy gap", "mass gap", "heap", "process", "time", "verdict");
        int status = 0;
        for (FmuCache.Found found : cache().find(fmus.isEmpty() ? PLANTS : fmus, Map.of(), console)) {
            try (Fmu fmu = Fmu.open(found.file())) {
                // A bad file is refused at once, and not after the years before it.
                weather.forEach(file -> plan(fmu, file));
                for (Path file : weather) {
                    YearRun run = run(fmu, file, console);
                    table.add(
                            found.label(),
                            String.valueOf(file.getFileName()),
                            Numbers.rounded(run.days(), 4),
                            shown(run.energyGap(), ""),
                            shown(run.massGap(), ""),
                            shown(run.growth().heap(), " MiB"),
                            shown(run.growth().resident(), " MiB"),
                            Numbers.rounded(run.seconds(), 3) + " s",
                            run.fault().map(fault -> "FAIL: " + fault).orElse("PASS"));
                    status = run.fault().isPresent() ? Failures.FAILED : status;
                }
            }
        }
        console.close();
        page.print(PageSection.YEARS, table, out);
        return status;
    }

    private Plan plan(Fmu fmu, Path file) {
        return new Scenario()
                .weather(WeatherRequest.of(TableSource.of(file)))
                .stop(stop)
                .step(YearRun.STEP)
                .plan(fmu.description(), Listener.SILENT);
    }

    private YearRun run(Fmu fmu, Path file, Console console) {
        console.note(fmu.description().modelName() + " through " + file);
        try (FmuStepper stepper = FmuStepper.of(fmu, console)) {
            return YearRun.of(plan(fmu, file), stepper, console);
        }
    }

    private static String shown(double value, String unit) {
        return Double.isNaN(value) ? "-" : Numbers.rounded(value, 2) + unit;
    }
}
