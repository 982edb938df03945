package org.heliofmu.cli.analyse;

import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.calibrate.Search;
import org.heliofmu.harness.calibrate.Search.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a fit seeks its best point. */
final class SearchOptions {
    @Option(
            names = "--method",
            paramLabel = "local|global",
            description =
                    "Levenberg-Marquardt from the first guess (default), or after an evolution within the bounds.")
    private @Nullable String method;

    @Option(
            names = "--objectives",
            paramLabel = "outputs|files",
            description = "Searches globally for the Pareto front of the RMS errors of each variable, or each file.")
    private @Nullable String objectives;

    @Option(names = "--seed", paramLabel = "N", description = "Of the global search. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--population",
            paramLabel = "N",
            description = "Of the global search. Default: ten for each parameter, but from 20 to 60.")
    private @Nullable Integer population;

    @Option(
            names = "--generations",
            paramLabel = "N",
            description = "Of the global search. Default: " + Search.GENERATIONS + ".")
    private @Nullable Integer generations;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The most that Levenberg-Marquardt takes. Default: " + Search.ITERATIONS + ".")
    private int iterations = Search.ITERATIONS;

    Search search() {
        Method chosen = method();
        if (chosen == Method.LOCAL && (seed != null || population != null || generations != null)) {
            throw new BadInputException("--seed, --population and --generations need --method global");
        }
        return new Search(
                chosen,
                seed == null ? 1 : seed,
                population == null ? 0 : population,
                generations == null ? Search.GENERATIONS : generations,
                iterations);
    }

    private Method method() {
        boolean local = method != null && isFirst("--method", method, "local", "global");
        if (objectives == null) {
            return method == null || local ? Method.LOCAL : Method.GLOBAL;
        }
        if (local) {
            throw new BadInputException("--objectives needs --method global");
        }
        return isFirst("--objectives", objectives, "outputs", "files")
                ? Method.PARETO_OF_OUTPUTS
                : Method.PARETO_OF_FILES;
    }

    private static boolean isFirst(String option, String word, String first, String second) {
        List<String> choices = List.of(first, second);
        if (!choices.contains(word)) {
            throw new BadInputException(option + " cannot be " + Names.quote(word) + Names.hint(word, choices));
        }
        return word.equals(first);
    }
}
