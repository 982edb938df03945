package org.heliofmu.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkTest {
    @ParameterizedTest
    @CsvSource({"sweepSpeedup, 1.7, 1.69", "exportGrowth, 12, 12.1", "overRelease, 2, 1.99"})
    void aTargetIsMetUpToItsBound(String name, double met, double missed) {
        Benchmark benchmark = Benchmark.select(List.of(name)).get(0);
        assertThat(benchmark.isMetBy(met)).isTrue();
        assertThat(benchmark.isMetBy(missed)).isFalse();
    }

    @Test
    void everyTargetCanBeMissed() {
        assertThat(Benchmark.select(Benchmark.names()))
                .filteredOn(one -> one.isMetBy(0) && one.isMetBy(1e9))
                .extracting(Benchmark::target)
                .containsOnly("none");
    }

    @Test
    void aTargetIsMetOnlyByTheWholeSpreadAndWithItsConditions() {
        Benchmark atLeastTwo = Benchmark.select(List.of("overRelease")).get(0);
        var met = new Measurement(3, "", 2, 4, true);

        assertThat(atLeastTwo.isMetBy(met)).isTrue();
        assertThat(atLeastTwo.isMetBy(met.provided(false))).isFalse();
        assertThat(atLeastTwo.isMetBy(new Measurement(3, "", 1.9, 4, true))).isFalse();
        assertThat(Benchmark.select(List.of("exportGrowth")).get(0).isMetBy(new Measurement(11, "", 10, 13, true)))
                .isFalse();
    }

    @Test
    void theLowestOfSeveralRatiosHasTheFaultsOfAll() {
        Measurement lowest = Measurement.lowest(
                Map.of("a", new Measurement(3, "", 2.9, 3.1, true), "b", new Measurement(4, "", 1, 5, false)));

        assertThat(lowest).isEqualTo(new Measurement(3, lowest.basis(), 1, 3.1, false));
    }

    @Test
    void aShortStepCountsTheEvaluationsOutsideTheSolverToo() {
        List<WorstStep.Cost> costs = WorstStep.costs(1);

        assertThat(costs).hasSize(100).allMatch(cost -> cost.all() > 0 && cost.all() >= cost.inSolver());
        assertThat(costs).anyMatch(cost -> cost.all() > cost.inSolver());
    }
}
