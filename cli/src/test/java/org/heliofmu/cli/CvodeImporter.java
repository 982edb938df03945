package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.ModelExchangeInstance;
import org.heliofmu.fmi.loader.ModelExchangeInstance.CompletedStep;
import org.heliofmu.fmi.loader.ModelExchangeInstance.EventInfo;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.Stepper;

/**
 * Integrates an FMU's Model Exchange interface with CVODE, as FMI 2.0 (section 3.2.4) has an importer do it: with
 * state, time and step events, and with an event wherever an input jumps. It shares no code with our own importer, and so can judge the FMUs.
 */
final class CvodeImporter implements Stepper {
    private static final int MOST_STEPS = 200_000;
    private static final int MOST_EVENT_ITERATIONS = 100;
    /** FMI counts zero as negative, where CVODE would take it for a root. */
    private static final double JUST_NEGATIVE = -1e-100;

    private final ModelDescription description;
    private final FmuLibrary library;
    private final ModelExchangeInstance instance;
    private final List<String> log = new ArrayList<>();
    private final double[] states;
    private final Cvode cvode;
    private double tolerance;
    private double time;
    private double nextEventTime;
    private boolean running;
    private boolean ended;
    private int steps;

    /** The FMU needs at least one state, and must stay open until this is closed. */
    CvodeImporter(Fmu fmu) {
        description = fmu.description();
        library = fmu.load(description.modelExchange().orElseThrow().getModelIdentifier());
        instance = Objects.requireNonNull(library.instantiateModelExchange(new Instantiation(
                "equations",
                description.guid(),
                fmu.resourceLocation(),
                false,
                (status, kind, text) -> log.add(text))));
        states = new double
                [description
                        .xml()
                        .getModelStructure()
                        .getDerivatives()
                        .getUnknown()
                        .size()];
        cvode = new Cvode(states.length, this::rates);
        long indicators = Objects.requireNonNullElse(description.xml().getNumberOfEventIndicators(), 0L);
        cvode.watch((int) indicators, this::indicators);
    }

    private boolean rates(double at, double[] point, double[] rates) {
        moveTo(at, point);
        Status status = instance.getDerivatives(rates);
        if (status != Status.DISCARD) {
            check(status);
        }
        return status != Status.DISCARD;
    }

    private void indicators(double at, double[] point, double[] values) {
        moveTo(at, point);
        check(instance.getEventIndicators(values));
        Arrays.setAll(values, i -> values[i] == 0 ? JUST_NEGATIVE : values[i]);
    }

    private void moveTo(double at, double[] point) {
        check(instance.setTime(at));
        check(instance.setContinuousStates(point));
    }

    private void check(Status status) {
        if (status != Status.OK) {
            throw new IllegalStateException(status + " after " + time + " s: " + log);
        }
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble wanted) {
        time = startTime;
        tolerance = wanted.orElse(1e-6);
        check(instance.setupExperiment(wanted, startTime, OptionalDouble.empty()));
        check(instance.enterInitializationMode());
    }

    @Override
    public void endInitialization() {
        check(instance.exitInitializationMode());
        running = true;
        leaveEventMode();
    }

    private void leaveEventMode() {
        EventInfo info;
        int iterations = 0;
        do {
            assertThat(++iterations).as("event iterations at %s s", time).isLessThan(MOST_EVENT_ITERATIONS);
            info = instance.newDiscreteStates();
            check(info.status());
            ended |= info.terminateSimulation();
        } while (info.newDiscreteStatesNeeded() && !ended);
        nextEventTime = info.nextEventTime().orElse(Double.POSITIVE_INFINITY);
        check(instance.enterContinuousTimeMode());
        double[] nominals = new double[states.length];
        check(instance.getNominalsOfContinuousStates(nominals));
        check(instance.getContinuousStates(states));
        cvode.setTolerances(
                tolerance,
                Arrays.stream(nominals).map(nominal -> tolerance * nominal).toArray());
        cvode.restart(time, states);
    }

    @Override
    public double step(double from, double to) {
        while (time < to && !ended) {
            assertThat(++steps).as("steps until %s s", time).isLessThan(MOST_STEPS);
            double target = Math.min(to, nextEventTime);
            // CVODE refuses a step that is lost in rounding.
            Cvode.Step step =
                    target - time < 100 * Math.ulp(target) ? new Cvode.Step(target, false) : cvode.step(target, states);
            time = step.time();
            moveTo(time, states);
            CompletedStep completed = instance.completedIntegratorStep(true);
            check(completed.status());
            ended = completed.terminateSimulation();
            if (!ended && (step.crossed() || completed.enterEventMode() || time >= nextEventTime)) {
                check(instance.enterEventMode());
                leaveEventMode();
            }
        }
        return time;
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return new Channel() {
            @Override
            public void get(double[] values) {
                for (int i = 0; i < variables.size(); i++) {
                    values[i] = read(variables.get(i));
                }
            }

            @Override
            public void set(double[] values) {
                boolean jumped = false;
                for (int i = 0; i < variables.size(); i++) {
                    if (running && values[i] == read(variables.get(i))) {
                        continue;
                    }
                    if (running && !jumped) {
                        check(instance.enterEventMode());
                        jumped = true;
                    }
                    write(variables.get(i), values[i]);
                }
                if (jumped) {
                    leaveEventMode();
                }
            }
        };
    }

    private double read(ScalarVariable variable) {
        int[] reference = {variable.valueReference()};
        double[] real = {0};
        int[] whole = {0};
        check(
                switch (variable.type()) {
                    case REAL -> instance.getReal(reference, real);
                    case BOOLEAN -> instance.getBoolean(reference, whole);
                    default -> instance.getInteger(reference, whole);
                });
        return variable.type() == ScalarVariable.Type.REAL ? real[0] : whole[0];
    }

    private void write(ScalarVariable variable, double value) {
        int[] reference = {variable.valueReference()};
        check(
                switch (variable.type()) {
                    case REAL -> instance.setReal(reference, new double[] {value});
                    case BOOLEAN -> instance.setBoolean(reference, new int[] {(int) value});
                    default -> instance.setInteger(reference, new int[] {(int) value});
                });
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        check(instance.setString(new int[] {variable.valueReference()}, new String[] {value}));
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public boolean takesAnyStep() {
        return true;
    }

    @Override
    public void close() {
        cvode.close();
        library.close();
    }
}
