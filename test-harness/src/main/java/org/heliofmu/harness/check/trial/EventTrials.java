package org.heliofmu.harness.check.trial;

import static org.heliofmu.harness.Names.quote;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.check.rules.Structure;

/**
 * What Model Exchange asks at events and at an importer's trial points. To come to either within a few calls, states are
 * moved far from their values. No run need go there, so a refusal is no fault, and all findings are warnings.
 */
final class EventTrials {
    private static final double[] LEAPS = {0.5, 2, 0.01, 10, -1};
    private static final int MOST_STATES = 32;
    private static final int MOST_INSTANCES = 4;

    /** Two decades above the order of one that the standard asks for. */
    private static final double LARGEST_INDICATOR = 100;

    private final Subject subject;
    private final ModelDescription model;
    private final List<Long> states;
    private final Set<String> jumped = new LinkedHashSet<>();
    private final Set<FmiFunction> discarding = new TreeSet<>();
    private int leaps;

    private EventTrials(Subject subject) {
        this.subject = subject;
        model = subject.model();
        states = Structure.of(model).derivatives().stream()
                .map(rate -> Structure.stateOf(model, rate.index()))
                .toList();
        if (states.contains(0L)) {
            throw subject.skip("ModelStructure is at fault");
        }
    }

    /** Section 3.2.3 allows it in continuous-time mode. */
    static void setStateByReference(Subject subject) {
        ScalarVariable state = Structure.variable(subject.model(), new EventTrials(subject).states.get(0));
        try (var run = new ModelExchangeRun(subject, true)) {
            run.start(0);
            double first = run.states()[0];
            double[] moved = {first + 1e-6 * Math.max(Math.abs(first), state.nominal())};
            Status status = run.call(
                    FmiFunction.SET_REAL, () -> run.instance().setReal(new int[] {state.valueReference()}, moved));
            if (!status.succeeded()) {
                subject.warning("for the state " + quote(state.name()) + " in continuous-time mode, "
                        + run.describe(FmiFunction.SET_REAL, status));
            } else if (run.states()[0] == first) {
                subject.warning("fmi2SetReal accepts the state " + quote(state.name()) + ", but does not move it");
            }
        }
    }

    static void events(Subject subject) {
        var trials = new EventTrials(subject);
        try (var run = new ModelExchangeRun(subject, true)) {
            run.start(0);
            double largest =
                    Arrays.stream(run.indicators()).map(Math::abs).max().orElse(0);
            if (largest > LARGEST_INDICATOR) {
                subject.warning(
                        Rule.EVENT_INDICATORS,
                        "an event indicator has the size " + Numbers.rounded(largest, 3)
                                + ", but should be of order one");
            }
        }
        int instances = subject.declared().onlyOncePerProcess() ? 0 : MOST_INSTANCES;
        while (instances > 0 && !subject.tolerates(trials::leapOn)) {
            instances--;
        }
        if (!trials.jumped.isEmpty()) {
            subject.warning(
                    Rule.REINIT, "an event moves states that lack reinit=\"true\": " + Names.list(trials.jumped));
        }
        trials.discarding.forEach(function -> subject.warning(
                Rule.GET_AND_SET, function.symbol() + " returns fmi2Discard, which only fmi2GetReal may"));
    }

    /** Goes on after the leap that ended the last instance. */
    private void leapOn() {
        int chosen = Math.min(MOST_STATES, states.size());
        try (var run = new ModelExchangeRun(subject, true)) {
            run.start(0);
            double[] start = run.states();
            while (leaps < chosen * LEAPS.length) {
                int state = leaps % chosen * states.size() / chosen;
                double[] moved = start.clone();
                moved[state] *= LEAPS[leaps++ / chosen];
                run.setStates(start);
                leapTo(run, moved);
            }
        }
    }

    private void leapTo(ModelExchangeRun run, double[] point) {
        double[] before = new double[(int) model.eventIndicatorCount()];
        double[] after = new double[before.length];
        var instance = run.instance();
        boolean holds = readIndicators(run, before)
                && run.holds(FmiFunction.SET_CONTINUOUS_STATES, () -> instance.setContinuousStates(point))
                && run.holds(FmiFunction.GET_DERIVATIVES, () -> instance.getDerivatives(new double[point.length]))
                && readIndicators(run, after);
        if (!holds) {
            getDiscrete(run, FmiFunction.GET_BOOLEAN, Set.of(Type.BOOLEAN), instance::getBoolean);
            getDiscrete(run, FmiFunction.GET_INTEGER, Set.of(Type.INTEGER, Type.ENUMERATION), instance::getInteger);
        } else if (IntStream.range(0, before.length).anyMatch(k -> before[k] > 0 != after[k] > 0)) {
            run.change(() -> {});
            double[] settled = run.states();
            IntStream.range(0, point.length)
                    .filter(i -> settled[i] != point[i] && !Structure.mayJump(model, states.get(i)))
                    .forEach(i ->
                            jumped.add(Structure.variable(model, states.get(i)).name()));
        }
    }

    private static boolean readIndicators(ModelExchangeRun run, double[] indicators) {
        return indicators.length == 0
                || run.holds(
                        FmiFunction.GET_EVENT_INDICATORS, () -> run.instance().getEventIndicators(indicators));
    }

    private void getDiscrete(Run run, FmiFunction function, Set<Type> types, BiFunction<int[], int[], Status> get) {
        int[] references = Run.references(model.variables().stream()
                .filter(one -> types.contains(one.type()))
                .toList());
        if (references.length > 0 && !run.holds(function, () -> get.apply(references, new int[references.length]))) {
            discarding.add(function);
        }
    }
}
