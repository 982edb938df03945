package org.heliofmu.cli.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs an FMU. */
@Internal
public final class RunOptions {
    @Option(
            names = "--input",
            paramLabel = "CSV",
            description = "A table of inputs, each held from its row to the next.")
    @Nullable
    Path input;

    @Option(
            names = "--column",
            paramLabel = "NAME=COLUMN[UNIT]",
            description = "Takes an input, or the time, from a column of another name or unit.")
    public Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Sets a parameter or an input, as in outletPressure=60bar; with a model's name, also a structural option.")
    public Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--tolerance",
            paramLabel = "TOL",
            description = "The solver's relative tolerance. Default: the FMU's.")
    @Nullable
    public Double tolerance;

    @Mixin
    MissingOption missing = new MissingOption();

    /** Kept, since a pipe can be read only once. */
    private @Nullable TableSource table;

    @Nullable
    public TableSource table() {
        if (table == null && input != null) {
            table = missing.table(input);
        }
        return table;
    }
}
