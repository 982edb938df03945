package org.heliofmu.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Sample;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.WeatherRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The first hours of every model's campaign, and a week of each plant's years, on the JVM. */
class QuickCampaignsTest {
    private static final int HOURS = 21;
    private static final double DAY = 86_400;

    static List<String> models() {
        return Sample.of(ModelChoice.names(), "DissLoopMovingBoundary", "DrumBoiler");
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyHostileHourFinishes(String name) {
        ModelChoice model = ModelChoice.named(name);
        try (StepperPool pool = StepperPool.of(model.jvmSteppers(), 2)) {
            assertThat(HourCampaign.run(model.describe(), pool, 1, HOURS, () -> {})
                            .entries())
                    .hasSize(HOURS)
                    .allMatch(entry -> entry.ending().kind() == Ending.Kind.FINISHED);
        }
    }

    /** The hot well, full of cold water, is pumped down to its vapour pressure, and the solver must cross that kink. */
    @Test
    void aFloodedHotWellStartsToBoil() {
        var hour = new Hour(
                0,
                Hazard.STEPS,
                List.of(
                        new Stretch(
                                288,
                                288,
                                Map.of(
                                        "coolantTemperature", 329.0,
                                        "sprayOpening", 0.84,
                                        "sprayOpeningManual", 1.0,
                                        "valveOpening", 0.0,
                                        "valveOpeningManual", 1.0),
                                0),
                        new Stretch(998, 0.02, Map.of("coolantTemperature", 248.15), 0),
                        new Stretch(
                                635,
                                0.13,
                                Map.of(
                                        "circulationPumpSpeed", 0.0,
                                        "condensatePumpSpeed", 0.0,
                                        "condensatePumpSpeedManual", 1.0,
                                        "inletFlow", 29.5),
                                0),
                        new Stretch(953, 0.41, Map.of("condensatePumpSpeedManual", 0.0), 0)));
        assertThat(HourRun.of(hour, ModelChoice.named("PowerBlock").jvmSteppers())
                        .reason())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "OneMegawattPlant, tmy3_greensboro.csv, 30",
        "RankinePlant, epw_seville.epw, 200",
        "DirectSteamPlant, sam_daggett.csv, 100"
    })
    void aWeekOfRealWeatherClosesTheBooks(String plant, String weather, int firstDay) {
        Path file = Path.of(System.getenv().getOrDefault("HELIOFMU_DATA", ""), "weather", weather);
        assumeTrue(Files.isRegularFile(file), "HELIOFMU_DATA does not name the data folder");
        try (Stepper stepper = ModelChoice.named(plant).onJvm()) {
            Plan plan = new Scenario()
                    .weather(WeatherRequest.of(TableSource.of(file)))
                    .start(firstDay * DAY)
                    .stop((firstDay + 7) * DAY)
                    .plan(stepper.description(), Listener.SILENT);
            YearRun run = YearRun.of(plan, stepper, Listener.SILENT);
            assertThat(run.fault()).isEmpty();
            assertThat(run.days()).isEqualTo(7);
            assertThat(run.energyGap()).isPositive().isLessThan(2e-3);
        }
    }
}
