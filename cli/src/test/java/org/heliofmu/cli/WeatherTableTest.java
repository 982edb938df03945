package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code weather}. */
class WeatherTableTest {
    private static final String ALMERIA = "--site=37.09,-2.36,1 --date=2026-06-21";

    @TempDir
    Path folder;

    private static Cli run(String line, Object... more) {
        return Cli.run(
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray());
    }

    private static double highest(ResultTable table, String column) {
        return Arrays.stream(table.column(column)).max().orElseThrow();
    }

    @Test
    void theTableDrivesAModelAsItsWeatherFileDoes() throws IOException {
        Path day =
                Files.writeString(folder.resolve("day.csv"), "time,dni,wind\n10:00,700,3\n10:30,300,4\n11:00,800,1\n");
        Path table = folder.resolve("table.csv");
        run("weather " + ALMERIA, day, "-o", table).succeeded();
        String simulate = "simulate TroughField --start=10h --stop=11h --step=600 ";
        ResultTable direct =
                ResultTable.of(run(simulate + ALMERIA, "--weather", day).succeeded());
        ResultTable tabled = ResultTable.of(run(simulate + "--input", table).succeeded());
        assertThat(tabled.column("incidenceAngle")).containsExactly(direct.column("incidenceAngle"), within(1e-12));
        assertThat(tabled.column("outletTemperature"))
                .containsExactly(direct.column("outletTemperature"), within(0.01));
    }

    /** At noon of the solstice, the sun stands at the latitude less the obliquity from the zenith. */
    @Test
    void aSyntheticDayHasTheSunOfItsSiteAndSaysWhatItIs() {
        ResultTable day = ResultTable.of(run("weather --synthetic " + ALMERIA).succeeded());
        assertThat(Math.toDegrees(highest(day, "sunElevation"))).isCloseTo(90 - 37.09 + 23.44, within(0.05));
        assertThat(highest(day, "dni")).isBetween(900.0, 1000.0);
        assertThat(day.column("dni")[0]).isZero();
        assertThat(day.last("time")).isEqualTo(86400);
        assertThat(day.column("synthetic")).containsOnly(1);
    }

    @Test
    void aSeedGivesItsOwnCloudsEachTime() {
        String line = "weather --synthetic --only=dni " + ALMERIA;
        String first = run(line, "--clouds=1").succeeded();
        assertThat(first)
                .startsWith("time,dni,synthetic\n")
                .isEqualTo(run(line, "--clouds=1").out())
                .isNotEqualTo(run(line, "--clouds=2").out());
    }

    @Test
    void modelicasTableDeclaresItsRows() throws IOException {
        Path table = folder.resolve("day.txt");
        run("weather --synthetic --only=dni,windSpeed --start=6h --stop=7h " + ALMERIA, "-o", table)
                .succeeded();
        long rows = Files.readAllLines(table).stream()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .count();
        assertThat(Files.readString(table))
                .startsWith("#1\n# heliofmu weather table, format 1\n")
                .contains("# columns: time dni windSpeed\n", "double weather(" + rows + ",3)\n21600 ", "\n25200 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            weather                                                      | either a weather file or --synthetic
            weather --synthetic --date=2026-06-21                        | --site
            weather --synthetic --site=37,-2                             | --date
            weather day.csv --clouds=1                                   | --clouds needs --synthetic
            weather --synthetic --site=37,-2 --date=2026-06-21 -o x.xlsx | .csv, .mat or .txt
            weather --synthetic --site=37,-2 --date=2026-06-21 --only=dn | 'dn'
            """)
    void whatIsMissingOrWrongIsNamed(String line, String cause) {
        Cli run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
