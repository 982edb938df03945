package org.heliofmu.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EnvelopeTest {
    @Property(seed = "1", tries = 200)
    void keepsAShortRunWhole(@ForAll @IntRange(max = 40) int rows, @ForAll long seed) {
        double[] values = new Random(seed).ints(rows, 0, 4).asDoubleStream().toArray();
        Envelope envelope = collect(values, 40);
        assertThat(envelope.thinned()).isFalse();
        assertThat(envelope.times())
                .containsExactly(IntStream.range(0, rows).asDoubleStream().toArray());
        assertThat(envelope.values(0)).containsExactly(values);
    }

    @Property(seed = "1", tries = 200)
    void keepsTheExtremesOfEachGroupInTheirOrder(@ForAll @IntRange(min = 41, max = 3000) int rows, @ForAll long seed) {
        double[] values = new Random(seed).doubles(rows).toArray();
        Envelope envelope = collect(values, 40);
        double[] times = envelope.times();
        double[] kept = envelope.values(0);
        assertThat(envelope.thinned()).isTrue();
        assertThat(times).hasSizeBetween(21, 40).isSorted().startsWith(0).endsWith(rows - 1);
        for (int i = 0; i + 1 < times.length; i += 2) {
            int end = i + 2 < times.length ? (int) times[i + 2] : rows;
            double[] group = Arrays.copyOfRange(values, (int) times[i], end);
            DoubleSummaryStatistics all = Arrays.stream(group).summaryStatistics();
            assertThat(new double[] {kept[i], kept[i + 1]})
                    .containsExactly(Arrays.stream(group)
                            .filter(v -> v == all.getMin() || v == all.getMax())
                            .toArray());
        }
    }

    private static Envelope collect(double[] values, int points) {
        var envelope = new Envelope(1, points);
        double[] reused = new double[1];
        for (int i = 0; i < values.length; i++) {
            reused[0] = values[i];
            envelope.add(i, reused);
        }
        return envelope;
    }
}
