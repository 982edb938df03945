package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.DataFolder;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.ssp.ParameterSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherCommandTest {
    @TempDir
    Path folder;

    @Test
    void aParameterFileGivesWayToTheWeatherAndTheWeatherToSettings() throws IOException {
        Path weather = Files.writeString(folder.resolve("day.csv"), "time,dni,wind\n0,700,3\n60,800,4\n");
        ModelDescription model = ModelChoice.named("TroughField").describe();
        String values = ParameterSet.of("p", model, Setting.parse(model, Map.of("dni", "100", "focus", "0.5")))
                .toXml()
                .replace(
                        "</ssv:Parameters>",
                        "<ssv:Parameter name='cells'><ssv:Integer value='32'/></ssv:Parameter></ssv:Parameters>");
        Path parameters = Files.writeString(folder.resolve("p.ssv"), values);
        Object[] command = Stream.concat(
                        Stream.of("simulate", Cli.fmu("TroughField"), "--weather", weather, "--parameters", parameters),
                        Stream.of("--set incidenceAngle=0 --set trackingAngle=0 --set windSpeed=18km/h".split(" ")))
                .toArray();
        assertThat(Cli.run(command).succeeded()).contains("\n0,700,0,298.15,5,0.5,", "\n60,800,0,298.15,5,0.5,");
        assertThat(Cli.run(
                                "simulate",
                                "TroughField",
                                "--weather",
                                weather,
                                "--site",
                                "37,-6",
                                "--date",
                                "2021-06-21",
                                "-o",
                                weather)
                        .err())
                .contains("would overwrite");
    }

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
        Path file = DataFolder.resolve("weather/" + name);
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
