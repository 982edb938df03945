package org.heliofmu.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ScatteredTest {
    private final double[] first = {1, 2};
    private final double[] second = {3, 4};
    private final Scattered interleaved = new Scattered(new double[][] {first, second, first}, new int[] {1, 0, 0});

    @Test
    void copiesBothWays() {
        double[] vector = new double[3];
        interleaved.gather(vector);
        assertThat(vector).containsExactly(2, 3, 1);
        interleaved.scatter(new double[] {7, 8, 9});
        assertThat(first).containsExactly(9, 7);
        assertThat(second).containsExactly(8, 4);
    }

    /** An FMU finds its straight code by the key that the export has seen with other arrays. */
    @Test
    void itsKeyFollowsTheLayoutAlone() {
        int[] indices = {1, 0, 0};
        assertThat(new Scattered(new double[][] {second, first, second}, indices).key())
                .isEqualTo(interleaved.key());
        assertThat(new Scattered(new double[][] {first, second, second}, indices).key())
                .isNotEqualTo(interleaved.key());
    }

    /** In an FMU nothing else would check them. */
    @Test
    void refusesWhatWouldLeaveAnArray() {
        assertThatThrownBy(() -> new Scattered(new double[][] {first}, new int[] {2}))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> interleaved.gather(new double[2])).hasMessageContaining("room for 3");
    }
}
