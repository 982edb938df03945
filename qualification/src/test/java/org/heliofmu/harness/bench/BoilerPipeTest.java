package org.heliofmu.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import org.heliofmu.harness.cvode.Cvode;
import org.junit.jupiter.api.Test;

class BoilerPipeTest {
    private final BoilerPipe ours = new BoilerPipe("rounded", "6e6", 1e-6).underOwnSolver();

    @Test
    void goesFromWaterToSteamAndConserves() {
        assertThat(Arrays.stream(ours.outletEnthalpy).min().orElseThrow()).isLessThan(1.2e6);
        assertThat(Arrays.stream(ours.outletEnthalpy).max().orElseThrow()).isGreaterThan(2.8e6);
        assertThat(ours.massError).isLessThan(1e-5);
        assertThat(ours.energyError).isLessThan(1e-5);
    }

    @Test
    void theHeuristicsShiftsShowInTheBalances() {
        // At the usual tolerance, the solver's own error would be a third of what is measured.
        assertThat(new BoilerPipe("heuristic", "1e6", 1e-6).underOwnSolver().massError)
                .isBetween(1e-4, 1e-2);
    }

    @Test
    void cvodeAgreesAtATightTolerance() {
        assumeTrue(Cvode.isInstalled(), Cvode.MISSING);
        BoilerPipe theirs = new BoilerPipe("rounded", "6e6", 1e-8).underCvode();
        for (int k = 0; k < ours.outletEnthalpy.length; k++) {
            assertThat(theirs.outletEnthalpy[k]).isCloseTo(ours.outletEnthalpy[k], withinPercentage(0.1));
        }
    }
}
