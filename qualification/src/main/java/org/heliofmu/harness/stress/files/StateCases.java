package org.heliofmu.harness.stress.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.CoSimulationInstance;
import org.heliofmu.fmi.loader.CoSimulationInstance.StatusKind;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.SavedState;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.fmi.slave.StateFrame;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.stress.isolated.Cases;
import org.heliofmu.harness.stress.isolated.Fault;
import org.heliofmu.harness.stress.isolated.Outcome;

/** Gives mutated states to the FMUs that saved them, and steps on from those that are taken. Lives as long as its process. */
final class StateCases implements Cases {
    private static final double[] STEPS = {1e-3, 1e-3, 1, 60};

    private final Path folder;
    private final List<Sample> samples = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    private record Sample(Fmu fmu, FmuLibrary library, byte[] sound) {}

    StateCases(Path folder) throws IOException {
        this.folder = folder;
        for (String model : FileCampaign.MODELS) {
            Fmu fmu = Fmu.open(Samples.fmu(folder, model));
            FmuLibrary library = fmu.load(model);
            // After short steps the solver is ahead of the importer, and more of its memory counts.
            samples.add(new Sample(fmu, library, save(fmu, library, 1, 10)));
            samples.add(new Sample(fmu, library, save(fmu, library, 500, 1e-3)));
            if (model.equals(FileCampaign.FIELD)) {
                samples.add(new Sample(fmu, library, Samples.resource("format1.bin")));
            }
        }
        for (Sample sample : samples) {
            if (!use(sample, sample.sound(), step -> {}).equals(Outcome.SERVED)) {
                throw new Fault("a sound state is refused: " + messages);
            }
        }
    }

    private CoSimulationInstance instantiate(Fmu fmu, FmuLibrary library) {
        messages.clear();
        return Objects.requireNonNull(library.instantiateCoSimulation(new Instantiation(
                "stress", fmu.description().guid(), null, false, (status, category, text) -> messages.add(text))));
    }

    /** In the transient after a step of the first input. A call that fails here shows when the state is first used. */
    private byte[] save(Fmu fmu, FmuLibrary library, int steps, double step) {
        try (CoSimulationInstance instance = instantiate(fmu, library)) {
            instance.setupExperiment(OptionalDouble.empty(), 0, OptionalDouble.empty());
            instance.enterInitializationMode();
            instance.exitInitializationMode();
            int[] input = {
                fmu.description()
                        .variables(ScalarVariable.Causality.INPUT)
                        .get(0)
                        .valueReference()
            };
            double[] value = new double[1];
            instance.getReal(input, value);
            instance.setReal(input, new double[] {0.95 * value[0]});
            for (int k = 0; k < steps; k++) {
                instance.doStep(k * step, step, true);
            }
            var state = new SavedState();
            long[] size = new long[1];
            instance.getState(state);
            instance.serializedStateSize(state, size);
            byte[] bytes = new byte[(int) size[0]];
            instance.serializeState(state, bytes);
            return bytes;
        }
    }

    @Override
    public Outcome run(SplittableRandom random, Consumer<String> trace) throws IOException {
        var mutator = new Mutator(random, trace);
        Sample sample = mutator.oneOf(samples);
        byte[] mutated = mutator.state(sample.sound());
        byte[] bytes = mutator.oneIn(20) ? mutated : StateFrame.sealed(mutated);
        Files.write(folder.resolve("mutated.state"), bytes);
        trace.accept(sample.fmu().description().modelName() + " restores mutated.state, and steps");
        return use(sample, bytes, trace);
    }

    private Outcome use(Sample sample, byte[] bytes, Consumer<String> trace) {
        int[] outputs = sample.fmu().description().variables(ScalarVariable.Causality.OUTPUT).stream()
                .filter(variable -> variable.type() == ScalarVariable.Type.REAL)
                .mapToInt(ScalarVariable::valueReference)
                .toArray();
        double[] values = new double[outputs.length];
        double[] time = new double[1];
        try (CoSimulationInstance instance = instantiate(sample.fmu(), sample.library())) {
            var state = new SavedState();
            List<Supplier<Status>> calls = new ArrayList<>();
            calls.add(() -> instance.deserializeState(bytes, state));
            calls.add(() -> instance.setState(state));
            for (double step : STEPS) {
                calls.add(() -> instance.getRealStatus(StatusKind.LAST_SUCCESSFUL_TIME, time));
                calls.add(() -> instance.doStep(time[0], step, true));
                calls.add(() -> instance.getReal(outputs, values));
            }
            for (Supplier<Status> call : calls) {
                Status status = call.get();
                if (!status.succeeded()) {
                    messages.forEach(message -> trace.accept("    " + message));
                    messages.forEach(Fault::ifInternal);
                    return status == Status.ERROR && !messages.isEmpty()
                            ? Outcome.REFUSED
                            : Outcome.faulty("it returned " + status + ": " + messages);
                }
                if (!Double.isFinite(time[0]) || !Arrays.stream(values).allMatch(Double::isFinite)) {
                    return Outcome.faulty("it succeeded, and gave a value that is not finite");
                }
            }
            return Outcome.SERVED;
        }
    }
}
