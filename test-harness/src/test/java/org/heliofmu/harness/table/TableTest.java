package org.heliofmu.harness.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,x\n0,1.5\n60,-2\n",
                "time,x\r\n0,1.5\r\n60,-2\r\n\u001a",
                "time,x\r0,1.5\r60,-2",
                "sep=;\ntime;x\n0;1,5\n60;-2",
                "time\tx\n0\t1,5\n60\t\u22122",
                "A \"title, 2024\n\n\"Time\" , \"X\",\n\n0, 1.5 ,\n,,\n# note\n6e1,-2,\n\n",
                "x,remark,time [min]\n1.5,\"a, b\",0\n-2,,1",
                "time,x\n[min],-\n0,1.5\n1,-2",
                "time,x\n2024-02-29T00:00:00,1.5\n2024-02-29 00:01,-2",
                "Timestamp;x\n2024-03-31T00:00+01:00;1,5\n2024-03-31T01:01+02:00;-2",
                "Date;Time;x\n01.02.2024;00:00:00;1,5\n01.02.2024;0:01;-2",
                "time,x\n2/13/2024 12:00 AM,1.5\n2/13/2024 12:01:00 AM,-2",
                "time (DD/MM/YYYY),x\n01/02/2024,1.5\n01/02/2024 00:01,-2",
                "time,x\n-,[kW]\n0,1.5\n60,-2",
                "time,x\n,kW\n2024-02-29,1.5\n2024-02-29 00:01,-2",
                "TIME [MIN],X\n0,1.5\n1,-2",
                "time_s,x\n0,1.5\n60,-2",
                "# time,x\n0,\"1,5\"\n60,-2"
            })
    void readsTablesAsPeopleSaveThem(String text) {
        assertThat(read(text.getBytes(UTF_8))).containsExactly(0.0, 1.5, 60.0, -2.0);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void findsTheEncoding(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\ufeff" : "") + "time,x (°C)\n0,1").getBytes(Charset.forName(charset));
        try (TableReader table = TableReader.open(TableSource.of("t", bytes))) {
            assertThat(table.find("x").orElseThrow().unit()).isEqualTo("°C");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                         | t is empty
            time,x                     | no rows
            tme,x/0,1                  | did you mean 'tme'
            title//time,x/0,1//1,NaN   | line 6, column 'x': 'NaN' is not a number
            time,x/0,1d                | line 2, column 'x': '1d' is not a number
            time,x/0,                  | line 2, column 'x': the cell is empty
            time,x/0,1/#VALUE!,2       | line 3, column 'time'
            time,x/0,1,5               | line 2 has 3 cells where the header has 2
            time,x,y/0,1               | line 2 has 2 cells
            time,x/5,1/4,1             | line 3, column 'time': time goes back
            time;x/0;1.234/1;5         | '1.234' on line 2 may hold a decimal mark or a thousands separator
            time;x/0;1.234/1;0,5       | mix points and commas
            time,x/0,"1/1,2            | line 2: a quotation mark is not closed
            time,x,x/0,1,2             | columns 2 and 3 are both named 'x'
            time,x/12:00.5,1           | write hh:mm:ss or seconds
            time,x/01-02-2024 10:00,1  | line 2, column 'time': '01-02-2024 10:00' may have the day or the month first
            time,x/2023-02-29,1        | there is no day 29 in month 2
            time,x/2024-02-01,1/60,2   | line 3, column 'time': '60' is not written like the first row's
            datetime,x/45000.5,1       | may count days or seconds
            time;x/0;6.000.000         | write it plainly
            time [kg],x/0,1            | the time is given in 'kg'
            """)
    void refusesWhatItCannotReadForCertain(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsTheLengthOfARow() {
        byte[] endless = ("time,x\n0," + "1".repeat(2 * TableReader.MAX_ROW_LENGTH)).getBytes(UTF_8);
        assertThatThrownBy(() -> read(endless)).hasMessageContaining("line 2: the row is longer than the limit");
    }

    @Property(seed = "1", tries = 100)
    void readsBackWhatItWrites(@ForAll double value) {
        var text = new StringWriter();
        new TableWriter(text, List.of("x")).add(0, new double[] {value / 7});
        assertThat(read(text.toString().getBytes(UTF_8)).get(1) - value / 7).isZero();
    }

    @Test
    void namesStayText() {
        var text = new StringWriter();
        List<String> names = List.of("=1+1", "a[1,2]", "der(x)");
        new TableWriter(text, names);
        assertThat(text).hasToString("time,'=1+1,\"a[1,2]\",der(x)\n");
        assertThat(List.of("<b>", " =1", "a;=1", "@\"x\"").stream().map(TableWriter::cell))
                .containsExactly("<b>", "' =1", "\"a;=1\"", "\"'@\"\"x\"\"\"");
        try (TableReader table =
                TableReader.open(TableSource.of("t", text.toString().getBytes(UTF_8)))) {
            assertThat(table.columns()).extracting(Column::name).isEqualTo(names);
        }
    }

    @Test
    void aFailedRunKeepsItsRowsAndOlderResults(@TempDir Path folder) throws IOException {
        Path result = Files.writeString(folder.resolve("day.csv"), "older");
        for (String kept : List.of("day.partial.csv", "day.partial-2.csv")) {
            assertThatThrownBy(() -> ResultFile.write(result, out -> {
                        new TableWriter(out, List.of()).add(7, new double[0]);
                        throw new RunFailedException("broke");
                    }))
                    .hasMessageContainingAll("broke", kept);
            assertThat(folder.resolve(kept)).hasContent("time\n7");
        }
        assertThat(result).hasContent("older");
        ResultFile.write(result, "newer");
        assertThat(result).hasContent("newer");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aReplacedResultKeepsItsModeAndAReadOnlyOneStays(@TempDir Path folder) throws IOException {
        Path result = Files.writeString(folder.resolve("day.csv"), "older");
        Files.setPosixFilePermissions(result, PosixFilePermissions.fromString("rw-------"));
        ResultFile.write(result, "newer");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(result)))
                .isEqualTo("rw-------");
        Files.setPosixFilePermissions(result, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> ResultFile.write(result, "newest")).hasMessageContaining("it is read-only");
        assertThat(result).hasContent("newer");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private static List<Double> read(byte[] bytes) {
        List<Double> values = new ArrayList<>();
        try (TableReader table = TableReader.open(TableSource.of("t", bytes))) {
            Column x = table.find("x").orElseThrow();
            while (table.next()) {
                values.addAll(List.of(table.time(), table.number(x)));
            }
        }
        return values;
    }
}
