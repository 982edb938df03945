package org.heliofmu.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.heliofmu.harness.export.FmuCache;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: results go to standard output, and all else to the console. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Gives the exit status. A failure that is thrown is worded by {@link Failures}. */
    abstract int run(PrintWriter out, Console console);

    @Override
    public final Integer call() {
        try (Console console = root().console(spec.commandLine())) {
            return run(spec.commandLine().getOut(), console);
        }
    }

    final FmuCache cache() {
        return root().cache();
    }

    private Heliofmu root() {
        return (Heliofmu) spec.root().userObject();
    }
}
