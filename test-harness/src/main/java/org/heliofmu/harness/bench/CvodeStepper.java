package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.simulation.ExplicitForm;
import org.heliofmu.simulation.Simulation;

/** A model without events as a Modelica tool would export it: its explicit form under CVODE, restarted at each jump. */
final class CvodeStepper implements Stepper {
    /** One in so many points is kept for timing. A prime, so as not to keep time with the Jacobians. */
    private static final int SAMPLING = 1009;

    private final Simulation simulation;
    private final JvmStepper variables;
    private final ExplicitForm form;
    private final Assembly assembly;
    private final StateVector states;
    private final double[] y;
    private final List<double[]> samples = new ArrayList<>();
    private final Cvode cvode;
    private double tolerance;
    private boolean jumped = true;
    private long evaluations;

    CvodeStepper(Assembly assembly, ModelDescription description) {
        if (assembly.eventCount() > 0) {
            throw new IllegalArgumentException(description.modelName() + " has events");
        }
        this.assembly = assembly;
        simulation = new Simulation(assembly);
        variables = new JvmStepper(simulation, description);
        form = new ExplicitForm(simulation);
        states = assembly.states();
        y = new double[states.size()];
        cvode = new Cvode(y.length, this::rates);
    }

    /**
     * The seconds that the run's evaluations take on a warm JVM, timed on a sample of its own points. JNA and CVODE's
     * own work count as nothing: Debian builds CVODE without optimisation, which is no fault of the method.
     */
    double equationSeconds() {
        double[] rates = new double[y.length];
        double seconds = CpuTime.of(() -> samples.forEach(point -> evaluate(simulation.time(), point, rates)));
        return seconds / samples.size() * evaluations;
    }

    private boolean rates(double time, double[] point, double[] rates) {
        if (evaluations++ % SAMPLING == 0) {
            samples.add(point.clone());
        }
        return evaluate(time, point, rates)
                && Double.isFinite(Arrays.stream(rates).sum());
    }

    /** Not by {@link ExplicitForm#rates}, which also computes the outputs. */
    private boolean evaluate(double time, double[] point, double[] rates) {
        try {
            states.load(point);
            assembly.evaluate(time);
            states.rates(rates);
            return true;
        } catch (OutOfRangeException e) {
            return false;
        }
    }

    @Override
    public ModelDescription description() {
        return variables.description();
    }

    @Override
    public Channel channel(List<ScalarVariable> chosen) {
        Channel channel = variables.channel(chosen);
        return new Channel() {
            @Override
            public void get(double[] values) {
                channel.get(values);
            }

            @Override
            public void set(double[] values) {
                channel.set(values);
                jumped = true;
            }
        };
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        variables.setString(variable, value);
        jumped = true;
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        variables.beginInitialization(startTime, tolerance);
        this.tolerance = tolerance.orElse(assembly.model().experiment().tolerance());
    }

    @Override
    public void endInitialization() {
        variables.endInitialization();
        form.states(y);
    }

    @Override
    public boolean takesAnyStep() {
        return true;
    }

    @Override
    public double step(double from, double to) {
        if (jumped) {
            double[] allowed = new double[y.length];
            Arrays.setAll(allowed, this::allowedError);
            cvode.setTolerances(0, allowed);
            cvode.restart(from, y);
            jumped = false;
        }
        cvode.advance(to, y);
        form.setTime(to);
        form.setStates(y);
        return to;
    }

    /** With one tolerance for all states, CVODE must resolve the others as finely as the pressures, or it stalls. */
    private double allowedError(int i) {
        return Math.max(Math.abs(y[i]), states.slot(i).nominal()) * states.resolution(i) * tolerance;
    }

    @Override
    public void close() {
        cvode.close();
    }
}
