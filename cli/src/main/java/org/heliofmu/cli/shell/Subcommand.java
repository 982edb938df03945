package org.heliofmu.cli.shell;

import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.export.FmuCache;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: results go to standard output, and all else to the console. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Internal
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Gives the exit status. A failure that is thrown is worded by {@link Failures}. */
    protected abstract int run(PrintWriter out, Console console);

    @Override
    public final Integer call() {
        try (Console console = new Console(spec.commandLine().getErr(), root().terminal)) {
            return run(spec.commandLine().getOut(), console);
        }
    }

    protected final FmuCache cache() {
        return root().cache;
    }

    /** The main class of a child process that runs commands for a campaign. */
    protected final Class<?> commandServer() {
        return root().server;
    }

    /** For a command that cannot take a system. */
    protected final FmuCache.Found oneFmu(String fmu, Map<String, String> values, Console console) {
        if (ExampleSystem.isSystem(fmu)) {
            throw new BadInputException(fmu + " is a system, and " + spec.name() + " takes one FMU");
        }
        return cache().find(fmu, values, console);
    }

    /** The same, for a command that can run a model on the JVM. */
    protected final FmuCache.Found oneFmu(String fmu, boolean onJvm, Map<String, String> values, Console console) {
        return onJvm ? FmuCache.onJvm(fmu, values) : oneFmu(fmu, values, console);
    }

    private RootCommand root() {
        return (RootCommand) spec.root().userObject();
    }
}
