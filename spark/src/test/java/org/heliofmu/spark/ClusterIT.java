package org.heliofmu.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A sweep on a real master and two workers.
 *
 * <p>It kills one worker midway, and requires the local table byte for byte.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "The test's FMU is built for Linux")
class ClusterIT {
    /** A multiple of 4, from 200. */
    private static final int RUNS = Integer.getInteger("heliofmu.runs", 200);

    @Test
    void aClusterThatLosesAWorkerGivesTheLocalTable(@TempDir Path folder) throws Exception {
        try (var probe = new Probe(folder);
                var cluster = new Standalone(folder.resolve("cluster"))) {
            Started local = probe.sweep(RUNS, "--jobs 1 -o local.csv");
            String spark = "--spark " + cluster.address();
            assertThat(probe.sweep(4, spark + " --spark-wait 1").endsWith(1))
                    .contains("heliofmu: " + cluster.address() + " has given no core for 1 s");
            assertThat(local.endsWith(1)).contains(RUNS + " runs, of which 4 failed and 2 ended early and 2 finished");
            assertThat(Files.readString(folder.resolve("local.csv")))
                    .contains("Probe crashed in fmi2DoStep", "ended the process in fmi2DoStep", "400 \u00b0C");

            Started doomed = cluster.addWorker("doomed");
            cluster.addWorker("survivor");
            probe.closeGateAfter(RUNS / 2);
            Started sweep = probe.sweep(
                    RUNS, spark + " -o cluster.csv --spark-wait 10min --spark-conf spark.executor.memory=512m");
            sweep.await(() -> probe.waiting() >= 2 && probe.journalled("cluster.csv") == RUNS / 2);
            doomed.close();
            probe.openGate();

            assertThat(sweep.endsWith(1))
                    .contains("Spark has lost executor", "Did " + RUNS + " runs")
                    .doesNotContain("INFO", "WARN", "SLF4J", "Exception");
            assertThat(folder.resolve("cluster.csv")).hasSameBinaryContentAs(folder.resolve("local.csv"));
            assertThat(folder.resolve("cluster.csv.journal")).doesNotExist();
            assertThat(probe.temporary).isEmptyDirectory();
            assertThat(executorLog(folder.resolve("cluster/survivor")))
                    .filteredOn(line -> line.matches(".*Executor: Fetching .*(fmu|zip) .*"))
                    .as("the FMU and the inputs are fetched once")
                    .hasSize(2);
        }
    }

    private static List<String> executorLog(Path worker) throws IOException {
        try (Stream<Path> logs = Files.find(worker, 3, (file, attributes) -> file.endsWith("stderr"))) {
            return Files.readAllLines(logs.findFirst().orElseThrow());
        }
    }
}
