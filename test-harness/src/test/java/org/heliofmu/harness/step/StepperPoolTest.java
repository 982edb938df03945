package org.heliofmu.harness.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StepperPoolTest {
    private Fmu fmu;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        fmu = Fmu.open(Meter.fmu(folder, xml -> xml, Map.of()));
    }

    @AfterEach
    void close() {
        fmu.close();
    }

    @Test
    void givesResultsInTheOrderOfTheCases() {
        try (var pool = StepperPool.of(fmu, 3)) {
            assertThat(pool.map(List.of(5, 1, 4, 2, 3), StepperPoolTest::energy))
                    .containsExactly(10.0, 2.0, 8.0, 4.0, 6.0);
        }
    }

    @Test
    void throwsTheFirstFailureAndStaysUsable() {
        try (var pool = StepperPool.of(fmu, 3)) {
            assertThatThrownBy(() -> pool.map(List.of(1, 13, -1, -2), StepperPoolTest::energy))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining("power is 13");
            assertThat(pool.map(List.of(7), StepperPoolTest::energy)).containsExactly(14.0);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void runsAtTheSameTimeOnCopiesOfTheirOwn() {
        var together = new Phaser(3);
        try (var pool = StepperPool.of(fmu, 3)) {
            List<Steppers> used = pool.map(IntStream.range(0, 3).boxed().toList(), (steppers, index) -> {
                together.arriveAndAwaitAdvance();
                return steppers;
            });
            assertThat(used).doesNotHaveDuplicates();
        }
        try (Fmu copy = fmu.copy()) {
            assertThat(copy.resourceLocation()).isNotEqualTo(fmu.resourceLocation());
        }
    }

    @Test
    void refusesNoJobs() {
        assertThatThrownBy(() -> StepperPool.of(fmu, 0)).hasMessageContaining("--jobs is 0");
    }

    private static double energy(Steppers steppers, int power) {
        double[] last = new double[1];
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            var energy = List.of(stepper.description().variable("energy").orElseThrow());
            new Scenario()
                    .set(Map.of("power", String.valueOf(power)))
                    .run(stepper, new Recorder(energy, (time, row) -> last[0] = row[0]), Listener.SILENT);
        }
        return last[0];
    }
}
