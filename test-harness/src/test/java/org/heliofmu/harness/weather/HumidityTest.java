package org.heliofmu.harness.weather;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.weather.Quantity.RELATIVE_HUMIDITY;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HumidityTest {
    private static final Set<Quantity> WANTED = Set.of(RELATIVE_HUMIDITY);
    private static final Samples DAY = new Samples(37, -6, 0, LocalDateTime.of(2021, 6, 21, 0, 0), 6);

    /** Water boils at 1228, 2339 and 4247 Pa at 10, 20 and 30 degC. A psychrometric chart gives the wet bulb's 40 %. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RH [%]                   | 99     | 0.99   | 1e-12 | 'RH [%]' in %
            Rel Humidity [%]         | 103    | 1      | 0     | in %
            RH_pct                   | 45     | 0.45   | 1e-12 | in %
            RH2M                     | 45     | 0.45   | 1e-12 | in % (assumed)
            relative_humidity_2m (%) | 45%    | 0.45   | 1e-12 | in %
            RH_Avg                   | 45%    | 0.45   | 1e-12 | as a fraction (assumed)
            relativeHumidity         | 0.45   | 0.45   | 0     | as a fraction (assumed)
            Dew Point,RHum (%)       | 10,45  | 0.45   | 1e-12 | 'RHum (%)'
            Twet,Tdew                | 20,10  | 0.2891 | 1e-3  | the dew point 'Tdew' in degC (assumed)
            dew_point_degF           | 68     | 0.5507 | 1e-3  | in degF
            T2MDEW                   | 283.15 | 0.2891 | 1e-3  | in K (assumed)
            Dew-point (C)            | 31     | 1      | 0     | in degC
            wet_bulb [degC]          | 20     | 0.40   | 5e-3  | the wet bulb
            """)
    void takesTheMostDirectColumn(String headings, String cells, double share, double tolerance, String told) {
        Weather weather = Samples.read(table(headings, cells, cells));
        assertThat(at(weather, 0)).isCloseTo(share, within(tolerance));
        assertThat(notes(weather)).contains("reads relativeHumidity from ", told);
        assertThat(weather.humidityWarnings()).isEmpty();
    }

    @Test
    void aDewPointWithNoUnitHasTheScaleOfTheAir() {
        Weather weather = Samples.read("time,dni,T_amb [degF],dewpoint\n0,0,86,50\n60,0,86,50\n");
        assertThat(at(weather, 0)).isCloseTo(0.2891, within(1e-3));
        assertThat(notes(weather)).contains("in degF (assumed)");
    }

    @ParameterizedTest
    @CsvSource({"''", "NaN", "999", "-9900"})
    void fillsAShortGap(String mark) {
        Weather weather = Samples.read(table("RH", "40", mark, "60"));
        assertThat(at(weather, 3600)).isCloseTo(0.5, within(1e-12));
        assertThat(notes(weather)).contains("1 h of relativeHumidity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RH              | 40 wet                | line 3, column 'RH'
            RH              | 40 140                | 140 % is outside what weather does
            RH              | 999 999               | every value of 'RH' is missing
            RH              | 40 NA NA NA NA NA 40  | for more than 3 h
            RH              | 0 0                   | is 0 throughout
            dew point       | 0 0                   | is 0 throughout
            RH [%]          | 0.4 0.5               | never passes 1.1 %
            humidity [g/kg] | 4 5                   | not in % or 1
            RH_max          | 40 50                 | does not say for certain
            RH_2m,RH_10m    | 40,40 50,50           | each of the columns
            dew point       | 50 50                 | the dew point cannot be 323.15 K
            wet bulb        | 1 1                   | is outside what weather does
            """)
    void passesOverABadColumnAndSaysWhy(String headings, String rows, String reason) {
        Weather weather = Samples.read(table(headings, rows.split(" ")));
        assertThat(Samples.total(weather)).isEqualTo(100.0 * rows.split(" ").length);
        assertThat(weather.offers(RELATIVE_HUMIDITY)).isFalse();
        assertThat(weather.humidityWarnings()).singleElement().asString().contains(reason);
    }

    @Test
    void theDewPointStandsInForABadColumnUnlessTheUserNamedThat() {
        String text = table("RH,Tdew", "40,10", "400,10");
        assertThat(at(Samples.read(text), 0)).isCloseTo(0.2891, within(1e-3));
        WeatherRequest request = WeatherRequest.of(TableSource.of("w", text.getBytes(UTF_8)));
        assertThat(at(new Weather(request.withColumns(Map.of("relativeHumidity", "Tdew[degF]"))), 0))
                .isLessThan(0.06);
        assertThatThrownBy(() -> new Weather(request.withColumns(Map.of("relativeHumidity", "RH"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 3");
    }

    @Test
    void formatsWithNoHeadingsHaveItByPosition() {
        String epw = DAY.text("EPW").replace("?,20.5,0,0", "?,20.5,8,45");
        assertThat(at(Samples.read(epw), 0)).isCloseTo(0.45, within(1e-12));
        assertThat(notes(Samples.read(epw.replace(",8,45", ",8,999")))).contains("the dew point");
        String surfrad =
                DAY.text("SURFRAD").replace("20.5 0 0 0", "20.5 0 45 0").replaceFirst("20.5 0 45 0", "20.5 0 77 1");
        assertThat(at(Samples.read(surfrad), 0)).isCloseTo(0.45, within(1e-12));
        String row = " 6106210%d" + "0".repeat(12) + "?00100" + "0".repeat(40) + "0300A70100A7%sA7" + "0".repeat(11)
                + "020A7\n";
        assertThat(at(Samples.read(row.formatted(1, "045") + row.formatted(2, "045")), 0))
                .isCloseTo(0.45, within(1e-12));
        assertThat(at(Samples.read(row.formatted(1, "999") + row.formatted(2, "$,9")), 0))
                .isCloseTo(0.2891, within(1e-3));
    }

    @Test
    void aTableGainsItAsItsLastColumn() {
        List<Quantity> dry = columns(DAY.text("SAM"));
        assertThat(dry).hasSize(7);
        assertThat(columns(DAY.text("SAM").replace("Speed,,", "Speed,RH,").replace("3.5,,", "3.5,45,")))
                .startsWith(dry.toArray(Quantity[]::new))
                .endsWith(RELATIVE_HUMIDITY);
    }

    private static List<Quantity> columns(String text) {
        return new WeatherTable(Samples.read(text), List.of(), 0, 3600, Listener.SILENT).columns();
    }

    /** Hours of 100 W/m2 and 30 degC. */
    private static String table(String headings, String... rows) {
        var text = new StringBuilder("time,dni,T_amb [degC]," + headings + "\n");
        for (int i = 0; i < rows.length; i++) {
            text.append(3600 * i + ",100,30," + rows[i] + "\n");
        }
        return text.toString();
    }

    private static double at(Weather weather, double time) {
        return Samples.at(weather, WANTED, time).get(RELATIVE_HUMIDITY);
    }

    private static String notes(Weather weather) {
        List<String> notes = new ArrayList<>();
        weather.check(WANTED, weather.start(), weather.stop(), notes::add);
        return String.join("\n", notes);
    }
}
