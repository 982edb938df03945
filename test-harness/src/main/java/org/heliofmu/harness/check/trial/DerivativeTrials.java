package org.heliofmu.harness.check.trial;

import static org.heliofmu.harness.Names.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.check.rules.Structure;
import org.heliofmu.harness.check.rules.Structure.Unknown;

/** Holds what an FMU says of its equations against differences of the FMU itself. */
final class DerivativeTrials {
    private static final int MAX_KNOWNS = 12;
    /** Both ways and at two sizes, so that neither a kink nor noise is taken for a fault. */
    private static final double[] SHARES = {1e-4, -1e-4, 1e-6, -1e-6};
    /** A slope counts as zero if a change of the known by all its size would move the unknown by less than this share. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final double TOLERATED = 0.05;

    /** The steps by which the time is moved, which no period is likely to divide; and the change that then counts. */
    private static final double LATER = 3.7;

    private static final double ROUNDING = 1e-9;

    private final Subject subject;
    private final ModelDescription model;
    private final Predicate<Long> dependsOnNothing;
    private final List<Unknown> entries;
    private final List<ScalarVariable> unknowns;
    private final List<ScalarVariable> states;
    private final List<ScalarVariable> derivatives;

    private DerivativeTrials(Subject subject) {
        this.subject = subject;
        model = subject.model();
        dependsOnNothing = subject.dependsOnNothing();
        Structure structure = Structure.of(model);
        List<Unknown> rates = subject.declared().isCoSimulation() ? List.of() : structure.derivatives();
        if (rates.stream().anyMatch(rate -> Structure.stateOf(model, rate.index()) == 0)) {
            throw subject.skip("ModelStructure is at fault");
        }
        derivatives = rates.stream()
                .map(rate -> Structure.variable(model, rate.index()))
                .toList();
        states = rates.stream()
                .map(rate -> Structure.variable(model, Structure.stateOf(model, rate.index())))
                .toList();
        List<ScalarVariable> outputs = subject.continuous(Causality.OUTPUT);
        entries = Stream.concat(
                        rates.stream(),
                        structure.outputs().stream()
                                .filter(output -> Structure.has(model, output.index()))
                                .filter(output -> outputs.contains(Structure.variable(model, output.index()))))
                .toList();
        unknowns = entries.stream()
                .map(entry -> Structure.variable(model, entry.index()))
                .toList();
    }

    /** The vectors must hold the variables that ModelStructure lists, in its order. */
    static void stateVector(Subject subject) {
        var trials = new DerivativeTrials(subject);
        double share = subject.nudge();
        try (var run = new ModelExchangeRun(subject, true)) {
            run.start(share).advance(1);
            trials.compare(FmiFunction.GET_CONTINUOUS_STATES, trials.states, run.states(), run.getReal(trials.states));
            trials.compare(
                    FmiFunction.GET_DERIVATIVES,
                    trials.derivatives,
                    run.derivatives(),
                    run.getReal(trials.derivatives));
            if (!Arrays.stream(run.nominals()).allMatch(nominal -> nominal > 0)) {
                subject.error("fmi2GetNominalsOfContinuousStates gives a value that is not positive");
            }
        }
    }

    static void dependencies(Subject subject) {
        var trials = new DerivativeTrials(subject);
        try (Run run = subject.instantiate()) {
            run.start(0);
            if (run instanceof ModelExchangeRun equations) {
                trials.knowns().forEach(known -> trials.checkDependencies(known, trials.differences(run, known)));
                trials.model.variables(Causality.INDEPENDENT).forEach(time -> trials.checkTime(equations, time));
                return;
            }
            // Co-simulation need not answer before the next step. But an output that does, depends on the input.
            Map<ScalarVariable, List<Slope>> found = new LinkedHashMap<>();
            subject.tolerates(() -> trials.knowns().forEach(known -> found.put(known, trials.differences(run, known))));
            found.forEach(trials::checkDependencies);
        }
    }

