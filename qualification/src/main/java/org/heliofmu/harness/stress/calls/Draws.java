package org.heliofmu.harness.stress.calls;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.stress.isolated.Extremes;
import org.jspecify.annotations.Nullable;

/** Arguments that are mostly sensible, so that a call gets past its first check, and now and then anything. */
final class Draws {
    private static final double HOSTILE = 0.08;
    private static final int HUGE_COUNT = 100_000;
    private static final List<Integer> INTEGERS = List.of(0, 1, -1, 2, 4, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE);
    private static final List<String> TEXTS = List.of("", " ", "%s%n%999999d", "#r1#", "Größe ☀", "x".repeat(70_000));

    private final SplittableRandom random;
    private final List<ScalarVariable> variables;

    Draws(SplittableRandom random, ModelDescription model) {
        this.random = random;
        variables = model.variables();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    boolean hostile() {
        return chance(HOSTILE);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> @Nullable T orNull(T pointer) {
        return chance(HOSTILE / 2) ? null : pointer;
    }

    int flag() {
        return integer(random.nextInt(2));
    }

    int integer(int sensible) {
        return hostile() ? oneOf(INTEGERS) : sensible;
    }

    double real(double sensible) {
        return hostile() ? Extremes.number(random) : sensible;
    }

    @Nullable
    String text(String sensible) {
        return orNull(hostile() ? oneOf(TEXTS) : sensible);
    }

    /** From 1 ms to 100 s. */
    double duration() {
        return Math.pow(10, random.nextDouble(-3, 2));
    }

    /** The length of an array that has no proper one. */
    int count() {
        return hostile() ? oneOf(List.of(0, 50, HUGE_COUNT)) : random.nextInt(1, 4);
    }

    int count(int proper) {
        return hostile() ? oneOf(List.of(0, Math.max(0, proper - 1), proper + 1, HUGE_COUNT)) : proper;
    }

    /** Mostly of those that suit. A long list repeats its beginning, or one wrong entry would always end the call. */
    List<ScalarVariable> variables(int count, Predicate<ScalarVariable> suitable) {
        List<ScalarVariable> fitting = variables.stream().filter(suitable).toList();
        var chosen = new ScalarVariable[count];
        for (int i = 0; i < count; i++) {
            chosen[i] = i >= 4 ? chosen[i - 4] : oneOf(fitting.isEmpty() || chance(HOSTILE / 2) ? variables : fitting);
        }
        return List.of(chosen);
    }

    int @Nullable [] references(List<ScalarVariable> chosen) {
        int[] references =
                chosen.stream().mapToInt(ScalarVariable::valueReference).toArray();
        if (references.length > 0 && hostile()) {
            references[random.nextInt(references.length)] =
                    random.nextBoolean() ? variables.size() + random.nextInt(2) : oneOf(INTEGERS);
        }
        return orNull(references);
    }

    /** Near its start, or at or between its limits. */
    double valueOf(ScalarVariable variable) {
        double start = variable.start() instanceof Number number ? number.doubleValue() : variable.nominal();
        double near = Math.max(variable.min(), Math.min(variable.max(), start * random.nextDouble(0.9, 1.1)));
        double anywhere = variable.min() + random.nextDouble() * (variable.max() - variable.min());
        double far = oneOf(List.of(variable.min(), variable.max(), anywhere));
        return real(chance(0.2) && Double.isFinite(far) ? far : near);
    }

    /** Moves all a little, and perhaps one a long way. */
    double[] disturbed(double[] values) {
        double[] moved = new double[values.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = values[i] * (1 + random.nextDouble(-1e-4, 1e-4));
        }
        if (moved.length > 0 && chance(0.3)) {
            int i = random.nextInt(moved.length);
            moved[i] = Extremes.inPlaceOf(moved[i], random);
        }
        return moved;
    }
}
