package org.heliofmu.cli.qualify;

import org.heliofmu.Internal;
import picocli.CommandLine.Command;

@Command(
        name = "stress",
        description = "Tries to make FMUs fail, hang or return nonsense.",
        footer = {"  heliofmu stress hours DissLoop --count 100"},
        subcommands = {
            StressHoursCommand.class,
            StressParametersCommand.class,
            StressYearsCommand.class,
            StressCallsCommand.class,
            StressFilesCommand.class
        })
@Internal
public final class StressCommand {}
