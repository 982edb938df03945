package org.heliofmu.harness.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliofmu.description.Reasons;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.RunFailedException;

/** The table that a host has written. Its rows are as the host left them: some repeat a time, and some go back. */
final class HostResult {
    private final List<String> headings;
    private final double[][] rows;
    private final Function<ScalarVariable, String> heading;

    /**
     * Reads the result in a folder.
     *
     * @param heading what the host calls an output
     * @throws RunFailedException with the host's first complaint, if it did not come to the stop
     */
    HostResult(Path folder, Tool.Output said, double stop, Function<ScalarVariable, String> heading) {
        this.heading = heading;
        Path file = folder.resolve(Host.RESULT);
        try {
            List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
            headings = lines.stream().limit(1).flatMap(HostResult::cells).toList();
            rows = lines.stream()
                    .skip(1)
                    .map(line -> cells(line).mapToDouble(Double::parseDouble).toArray())
                    .filter(row -> row.length == headings.size())
                    .toArray(double[][]::new);
        } catch (IOException | NumberFormatException e) {
            throw new RunFailedException("cannot read " + file + ": " + Reasons.of(e), e);
        }
        if (said.status() != 0 || rows.length == 0 || rows[rows.length - 1][0] < stop * (1 - 1e-6)) {
            throw new RunFailedException(said.text()
                    .lines()
                    .filter(line -> line.matches("(?i).*(error|fail|assert).*") && !line.contains("Start attribute"))
                    .findFirst()
                    .orElse("it gave no whole result")
                    .strip());
        }
    }

    /** Straight between rows, as a user's plot shows it. Of rows with one time, the last counts. */
    double at(ScalarVariable output, double time) {
        int column = headings.indexOf(heading.apply(output));
        if (column < 0) {
            throw new RunFailedException("its result has no column " + heading.apply(output));
        }
        // Hosts add up their steps, and so come to an instant with a rounding error.
        int before = rows.length - 1;
        while (before > 0 && rows[before][0] > time * (1 + 1e-9)) {
            before--;
        }
        double[] first = rows[before];
        double[] next = rows[Math.min(before + 1, rows.length - 1)];
        double share = next[0] > time ? Math.max(0, (time - first[0]) / (next[0] - first[0])) : 0;
        return first[column] + share * (next[column] - first[column]);
    }

    private static Stream<String> cells(String line) {
        return Arrays.stream(line.split(",", -1))
                .map(cell -> cell.strip().replace("\"", ""))
                .filter(cell -> !cell.isEmpty());
    }
}
