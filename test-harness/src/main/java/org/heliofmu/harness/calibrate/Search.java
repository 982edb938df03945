package org.heliofmu.harness.calibrate;

import org.heliofmu.harness.BadInputException;

/**
 * How the best point is sought. Every search ends with Levenberg-Marquardt.
 *
 * @param population of the global search; 0 takes ten for each unknown, but from 20 to 60
 * @param iterations the most that Levenberg-Marquardt may take
 */
public record Search(Method method, long seed, int population, int generations, int iterations) {
    public static final int GENERATIONS = 30;
    public static final int ITERATIONS = 50;

    /** From the first guess, with the usual limit. */
    public static final Search LOCAL = new Search(Method.LOCAL, 1, 0, GENERATIONS, ITERATIONS);

    private static final int MAX_POPULATION = 1000;
    private static final int MAX_ROUNDS = 100_000;

    /** Where Levenberg-Marquardt starts. */
    public enum Method {
        /** At the first guess. */
        LOCAL,
        /** At the best point of an evolution within the bounds. */
        GLOBAL,
        /** The same, with the RMS error of each measured variable as an objective. */
        PARETO_OF_OUTPUTS,
        /** The same, with the RMS error of each measured variable in each file as an objective. */
        PARETO_OF_FILES;

        public boolean hasFront() {
            return this == PARETO_OF_OUTPUTS || this == PARETO_OF_FILES;
        }
    }

    public Search {
        if (population != 0) {
            // A child has a parent and three others.
            require("--population", population, 4, MAX_POPULATION);
        }
        require("--generations", generations, 1, MAX_ROUNDS);
        require("--iterations", iterations, 1, MAX_ROUNDS);
    }

    int populationFor(int unknowns) {
        return population != 0 ? population : Math.max(20, Math.min(60, 10 * unknowns));
    }

    String describe(int unknowns) {
        return (method == Method.LOCAL
                        ? ""
                        : "differential evolution (" + populationFor(unknowns) + " members, " + generations
                                + " generations, seed " + seed + "), then ")
                + "Levenberg-Marquardt";
    }

    private static void require(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(option + " is " + value + ", but must lie between " + least + " and " + most);
        }
    }
}
