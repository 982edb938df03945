package org.heliofmu.harness.weather;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weather as providers and loggers write it. In the cases, a tilde ends a line. */
class DialectsTest {
    private static final Site ALMERIA = Site.parse("37.09,-2.36,1,500");
    private static final Set<Quantity> DNI = Set.of(Quantity.DNI);
    private static final Set<Quantity> MEASURED = EnumSet.copyOf(Quantity.MEASURED);
    private static final double HOUR = 3600;

    private final List<String> notes = new ArrayList<>();

    private static Weather open(String text, Site site) {
        TableSource file = TableSource.of("w", text.replace('~', '\n').getBytes(UTF_8));
        return new Weather(new WeatherRequest(file, site, null, Axis.NORTH_SOUTH, null, 600, Map.of()));
    }

    private static String epw(String comment, String... hoursAndMinutes) {
        StringBuilder text =
                new StringBuilder("LOCATION,A,-,B,C,1,37,15,1,100~COMMENTS 2," + comment + "~DATA PERIODS,1,1~");
        for (int k = 0; k < hoursAndMinutes.length; k++) {
            text.append("2019,6,1," + hoursAndMinutes[k] + ",?,20" + ",0".repeat(7) + "," + (k + 1) + ",0".repeat(6)
                    + ",2~");
        }
        return text.toString();
    }

