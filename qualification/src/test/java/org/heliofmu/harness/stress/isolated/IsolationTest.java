package org.heliofmu.harness.stress.isolated;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.heliofmu.harness.process.ParentProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsolationTest {
    @TempDir
    private Path folder;

    /** The child, each of whose cases does what its argument says. */
    public static void main(String[] arguments) throws IOException {
        Cases.serve(new ParentProcess(arguments[0]), (random, trace) -> {
            trace.accept("it " + arguments[1]);
            trace.accept("    an answer");
            return new Outcome(misbehave(arguments[1], random), 0, "");
        });
    }

    private static int misbehave(String how, SplittableRandom random) {
        while (how.equals("hangs")) {
            Thread.onSpinWait();
        }
        return switch (how) {
            case "crashes" ->
                Function.getFunction(Platform.C_LIBRARY_NAME, "strlen").invokeInt(new Object[] {null});
            case "swells" -> new byte[300 << 20].length;
            default -> random.nextInt();
        };
    }

    @ParameterizedTest
    @CsvSource({"crashes, 60, the process died", "hangs, 1, the time limit of 1 s", "swells, 60, OutOfMemoryError"})
    void aCaseThatGoesWrongIsReportedWithItsLastStep(String how, int limit, String fault) {
        try (var isolation = new Isolation(IsolationTest.class, folder, List.of(how), Duration.ofSeconds(limit))) {
            Isolation.Run run = isolation.run(1, 0, step -> {});
            assertThat(run.outcome().fault()).contains(fault);
            assertThat(run.lastStep()).isEqualTo("it " + how);
        }
    }

    @Test
    void aCaseDependsOnItsSeedAndNumberAlone() {
        List<Integer> drawn = new ArrayList<>();
        try (var isolation = new Isolation(IsolationTest.class, folder, List.of("draws"), Duration.ofSeconds(60))) {
            for (int[] which : new int[][] {{1, 2}, {2, 1}, {1, 1}, {1, 2}}) {
                drawn.add(
                        isolation.run(which[0], which[1], step -> {}).outcome().served());
            }
        }
        assertThat(drawn.subList(0, 3)).doesNotHaveDuplicates().startsWith(drawn.get(3));
    }
}
