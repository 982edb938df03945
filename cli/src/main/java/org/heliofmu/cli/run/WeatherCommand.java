package org.heliofmu.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.MissingOption;
import org.heliofmu.cli.options.ScenarioOptions;
import org.heliofmu.cli.options.SunOptions;
import org.heliofmu.cli.options.SyntheticOptions;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Moment;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.weather.Quantity;
import org.heliofmu.harness.weather.Weather;
import org.heliofmu.harness.weather.WeatherFile;
import org.heliofmu.harness.weather.WeatherRequest;
import org.heliofmu.harness.weather.WeatherTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "weather",
        description = "Writes the FMUs' inputs of sun and air as a table for FMPy, Modelica or MATLAB.",
        footer = {
            "  heliofmu weather daggett.csv --start 06-21 --stop 06-22 -o weather.txt",
            "  heliofmu weather --synthetic --site 37.09,-2.36,1 --date 2026-06-21 \\",
            "      --clouds 1 -o weather.csv"
        })
@Internal
public final class WeatherCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A file in a format of docs/guide/weather.md.")
    private @Nullable Path file;

    @Mixin
    private SyntheticOptions synthetic = new SyntheticOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Mixin
    private MissingOption missing = new MissingOption();

    @Option(
            names = "--column",
            paramLabel = "NAME=COLUMN[UNIT]",
            description = "Takes time, dni, ambientTemperature, windSpeed or relativeHumidity from a column of another"
                    + " name or unit.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description = "The table's columns after the time. Default: all that the file can give.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "T",
            description = "Seconds, a value such as 6h, or a date such as 06-21T06:00. Default: the weather's start.")
    private @Nullable String start;

    @Option(names = "--stop", paramLabel = "T", description = "As --start. Default: the weather's end.")
    private @Nullable String stop;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TABLE",
            description = "A .csv, a .mat, or a .txt for Modelica. Default: CSV on standard output.")
    private @Nullable Path output;

    @Override
    protected int run(PrintWriter out, Console console) {
        Path target = output;
        WeatherFile format = target == null ? WeatherFile.CSV : WeatherFile.of(target);
        if (target != null) {
            OutputPlace.check("--output", target, Stream.ofNullable(file).toList());
        }
        List<Quantity> wanted = only.stream()
                .map(name -> quantity("--only", name, Quantity.inputs()))
                .toList();
        Weather weather = new Weather(request());
        Epoch epoch = weather.epoch().orElse(null);
        Moment from = ScenarioOptions.moment("--start", start);
        Moment to = ScenarioOptions.moment("--stop", stop);
        var table = new WeatherTable(
                weather,
                wanted,
                from == null ? weather.start() : from.seconds(epoch),
                to == null ? weather.stop() : to.seconds(epoch),
                console);
        if (target == null) {
            WeatherFile.csv(table, synthetic.isAsked(), out);
        } else {
            long rows = format.write(table, synthetic.isAsked(), target);
            console.note("Wrote " + rows + " rows, from " + Numbers.exact(table.start()) + " s to "
                    + Numbers.exact(table.stop()) + " s, to " + target);
        }
        return 0;
    }

    private WeatherRequest request() {
        Path source = file;
        if (synthetic.isAsked() == (source != null)) {
            throw new BadInputException("give either a weather file or --synthetic");
        }
        Optional<WeatherRequest> madeUp = synthetic.request(sun);
        if (source == null) {
            if (!columns.isEmpty()) {
                throw new BadInputException("--column needs a weather file");
            }
            return madeUp.orElseThrow();
        }
        List<String> measured = Stream.of(Quantity.values())
                .filter(Quantity::isMeasured)
                .map(Quantity::input)
                .toList();
        Map<String, String> chosen = new LinkedHashMap<>();
        columns.forEach((name, column) -> chosen.put(
                name.equals("time")
                        ? name
                        : quantity("--column", name, measured).input(),
                column));
        return sun.request(missing.table(source)).withColumns(chosen);
    }

    private static Quantity quantity(String option, String name, List<String> choices) {
        return Quantity.named(name)
                .filter(quantity -> choices.contains(quantity.input()))
                .orElseThrow(() -> new BadInputException(
                        option + " cannot name " + Names.quote(name) + Names.hint(name, choices)));
    }
}
