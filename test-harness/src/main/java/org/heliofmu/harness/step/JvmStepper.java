package org.heliofmu.harness.step;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.slave.ExportedModel;
import org.heliofmu.harness.Listener;
import org.heliofmu.simulation.Simulation;

/** Steps a simulation on the JVM as its FMU would be stepped, through the same FMI layer. Warnings are dropped. */
public final class JvmStepper implements Stepper {
    private final Stepper fmu;

    /** The simulation must be fresh, and the description that of the same model and structure. */
    public JvmStepper(Simulation simulation, ModelDescription description) {
        FmuLibrary library = FmuLibrary.onJvm(new ExportedModel(description.guid(), () -> simulation), fault -> "");
        fmu = new FmuStepper(description, "", description.modelName(), library, Listener.SILENT);
    }

    @Override
    public ModelDescription description() {
        return fmu.description();
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return fmu.channel(variables);
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        fmu.setString(variable, value);
    }

    @Override
    public String getString(ScalarVariable variable) {
        return fmu.getString(variable);
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        fmu.beginInitialization(startTime, tolerance);
    }

    @Override
    public void endInitialization() {
        fmu.endInitialization();
    }

    @Override
    public boolean takesAnyStep() {
        return fmu.takesAnyStep();
    }

    @Override
    public double step(double from, double to) {
        return fmu.step(from, to);
    }

    @Override
    public Optional<Checkpoint> checkpoint() {
        return fmu.checkpoint();
    }

    @Override
    public void close() {
        fmu.close();
    }
}
