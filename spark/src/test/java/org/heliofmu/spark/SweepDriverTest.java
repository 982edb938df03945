package org.heliofmu.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepDriverTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "20000, 20000", "20001, 10001", "1000000, 20000"})
    void everyRunIsInOneTask(int count, int expected) {
        int[] runs = IntStream.range(0, count).map(run -> 3 * run).toArray();
        List<int[]> tasks = SweepDriver.tasks(runs);
        assertThat(tasks).hasSize(expected);
        assertThat(tasks.stream().flatMapToInt(Arrays::stream).toArray()).isEqualTo(runs);
    }
}
