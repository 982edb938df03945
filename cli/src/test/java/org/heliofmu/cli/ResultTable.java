package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;

/** A result file, read as plainly as a user's script would. */
record ResultTable(List<String> names, double[][] rows) {
    static ResultTable of(String csv) {
        return new ResultTable(
                List.of(csv.lines().findFirst().orElseThrow().split(",")),
                csv.lines()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new));
    }

    double[] column(String name) {
        assertThat(names).contains(name);
        int index = names.indexOf(name);
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    double last(String name) {
        return column(name)[rows.length - 1];
    }
}
