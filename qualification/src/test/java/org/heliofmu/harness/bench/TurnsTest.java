package org.heliofmu.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** On sides that only claim their times. */
class TurnsTest {
    static final Turns ONCE = new Turns(0, 0);

    private final StringBuilder order = new StringBuilder();

    private DoubleSupplier side(char name, double... seconds) {
        var times = Arrays.stream(seconds).iterator();
        return () -> {
            order.append(name);
            return times.nextDouble();
        };
    }

    @Test
    void theSidesAlternateAndWhatSlowsBothCancels() {
        Measurement ratio = ONCE.compare(side('a', 99, 2, 20, 1, 4, 2), side('b', 1, 1, 10, 1, 1, 1), "");

        assertThat(order).hasToString("ab" + "ab" + "ba" + "ab" + "ba" + "ab");
        assertThat(ratio.ratio()).isCloseTo(2, within(1e-12));
        assertThat(ratio.spread()).isEqualTo("1 to 4");
    }

    @Test
    void piecesAreDealtToTheRounds() {
        Rounds times = Turns.deal(7, side('a', 1, 2, 3, 4, 5, 11, 2)).get(0);

        assertThat(times.least()).isEqualTo(2);
        assertThat(times.most()).isEqualTo(6);
    }

    @Test
    void aClockThatStandsStillGivesNoRatio() {
        assertThatThrownBy(() -> ONCE.compare(() -> 1, () -> 0, "")).hasMessageContaining("too coarsely");
    }
}
