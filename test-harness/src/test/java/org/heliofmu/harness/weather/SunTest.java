package org.heliofmu.harness.weather;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.heliofmu.harness.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SunTest {
    /** The example of Reda and Andreas, Solar Position Algorithm for Solar Radiation Applications. */
    @Test
    void findsThePublishedSun() {
        Sun sun = Sun.at(Site.parse("39.742476,-105.1786,-7,1830"), (double)
                OffsetDateTime.parse("2003-10-17T12:30:30-07:00").toEpochSecond());
        assertThat(90 - toDegrees(sun.elevation())).isCloseTo(50.11162, within(0.001));
        assertThat(toDegrees(sun.azimuth())).isCloseTo(194.34024, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            north-south | 90  | 30 | 0  | -60
            NS          | 180 | 30 | 60 | 0
            ns          | 0   | 30 | 60 | 0
            east-west   | 180 | 30 | 0  | 60
            ew          | 270 | 30 | 60 | 0
            180,60      | 180 | 30 | 0  | 0
            0,20        | 0   | 30 | 40 | 0
            """)
    void followsTheSunAboutAnyAxis(String axis, double azimuth, double elevation, double incidence, double tracking) {
        var sun = new Sun(toRadians(azimuth), toRadians(elevation));
        assertThat(toDegrees(Axis.parse(axis).incidence(sun))).isCloseTo(incidence, within(1e-9));
        assertThat(toDegrees(Axis.parse(axis).tracking(sun))).isCloseTo(tracking, within(1e-9));
    }

    @Test
    void theLightOfSunrisesHourIsNotLostAndTheNightIsStill() {
        // The sun rises here at about 06:58.
        Weather weather = new Samples(36.5, -116.5, -8, LocalDateTime.of(2021, 12, 21, 0, 0), 24).open("EPW");
        assertThat(Samples.at(weather, Samples.ALL, 6 * 3600).get(Quantity.SUN_ELEVATION))
                .isBetween(0.0, toRadians(1));
        assertThat(Samples.changes(weather, Samples.ALL, 0, 5.9 * 3600))
                .hasSize(6)
                .allMatch(change -> change.values().get(Quantity.INCIDENCE_ANGLE) == Math.PI / 2);
        assertThat(Samples.changes(weather, Samples.ALL, 36_000, 37_000))
                .extracting(Weather.Change::time)
                .containsExactly(36_000.0, 36_300.0, 36_900.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-28.5,-21,-3.5,800", "28.5S, 21W, 800m, UTC-3:30", "28.5s,21w,800,-3.5"})
    void readsASiteAsItIsTyped(String text) {
        assertThat(Site.parse(text)).isEqualTo(new Site(-28.5, -21, ZoneOffset.of("-03:30"), 800));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Seville", "37", "105W,39N", "-105,39", "-28S,21", "39,-105,800,900"})
    void refusesASiteThatIsNotClear(String text) {
        assertThatThrownBy(() -> Site.parse(text)).isInstanceOf(BadInputException.class);
    }
}
