package org.heliofmu.harness.export;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.Exporter;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.reference.RegressionData;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.table.TableWriter;

/** Exports models with their reference runs, and makes those runs. */
public final class Exports {
    /** A model of ours that has this option makes its reference without the tables, so that verifying also checks them. */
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
        ModelDescription description = model.describe();
        String name = description.modelName();
        Path inputs = folder.resolve(RegressionData.inputsName(name));
        if (!Files.isRegularFile(inputs)) {
            throw new BadInputException(inputs + " is missing: write there a few rows of inputs for " + name
                    + ", from the run's first time to its last. Begin with these, and move each main input once:\n"
                    + steadyInputs(description));
        }
        ModelChoice exact = model.isInCatalogue() ? model.withStructure(EXACT_WATER) : model;
        Path results = folder.resolve(RegressionData.resultsName(name));
        try (JvmStepper stepper = exact.onJvm()) {
            ResultFile.write(results, RegressionData.make(stepper, exact.settings(), TableSource.of(inputs), listener));
        }
        return results;
    }

    /** A table that holds the real inputs at their start values through the model's own run. */
    private static String steadyInputs(ModelDescription model) {
        List<ScalarVariable> inputs = model.variables(Causality.INPUT).stream()
                .filter(input -> input.type() == Type.REAL)
                .toList();
        double[] starts = inputs.stream()
                .mapToDouble(input -> input.start() instanceof Number start ? start.doubleValue() : 0)
                .toArray();
        var text = new StringWriter();
        var table =
                new TableWriter(text, inputs.stream().map(ScalarVariable::name).toList());
        table.add(0, starts);
        table.add(Objects.requireNonNullElse(model.defaultExperiment().getStopTime(), 1.0), starts);
        return text.toString().strip();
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