    /** A result must not depend on what was read before it. */
    static void orderOfReading(Subject subject) {
        var trials = new DerivativeTrials(subject);
        List<ScalarVariable> outputs = subject.continuous(Causality.OUTPUT);
        try (var run = new ModelExchangeRun(subject, true)) {
            run.start(0);
            for (ScalarVariable known : trials.knowns()) {
                double value = run.getReal(List.of(known))[0];
                double moved = value + SHARES[0] * size(known, value) * (value < known.max() ? 1 : -1);
                DoubleConsumer set = trials.setter(run, known);
                set.accept(moved);
                double[] first = run.getReal(outputs);
                set.accept(value);
                double[] base = run.getReal(outputs);
                set.accept(moved);
                run.derivatives();
                run.indicators();
                double[] later = run.getReal(outputs);
                for (int i = 0; i < first.length; i++) {
                    double change = Math.abs(first[i] - base[i]);
                    if (change > 1e-7 * size(outputs.get(i), base[i]) && Math.abs(later[i] - base[i]) < change / 100) {
                        subject.error(quote(outputs.get(i).name()) + " follows " + quote(known.name())
                                + ", but keeps its old value if derivatives or event indicators are read first");
                    }
                }
                set.accept(value);
            }
        }
    }

    /** Co-simulation allows no reading between setting an input and stepping, so there are no differences to take. */
    static void directional(Subject subject) {
        var trials = new DerivativeTrials(subject);
        try (Run run = subject.instantiate()) {
            run.start(0).advance(subject.declared().isCoSimulation() ? 1 : 0);
            for (ScalarVariable known : trials.knowns()) {
                double[] stated = trials.stated(run, known, 1);
                if (run instanceof ModelExchangeRun equations) {
                    trials.checkSlopes(known, stated, trials.differences(equations, known), "differences give");
                }
                double[] doubled = Arrays.stream(trials.stated(run, known, 2))
                        .map(value -> value / 2)
                        .toArray();
                trials.checkSlopes(
                        known,
                        stated,
                        trials.slopes(run, known, List.of(doubled)),
                        "half of that for twice the seed is");
            }
        }
    }

    /** An even choice from the inputs, and from the states. */
    private List<ScalarVariable> knowns() {
        return Stream.of(subject.continuous(Causality.INPUT), states)
                .filter(all -> !unknowns.isEmpty())
                .flatMap(all -> IntStream.range(0, Math.min(MAX_KNOWNS, all.size()))
                        .mapToObj(i -> all.get(i * all.size() / Math.min(MAX_KNOWNS, all.size()))))
                .toList();
    }

    private void compare(FmiFunction function, List<ScalarVariable> variables, double[] vector, double[] named) {
        for (int i = 0; i < vector.length; i++) {
            if (Sample.distance(variables.get(i), vector[i], named[i]) > 1e-6) {
                subject.error("element " + (i + 1) + " of " + function.symbol() + " is " + vector[i] + ", but "
                        + quote(variables.get(i).name()) + " is " + named[i]);
            }
        }
    }

    private double[] stated(Run run, ScalarVariable known, double seed) {
        double[] result = new double[unknowns.size()];
        Arrays.fill(result, Double.NaN);
        run.must(
                FmiFunction.GET_DIRECTIONAL_DERIVATIVE,
                () -> run.instance()
                        .getDirectionalDerivative(
                                Run.references(unknowns),
                                new int[] {known.valueReference()},
                                new double[] {seed},
                                result));
        return result;
    }

    private DoubleConsumer setter(Run run, ScalarVariable known) {
        int state = states.indexOf(known);
        if (state < 0) {
            return moved -> run.setReal(known, moved);
        }
        var equations = (ModelExchangeRun) run;
        double[] vector = equations.states();
        return moved -> {
            vector[state] = moved;
            equations.setStates(vector);
        };
    }

