package org.heliofmu.harness.simulate;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.Rows;
import org.jspecify.annotations.Nullable;

/**
 * One run of any FMI 2.0 FMU, which a program steps by hand and whose variables it calls by name.
 *
 * <pre>{@code
 * try (Fmu fmu = Fmu.open(file);
 *         FmuRun run = FmuRun.start(fmu, Map.of("inletFlow", "3"), System.err::println)) {
 *     run.set("inletTemperature", "250 degC");
 *     run.advanceTo(60);
 *     double kelvin = run.get("outletTemperature");
 * }
 * }</pre>
 *
 * <p>A wrong name, value or time is a {@link BadInputException}, after which the run goes on. A refusal by the FMU is a
 * {@link RunFailedException}. One thread at a time may use a run. The FMU's code runs in this process, which it can crash.
 */
public final class FmuRun implements AutoCloseable {
    private final Stepper stepper;
    private final Map<String, Stepper.Channel> channels = new HashMap<>();
    /** FMI allows no reading between setting an input and stepping, so values wait here for the next step. */
    private final Map<String, Setting> waiting = new LinkedHashMap<>();

    private double time;
    private double lastStep = Double.NaN;
    private boolean ended;
    private boolean closed;

    private FmuRun(Stepper stepper, double time) {
        this.stepper = stepper;
        this.time = time;
    }

    /**
     * Initialises the FMU at its own start time and tolerance. The FMU must stay open until the run is closed.
     *
     * @param values of parameters and inputs, written as for {@link #set(String, String)}
     * @param listener hears the FMU's warnings
     */
    public static FmuRun start(Fmu fmu, Map<String, String> values, Listener listener) {
        double time = requireNonNullElse(fmu.description().defaultExperiment().getStartTime(), 0.0);
        return start(fmu, values, time, null, listener);
    }

    /** The same at this time in seconds, and with this relative tolerance unless it is null. */
    public static FmuRun start(
            Fmu fmu, Map<String, String> values, double time, @Nullable Double tolerance, Listener listener) {
        Plan noStep = new Scenario()
                .set(values)
                .start(time)
                .stop(time)
                .tolerance(tolerance)
                .plan(fmu.description(), listener);
        Stepper stepper = FmiInterface.openUsual(fmu, listener);
        try {
            noStep.run(stepper, new Recorder(List.of(), Rows.NONE), listener);
            return new FmuRun(stepper, time);
        } catch (RuntimeException e) {
            stepper.close();
            throw e;
        }
    }

    /** In seconds. */
    public double time() {
        return time;
    }

    /** Gives an input or a tunable parameter a value in its own unit, which holds from now on. */
    public void set(String name, double value) {
        set(name, Numbers.exact(value));
    }

    /** The same for a number with a unit ({@code 60bar}), {@code true} or {@code false}, an item, or a String's text. */
    public void set(String name, String value) {
        if (!InputTable.canDrive(variable(name))) {
            throw new BadInputException(name + " cannot be set during a run: it is no input or tunable parameter");
        }
        waiting.put(name, Setting.parse(stepper.description(), name, value));
    }

    /** A variable in its own unit; a Boolean is 0 or 1. Outputs show what was set only after the next step. */
    public double get(String name) {
        ScalarVariable variable = variable(name);
        if (variable.type() == Type.STRING) {
            throw new BadInputException(name + " is a String: read it with getText");
        }
        Setting set = waiting.get(name);
        if (set != null) {
            return set.number();
        }
        double[] value = new double[1];
        channels.computeIfAbsent(name, key -> stepper.channel(List.of(variable)))
                .get(value);
        return value[0];
    }

    /** A String variable. */
    public String getText(String name) {
        ScalarVariable variable = variable(name);
        if (variable.type() != Type.STRING) {
            throw new BadInputException(name + " is no String: read it with get");
        }
        Setting set = waiting.get(name);
        return set != null ? set.text() : stepper.getString(variable);
    }

    /**
     * Takes one step, to this time in seconds.
     *
     * @return false if the FMU has ended the run itself, at {@link #time}
     */
    public boolean advanceTo(double target) {
        requireOpen();
        if (ended) {
            throw new BadInputException("the FMU has ended the run at " + Numbers.exact(time) + " s");
        }
        if (!(target > time && Double.isFinite(target))) {
            throw new BadInputException("a step cannot go from " + Numbers.exact(time) + " s to "
                    + Numbers.exact(target) + " s; its end must be later, and finite");
        }
        double rounding = 16 * Math.ulp(Math.max(Math.abs(time), Math.abs(target)));
        if (!stepper.takesAnyStep() && Math.abs(target - time - lastStep) > rounding) {
            throw new BadInputException("the FMU takes only equal steps, and its last was "
                    + Numbers.rounded(lastStep, 12) + " s, not " + Numbers.rounded(target - time, 12) + " s");
        }
        waiting.values().forEach(setting -> setting.applyTo(stepper));
        waiting.clear();
        lastStep = target - time;
        time = stepper.step(time, target);
        ended = time < target;
        return !ended;
    }

    /** Ends the run and frees the FMU's instance. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            stepper.close();
        }
    }

    private ScalarVariable variable(String name) {
        requireOpen();
        return stepper.description()
                .variable(name)
                .orElseThrow(() ->
                        new BadInputException(Names.missing(stepper.description(), "variable", name, any -> true)));
    }

    /** A call into a library that is unloaded would crash the program. */
    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the run is closed");
        }
    }
}
