package org.heliofmu.harness.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which loggers and tools write a time. In the cases, a tilde ends a line. */
class TimeColumnTest {
    private static List<Double> times(String text, String unit) {
        List<Double> times = new ArrayList<>();
        TableSource source = TableSource.of("t", text.replace('~', '\n').getBytes(UTF_8));
        try (TableReader table = TableReader.open(source, "time", unit == null ? "" : unit)) {
            Column x = table.find("x").orElseThrow();
            while (table.next()) {
                assertThat(table.number(x)).isEqualTo(times.size() + 1);
                times.add(table.time());
            }
        }
        return times;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Time,x~01-Jul-2016 10:00:00,1~01-Jul-2016 10:05:00,2             |          | 36000
            time,x~"Jul 1, 2016 10:00 AM",1~"Jul 1, 2016 10:05 AM",2         |          | 36000
            ,x~2016-07-01 10:00:00+02:00,1~2016-07-01 10:05:00+02:00,2       |          | 36000
            Date,x~2016-07-01 10:00,1~2016-07-01 10:05,2                     |          | 36000
            Datum;Uhrzeit;x~01.07.2016;10:00;1~01.07.2016;10:05;2            |          | 36000
            time,x~2016-07-01 10:05,2~2016-07-01 10:00,1                     |          | 36000
            A time series~time   x [kW]~2016-07-01 10:00  1~2016-07-01 10:05  2 |       | 36000
            `# time x~0.0e+00 1~3.0e+02 2`                                   |          | 0
            Time,x~0 sec,1~300 sec,2                                         |          | 0
            ,x~0 days 00:00:00,1~0 days 00:05:00,2                           |          | 0
            time/min,x~0,100%~5,200%                                         |          | 0
            time_h,x~1,1~1.0833333333333333,2                                |          | 3600
            time,x~23:55,1~00:00,2                                           |          | 86100
            time,x~201607011000,1~201607011005,2                             |          | 36000
            time,x~42552.416667,1~42552.420139,2                             | excel    | 36000
            time,x~736512.416667,1~736512.420139,2                           | datenum  | 36000
            time,x~1467367200,1~1467367500,2                                 | unix     | 36000
            date,time,x~20160701,1055,1~20160701,1100,2                      | hhmm     | 39300
            time,x~24-07-01 23:55,1~24-07-02 00:00,2                         | YY-MM-DD | 86100
            time,x~7/13/16 23:55,1~7/14/16 00:00,2                           |          | 86100
            time,x~2016-03-27 01:55,1~2016-03-27 03:00,2                     | Europe/Madrid | 6900
            time,x~2016-10-30 02:55,1~2016-10-30 02:00,2                     | Europe/Madrid | 10500
            time,x~2016-10-30 02:55 CEST,1~2016-10-30 02:00 CET,2            |          | 10500
            TOA5,A,CR1000~TIMESTAMP,x~TS,kW~,Avg~2016-07-01 10:00:00,1~2016-07-01 10:05:00,2 | | 36000
            """)
    void readsTwoRowsFiveMinutesApart(String text, String unit, double first) {
        assertThat(times(text, unit).stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {first, first + 300}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,x~42552.416667,1~42552.420139,2                             | time[excel]
            time,x~183.416667,1~183.420139,2                                 | time[d]
            time,x~1467367200,1~1467367500,2                                 | time[unix]
            time,x~1467367200000,1~1467367500000,2                           | time[unix-ms]
            time,x~2016070110,1~2016070111,2                                 | time[yyyymmddhh]
            time,x~1045,1~1050,2~1055,3~1100,4                               | time[hhmm]
            time,x~24-07-01 23:55,1~24-07-02 00:00,2                         | (YY-MM-DD)
            time,x~24/07/01 23:55,1~24/07/02 00:00,2                         | (YY-MM-DD)
            time (IST),x~2016-07-01 10:00,1                                  | 'IST' is not known as a time zone
            time,x~2016-03-27 01:50,1~2016-03-27 01:55,2~2016-03-27 03:00,3  | summer time begins
            time,x~2016-03-13 00:00,1~2016-03-13 01:00,2~2016-03-13 03:00,3  | summer time begins
            time,x~2016-10-30 02:55,1~2016-10-30 02:00,2~2016-10-30 02:05,3  | summer time ends
            time,x~2016-10-30 01:00,1~2016-10-30 02:00,2~2016-10-30 02:00,3  | summer time ends
            """)
    void refusesADoubtWithWhatSettlesIt(String text, String remedy) {
        assertThatThrownBy(() -> times(text, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void aResultThatBeginsLateInTheDayIsStillInSeconds() {
        assertThat(times("time,x~36000,1~36000.01,2", "")).containsExactly(36_000.0, 36_000.01);
    }

    @Test
    void tooManyTitlesNameTheLimit() {
        assertThatThrownBy(() -> times("title~".repeat(101) + "time,x~0,1", "")).hasMessageContaining("limit of 100");
    }
}
