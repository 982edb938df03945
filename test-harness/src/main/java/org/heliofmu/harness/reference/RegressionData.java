package org.heliofmu.harness.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.table.TableWriter;

/**
 * The stored runs of models: ours are resources, and a user's lie in a folder. {@code NAME-in.csv} is a short table of inputs and
 * {@code NAME-ref.csv} is what the model made of it. They show change; they are not validation.
 */
public final class RegressionData {
    private static final String FORMAT = "# heliofmu reference run, format 1\n";
    /** For making a run and for repeating it, so that what is left is a change of the model and not solver error. */
    private static final double TOLERANCE = 1e-7;

    private static final int STEPS = 150;
    /** Finer than the tolerance, and coarse enough that a change shows in review. */
    private static final int DIGITS = 8;

    private RegressionData() {}

    public static String inputsName(String model) {
        return model + "-in.csv";
    }

    public static String resultsName(String model) {
        return model + "-ref.csv";
    }

    /** The stored run of a model of ours, if it has one. */
    public static Optional<ReferenceRun> stored(String model) {
        if (!model.matches("\\w+")) {
            return Optional.empty();
        }
        return resource(inputsName(model))
                .flatMap(inputs -> resource(resultsName(model)).map(results -> {
                    requireFormat(resultsName(model), results);
                    return run(TableSource.of(resultsName(model), results), TableSource.of(inputsName(model), inputs));
                }));
    }

    /** The run of a model that is stored in a folder, if its results are there. */
    public static Optional<ReferenceRun> stored(String model, Path folder) {
        if (!model.matches("\\w+") || !Files.exists(folder.resolve(resultsName(model)))) {
            return Optional.empty();
        }
        Path results = folder.resolve(resultsName(model));
        try (InputStream in = Files.newInputStream(results)) {
            requireFormat(results.toString(), in.readNBytes(2 * FORMAT.length()));
        } catch (IOException e) {
            throw new BadInputException("cannot read " + results, e);
        }
        return Optional.of(run(TableSource.of(results), TableSource.of(folder.resolve(inputsName(model)))));
    }

    private static ReferenceRun run(TableSource results, TableSource inputs) {
        return ReferenceRun.of(results).with(inputs, null, TOLERANCE);
    }

    /** A checkout on Windows may have changed the line ends, and an editor may have added a byte order mark. */
    private static void requireFormat(String name, byte[] results) {
        String text = new String(results, UTF_8).replace("\r", "").replace("\uFEFF", "");
        if (!text.startsWith(FORMAT)) {
            throw new BadInputException(name + " does not begin with: " + FORMAT.strip());
        }
    }

    /**
     * Runs a fresh stepper from the first to the last time of the inputs, and gives the text of the results file.
     *
     * @param settings those that the stepper's model was built with, to be stated in the file
     */
    public static String make(Stepper stepper, Map<String, String> settings, TableSource inputs, Listener listener) {
        Trajectory table = Trajectory.read(inputs, stepper.description());
        var text = new StringWriter();
        text.append(FORMAT)
                .append("# Regression data: a run of the model itself, not a measurement. Do not edit.\n")
                .append("# Made on the JVM at a tolerance of " + TOLERANCE)
                .append(
                        settings.isEmpty()
                                ? ""
                                : ", with " + settings.toString().replaceAll("[{}\\p{Cc}]", ""))
                .append(".\n");
        List<ScalarVariable> variables = Recorder.inputsAndOutputs(stepper.description());
        var writer = new TableWriter(
                text, variables.stream().map(ScalarVariable::name).toList());
        var recorder = new Recorder(
                variables,
                (time, row) -> writer.add(
                        time, Arrays.stream(row).map(RegressionData::round).toArray()));
        new Scenario()
                .input(inputs, Map.of())
                .start(table.start())
                .stop(table.stop())
                .step(Double.valueOf(Numbers.rounded((table.stop() - table.start()) / STEPS, 15)))
                .tolerance(TOLERANCE)
                .run(stepper, recorder, listener);
        return text.toString();
    }

    /** The files that carry a run in an FMU, by their paths below {@code extra/}: plain CSV in the model's units. */
    public static Map<String, byte[]> forFmu(ModelDescription model, ReferenceRun run) {
        Trajectory results = Trajectory.read(run.results(), model);
        Trajectory inputs = Trajectory.read(Objects.requireNonNull(run.inputs()), model);
        return LayeredReferences.files(results, TOLERANCE, held(inputs), outputs(results));
    }

    /** Each change is written as two rows of one time, so that tools that interpolate also hold the inputs. */
    private static String held(Trajectory inputs) {
        var text = new StringWriter();
        var writer = new TableWriter(text, inputs.names());
        for (int i = 0; i < inputs.times().length; i++) {
            if (i > 0 && !Arrays.equals(inputs.row(i - 1), inputs.row(i))) {
                writer.add(inputs.times()[i], inputs.row(i - 1));
            }
            writer.add(inputs.times()[i], inputs.row(i));
        }
        return text.toString();
    }

    private static String outputs(Trajectory run) {
        Trajectory outputs = run.only(Causality.OUTPUT);
        var text = new StringWriter();
        var writer = new TableWriter(text, outputs.names());
        for (int i = 0; i < outputs.times().length; i++) {
            writer.add(outputs.times()[i], outputs.row(i));
        }
        return text.toString();
    }

    private static double round(double value) {
        return Double.parseDouble(Numbers.rounded(value, DIGITS));
    }

    private static Optional<byte[]> resource(String name) {
        try (InputStream in = RegressionData.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new BadInputException("cannot read " + name, e);
        }
    }
}
