package org.heliofmu.harness.sweep;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.process.ChildProcess;
import org.heliofmu.harness.simulate.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The module spark tests the runs that succeed, fail and crash. */
@Tag("full")
class SweepWorkerTest {
    @Test
    void anFmuThatAWorkerCannotLoadIsNoRow(@TempDir Path folder) throws Exception {
        Path bare = Meter.zip(folder, Map.of("modelDescription.xml", Files.readAllBytes(Meter.resource("meter.xml"))));
        Path parcel = Files.createDirectory(folder.resolve("parcel"));
        try (Fmu fmu = Fmu.open(bare)) {
            ModelDescription model = fmu.description();
            var design = new Design(List.of(Factor.parse(model, "gain", "1")), Design.Sampling.NONE);
            Parcel.pack(fmu, new Sweep(new Scenario().plan(model, Listener.SILENT), design, List.of()), parcel);
        }
        try (var worker = new SweepWorker(parcel, ChildProcess.ownClassPath())) {
            assertThatThrownBy(() -> worker.apply(0))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining("cannot run on this platform");
        }
    }
}
