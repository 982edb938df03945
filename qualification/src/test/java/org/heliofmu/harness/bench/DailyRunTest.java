package org.heliofmu.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DailyRunTest {
    private static final String PLANT = "DirectSteamPlant";

    private final Fmu plant = FmuCache.onJvm(PLANT, Map.of()).open();
    private final Scenario twoDays = new Scenario().stop(2 * DailyRun.DAY).step(21_600.0);

    @Test
    void waitsAfterEachDay() {
        try (var run = new DailyRun(plant, twoDays, 2)) {
            run.nextDay();
            double first = run.electricity();
            run.nextDay();

            assertThat(first).isPositive();
            assertThat(run.electricity() / first).isCloseTo(2, within(1e-3));
        }
    }

    @Test
    @Timeout(60)
    void passesOnAFailureAndCanBeClosedHalfWay() {
        try (var unfinished = new DailyRun(plant, twoDays, 2);
                var failing = new DailyRun(plant, new Scenario().set(Map.of("nothing", "1")), 2)) {
            unfinished.nextDay();

            assertThatThrownBy(failing::nextDay).isInstanceOf(BadInputException.class);
        }
    }
}
