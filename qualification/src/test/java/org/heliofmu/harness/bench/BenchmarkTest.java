package org.heliofmu.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkTest {
    @ParameterizedTest
    @CsvSource({"sweepSpeedup, 1.7, 1.69", "nativeOverJvm, 1.2, 1.21"})
    void aTargetIsMetUpToItsBound(String name, double met, double missed) {
        Benchmark benchmark = Benchmark.select(List.of(name)).get(0);
        assertThat(benchmark.isMetBy(met)).isTrue();
        assertThat(benchmark.isMetBy(missed)).isFalse();
    }

    @Test
    void everyTargetCanBeMissed() {
        assertThat(Benchmark.select(List.of())).noneMatch(one -> one.isMetBy(0) && one.isMetBy(1e9));
    }
}
