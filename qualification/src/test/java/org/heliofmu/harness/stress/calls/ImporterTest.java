package org.heliofmu.harness.stress.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.stress.calls.Importer.Room;
import org.heliofmu.harness.stress.isolated.Isolation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The campaign of calls can fail: on tank.c, which trusts its importer and has defects to order. */
class ImporterTest {
    @TempDir
    private static Path folder;

    private static Path tank;

    @BeforeAll
    static void pack() throws Exception {
        tank = Meter.zip(
                folder,
                Map.of(
                        FmuLibrary.entryName("tank"),
                        Meter.compile(folder, "tank.c", "-DVERSION=\"2.0\""),
                        "modelDescription.xml",
                        Files.readAllBytes(Meter.resource("tank.xml"))));
    }

    @Test
    void theFirstSequenceIsTooMuchForAnFmuThatChecksNothing() {
        try (Isolation isolation = CallCampaign.of(tank, folder, Duration.ofSeconds(60))) {
            Isolation.Run run = isolation.run(1, 0, step -> {});
            assertThat(run.isFaulty()).isTrue();
            assertThat(run.lastStep()).startsWith("fmi2");
        }
    }

    @Test
    void eachWrongAnswerIsAFault() {
        int[] outflow = {5, 5};
        assertFault("nanOutput", "not finite", FmiFunction.GET_REAL, outflow, 1L, Room.reals(1));
        assertFault("none", "past the end", FmiFunction.GET_REAL, outflow, 2L, Room.reals(1));
        assertFault("silentError", "logged no reason", FmiFunction.CANCEL_STEP);
        assertFault("fatal", "FATAL", FmiFunction.EXIT_INITIALIZATION_MODE);
    }

    private static void assertFault(String defect, String fault, FmiFunction function, Object... arguments) {
        try (Fmu fmu = Fmu.open(tank);
                FmuLibrary library = fmu.load("tank")) {
            var importer = new Importer(library, step -> {});
            Instance instance = importer.instantiate(1, "tank", Instance.CO_SIMULATION, "tank:" + defect, true, 0);
            importer.call(instance, FmiFunction.SETUP_EXPERIMENT, 0, 0.0, 4.0, 0, 0.0);
            assertThatThrownBy(() -> importer.call(instance, function, arguments))
                    .hasMessageContaining(fault);
            importer.free(instance);
        }
    }
}
