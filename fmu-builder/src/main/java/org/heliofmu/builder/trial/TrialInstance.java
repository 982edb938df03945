package org.heliofmu.builder.trial;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.CoSimulationInstance;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;

/** An instance of a new FMU that follows a {@link TrialScript}. It is freed with its library. */
final class TrialInstance {
    private final ModelDescription description;
    private final Map<Integer, String> shownNames = new HashMap<>();
    private final TrialScript script;
    private final CoSimulationInstance instance;
    private String logged = "it gave no reason";
    private String fault = "";

    TrialInstance(FmuLibrary library, PreparedModel model, TrialScript script) {
        description = ModelDescription.of(model.description());
        model.variables().forEach(variable -> shownNames.put(variable.slot().index(), variable.name()));
        this.script = script;
        CoSimulationInstance created = library.instantiateCoSimulation(new Instantiation(
                description.modelName(), description.guid(), "", false, (status, category, text) -> logged = text));
        if (created == null) {
            throw new BuildFailedException(
                    "The new " + description.modelName() + ".fmu cannot be instantiated: " + logged);
        }
        instance = created;
    }

    /** Why the first call that failed did so; empty while none has. */
    String fault() {
        return fault;
    }

    void advance(int stage) {
        if (stage == 0) {
            check(instance.setupExperiment(OptionalDouble.empty(), 0, OptionalDouble.empty()));
            check(instance.enterInitializationMode());
            check(instance.exitInitializationMode());
        } else {
            script.inputs().forEach(input -> set(input, TrialScript.value(input, stage)));
            check(instance.doStep(script.end(stage - 1), script.step(), true));
        }
    }

    void set(Slot slot, double value) {
        int[] reference = reference(slot);
        int[] whole = {(int) value};
        check(
                switch (slot.type()) {
                    case REAL -> instance.setReal(reference, new double[] {value});
                    case BOOLEAN -> instance.setBoolean(reference, whole);
                    default -> instance.setInteger(reference, whole);
                });
    }

    double[] read() {
        return script.watched().stream().mapToDouble(this::get).toArray();
    }

    private double get(Slot slot) {
        int[] reference = reference(slot);
        double[] real = {0};
        int[] whole = {0};
        check(
                switch (slot.type()) {
                    case REAL -> instance.getReal(reference, real);
                    case BOOLEAN -> instance.getBoolean(reference, whole);
                    default -> instance.getInteger(reference, whole);
                });
        return slot.type() == ValueType.REAL ? real[0] : whole[0];
    }

    /** Through the description, as an importer finds it. */
    private int[] reference(Slot slot) {
        String name = Objects.requireNonNull(shownNames.get(slot.index()));
        return new int[] {description.variable(name).orElseThrow().valueReference()};
    }

    private void check(Status status) {
        if (!status.succeeded() && fault.isEmpty()) {
            fault = logged;
        }
    }
}
