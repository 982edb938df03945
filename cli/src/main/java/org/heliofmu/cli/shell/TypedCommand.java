package org.heliofmu.cli.shell;

import java.util.stream.Collectors;
import org.heliofmu.Internal;
import picocli.CommandLine.Model.CommandSpec;

/** The running command as a POSIX shell would take it, so that a page can say what made it. */
@Internal
public final class TypedCommand {
    private TypedCommand() {}

    public static String of(CommandSpec command) {
        return command.commandLine().getParseResult().originalArgs().stream()
                .map(TypedCommand::quoted)
                .collect(Collectors.joining(" ", "heliofmu ", ""));
    }

    private static String quoted(String argument) {
        return argument.matches("[\\p{L}\\d_./:=,+%@-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
