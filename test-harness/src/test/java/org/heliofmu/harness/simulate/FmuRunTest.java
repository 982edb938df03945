package org.heliofmu.harness.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FmuRunTest {
    @TempDir
    Path folder;

    private Fmu meter(String part, String replacement) throws Exception {
        return Fmu.open(Meter.fmu(folder, xml -> xml.replace(part, replacement), Map.of()));
    }

    @Test
    void stepsAForeignFmuByNameUntilItEndsTheRun() throws Exception {
        try (Fmu fmu = meter("<DefaultExperiment", "<DefaultExperiment startTime='1'");
                FmuRun run = FmuRun.start(fmu, Map.of("gain", "2", "power", "1kW"), Listener.SILENT)) {
            assertThat(run.advanceTo(3)).isTrue();
            assertThat(run.get("energy")).isEqualTo(4000);

            run.set("on", "false");
            assertThat(run.get("on")).isZero();
            run.advanceTo(10);
            run.set("on", 1);
            run.set("power", 0.5);
            assertThat(run.advanceTo(2000)).isFalse();

            assertThat(run.time()).isEqualTo(1000);
            assertThat(run.get("energy")).isEqualTo(4990);
            assertThat(run.get("steps")).isEqualTo(3);
            assertThatThrownBy(() -> run.advanceTo(3000)).hasMessageContaining("ended the run at 1000 s");
        }
    }

    @Test
    void aSlipIsNamedAndLeavesTheRunAsItWas() throws Exception {
        try (Fmu fmu = meter("StepSize=\"true\"", "StepSize=\"false\"");
                FmuRun run = FmuRun.start(fmu, Map.of("power", "10"), 0.1, null, Listener.SILENT)) {
            run.advanceTo(0.2);
            assertThatThrownBy(() -> run.get("enrgy"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("energy");
            assertThatThrownBy(() -> run.set("gain", 3)).hasMessageContaining("no input or tunable parameter");
            assertThatThrownBy(() -> run.set("power", 6000)).hasMessageContaining("5000");
            assertThatThrownBy(() -> run.set("power", Double.NaN)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> run.getText("power")).hasMessageContaining("no String");
            assertThatThrownBy(() -> run.advanceTo(0.2)).hasMessageContaining("must be later");
            assertThatThrownBy(() -> run.advanceTo(0.5)).hasMessageContaining("only equal steps");

            run.advanceTo(0.3);
            assertThat(run.get("energy")).isEqualTo(2);
        }
    }

    @Test
    void aRefusalGivesTheFmusReasonAndAClosedRunCallsNoCode() throws Exception {
        try (Fmu fmu = meter("", "")) {
            FmuRun run = FmuRun.start(fmu, Map.of("power", "13"), Listener.SILENT);
            assertThatThrownBy(() -> run.advanceTo(1))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining("power is 13");
            run.close();
            run.close();
            assertThatThrownBy(() -> run.get("energy")).hasMessage("the run is closed");
        }
    }
}
