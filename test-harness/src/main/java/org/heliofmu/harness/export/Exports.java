package org.heliofmu.harness.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.Exporter;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.reference.RegressionData;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.TableSource;

/** Exports models with their reference runs, and makes those runs. */
public final class Exports {
    /** A model that has this option makes its reference without the tables, so that verifying also checks them. */
    private static final Map<String, String> EXACT_WATER = Map.of("water", "if97");

    private Exports() {}

    /** Writes an FMU for each model. One with settings carries no reference run, since it need not reproduce it. */
    public static List<Path> export(List<ModelChoice> models, Path folder, ExportOptions options, Listener listener) {
        return export(models, UnaryOperator.identity(), folder, options, listener);
    }

    /** The same, with each request changed: to other ports, or to the variant for OpenModelica. */
    public static List<Path> export(
            List<ModelChoice> models,
            UnaryOperator<ExportRequest> change,
            Path folder,
            ExportOptions options,
            Listener listener) {
        requireWritable(folder);
        List<ExportRequest> requests = models.stream()
                .map(model -> withReference(model, change.apply(model.request())))
                .toList();
        return new Exporter(options.withProgress(listener::note)).export(requests, folder);
    }

    /** Runs the model on the JVM through the folder's {@code NAME-in.csv}, and writes {@code NAME-ref.csv} beside it. */
    public static Path regenerateReference(ModelChoice model, Path folder, Listener listener) {
        Path inputs = folder.resolve(RegressionData.inputsName(model.name()));
        if (!Files.isRegularFile(inputs)) {
            throw new BadInputException(inputs + " is missing: write there a few rows of inputs for " + model.name()
                    + ", from the run's first time to its last");
        }
        ModelChoice exact = model.withStructure(EXACT_WATER);
        Path results = folder.resolve(RegressionData.resultsName(model.name()));
        try (JvmStepper stepper = exact.onJvm()) {
            ResultFile.write(results, RegressionData.make(stepper, exact.settings(), TableSource.of(inputs), listener));
        }
        return results;
    }

    /** Finds out before the slow work. */
    private static void requireWritable(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.delete(Files.createTempFile(folder, ".", ".part"));
        } catch (IOException e) {
            throw new BadInputException("cannot write into the folder " + folder, e);
        }
    }

    /** The variant for OpenModelica has other names and types than the reference's columns. */
    private static ExportRequest withReference(ModelChoice model, ExportRequest request) {
        return RegressionData.stored(model.name())
                .filter(run -> model.isInCatalogue() && model.settings().isEmpty() && !request.forOpenModelica())
                .map(run -> request.withExtraFiles(RegressionData.forFmu(model.describe(), run)))
                .orElse(request);
    }
}
