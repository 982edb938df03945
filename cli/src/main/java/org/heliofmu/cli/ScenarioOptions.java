package org.heliofmu.cli;

import java.nio.file.Path;
import java.util.Map;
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

    @Option(
            names = "--parameters",
            paramLabel = "SSV",
            description = "An SSP parameter file, such as calibrate writes. --set wins over it.")
    private @Nullable Path parameters;

    @Option(names = "--start", paramLabel = "T", description = "Seconds. Default: the FMU's start time.")
    private @Nullable Double start;

    @Option(
            names = "--stop",
            paramLabel = "T",
            description = "Seconds. Default: the table's last time, or else the FMU's duration.")
    private @Nullable Double stop;

    @Option(names = "--step", paramLabel = "DT", description = "Seconds between result rows. Default: the FMU's step.")
    private @Nullable Double step;

    /** What {@code --set} gave, structural options included. */
    Map<String, String> values() {
        return run.values;
    }

    /** All that was asked for, but for {@link #values}: set those of them that are left once the FMU is found. */
    Scenario scenario() {
        var scenario = new Scenario()
                .input(run.table(), run.columns)
                .start(start)
                .stop(stop)
                .step(step)
                .tolerance(run.tolerance);
        return parameters == null ? scenario : scenario.parameters(ParameterSet.read(parameters)::settingsFor);
    }

    /** Refuses an output that is one of the files that these options name. */
    void refuseToOverwrite(Path output) {
        ResultFile.refuseToOverwrite(output, run.input);
        ResultFile.refuseToOverwrite(output, parameters);
    }
}
