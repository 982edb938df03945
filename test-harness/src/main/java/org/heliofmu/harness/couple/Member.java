package org.heliofmu.harness.couple;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.ssp.Units;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.Stepper;
import org.jspecify.annotations.Nullable;

/** One component of a system: an FMU, and once the wiring has been found sound, its instance. */
final class Member {
    private final String name;
    private final Fmu fmu;
    private final FmiInterface way;
    private final Units units;
    private final Map<ScalarVariable, Setting> presets = new LinkedHashMap<>();
    private @Nullable Stepper stepper;

    Member(String name, Fmu fmu, FmiInterface way) {
        way.of(fmu);
        this.way = way;
        this.name = name;
        this.fmu = fmu;
        units = Units.of(fmu.description());
    }

    String name() {
        return name;
    }

    ModelDescription description() {
        return fmu.description();
    }

    Units units() {
        return units;
    }

    boolean takesAnyStep() {
        return way == FmiInterface.MODEL_EXCHANGE
                || description().coSimulation().orElseThrow().isCanHandleVariableCommunicationStepSize();
    }

    boolean canRollBack() {
        return way.of(fmu).savesState();
    }

    Stepper instantiate(Listener listener) {
        Stepper created = way.open(fmu, name, listener);
        stepper = created;
        return created;
    }

    Stepper stepper() {
        return requireNonNull(stepper);
    }

    /** Keeps a value for {@link #beginInitialization}, in place of any earlier one. */
    void preset(Setting setting) {
        presets.put(setting.variable(), setting);
    }

    /** The value that a variable will start with, unless a connection gives it another. */
    double start(ScalarVariable variable) {
        Setting preset = presets.get(variable);
        return preset != null ? preset.number() : variable.startNumber();
    }

    void beginInitialization(double startTime, OptionalDouble tolerance) {
        apply(false);
        stepper().beginInitialization(startTime, tolerance);
        apply(true);
    }

    private void apply(boolean inputs) {
        presets.values().stream()
                .filter(setting -> (setting.variable().causality() == Causality.INPUT) == inputs)
                .forEach(setting -> setting.applyTo(stepper()));
    }
}
