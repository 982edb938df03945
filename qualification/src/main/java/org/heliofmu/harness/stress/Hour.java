package org.heliofmu.harness.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Numbers;

/** One hostile hour, which begins at the model's default operating point. */
public record Hour(int number, Hazard hazard, List<Stretch> stretches) {
    private static final int SECONDS = 3600;
    private static final int MOST_STRETCHES = 6;
    private static final double SHORTEST_STEP = 1e-3;

    public Hour {
        stretches = List.copyOf(stretches);
    }

    /** The same model name, inputs, seed and number give the same hour. The hazards take turns. */
    public static Hour draw(ModelDescription model, long seed, int number) {
        var knobs = new Knobs(model);
        List<Hazard> hazards = Arrays.stream(Hazard.values())
                .filter(hazard -> hazard.threatens(knobs))
                .toList();
        Hazard hazard = hazards.get(number % hazards.size());
        Random random = random(model, seed, number);
        int count = 1 + random.nextInt(MOST_STRETCHES);
        int[] ends = new int[count];
        Arrays.setAll(ends, k -> k == 0 ? SECONDS : 1 + random.nextInt(SECONDS));
        List<Stretch> stretches = new ArrayList<>();
        int time = 0;
        for (int end : Arrays.stream(ends).sorted().distinct().toArray()) {
            // The excess makes steps that take a whole stretch, and so the whole hour, common.
            double step = Math.min(end - time, logUniform(SHORTEST_STEP, 10 * SECONDS, random));
            stretches.add(hazard.stretch(stretches.size(), end - time, step, knobs, random));
            time = end;
        }
        return new Hour(number, hazard, stretches);
    }

    /** Random's sequence is fixed by its specification, but neighbouring seeds begin alike unless they are mixed. */
    static Random random(ModelDescription model, long seed, int number) {
        long key =
                31 * new SplittableRandom(seed).nextLong() + model.modelName().hashCode();
        return new Random(new SplittableRandom(1_000_003 * key + number).nextLong());
    }

    /** With two digits. */
    static double logUniform(double least, double most, RandomGenerator random) {
        return Double.parseDouble(Numbers.rounded(least * Math.pow(most / least, random.nextDouble()), 2));
    }

    Hour with(List<Stretch> others) {
        return new Hour(number, hazard, others);
    }
}
