package org.heliofmu.cli.options;

import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import picocli.CommandLine.Option;

/** The choice between a model's Java and its FMU. */
@Internal
public final class JvmOption {
    @Option(
            names = "--jvm",
            description = "Runs a model on the JVM, with no export. The default for a .java file or a jar.")
    private boolean jvm;

    @Option(names = "--native", description = "Exports a model and runs its FMU. The default for a model's name.")
    private boolean compiled;

    /** Whether what the user has named is to run on the JVM. Refuses a choice that does not suit it. */
    public boolean appliesTo(String fmu) {
        if (jvm && compiled) {
            throw new BadInputException("give either --jvm or --native");
        }
        if (jvm && !ModelChoice.isModel(fmu)) {
            String kind =
                    ExampleSystem.isSystem(fmu) ? fmu + " is a system of FMUs" : FmuCache.existing(fmu) + " is an FMU";
            throw new BadInputException(
                    "--jvm needs a model's name, a .java file or a jar; " + kind + ", which runs only as native code");
        }
        return jvm || (!compiled && ModelChoice.isOwn(fmu));
    }
}
