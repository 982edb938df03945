package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts, sequence, switches and protections. The design point and the days are cases of the validation. */
class OneMegawattPlantTest {
    private static final Simulation PLANT = new Simulation(new OneMegawattPlant(Settings.NONE));

    private static void startWith(String settings) {
        PLANT.reset();
        set(settings);
        PLANT.start();
    }

    private static void set(String settings) {
        List<String> words = List.of(settings.split("[ =]"));
        for (int i = 0; i < words.size(); i += 2) {
            PLANT.set(words.get(i), Double.parseDouble(words.get(i + 1)));
        }
    }

    private static void hold(double seconds) {
        PLANT.advanceTo(PLANT.time() + seconds);
    }

    private static GeneratorMode mode() {
        return GeneratorMode.values()[(int) PLANT.get("generatorMode") - 1];
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 110, 300, 700, 1100})
    void startsAtRestInAnyWeather(double dni) {
        for (double incidence : new double[] {0, 0.8, 1.4}) {
            for (double air : new double[] {253.15, 323.15}) {
                startWith("dni=" + dni + " incidenceAngle=" + incidence + " ambientTemperature=" + air);
                double power = PLANT.get("electricalPower");
                assertThat(power).isBetween(0.0, 0.3 * PLANT.get("absorbedPower"));
                hold(300);
                assertThat(PLANT.get("electricalPower")).isCloseTo(power, within(100.0));
            }
        }
    }

    @Test
    void namesTheInputsThatCannotBeZeroAndStartsWithTheRest() {
        PLANT.reset();
        assertThat(ZeroInputs.refusedBy(PLANT))
                .containsExactly("gridFrequency", "ambientTemperature", "coolantTemperature");
        PLANT.start();
        hold(3600);
        assertThat(PLANT.get("electricalPower")).isZero();
    }

    @Test
    void goesFromAColdFrostyStartToFullLoadAndBackToNight() {
        startWith("dni=0 ambientTemperature=253.15 standbyTemperature=293.15");
        double mass = PLANT.get("storedMass");
        hold(20_000);
        assertThat(PLANT.get("field.frozen")).isZero();
        set("dni=900");
        hold(10_000);
        assertThat(PLANT.get("electricalPower")).isCloseTo(1e6, withinPercentage(0.1));
        assertThat(PLANT.get("fieldOutletTemperature")).isCloseTo(663.15, within(1.0));
        set("dni=0");
        hold(15_000);
        assertThat(mode()).isEqualTo(GeneratorMode.NIGHT);
        assertThat(PLANT.get("boiler.drum.temperature")).isGreaterThan(PLANT.get("fieldOutletTemperature") + 50);
        assertThat(PLANT.get("storedMass")).isCloseTo(mass, withinPercentage(0.1));
    }

    @Test
    void warnsOfTheSourcesDesignPointButNotOfItsOwn() {
        startWith("dni=1100");
        assertThat(PLANT.get("field.overheated")).isZero();
        startWith("fieldControl.setpoint=683 field.defocusTemperature=700");
        assertThat(PLANT.get("field.overheated")).isOne();
    }

    @Test
    void ridesOutATripInFullSunWithoutItsSafetyValve() {
        startWith("dni=1100");
        set("powerSetpoint=0");
        for (int i = 0; i < 60; i++) {
            hold(30);
            assertThat(PLANT.get("boiler.drum.pressure")).isLessThan(100e5);
            assertThat(PLANT.get("hottestTemperature")).isLessThan(673.15);
        }
        assertThat(mode()).isEqualTo(GeneratorMode.NIGHT);
    }

    @ParameterizedTest
    @CsvSource({
        "steamTemperatureLimit=640, liveSteamTemperature, 640",
        "steamPressureLimit=7e6, liveSteamPressure, 7e6",
        "levelSetpoint=0.4, drumLevel, 0.4",
        "fieldControl.setpoint=650, fieldOutletTemperature, 650"
    })
    void eachLoopReachesANewSetPoint(String change, String controlled, double wanted) {
        startWith("dni=650");
        set(change);
        hold(20_000);
        assertThat(PLANT.get(controlled)).isCloseTo(wanted, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "oilFlow, 5, fieldFlow, -1",
        "boilerShare, 0.5, electricalPower, -1",
        "feedPumpSpeed, 0.2, drumLevel, -1",
        "sprayOpening, 0.5, liveSteamTemperature, -1",
        "protectiveFocus, 0.5, absorbedPower, -1",
        "bypassOpening, 0.5, liveSteamPressure, -1",
        "valveOpening, 0.3, liveSteamPressure, 1"
    })
    void eachSwitchHandsOverItsActuator(String actuator, double value, String result, int direction) {
        startWith(actuator + "=" + value);
        double before = PLANT.get(result);
        hold(300);
        assertThat(PLANT.get(result)).isCloseTo(before, withinPercentage(0.01));
        set(actuator + "Manual=1");
        hold(300);
        assertThat(direction * (PLANT.get(result) / before - 1)).isGreaterThan(0.03);
    }

    @Test
    void boilsDryWithoutFeedAndRecovers() {
        startWith("feedPumpSpeed=0");
        set("feedPumpSpeedManual=1");
        hold(10_000);
        assertThat(PLANT.get("boiler.drum.filling")).isNegative();
        assertThat(PLANT.get("boiler.drum.temperature")).isLessThan(700);
        set("feedPumpSpeedManual=0");
        hold(20_000);
        assertThat(PLANT.get("electricalPower")).isGreaterThan(9.5e5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {47.5, 49.8, 50.2, 52})
    void startsOnAGridThatIsOffItsFrequency(double frequency) {
        startWith("dni=500 gridFrequency=" + frequency);
        assertThat(PLANT.get("electricalPower")).isBetween(0.0, 0.3 * PLANT.get("absorbedPower") + 1);
    }
}
