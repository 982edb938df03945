package org.heliofmu.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps that are stopped, or cannot begin. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "The test's FMU is built for Linux")
class StoppedSweepIT {
    private static final int RUNS = 80;

    @TempDir
    Path folder;

    @Test
    void aStoppedSweepGoesOnWithEmbeddedSparkAndThenLocally() throws Exception {
        try (var probe = new Probe(folder)) {
            probe.sweep(RUNS, "-o whole.csv").endsWith(1);
            stopAfter(10, probe, "--jobs 1");
            assertThat(stopAfter(70, probe, "--spark")).contains("Resuming: 10 of 80");
            probe.openGate();
            assertThat(probe.sweep(RUNS, "-o moved.csv").endsWith(1)).contains("Resuming: 70 of 80");
            assertThat(folder.resolve("moved.csv")).hasSameBinaryContentAs(folder.resolve("whole.csv"));
        }
    }

    @Test
    void aMasterThatIsNotThereIsNamed() throws Exception {
        // The port is ours, and nothing listens on it.
        try (var probe = new Probe(folder);
                var held = new Socket()) {
            held.bind(new InetSocketAddress("127.0.0.1", 0));
            String master = "spark://127.0.0.1:" + held.getLocalPort();
            assertThat(probe.sweep(4, "--spark " + master).endsWith(1))
                    .contains("\nheliofmu: cannot reach the Spark master " + master + ": ")
                    .doesNotContain("Exception");
        }
    }

    /** Stops the command once so many runs are in its journal, and waits for all its processes to end. */
    private static String stopAfter(int runs, Probe probe, String options) throws Exception {
        probe.closeGateAfter(runs);
        Started sweep = probe.sweep(RUNS, "-o moved.csv " + options);
        sweep.await(() -> probe.journalled("moved.csv") == runs);
        List<ProcessHandle> started = sweep.process().descendants().toList();
        sweep.process().destroy();
        try {
            String printed = sweep.endsWith(143);
            Instant deadline = Instant.now().plusSeconds(120);
            // An orphan that has ended has no command, but counts as alive where nothing reaps it, as in a container.
            while (started.stream().anyMatch(process -> process.info().command().isPresent())) {
                assertThat(Instant.now())
                        .as("a process has outlived the command")
                        .isBefore(deadline);
                Thread.sleep(50);
            }
            assertThat(probe.temporary).isEmptyDirectory();
            assertThat(printed).doesNotContain("heliofmu:");
            return printed;
        } finally {
            started.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
