package org.heliofmu.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;

/** What a command line gave when it was run in this JVM. All tests share one export of the whole catalogue. */
record Cli(int status, String out, String err) {
    private static final Path FOLDER = Path.of("target", "fmu-cache");
    private static final FmuCache CACHE = new FmuCache(FOLDER);
    private static final List<FmuCache.Found> CATALOGUE = SharedExport.into(FOLDER);

    static Cli run(Object... arguments) {
        return run(false, arguments);
    }

    static Cli onTerminal(Object... arguments) {
        return run(true, arguments);
    }

    /** The exported FMU of one of the catalogue's models. */
    static Path fmu(String model) {
        return CATALOGUE.get(ModelChoice.names().indexOf(model)).file();
    }

    private static Cli run(boolean terminal, Object[] arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Heliofmu.run(CACHE, terminal, new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new Cli(status, out.toString(), err.toString());
    }

    /** The standard output of a command that must have succeeded. */
    String succeeded() {
        if (status != 0) {
            throw new AssertionError("exit status " + status + "\n" + out + err);
        }
        return out;
    }
}
