package org.heliofmu.harness.weather;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.weather.Samples.ALL;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.heliofmu.harness.DataFolder;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    private static final Samples NORTH = new Samples(36.5, -116.5, -8, LocalDateTime.of(2021, 6, 21, 0, 0), 24);
    private static final Samples SOUTH = new Samples(-23.5, -69.5, -5, NORTH.from(), 24);

    static List<String> formats() {
        return List.of("SAM", "TMY3", "EPW", "PVGIS", "SURFRAD", "MIDC", "plain");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameWeatherAndTheSameSunInEitherHemisphere(String format) {
        for (Samples day : List.of(NORTH, SOUTH)) {
            Weather weather = day.open(format);
            assertThat(List.of(weather.start(), weather.stop())).containsExactly(0.0, 86_400.0);
            assertThat(Samples.at(weather, ALL, 9.1 * 3600))
                    .containsEntry(Quantity.DNI, 91.0)
                    .containsEntry(Quantity.AMBIENT_TEMPERATURE, 293.65)
                    .containsEntry(Quantity.WIND_SPEED, 3.5);
            assertThat(all(weather)).isEqualTo(all(day.open("SAM")));
            // At noon, a north-south trough sees the sun at its zenith angle: the latitude less the declination.
            double noon = 3600 * (12 + day.zone() - day.longitude() / 15) + 108;
            assertThat(Math.toDegrees(Samples.at(weather, ALL, noon).get(Quantity.INCIDENCE_ANGLE)))
                    .isCloseTo(Math.abs(day.latitude() - 23.44), within(0.05));
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatMayHaveBeenThroughASpreadsheet(String format) {
        String text = NORTH.text(format);
        String commas =
                format.equals("SURFRAD") ? text.replaceAll("(?m)^ +", "").replaceAll(" +", ",") : text;
        List<byte[]> forms = List.of(
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                commas.replace(',', '\t').getBytes(UTF_16),
                commas.replace(',', ';').replace('.', ',').getBytes(UTF_8),
                ("Weather of 2021\n\n" + text.replace("\n", "\n\n")).getBytes(UTF_8),
                text.toLowerCase(Locale.ROOT).getBytes(UTF_8),
                text.toUpperCase(Locale.ROOT).getBytes(UTF_8));
        for (byte[] form : forms) {
            assertThat(all(NORTH.open(format, form))).isEqualTo(all(NORTH.open(format)));
        }
    }

    @ParameterizedTest
    @CsvSource({"PVGIS, -116.5, -8", "PVGIS, 139, 9", "EPW, 139, 9"})
    @Tag("full")
    void aYearInUtcLosesNoHourAndRepeats(String format, double longitude, int zone) {
        LocalDateTime first = LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(format.equals("PVGIS") ? zone : 0);
        Weather weather = new Samples(35, longitude, zone, first, 366 * 24).open(format);
        assertThat(List.of(weather.start(), weather.stop())).containsExactly(0.0, 366 * 86_400.0);
        assertThat(Samples.total(weather)).isEqualTo(366 * (10 * 23 * 24 / 2 + 24));
        for (int day : new int[] {0, 365, 366}) {
            for (int hour : new int[] {2, 22}) {
                assertThat(Samples.at(weather, Set.of(Quantity.DNI), 3600.0 * (24 * day + hour)))
                        .containsEntry(Quantity.DNI, 10.0 * hour + 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"TMY3, 1996, 1987", "EPW, 1987, 1996", "SAM, 2020, 2020"})
    void aTypicalYearChangesItsYearAndHasNoLeapDay(String format, int february, int march) {
        String first = new Samples(35, 0, 0, LocalDateTime.of(february, 2, 28, 0, 0), 24).text(format);
        String second = new Samples(35, 0, 0, LocalDateTime.of(march, 3, 1, 0, 0), 24).text(format);
        String titles = new Samples(35, 0, 0, NORTH.from(), 0).text(format);
        Weather weather = Samples.read(first + second.substring(titles.length()));
        assertThat(weather.stop()).isEqualTo(2 * 86_400);
        assertThat(weather.epoch().orElseThrow().label(86_400)).isEqualTo("03-01 00:00");
        assertThat(Samples.at(weather, ALL, 36 * 3600)).isEqualTo(Samples.at(Samples.read(second), ALL, 12 * 3600));
    }

    @Test
    void tmy3MayHaveAColumnWithNoHeading() {
        assertThat(all(Samples.read(NORTH.text("TMY3").replace(",3.5", ",3.5,293.65"))))
                .isEqualTo(all(NORTH.open("TMY3")));
    }

    @Test
    void hoursThatCountTo24EndTheirRows() {
        Weather weather = Samples.read("Year,Month,Day,Hour,DNI\n2021,6,21,23,1\n2021,6,21,24,2\n");
        assertThat(List.of(weather.start(), weather.stop())).containsExactly(22 * 3600.0, 24 * 3600.0);
    }

    @Test
    void summerTimeBecomesStandardTime() {
        Weather weather = Samples.read("""
                timestamp,DNI [kW/m2],Air temperature (\u00b0F)
                2021-10-31T02:00+02:00,0.1,32
                2021-10-31T02:00+01:00,0.2,32
                2021-10-31T03:00+01:00,0.3,32
                """);
        assertThat(weather.start()).isEqualTo(3600);
        Map<Quantity, Double> values = Samples.at(weather, Set.of(Quantity.DNI), 7200);
        assertThat(values).containsEntry(Quantity.DNI, 200.0);
        assertThat(values.get(Quantity.AMBIENT_TEMPERATURE)).isCloseTo(273.15, within(1e-9));
        assertThat(weather.offers(Quantity.WIND_SPEED)).isFalse();
    }

    /** The totals are those that come with the data, but for SURFRAD's, which is the sum of its positive readings. */
    @ParameterizedTest
    @CsvSource({
        "sam_daggett.csv, 2798.6",
        "sam_tucson.csv, 2687.9",
        "tmy3_daggett.csv, 2723.5",
        "tmy3_greensboro.csv, 1476.5",
        "epw_seville.epw, 1772.7",
        "pvgis_tmy_45N_8E.csv, 1591.6",
        "surfrad_desert_rock_2024-02-17.dat, 1.9168",
        "midc_tucson_2018-10-18.csv, 9.30",
        "tmy3_1min_golden_2012-05-17.csv, 5.66",
        "cloudy_day_golden_2012-05-17.csv, 5.66"
    })
    void realFilesGiveTheirTotals(String name, double kilowattHours) {
        Path file = DataFolder.resolve("weather/" + name);
        assertThat(Samples.total(new Weather(WeatherRequest.of(TableSource.of(file)))) / 1000)
                .isCloseTo(kilowattHours, within(0.001 * kilowattHours));
    }

    private static List<Weather.Change> all(Weather weather) {
        return Samples.changes(weather, ALL, 0, 86_400);
    }
}
