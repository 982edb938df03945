package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherCommandTest {
    /** Each hour is a sunny one. Sunlight at night would show a wrong zone, and is warned of. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sam_daggett.csv                    | --start 06-21T09:00 --stop 06-21T10:00
            sam_tucson.csv                     | --start 06-21T09:00 --stop 06-21T10:00
            tmy3_daggett.csv                   | --start 06-21T09:00 --stop 06-21T10:00
            tmy3_greensboro.csv                | --start 06-25T09:00 --stop 06-25T10:00
            epw_seville.epw                    | --start 06-21T09:00 --stop 06-21T10:00 --axis east-west
            pvgis_tmy_45N_8E.csv               | --start 06-21T09:00 --stop 06-21T10:00
            surfrad_desert_rock_2024-02-17.dat | --start 2024-02-17T09:00 --stop 2024-02-17T10:00
            midc_tucson_2018-10-18.csv         | --start 9h --stop 10h --site 32.23,-110.96
            tmy3_1min_golden_2012-05-17.csv    | --start 09:00 --stop 10:00
            cloudy_day_golden_2012-05-17.csv   | --start 9h --stop 10h --site 39.742,-105.179,-7 --date 2012-05-17
            """)
    void realWeatherDrivesTheField(String name, String options) {
        Path file = Path.of(System.getenv().getOrDefault("HELIOFMU_DATA", ""), "weather", name);
        assumeTrue(Files.isRegularFile(file), "HELIOFMU_DATA does not name the data folder");
        Cli run = Cli.run(Stream.concat(
                        Stream.of("simulate", "TroughField", "--weather", file, "--step", "30min"),
                        Stream.of(options.split(" ")))
                .toArray());
        List<List<String>> rows =
                run.succeeded().lines().map(line -> List.of(line.split(","))).toList();
        assertThat(rows).hasSize(4);
        assertThat(Double.parseDouble(rows.get(3).get(rows.get(0).indexOf("absorbedEnergy"))))
                .isGreaterThan(1e10);
        assertThat(run.err())
                .contains("drives dni, incidenceAngle, ambientTemperature, windSpeed, trackingAngle")
                .doesNotContain("while the sun is down");
    }
}
