package org.heliofmu.cli.shell;

import org.heliofmu.Internal;
import org.heliofmu.harness.export.FmuCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** What the root of the commands gives each {@link Subcommand}. */
@Command(
        name = "heliofmu",
        description = "Exports and runs FMI 2.0 FMUs of parabolic-trough solar plants.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = {
            "  heliofmu simulate DissLoop --set dni=700 --stop 600 --output run.csv",
            "",
            "Exit status: 0 success, 1 a check or run failed, 2 bad usage or input."
        })
@Internal
public abstract class RootCommand {
    final FmuCache cache;
    final boolean terminal;
    final Class<?> server;

    /** @param server the main class of a child process that runs commands for a campaign */
    protected RootCommand(FmuCache cache, boolean terminal, Class<?> server) {
        this.cache = cache;
        this.terminal = terminal;
        this.server = server;
    }
}
