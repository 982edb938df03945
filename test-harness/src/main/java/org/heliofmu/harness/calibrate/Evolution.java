package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.calibrate.Pareto.Member;
import org.jspecify.annotations.Nullable;

/**
 * The global search: generalised differential evolution, GDE3 (Kukkonen and Lampinen, IEEE Congress on Evolutionary
 * Computation, 2005). With one objective it is plain differential evolution, and with several it selects as NSGA-II
 * does. The CMA-ES of Commons Math takes only one objective, and tries one point at a time.
 */
final class Evolution {
    /** High, because the parameters of a plant mostly act together. */
    private static final double CROSSOVER = 0.9;

    /** The factor on the difference of two members is drawn anew for each child, between these. */
    private static final double LEAST_FACTOR = 0.4;

    private static final double GREATEST_FACTOR = 0.9;

    /** Positive bounds that are further apart than this ratio are searched on a logarithmic scale. */
    private static final double WIDE = 100;

    private final Problem problem;
    private final Weights weights;
    private final int objectiveCount;
    private final Function<Trial, double[]> objectives;
    private final RandomDataGenerator random;
    private @Nullable Trial best;
    private String failure = "";

    /** The point of the least misfit among all that were tried, and the last generation less its failures. */
    record Outcome(Trial best, List<Member> members) {}

    /** All bounds must be finite. */
    Evolution(Problem problem, Weights weights, int objectiveCount, Function<Trial, double[]> objectives, long seed) {
        this.problem = problem;
        this.weights = weights;
        this.objectiveCount = objectiveCount;
        this.objectives = objectives;
        random = new RandomDataGenerator(new Well19937c(seed));
    }

    /** The consumer hears of the best point after each generation. */
    Outcome run(int size, int generations, ObjIntConsumer<Trial> onGeneration) {
        List<Member> members = evaluate(firstPoints(size));
        for (int generation = 1; generation <= generations; generation++) {
            List<double[]> points = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                points.add(child(members, i));
            }
            members = survivors(members, evaluate(points));
            if (best != null) {
                onGeneration.accept(best, generation);
            }
        }
        if (best == null) {
            throw new RunFailedException("every run of the global search failed, the last with: " + failure);
        }
        return new Outcome(
                best, members.stream().filter(member -> !failed(member)).toList());
    }

    /** The first guess, and a Latin hypercube. */
    private List<double[]> firstPoints(int size) {
        double[][] points = new double[size][problem.unknowns().size()];
        points[0] = problem.start();
        for (int j = 0; j < points[0].length; j++) {
            int[] strata = random.nextPermutation(size - 1, size - 1);
            for (int i = 1; i < size; i++) {
                points[i][j] = value(j, (strata[i - 1] + random.nextUniform(0, 1)) / (size - 1));
            }
        }
        return List.of(points);
    }

    private double[] child(List<Member> members, int parent) {
        double[][] others = Arrays.stream(random.nextPermutation(members.size() - 1, 3))
                .mapToObj(i -> members.get(i < parent ? i : i + 1).point())
                .toArray(double[][]::new);
        double[] child = members.get(parent).point().clone();
        double factor = random.nextUniform(LEAST_FACTOR, GREATEST_FACTOR);
        int surely = random.nextInt(0, child.length - 1);
        boolean lost = failed(members.get(parent));
        for (int j = 0; j < child.length; j++) {
            if (lost && best == null) {
                // Nothing has run yet, so there is nothing to learn from.
                child[j] = value(j, random.nextUniform(0, 1));
            } else if (j == surely || random.nextUniform(0, 1) < CROSSOVER) {
                double share = share(j, others[0][j]) + factor * (share(j, others[1][j]) - share(j, others[2][j]));
                // Halfway to a bound that is passed: members that pile up on it would lose their differences.
                double own = share(j, child[j]);
                child[j] = value(j, share < 0 ? own / 2 : share > 1 ? (own + 1) / 2 : share);
            }
        }
        return child;
    }

    private static List<Member> survivors(List<Member> parents, List<Member> children) {
        List<Member> next = new ArrayList<>();
        for (int i = 0; i < parents.size(); i++) {
            Member parent = parents.get(i);
            Member child = children.get(i);
            if (!parent.beats(child)) {
                next.add(child);
            }
            if (!child.noWorseThan(parent)) {
                next.add(parent);
            }
        }
        return next.size() > parents.size() ? Pareto.best(next, parents.size()) : next;
    }

    private List<Member> evaluate(List<double[]> points) {
        double[] worst = new double[objectiveCount];
        Arrays.fill(worst, Double.POSITIVE_INFINITY);
        List<Member> members = new ArrayList<>();
        for (Trial trial : problem.trials().apply(points)) {
            if (trial.failed()) {
                failure = trial.failure();
            } else if (best == null || weights.misfit(trial) < weights.misfit(best)) {
                best = trial;
            }
            members.add(new Member(trial.point(), trial.failed() ? worst : objectives.apply(trial)));
        }
        return members;
    }

    private static boolean failed(Member member) {
        return member.objectives()[0] == Double.POSITIVE_INFINITY;
    }

    /** Where a value lies between its bounds, from 0 to 1. */
    private double share(int j, double value) {
        Unknown unknown = problem.unknowns().get(j);
        return isWide(unknown)
                ? Math.log(value / unknown.low()) / Math.log(unknown.high() / unknown.low())
                : (value - unknown.low()) / (unknown.high() - unknown.low());
    }

    private double value(int j, double share) {
        Unknown unknown = problem.unknowns().get(j);
        return unknown.within(
                isWide(unknown)
                        ? unknown.low() * Math.pow(unknown.high() / unknown.low(), share)
                        : unknown.low() + share * (unknown.high() - unknown.low()));
    }

    private static boolean isWide(Unknown unknown) {
        return unknown.low() > 0 && unknown.high() > WIDE * unknown.low();
    }
}