    /** Clear days at Almeria, every ten minutes from one hour to another, with the clock so many minutes ahead. */
    private static String clearDays(int days, int from, int to, int ahead) {
        StringBuilder text = new StringBuilder("time,dni,temp_air~");
        for (int minute = 0; minute < days * 1440; minute += 10) {
            LocalDateTime time = LocalDateTime.of(2021, 3, 1, 0, 0).plusMinutes(minute);
            double height = Math.sin(Sun.at(ALMERIA, time.toEpochSecond(ZoneOffset.ofHours(1)) + 300)
                    .elevation());
            double dni = height > 0.01 ? 1353 * Math.pow(0.7, Math.pow(height, -0.678)) : 0;
            if (time.getHour() >= from && time.getHour() < to) {
                text.append(time.plusMinutes(ahead) + "," + Math.round(dni) + ",20~");
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wind_speed_mph         | 20     | WIND_SPEED          | 8.9408
            WS_ms_Avg              | 5      | WIND_SPEED          | 5
            wind [knots]           | 10     | WIND_SPEED          | 5.1444
            wind_speed_std,ws_avg  | 0.3,5  | WIND_SPEED          | 5
            WindVel                | 5      | WIND_SPEED          | 5
            Ambient                | 20     | AMBIENT_TEMPERATURE | 293.15
            temp_air [degree_C]    | 20     | AMBIENT_TEMPERATURE | 293.15
            AirTemp_Max,AirTemp_F  | 80,68  | AMBIENT_TEMPERATURE | 293.15
            """)
    void aNameTellsItsUnitAndItsStatistic(String headings, String cells, Quantity quantity, double value) {
        Weather weather = open("time,DNI_Avg," + headings + "~12:00,900," + cells + "~13:00,900," + cells, ALMERIA);
        assertThat(Samples.at(weather, Set.of(quantity), 12.5 * HOUR).get(quantity))
                .isCloseTo(value, within(1e-4));
    }

    @Test
    void aColumnThatIsNotUnderstoodIsLeftWithAWarning() {
        Weather weather = open("time,dni,wind_speed_std~12:00,900,1~13:00,900,1", ALMERIA);
        weather.check(DNI, weather.start(), weather.stop(), notes::add);
        assertThat(weather.offers(Quantity.WIND_SPEED)).isFalse();
        assertThat(notes).anyMatch(note -> note.contains("not taken from 'wind_speed_std'"));
    }

    /** Each file has 600 W/m2 in one row, from the given hour of local standard time on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time (UTC+2),dni~2016-07-01 12:00,600~2016-07-01 13:00,0                                 | 11
            time_utc,dni~2016-07-01 12:00,600~2016-07-01 13:00,0                                     | 13
            time,DNI [Wh/m2]~2016-07-01 12:00,150~2016-07-01 12:15,0                                 | 12
            time,DNI [kJ/m2]~2016-07-01 13:00,0~2016-07-01 12:00,2160                                | 12
            TOA5,A~TIMESTAMP,DNI~TS,W/m^2~,Avg~2016-07-01 12:00:00,600~2016-07-01 13:00:00,0          | 11
            Year,Month,Day,Hour,Minute,DNI~2016,7,1,12,7.5,600~2016,7,1,12,22.5,0                    | 12
            Latitude,Longitude,Time Zone,Local Time Zone~37,-2,,1~Year,Month,Day,Hour,DNI~2016,7,1,12,600~2016,7,1,13,0 | 12
            7,A,XX,1,37,-2,9,a remark,,~Date,Time,DNI (W/m^2)),Dry-bulb (C)~07/13/2016,12:00,600,20~07/13/2016,13:00,0,20 | 11
            latitude,longitude,utc_offset_seconds,timezone~37,-2,7200,Europe/Madrid~~time,direct_normal_irradiance (W/m2)~2016-07-01T12:00,600~2016-07-01T13:00,0 | 10
            Dates: 07/01/2016 in UTC~Latitude 37 Longitude -2~ALLSKY_SFC_SW_DNI  Direct (MJ/hr)~YEAR,MO,DY,HR,ALLSKY_SFC_SW_DNI~2016,7,1,12,2.16~2016,7,1,13,0 | 13
            """)
    void lightComesWhenItsFormatSays(String text, double hour) {
        Weather weather = open(text, ALMERIA);
        assertThat(weather.start()).isEqualTo(hour * HOUR);
        assertThat(Samples.at(weather, DNI, hour * HOUR + 60).get(Quantity.DNI)).isCloseTo(600, within(1e-9));
    }

    @Test
    void epwHasTheDialectsOfPvgisAndOfSam() {
        assertThat(open(epw("Irradiance Time Offset (h):-0.8", "12,0", "13,0"), null)
                        .start())
                .isEqualTo((12.2 - 0.5) * HOUR, within(1e-6));
        assertThat(open(epw("", "12,0", "12,30", "13,0"), null).start()).isEqualTo(11 * HOUR);
        assertThat(open(epw("", "12,30", "12,60", "13,30"), null).start()).isEqualTo(11 * HOUR);
    }

    @Test
    void tmy2IsReadByItsPositions() {
        String row = " 620701%02d" + "0".repeat(12) + "?00600" + "0".repeat(40) + "-055" + "0".repeat(24) + "067A7~";
        Weather weather =
                open(" 12839 MIAMI     FL  -5 N 25 48 W  80 16     2~" + row.formatted(12) + row.formatted(13), null);
        assertThat(weather.start()).isEqualTo(11 * HOUR);
        assertThat(Samples.at(weather, MEASURED, 11.5 * HOUR).values()).containsExactly(600.0, 267.65, 6.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"11:58:00~11:59:00~12:00:00", "11:57:59~11:59:01~12:00:00"})
    void anOutageIsRefusedHoweverTheStampsJitter(String clocks) {
        String rows =
                ("~" + clocks).replaceAll("~([^~]+)", "~2016-07-01 $1,900") + "~2016-07-04 12:00,0~2016-07-04 12:01,0";
        Weather weather = open("time,dni" + rows, ALMERIA);
        assertThatThrownBy(() -> weather.check(DNI, weather.start(), weather.stop(), notes::add))
                .hasMessageContaining("line 5: dni is missing");
    }

    @Test
    void nightsThatALoggerLeavesOutAreDark() {
        Weather daytime = open(clearDays(2, 8, 19, 0), ALMERIA);
        Set<Quantity> both = Set.of(Quantity.DNI, Quantity.AMBIENT_TEMPERATURE);
        daytime.check(both, daytime.start(), daytime.stop(), notes::add);
        assertThat(Samples.at(daytime, both, 24 * HOUR).values()).containsExactly(0.0, 293.15);
        assertThat(notes).anyMatch(note -> note.contains("filled in"));
    }

    @ParameterizedTest
    @CsvSource({"60, later", "-60, earlier", "0, ''"})
    void lightThatIsShiftedFromTheSunIsAWarning(int minutes, String word) {
        Weather weather = open(clearDays(1, 2, 22, minutes), ALMERIA);
        weather.check(DNI, weather.start(), weather.stop(), notes::add);
        assertThat(notes.stream().filter(note -> note.contains("warning")).collect(joining()))
                .matches(word.isEmpty() ? "" : ".*light comes at least \\d+ min " + word + " than the sun.*");
    }
}
