package org.heliofmu.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.Pins;
import org.heliofmu.harness.simulate.Moment;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a run is: its inputs, its settings and its times. */
@Internal
public final class ScenarioOptions {
    @Mixin
    private RunOptions run = new RunOptions();

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            description = "Drives sun, air and wind by a file in one of the formats of docs/guide/weather.md.")
    private @Nullable Path weather;

    @Mixin
    private SyntheticOptions synthetic = new SyntheticOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Mixin
    private ParameterOption parameters = new ParameterOption();

    @Option(
            names = "--start",
            paramLabel = "T",
            description =
                    "Seconds, a value such as 6h, or a date such as 06-21T06:00. Default: the weather's start, or else the FMU's.")
    private @Nullable String start;

    @Option(
            names = "--stop",
            paramLabel = "T",
            description = "As --start. Default: the last time of the weather or the table, or else the FMU's duration.")
    private @Nullable String stop;

    @Option(
            names = "--step",
            paramLabel = "DT",
            converter = Seconds.class,
            description =
                    "The time between result rows, as in 60 or 10min. Default: the weather's, or else the FMU's step.")
    private @Nullable Double step;

    /** What {@code --set} gave, structural options included. */
    public Map<String, String> values() {
        return run.values;
    }

    /** As {@link #values()}, with the structure that the parameter file gives a model. */
    public Map<String, String> values(String fmu) {
        return parameters.withStructure(fmu, run.values);
    }

    /** The same, and what meets the pins. */
    public Map<String, String> values(String fmu, Pins pins, Listener listener) {
        return parameters.withStructure(fmu, run.values, pins, listener);
    }

    /** All that was asked for, but for {@link #values}: set those of them that are left once the FMU is found. */
    public Scenario scenario() {
        return scenario(weatherRequest());
    }

    /** The same for one of the weather files that a sweep varies. */
    public Scenario scenario(Path variedWeather) {
        if (weather != null || synthetic.request(sun).isPresent()) {
            throw new BadInputException("give only one of --vary weather, --weather and --synthetic");
        }
        return scenario(sun.request(run.missing.table(variedWeather)));
    }

    private Scenario scenario(@Nullable WeatherRequest request) {
        return new Scenario()
                .input(run.table(), run.columns)
                .weather(request)
                .from(moment("--start", start))
                .until(moment("--stop", stop))
                .step(step)
                .tolerance(run.tolerance)
                .parameters(model -> parameters.rest(model, run.values));
    }

    /** Refuses an output that cannot be written, or is one of these files or of those that the options name. */
    public void checkOutput(Path output, List<Path> read) {
        checkOutput("--output", output, read);
    }

    /** The same for the file of another option. */
    public void checkOutput(String option, Path output, List<Path> read) {
        List<Path> used = new ArrayList<>(read);
        Stream.of(run.input, weather, parameters.file).filter(Objects::nonNull).forEach(used::add);
        OutputPlace.check(option, output, used);
    }

    private @Nullable WeatherRequest weatherRequest() {
        if (weather != null && synthetic.isAsked()) {
            throw new BadInputException("give either --weather or --synthetic");
        }
        Optional<WeatherRequest> madeUp = synthetic.request(sun);
        if (madeUp.isPresent()) {
            return madeUp.get();
        }
        if (weather == null && sun.areGiven()) {
            throw new BadInputException(
                    "--site, --date, --axis, --stamps and --sun-step need --weather or --synthetic");
        }
        return weather == null ? null : sun.request(run.missing.table(weather));
    }

    public static @Nullable Moment moment(String option, @Nullable String text) {
        try {
            return text == null ? null : Moment.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + " " + e.getMessage());
        }
    }
}
