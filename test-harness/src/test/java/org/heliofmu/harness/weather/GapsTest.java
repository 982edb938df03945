package org.heliofmu.harness.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.heliofmu.harness.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapsTest {
    private static final Samples DAY = new Samples(36.5, -116.5, -8, LocalDateTime.of(2021, 12, 21, 0, 0), 24);
    private static final Set<Quantity> DNI = Set.of(Quantity.DNI);

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TMY3    | ,1[01]1,         | ,-9900,
            SAM     | ,1[01]1,         | ,,
            EPW     | ,1[01]1,         | ,9999,
            MIDC    | ,1[01]1,         | ,-7999,
            PVGIS   | ,1[01]1,         | ,NaN,
            SURFRAD | ' 1[01]1 0'      | ' 700 1'
            TMY3    | .*,1[01]1,.*     | ''
            """)
    void aShortGapIsBridgedAndTold(String format, String values, String mark) {
        Weather weather = Samples.read(DAY.text(format).replaceAll(values, mark));
        weather.check(DNI, weather.start(), weather.stop(), notes::add);
        assertThat(Samples.total(weather)).isEqualTo(Samples.total(DAY.open(format)));
        assertThat(notes).anyMatch(note -> note.endsWith(": 2 h of dni"));
    }

    @Test
    void aLongGapIsRefusedOnlyWhereItMatters() {
        Weather weather = Samples.read(DAY.text("SAM").replaceAll("(,1[0-3]1,20.5),3.5", "$1,-999"));
        assertThatThrownBy(() -> weather.check(Samples.ALL, 0, 86_400, notes::add))
                .hasMessageContaining("w, line 14: windSpeed is missing around 2021-12-21 10:00 for more than 3 h");
        weather.check(Samples.ALL, 0, 36_000, notes::add);
        weather.check(Samples.ALL, 50_400, 86_400, notes::add);
        weather.check(DNI, 0, 86_400, notes::add);
        assertThat(notes).noneMatch(note -> note.contains("missing"));
    }

    @Test
    void theNightNeedsNoReadingsAndNoneIsNegative() {
        String text = DAY.text("SAM").replaceAll(",30,[1-4]?1,", ",30,,").replace(",51,20.5,3.5", ",-0.4,20.5,-0.1");
        Weather weather = Samples.read(text);
        assertThat(Samples.at(weather, Samples.ALL, 3600)).containsEntry(Quantity.DNI, 0.0);
        assertThat(Samples.at(weather, Samples.ALL, 18_000))
                .containsEntry(Quantity.DNI, 0.0)
                .containsEntry(Quantity.WIND_SPEED, 0.0);
    }

    @Test
    void sunshineAtNightIsAWarning() {
        Samples.read(DAY.text("SAM")).check(Samples.ALL, 0, 86_400, notes::add);
        assertThat(notes).anyMatch(note -> note.contains("comes while the sun is down"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SAM   | ,101,       | ,5000,     | line 14, column 'DNI': dni = 5000 W/m2 is outside
            SAM   | ,101,       | ,1o1,      | line 14, column 'DNI': '1o1' is not a number
            SAM   | 21,10,30    | 21,9,30    | line 14: its time is not 0.1 s after that of line 13
            SAM   | 21,10,30    | 32,10,30   | '32' is not a whole number from 1 to 31
            SAM   | 36.5        | 365        | the latitude is 365
            TMY3  | -8          | west       | line 1: the time zone is 'west'
            EPW   | ,3.5,0      | ''         | line 4 has 21 cells
            MIDC  | DOY         | DOY        | give --site
            plain | dni_W_m2    | sun        | --column dni=COLUMN
            plain | wind_m_s    | wind [Bft] | 'Bft' is not a unit of windSpeed
            plain | wind_m_s    | DNI        | choose with --column
            plain | time_s      | when       | not in the format of SAM/NSRDB
            plain | time_s      | time       | and --date
            """)
    void refusesWhatItCannotKnow(String format, String good, String bad, String message) {
        assertThatThrownBy(() -> Samples.read(DAY.text(format).replace(good, bad))
                        .check(Samples.ALL, 36_000, 40_000, notes::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
