package org.heliofmu.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.export.Pins;
import org.heliofmu.harness.simulate.Moment;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.ssp.ParameterSet;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a run is: its inputs, its settings and its times. */
final class ScenarioOptions {
    @Mixin
    private RunOptions run = new RunOptions();

    @Mixin
    private WeatherOptions weather = new WeatherOptions();

    @Option(
            names = "--parameters",
            paramLabel = "SSV",
            description = "An SSP parameter file, such as calibrate writes. --set wins over it.")
    private @Nullable Path parameters;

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
    Map<String, String> values() {
        return run.values;
    }

    /** As {@link #values()}, with the structure that the parameter file gives a model, and what meets the pins. */
    Map<String, String> values(String fmu, Pins pins, Listener listener) {
        if (parameters == null || !ModelChoice.isModel(fmu)) {
            return pins.meet(fmu, run.values, listener);
        }
        ModelChoice model = ModelChoice.of(fmu);
        Map<String, String> all = new LinkedHashMap<>(
                pins.meet(model, model.values(ParameterSet.read(parameters), run.values), listener));
        // The file's other values are left to the scenario, where a column may still win over them.
        all.keySet()
                .retainAll(Stream.of(run.values.keySet(), pins.freed(), model.structuralOptions())
                        .flatMap(Collection::stream)
                        .toList());
        return all;
    }

    /** All that was asked for, but for {@link #values}: set those of them that are left once the FMU is found. */
    Scenario scenario() {
        var scenario = new Scenario()
                .input(run.table(), run.columns)
                .weather(weather.request())
                .from(moment("--start", start))
                .until(moment("--stop", stop))
                .step(step)
                .tolerance(run.tolerance);
        return parameters == null ? scenario : scenario.parameters(ParameterSet.read(parameters)::settingsFor);
    }

    /** Refuses an output that is one of the files that these options name. */
    void refuseToOverwrite(Path output) {
        ResultFile.refuseToOverwrite(output, run.input);
        ResultFile.refuseToOverwrite(output, weather.file);
        ResultFile.refuseToOverwrite(output, parameters);
    }

    private static @Nullable Moment moment(String option, @Nullable String text) {
        try {
            return text == null ? null : Moment.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + " " + e.getMessage());
        }
    }
}
