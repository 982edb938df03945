package org.heliofmu.harness.weather;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.MatFiles;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.Rows;
import org.heliofmu.harness.table.TableWriter;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;

/** The formats in which a {@link WeatherTable} is written, named by their extensions. */
public enum WeatherFile {
    /** For FMPy, PyFMI, spreadsheets and {@code simulate --input}. It is streamed, and so has no limit of its own. */
    CSV(Long.MAX_VALUE),
    /** For MATLAB and Octave. It is built in memory. */
    MAT(2_500_000),
    /** Modelica's text table. The limit is that of the library's reader. */
    TXT(20_000_000);

    private static final int FORMAT = 1;
    private static final int LONGEST_COMMENT = 900;

    private final long mostRows;

    WeatherFile(long mostRows) {
        this.mostRows = mostRows;
    }

    /** By the file's extension. */
    public static WeatherFile of(Path file) {
        String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "the format of " + file + " is not known: its name must end in .csv, .mat or .txt"));
    }

    /** Says how many rows it wrote. A CSV file has no place for a remark, so a synthetic one gets a column that says so. */
    public long write(WeatherTable table, boolean synthetic, Path file) {
        long rows = table.countRows();
        if (rows > mostRows) {
            throw new BadInputException("the table would have " + rows + " rows, and this format takes " + mostRows
                    + "; choose a part with --start and --stop");
        }
        switch (this) {
            case CSV -> ResultFile.write(file, out -> csv(table, synthetic, out));
            case MAT -> ResultFile.write(file, mat(table, (int) rows));
            case TXT -> ResultFile.write(file, out -> text(table, rows, out));
        }
        return rows;
    }

    /** A short table in Modelica's format. */
    public static byte[] modelicaText(WeatherTable table) {
        return text(table, table.countRows(), new StringWriter()).toString().getBytes(UTF_8);
    }

    public static Writer csv(WeatherTable table, boolean synthetic, Writer out) {
        List<String> names = new ArrayList<>(heads(table, Quantity::input, "time"));
        names.remove(0);
        if (synthetic) {
            names.add("synthetic");
        }
        Rows writer = new TableWriter(out, names);
        double[] row = new double[names.size()];
        Arrays.fill(row, 1);
        table.writeTo((time, values) -> {
            System.arraycopy(values, 0, row, 0, values.length);
            writer.add(time, row);
        });
        return out;
    }

    private static Writer text(WeatherTable table, long rows, Writer out) {
        List<String> remarks = new ArrayList<>(List.of("heliofmu weather table, format " + FORMAT));
        // Behind a word, so that a file's name cannot pass for one of the lines that are read.
        table.description().forEach(line -> remarks.add("source: " + line.replaceAll("\\p{Cc}", "?")));
        remarks.add("duration: " + Numbers.exact(table.stop() - table.start()) + " s");
        remarks.add("columns: " + String.join(" ", heads(table, Quantity::input, "time")));
        remarks.add("units: " + String.join(" ", heads(table, Quantity::unit, "s")));
        append(out, "#1\n");
        remarks.forEach(line -> append(out, "# " + line.substring(0, Math.min(line.length(), LONGEST_COMMENT)) + "\n"));
        append(out, "double weather(" + rows + "," + (table.columns().size() + 1) + ")\n");
        table.writeTo((time, values) -> append(
                out,
                Arrays.stream(values).mapToObj(Numbers::exact).collect(joining(" ", Numbers.exact(time) + " ", "\n"))));
        return out;
    }

    /** One column for each quantity, and all of them as one matrix, which is what Modelica's tables take. */
    private static byte[] mat(WeatherTable table, int rows) {
        List<String> names = heads(table, Quantity::input, "time");
        Matrix whole = Mat5.newMatrix(rows, names.size());
        List<Matrix> columns =
                names.stream().map(name -> Mat5.newMatrix(rows, 1)).toList();
        int[] row = {0};
        table.writeTo((time, values) -> {
            for (int j = 0; j < columns.size(); j++) {
                double value = j == 0 ? time : values[j - 1];
                whole.setDouble(row[0], j, value);
                columns.get(j).setDouble(row[0], value);
            }
            row[0]++;
        });
        Map<String, Array> entries = new LinkedHashMap<>();
        entries.put("formatVersion", Mat5.newScalar(FORMAT));
        entries.put("description", MatFiles.text(String.join("\n", table.description())));
        entries.put("columnNames", texts(names));
        entries.put("columnUnits", texts(heads(table, Quantity::unit, "s")));
        entries.put("weather", whole);
        for (int j = 0; j < names.size(); j++) {
            entries.put(names.get(j), columns.get(j));
        }
        return MatFiles.bytes(entries);
    }

    private static Array texts(List<String> words) {
        return MatFiles.cells(
                1, words.size(), words.stream().map(MatFiles::text).toList());
    }

    private static List<String> heads(WeatherTable table, Function<Quantity, String> word, String ofTime) {
        return Stream.concat(Stream.of(ofTime), table.columns().stream().map(word))
                .toList();
    }

    private static void append(Writer out, String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