    private List<Slope> differences(Run run, ScalarVariable known) {
        int state = states.indexOf(known);
        double value = state < 0 ? run.getReal(List.of(known))[0] : ((ModelExchangeRun) run).states()[state];
        DoubleConsumer set = setter(run, known);
        double[] base = run.getReal(unknowns);
        List<double[]> estimates = new ArrayList<>();
        for (double share : SHARES) {
            double moved = value + share * size(known, value);
            // A state at zero may be at a limit that it does not declare.
            if (moved >= known.min() && moved <= known.max() && (state < 0 || (moved < 0) == (value < 0))) {
                set.accept(moved);
                double[] slopes = run.getReal(unknowns);
                Arrays.setAll(slopes, i -> (slopes[i] - base[i]) / (moved - value));
                estimates.add(slopes);
            }
        }
        set.accept(value);
        return slopes(run, known, estimates);
    }

    private List<Slope> slopes(Run run, ScalarVariable known, List<double[]> estimates) {
        double[] values = run.getReal(unknowns);
        double knownSize = size(known, run.getReal(List.of(known))[0]);
        return IntStream.range(0, estimates.isEmpty() ? 0 : values.length)
                .mapToObj(i -> {
                    var all = estimates.stream()
                            .mapToDouble(estimate -> estimate[i])
                            .summaryStatistics();
                    return new Slope(
                            all.getMin(), all.getMax(), NEGLIGIBLE * size(unknowns.get(i), values[i]) / knownSize);
                })
                .toList();
    }

    private void checkSlopes(ScalarVariable known, double[] stated, List<Slope> slopes, String source) {
        for (int i = 0; i < slopes.size(); i++) {
            if (!slopes.get(i).admits(stated[i])) {
                subject.error("the derivative of " + quote(unknowns.get(i).name()) + " by " + quote(known.name())
                        + " is " + Numbers.rounded(stated[i], 6) + ", but " + source + " " + slopes.get(i));
            }
        }
    }

    private void checkDependencies(ScalarVariable known, List<Slope> slopes) {
        for (int i = 0; i < slopes.size(); i++) {
            if (leavesOut(i, known) && !slopes.get(i).admits(0)) {
                subject.error(unlisted(i, known));
            }
        }
    }

    /** Only a warning: few exporters list the time, and few importers look for it. */
    private void checkTime(ModelExchangeRun run, ScalarVariable time) {
        double[] base = run.getReal(unknowns);
        List<Integer> timed = new ArrayList<>();
        subject.tolerates(() -> {
            run.must(FmiFunction.SET_TIME, () -> run.instance().setTime(run.time + LATER * subject.stepSize()));
            double[] later = run.getReal(unknowns);
            IntStream.range(0, base.length)
                    .filter(i -> Math.abs(later[i] - base[i]) > ROUNDING * size(unknowns.get(i), base[i]))
                    .forEach(timed::add);
        });
        for (int i : timed) {
            if (leavesOut(i, time)) {
                subject.warning(unlisted(i, time));
            }
        }
    }

    /** An alias of the known counts as the known. */
    private boolean leavesOut(int unknown, ScalarVariable known) {
        List<Long> declared = entries.get(unknown).dependencies();
        return (!declared.isEmpty()
                        || dependsOnNothing.test(entries.get(unknown).index()))
                && declared.stream()
                        .filter(index -> index != null && Structure.has(model, index))
                        .map(index -> Structure.variable(model, index))
                        .noneMatch(variable ->
                                variable.type() == Type.REAL && variable.valueReference() == known.valueReference());
    }

    private String unlisted(int unknown, ScalarVariable known) {
        return quote(unknowns.get(unknown).name()) + " changes with " + quote(known.name())
                + ", which is not among its dependencies";
    }

    private static double size(ScalarVariable variable, double value) {
        return Math.max(Math.abs(value), variable.nominal() > 0 ? variable.nominal() : 1);
    }

    /** The range of the estimates of one derivative, and the size below which it is as good as zero. */
    private record Slope(double low, double high, double negligible) {
        boolean admits(double slope) {
            double margin = negligible + (high - low) + TOLERATED * Math.max(Math.abs(low), Math.abs(high));
            return Double.isFinite(slope) && !(slope < low - margin || slope > high + margin);
        }

        @Override
        public String toString() {
            return Numbers.rounded((low + high) / 2, 6);
        }
    }
}
