package org.heliofmu.cli.shell;

import org.heliofmu.Internal;
import org.heliofmu.harness.export.FmuCache;

/** What the root of the commands gives each {@link Subcommand}. */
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
