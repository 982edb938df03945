package org.heliofmu.harness.cvode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import org.heliofmu.harness.RunFailedException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CvodeTest {
    private final double[] y = {1, 1};

    @BeforeEach
    void needsTheLibrary() {
        assumeTrue(Cvode.isInstalled(), Cvode.MISSING);
    }

    private Cvode started(Cvode.Equations equations) {
        var cvode = new Cvode(2, equations);
        cvode.setTolerances(1e-9, new double[] {1e-12, 1e-12});
        cvode.restart(0, y);
        return cvode;
    }

    @Test
    void followsAStiffSystemAcrossARestart() {
        try (Cvode cvode = started((time, x, rates) -> {
            rates[0] = -x[0];
            rates[1] = -1e6 * (x[1] - Math.cos(time)) - Math.sin(time);
            return true;
        })) {
            cvode.advance(1, y);
            y[0] *= 2;
            cvode.restart(1, y);
            cvode.advance(3, y);
        }
        assertThat(y).containsExactly(new double[] {2 * Math.exp(-3), Math.cos(3)}, within(1e-7));
    }

    @Test
    void countsItsAlgebraAcrossARestart() {
        try (Cvode cvode = started((time, x, rates) -> {
            Arrays.setAll(rates, i -> -x[i]);
            return true;
        })) {
            cvode.advance(1, y);
            Cvode.Algebra once = cvode.algebra();
            cvode.restart(0, new double[] {1, 1});
            cvode.advance(1, y);
            assertThat(once.factorisations()).isBetween(1L, once.solutions());
            assertThat(cvode.algebra()).isEqualTo(new Cvode.Algebra(2 * once.factorisations(), 2 * once.solutions()));
        }
    }

    @Test
    void failsWhereTheEquationsStopHoldingButNotBefore() {
        try (Cvode cvode = started((time, x, rates) -> time <= 1)) {
            cvode.advance(1, y);
            assertThatThrownBy(() -> cvode.advance(2, y))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining("CVODE failed at 1 s: CV_");
        }
    }

    @Test
    void passesOnWhatTheEquationsThrow() {
        try (Cvode cvode = started((time, x, rates) -> {
            throw new IllegalStateException("broken");
        })) {
            assertThatThrownBy(() -> cvode.advance(1, y)).hasMessage("broken");
        }
    }
}
