package org.heliofmu.harness.bench;

import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.step.Stepper;

/** Adds up the processor time of another stepper's steps, which leaves out the start and the reading of tables. */
final class TimedStepper implements Stepper {
    private final Stepper timed;
    private double seconds;

    TimedStepper(Stepper timed) {
        this.timed = timed;
    }

    double seconds() {
        return seconds;
    }

    @Override
    public double step(double from, double to) {
        double start = CpuTime.now();
        double reached = timed.step(from, to);
        seconds += CpuTime.now() - start;
        return reached;
    }

    @Override
    public ModelDescription description() {
        return timed.description();
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return timed.channel(variables);
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        timed.setString(variable, value);
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        timed.beginInitialization(startTime, tolerance);
    }

    @Override
    public void endInitialization() {
        timed.endInitialization();
    }

    @Override
    public boolean takesAnyStep() {
        return timed.takesAnyStep();
    }

    @Override
    public void close() {
        timed.close();
    }
}
