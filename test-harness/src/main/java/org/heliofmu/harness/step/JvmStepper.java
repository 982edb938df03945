package org.heliofmu.harness.step;

import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Slot;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.Simulation;

/** Steps a model on the JVM, with no export. */
public final class JvmStepper implements Stepper {
    private final Simulation simulation;
    private final ModelDescription description;

    /** The simulation must be fresh, and the description that of the same model and structure. */
    public JvmStepper(Simulation simulation, ModelDescription description) {
        this.simulation = simulation;
        this.description = description;
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        Slot[] slots = variables.stream().map(v -> simulation.slot(v.name())).toArray(Slot[]::new);
        return new Channel() {
            @Override
            public void get(double[] values) {
                attempt(() -> {
                    for (int i = 0; i < slots.length; i++) {
                        values[i] = simulation.get(slots[i]);
                    }
                });
            }

            @Override
            public void set(double[] values) {
                attempt(() -> {
                    for (int i = 0; i < slots.length; i++) {
                        simulation.set(slots[i], values[i]);
                    }
                });
            }
        };
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        attempt(() -> simulation.setText(simulation.slot(variable.name()), value));
    }

    @Override
    public String getString(ScalarVariable variable) {
        String[] value = {""};
        attempt(() -> value[0] = simulation.getText(simulation.slot(variable.name())));
        return value[0];
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        double own = simulation.assembly().model().experiment().tolerance();
        attempt(() -> simulation.setUp(startTime, tolerance.orElse(own)));
    }

    @Override
    public void endInitialization() {
        attempt(simulation::start);
    }

    @Override
    public boolean takesAnyStep() {
        return true;
    }

    @Override
    public double step(double from, double to) {
        attempt(() -> simulation.advanceTo(to));
        return to;
    }

    @Override
    public void close() {}

    private void attempt(Runnable call) {
        try {
            call.run();
        } catch (ModelException | SolverException | OutOfRangeException e) {
            throw new RunFailedException(
                    description.modelName() + " failed at " + Numbers.rounded(simulation.time(), 12) + " s: "
                            + e.getMessage(),
                    e);
        }
    }
}
