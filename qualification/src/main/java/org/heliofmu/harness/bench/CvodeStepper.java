package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Stepper.Channel;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.simulation.ExplicitForm;
import org.heliofmu.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** A model in its explicit form under CVODE. Events are not looked for, so they may do no more than raise warnings. */
final class CvodeStepper implements Stepper {
    private final JvmStepper variables;
    private final ExplicitForm form;
    private final Assembly assembly;
    private final StateVector states;
    private final double[] y;
    private final double[] allRates;

    /** For each of CVODE's states, its place in y. */
    private final int[] integrated;

    private final Cvode cvode;
    private final boolean restartsAtJumps;
    private double tolerance;
    private boolean restart = true;
    private long evaluations;

    /** As a Modelica tool would export it: a dense Jacobian, default options, and a restart at each jump. */
    CvodeStepper(ModelChoice model) {
        this(model, null);
    }

    /** With the band solver, on the states of that order alone. It stops at each jump but keeps its history, which
     * takes fewer evaluations than a restart. */
    CvodeStepper(ModelChoice model, BandOrder order, Cvode.Tuning tuning) {
        this(model, order);
        cvode.tune(tuning);
    }

    private CvodeStepper(ModelChoice model, @Nullable BandOrder order) {
        assembly = model.entry().assemble(new Settings(model.settings()));
        var simulation = new Simulation(assembly);
        variables = new JvmStepper(simulation, model.describe());
        form = new ExplicitForm(simulation);
        states = assembly.states();
        y = new double[states.size()];
        allRates = new double[y.length];
        integrated = order == null
                ? IntStream.range(0, y.length).toArray()
                : order.states().stream().mapToInt(i -> i).toArray();
        restartsAtJumps = order == null;
        cvode = new Cvode(integrated.length, order == null ? null : order.band(), this::rates);
    }

    long evaluations() {
        return evaluations;
    }

    Cvode.Algebra algebra() {
        return cvode.algebra();
    }

    /** Not by {@link ExplicitForm#rates}, which also computes the outputs. */
    private boolean rates(double time, double[] point, double[] rates) {
        evaluations++;
        place(point);
        try {
            states.load(y);
            assembly.evaluate(time);
            states.rates(allRates);
        } catch (OutOfRangeException e) {
            return false;
        }
        Arrays.setAll(rates, k -> allRates[integrated[k]]);
        return Double.isFinite(Arrays.stream(rates).sum());
    }

    private void place(double[] point) {
        for (int k = 0; k < point.length; k++) {
            y[integrated[k]] = point[k];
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
                restart |= restartsAtJumps;
            }
        };
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        variables.setString(variable, value);
        restart |= restartsAtJumps;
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
        double[] point = Arrays.stream(integrated).mapToDouble(i -> y[i]).toArray();
        if (restart) {
            cvode.setTolerances(
                    0, Arrays.stream(integrated).mapToDouble(this::allowedError).toArray());
            cvode.restart(from, point);
            restart = false;
        }
        cvode.advance(to, point);
        place(point);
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
