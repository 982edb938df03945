package org.heliofmu.harness.governor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Scenario;
import org.junit.jupiter.api.Test;

/** Fits to plants whose response is known in closed form. */
class GovernorFitTest {
    private static GovernorFit fit(double load, DoubleBinaryOperator response) {
        Plan plan = new Scenario().stop(100.0).plan(KnownPlant.MODEL, Listener.SILENT);
        return GovernorFit.of(listener -> new KnownPlant(load, response), plan, 0.12, 30, Listener.SILENT);
    }

    /** The step response of (1 + s lead) over the product of (1 + s lag), by partial fractions. */
    private static double step(double time, double lead, double... lags) {
        double sum = 1;
        for (double lag : lags) {
            double residue = 1 - lead / lag;
            for (double other : lags) {
                residue /= other == lag ? 1 : 1 - other / lag;
            }
            sum -= residue * Math.exp(-time / lag);
        }
        return sum;
    }

    /** The TGOV1 of ENTSO-E's controller tests. */
    private static double tgov1(double fall, double time) {
        return fall / 0.05 * step(time, 3, 0.5, 10);
    }

    @Test
    void aTgov1IsFoundAgain() {
        GovernorFit fit = fit(0.6, GovernorFitTest::tgov1);
        assertThat(fit.load()).isCloseTo(0.61, within(1e-9));
        assertThat(fit.response()).isCloseTo(tgov1(0.002, 30), within(1e-9));
        // What is left comes from solving the blocks in steps of 0.02 s.
        assertThat(fit.tgov1().largestError()).isLessThan(1e-5);
        assertThat(fit.tgov1().dyr(7, 200e6)).isEqualTo("7 'TGOV1' 1 0.05 0.5 1 0 3 10 0 /\n");
        assertThat(fit.tgov1().dyr(7, 250e6)).isEqualTo("7 'TGOV1' 1 0.0625 0.5 0.8 0 3 10 0 /\n");
    }

    @Test
    void anIeeeg1FitsAReheatTurbineThatATgov1Misses() {
        // K 25, T3 0.2, T4 0.6, K1 0.3 and T5 7. Lags in series can be swapped, so the response is what is known.
        GovernorFit fit = fit(0.6, (fall, time) -> 25 * fall * step(time, 0.3 * 7, 0.2, 0.6, 7));
        Map<String, Double> p = fit.ieeeg1().parameters();
        assertThat(p.get("K")).isCloseTo(25, within(0.02));
        assertThat(p.get("K1") + p.get("K3")).isCloseTo(1, within(1e-3));
        double meanDelay = p.get("T1") - p.get("T2") + p.get("T3") + p.get("T4") + p.get("K3") * p.get("T5");
        assertThat(meanDelay).isCloseTo(0.2 + 0.6 + 0.7 * 7, within(0.03));
        assertThat(fit.ieeeg1().largestError()).isLessThan(1e-3);
        assertThat(fit.tgov1().largestError()).isGreaterThan(0.01);
    }

    @Test
    void theErrorsShowWhatNoLinearModelCanFollow() {
        // The fall gets 0.8 of the rise's response, so the best fit misses each by a tenth. It is spent after a minute.
        GovernorFit fit = fit(0.6, (fall, time) -> tgov1(fall, time) * (fall < 0 ? 1 : time < 60 ? 0.8 : 0));
        assertThat(fit.tgov1().largestError()).isCloseTo(0.1, within(1e-3));
        double meanSquare = 0;
        for (int k = 0; k <= 300; k++) {
            meanSquare += Math.pow(0.1 * tgov1(1, k / 10.0) / tgov1(1, 30), 2) / 301;
        }
        assertThat(fit.tgov1().rmsError()).isCloseTo(Math.sqrt(meanSquare), within(1e-3));
        assertThat(fit.tgov1().largestLaterError()).isCloseTo(0.9 * 20 / tgov1(1, 30), within(1e-3));
    }

    @Test
    void aPlantThatCannotAnswerIsRefused() {
        assertThatThrownBy(() -> fit(-0.01, GovernorFitTest::tgov1)).hasMessageContaining("is off line");
        assertThatThrownBy(() -> fit(0.6, (fall, time) -> 0)).hasMessageContaining("does not answer");
        assertThatThrownBy(() -> fit(0.6, (fall, time) -> Math.min(0, tgov1(fall, time))))
                .hasMessageContaining("no reserve");
        assertThatThrownBy(() -> fit(0.6, (fall, time) -> Math.max(0, tgov1(fall, time))))
                .hasMessageContaining("cannot give way");
        assertThatThrownBy(() -> fit(0.6, (fall, time) -> fall < 0 && time > 2 ? -1 : 0))
                .hasMessageContaining("goes off line 2.1 s after a step of 0.12 Hz");
    }
}
