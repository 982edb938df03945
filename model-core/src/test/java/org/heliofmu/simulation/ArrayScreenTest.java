package org.heliofmu.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.StateArray;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.plants.Catalogue;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Moving the states in groups must find what moving each alone finds. */
class ArrayScreenTest {
    private static final int NEVER = Integer.MAX_VALUE;

    /** Diffusion between equal states, in which equal moves of neighbours cancel, and whatever else it is given. */
    private static final class Rod extends Model {
        private final StateArray x;
        private final Output result = output("result", Unit.ONE, "Of the states");
        private final ToDoubleFunction<double[]> formula;
        int evaluations;

        Rod(int cells, ToDoubleFunction<double[]> formula) {
            x = states("x", cells, Unit.ONE, 1, "Along the rod");
            this.formula = formula;
        }

        @Override
        protected void equations() {
            evaluations++;
            double[] at = x.values();
            for (int i = 1; i + 1 < at.length; i++) {
                x.rates()[i] = (at[i - 1] - at[i]) + (at[i + 1] - at[i]);
            }
            result.set(formula.applyAsDouble(at));
        }
    }

    static Stream<Named<ToDoubleFunction<double[]>>> formulas() {
        return Stream.of(
                Named.of("a sum", x -> Arrays.stream(x).sum()),
                Named.of(
                        "a sum with a gap",
                        x -> IntStream.range(0, x.length)
                                .filter(i -> i != 70)
                                .mapToDouble(i -> x[i])
                                .sum()),
                Named.of("the largest", x -> Arrays.stream(x).max().orElseThrow()),
                Named.of("far apart", x -> x[5] * x[13] * x[37] * x[90]),
                Named.of("a difference that only the flat start shows", x -> x[0] == 1 ? x[40] - x[41] : 0),
                Named.of("a branch that only one leap takes", x -> x[20] + (x[84] > 3 ? 1 : 0)),
                Named.of("the same where another leaves the range", x -> {
                    if (x[12] > 3) {
                        throw new OutOfRangeException("too large");
                    }
                    return x[84] > 3 ? 1 : 0;
                }));
    }

    private static int[] pattern(Assembly assembly, int longestUnscreened) {
        return new DependencyProbe(assembly, longestUnscreened).run().encode();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void findsWhatIsHardToFindInGroups(ToDoubleFunction<double[]> formula) {
        var rod = new Assembly(new Rod(100, formula));
        Dependencies screened = Dependencies.probe(rod);

        assertThat(screened.of(rod, rod.slot("result"))).isNotEmpty();
        assertThat(screened.encode()).isEqualTo(pattern(rod, NEVER));
    }

    @ParameterizedTest
    @CsvSource({"FiniteVolumeEvaporator, cells, 50", "DissLoop, cellsPerCollector, 5", "RankinePlant, cells, 40"})
    void findsThePatternOfOurModels(String model, String structure, String cells) {
        Assembly assembly = Catalogue.find(model).orElseThrow().assemble(new Settings(Map.of(structure, cells)));

        assertThat(pattern(assembly, 3)).isEqualTo(pattern(assembly, NEVER));
    }

    @Test
    void tenTimesTheStatesTakeLessThanThreeTimesTheEvaluations() {
        // The groups grow with the logarithm, and the terms of the sum are each tried once.
        assertThat(evaluations(500)).isLessThan(3 * evaluations(50));
    }

    private static int evaluations(int cells) {
        var rod = new Rod(cells, x -> Arrays.stream(x).sum());
        Dependencies.probe(new Assembly(rod));
        return rod.evaluations;
    }
}
