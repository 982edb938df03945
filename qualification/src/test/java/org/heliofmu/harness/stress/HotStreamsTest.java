package org.heliofmu.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.export.ModelChoice;
import org.junit.jupiter.api.Test;

class HotStreamsTest {
    private static final ModelDescription PLANT =
            ModelChoice.named("RankinePlant").describe();

    private final HotStreams rule = new HotStreams(
            PLANT,
            List.of(
                    PLANT.variable("hottestTemperature").orElseThrow(),
                    PLANT.variable("liveSteamTemperature").orElseThrow()));

    @Test
    void findsSteamThatIsHotterThanTheOilHasEverBeen() {
        assertThat(rule.fault(0, new double[] {400, 425})).isEmpty();
        assertThat(rule.fault(60, new double[] {671, 600})).isEmpty();
        assertThat(rule.fault(120, new double[] {500, 660}))
                .as("the metal keeps heat")
                .isEmpty();
        assertThat(rule.fault(180, new double[] {671, 733}))
                .contains("liveSteamTemperature is 733 K, but no source has been hotter than 671 K");
    }

    @Test
    void letsCompressionWarmTheSteamButNoMore() {
        var seeingPressure = new HotStreams(
                PLANT,
                Stream.of("hottestTemperature", "liveSteamTemperature", "liveSteamPressure")
                        .map(name -> PLANT.variable(name).orElseThrow())
                        .toList());
        assertThat(seeingPressure.fault(0, new double[] {660, 660, 50e5})).isEmpty();
        assertThat(seeingPressure.fault(1, new double[] {660, 685, 60e5})).isEmpty();
        assertThat(seeingPressure.fault(2, new double[] {660, 686, 60e5})).isPresent();
    }

    @Test
    void doesNotJudgeWhatMayHaveHappenedBetweenDistantRows() {
        assertThat(rule.fault(0, new double[] {400, 400})).isEmpty();
        assertThat(rule.fault(3600, new double[] {500, 600})).isEmpty();
    }
}
