package org.heliofmu.cli.qualify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.StepperPool;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The models of a campaign that runs in this process, and how they are run. */
final class StressedModels {
    @Parameters(paramLabel = "FMU", description = "Paths to FMUs, or names of models. Default: every model.")
    private List<String> fmus = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Chooses a structural option of the named models.")
    private Map<String, String> structure = new LinkedHashMap<>();

    @Option(names = "--jvm", description = "Runs models of the catalogue on the JVM, with no export.")
    private boolean onJvm;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time. Default: one for each core.")
    private int jobs = StepperPool.cores();

    List<String> names() {
        return fmus.isEmpty() ? ModelChoice.names() : fmus;
    }

    void forEach(FmuCache cache, Console console, BiConsumer<ModelDescription, StepperPool> work) {
        names().forEach(this::requireStructure);
        if (onJvm) {
            for (ModelChoice model : names().stream()
                    .map(name -> ModelChoice.named(name).withStructure(structure))
                    .toList()) {
                try (StepperPool pool = StepperPool.of(model.jvmSteppers(), jobs)) {
                    work.accept(model.describe(), pool);
                }
            }
            return;
        }
        for (FmuCache.Found found : cache.find(names(), structure, console)) {
            try (Fmu fmu = Fmu.open(found.file());
                    StepperPool pool = StepperPool.of(fmu, jobs)) {
                work.accept(fmu.description(), pool);
            }
        }
    }

    private void requireStructure(String name) {
        for (String option : structure.keySet()) {
            if (!ModelChoice.isModel(name)) {
                throw new BadInputException("--set chooses the structure of a model, and " + name + " is not one");
            }
            List<String> options = ModelChoice.of(name).withStructure(structure).structuralOptions();
            if (!options.contains(option)) {
                throw new BadInputException(name + " has no structural option " + option + "; it has "
                        + (options.isEmpty() ? "none" : String.join(", ", options)));
            }
        }
    }
}
