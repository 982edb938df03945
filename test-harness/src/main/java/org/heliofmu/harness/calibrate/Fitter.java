package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.calibrate.Pareto.Member;
import org.heliofmu.harness.calibrate.Search.Method;
import org.heliofmu.harness.simulate.Setting;

/** Leads a fit through its stages: the global search if asked for, the local one, and the judgement of the result. */
final class Fitter {
    /** The most errors that are held at once, eight bytes each. */
    private static final long MAX_ERRORS = 30_000_000;

    /** How many errors a progress note gives. */
    private static final int NOTED = 3;

    private final Rig rig;
    private final Problem problem;
    private final Weights weights;
    private final Listener listener;
    private int iteration;

    private record Aim(Front.Objective objective, Predicate<Series> series) {}

    Fitter(Rig rig, double tolerance, double[] deviations, Listener listener) {
        this.rig = rig;
        this.listener = listener;
        problem = rig.problem(tolerance);
        weights = new Weights(problem, deviations);
    }

    Fit fit(ModelDescription model, List<Setting> held, Search search) {
        int count = problem.unknowns().size();
        // The intervals take two runs and several columns for each unknown.
        int atOnce = Math.max(4 * count, search.method() == Method.LOCAL ? 0 : search.populationFor(count));
        if ((long) atOnce * problem.size() > MAX_ERRORS) {
            throw new BadInputException(problem.size() + " measurements are too many for this fit, whose limit is "
                    + MAX_ERRORS / atOnce + "; choose shorter windows, or fewer parameters or members");
        }
        List<Aim> aims = aims(search.method());
        Evolution.Outcome evolved = search.method() == Method.LOCAL ? firstGuess() : evolve(search, aims);
        var slopes = new Slopes(problem);
        LocalSearch.Outcome outcome = new LocalSearch(
                        problem, weights, slopes, evolved.best(), trial -> note("Iteration " + ++iteration, trial))
                .run(search.iterations());
        Trial best = outcome.best();
        note("Finding the intervals", best);
        var uncertainty = new Uncertainty(problem, weights, slopes, best);
        List<Fit.Estimate> estimates = IntStream.range(0, count)
                .mapToObj(j -> new Fit.Estimate(
                        problem.unknowns().get(j),
                        best.point()[j],
                        uncertainty.halfWidth(j),
                        uncertainty.directions().hasEffect(j)))
                .toList();
        var statistics = new Fit.Statistics(
                problem.size(),
                uncertainty.effectiveSize(),
                uncertainty.aic(),
                uncertainty.correlatedAic(),
                named(uncertainty.directions().inseparable()),
                named(uncertainty.directions().collinear()));
        return new Fit(
                model,
                search.describe(count),
                outcome.converged(),
                estimates,
                held,
                statistics,
                rig.compare(problem.start(), best.point()),
                aims.isEmpty() ? Optional.empty() : Optional.of(front(aims, evolved.members(), best)),
                rig.effort());
    }

    private Evolution.Outcome firstGuess() {
        Trial start = problem.trial(problem.start());
        if (start.failed()) {
            throw new RunFailedException("the model fails at the first guess; give another with --set, or search with"
                    + " --method global\n" + start.failure());
        }
        return new Evolution.Outcome(start, List.of());
    }

    private Evolution.Outcome evolve(Search search, List<Aim> aims) {
        for (Unknown unknown : problem.unknowns()) {
            if (!Double.isFinite(unknown.high() - unknown.low())) {
                throw new BadInputException("a global search needs both bounds of " + unknown.name()
                        + "; give them as --fit " + unknown.name() + "=LOW..HIGH");
            }
        }
        var evolution = new Evolution(
                problem,
                weights,
                Math.max(1, aims.size()),
                trial -> aims.isEmpty() ? new double[] {weights.misfit(trial)} : errors(aims, trial),
                search.seed());
        return evolution.run(
                search.populationFor(problem.unknowns().size()),
                search.generations(),
                (trial, generation) -> note("Generation " + generation + " of " + search.generations(), trial));
    }

    /** The objectives of a Pareto search, and none for any other. */
    private List<Aim> aims(Method method) {
        List<Aim> aims = new ArrayList<>();
        if (method == Method.PARETO_OF_OUTPUTS) {
            IntStream.range(0, problem.outputs()).forEach(k -> aims.add(aim(k, "", series -> series.output() == k)));
        } else if (method == Method.PARETO_OF_FILES) {
            for (Series one : problem.series()) {
                String place = " in file " + (one.file() + 1);
                aims.add(aim(one.output(), place, series -> series.offset() == one.offset()));
            }
        }
        if (aims.size() == 1) {
            throw new BadInputException("--objectives needs two or more "
                    + (method == Method.PARETO_OF_FILES ? "fitted files" : "measured variables"));
        }
        return aims;
    }

    private Aim aim(int output, String place, Predicate<Series> series) {
        ScalarVariable variable = rig.measured(output);
        return new Aim(new Front.Objective("RMS error of " + variable.name() + place, variable), series);
    }

    private double[] errors(List<Aim> aims, Trial trial) {
        return aims.stream()
                .mapToDouble(aim -> problem.rms(trial.errors(), aim.series()))
                .toArray();
    }

    private Front front(List<Aim> aims, List<Member> members, Trial best) {
        var chosen = new Member(best.point(), errors(aims, best));
        List<Member> all = new ArrayList<>(members);
        all.removeIf(chosen::noWorseThan);
        all.add(chosen);
        List<Front.Point> points = Pareto.front(all).stream()
                .sorted(Comparator.comparingDouble(member -> member.objectives()[0]))
                .map(member -> new Front.Point(member.point(), member.objectives()))
                .toList();
        return new Front(
                problem.unknowns(),
                aims.stream().map(Aim::objective).toList(),
                points,
                new Front.Point(chosen.point(), chosen.objectives()));
    }

    private List<List<String>> named(List<List<Integer>> groups) {
        return groups.stream()
                .map(group -> group.stream()
                        .map(j -> problem.unknowns().get(j).name())
                        .toList())
                .toList();
    }

    private void note(String stage, Trial trial) {
        String errors = IntStream.range(0, Math.min(NOTED, problem.outputs()))
                .mapToObj(k -> Numbers.quantity(
                        Double.parseDouble(Numbers.rounded(problem.rmsOfOutput(trial.errors(), k), 4)),
                        rig.measured(k).unit()))
                .collect(Collectors.joining(", "));
        listener.note(stage + ": RMS error " + errors + (problem.outputs() > NOTED ? ", ..." : "") + " after "
                + rig.effort().runs() + " runs");
    }
}
