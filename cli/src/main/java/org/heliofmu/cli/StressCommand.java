package org.heliofmu.cli;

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
final class StressCommand {}
